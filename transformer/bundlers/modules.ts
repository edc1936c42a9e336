import { existsSync } from "node:fs";
import { isComponent } from "../components/frameworks.js";
import { isInstalled } from "../program/lib.js";
import { pathOf } from "../service/disk.js";

export const scripts = /\.[cm]?[jt]sx?$/;

/**
 * The source file of a bundler's module. There is none for a virtual module, for the JavaScript or
 * the components of an installed package, or for a file that is imported as text or as a URL.
 */
export function sourceOf(id: string): string | undefined {
  if (id.startsWith("\0")) return undefined;
  const hasQuery = id.includes("?") && !existsSync(id);
  const [path = "", query] = hasQuery ? id.split("?") : [id];
  const parameters = new URLSearchParams(query);
  if (!(scripts.test(path) || isComponent(path)) || parameters.has("raw") || parameters.has("url")) return undefined;
  return !/\.[cm]?tsx?$/.test(path) && isInstalled(pathOf(path)) ? undefined : path;
}
