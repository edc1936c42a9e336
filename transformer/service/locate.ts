import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { classicToolchain } from "./classic.js";
import { pathOf } from "./disk.js";
import { nativeToolchain } from "./native.js";
import { CannotRun, type Toolchain, type ToolchainSettings } from "./toolchain.js";
import { realpath } from "./view.js";

/** The tsconfig that the path of a reference means. */
export const configAt = (path: string): string => (path.endsWith(".json") ? path : pathOf(path, "tsconfig.json"));

/** The tsconfig that a user means by a file or a folder. */
export function existingConfigAt(given: string): string {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? pathOf(given, "tsconfig.json") : pathOf(given);
  if (!existsSync(path)) throw new CannotRun(`there is no tsconfig at ${path}`);
  return path;
}

/** The manifest of the TypeScript that is installed for a file, or else for `root`: a workspace package may have none. */
export function typeScriptFor(path: string, root: string): string {
  const paths = [pathOf(path, ".."), pathOf(root)].flatMap((folder) => [folder, realpath(folder)]);
  try {
    return createRequire(path).resolve("typescript/package.json", { paths });
  } catch {
    throw new CannotRun(`TypeScript is not installed for ${path}; run npm i -D typescript`);
  }
}

function isNative(manifest: string): boolean {
  const { version } = createRequire(manifest)(manifest) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major === 6 || (major === 5 && minor >= 4)) return false;
  if (major > 7 || (major === 7 && minor >= 1)) return true;
  // Suggest the nearest version, since a framework's tools may refuse a newer one.
  const nearest = major === 7 ? "^7.1" : "5";
  throw new CannotRun(
    `TypeScript ${version} is not supported; use 5.4 to 6, or 7.1 or later: npm i -D typescript@${nearest}`,
  );
}

const nativeModules = ["typescript/sync", "typescript/ast", "typescript/fs"];
const imported = new Map<string, unknown>();

/** Preloads TypeScript 7, so that `openToolchain` works where Node cannot `require` an ES module. */
export async function importToolchain(manifest: string): Promise<void> {
  if (process.features.require_module || !isNative(manifest)) return;
  for (const path of nativeModules.map((name) => createRequire(manifest).resolve(name)))
    imported.set(path, await import(pathToFileURL(path).href));
}

export function openToolchain(manifest: string, settings: ToolchainSettings): Toolchain {
  const require = createRequire(manifest);
  if (!isNative(manifest)) return classicToolchain(require(pathOf(manifest, "..")), settings);
  const [sync, ast, fs] = nativeModules.map((name) => {
    const path = require.resolve(name);
    if (!imported.has(path) && !process.features.require_module)
      throw new CannotRun("with TypeScript 7 this needs Node 20.19, 22.12 or later");
    return imported.get(path) ?? require(path);
  });
  return nativeToolchain({ sync, ast, fs }, settings);
}
