import { existsSync } from "node:fs";
import { relative } from "node:path";
import type ts from "typescript";
import { componentExtensionOf, isComponent } from "../components/frameworks.js";
import { isInstalled } from "../program/lib.js";
import { isChecked } from "../rules/pragmas.js";
import { readText } from "./text.js";
import type { Config, Program } from "./toolchain.js";

export const hasNoCode = (name: string): boolean => /\.d\.([^./]+\.)?[cm]?ts$|\.json$/.test(name);

/** Every compiler numbers the script kinds JS and JSX as 1 and 2. */
const hasJavaScript = (file: object | undefined): boolean =>
  [1, 2].includes((file as { scriptKind: number })?.scriptKind);

/** A file's tree, if the rules apply to it. They apply to every source file that the compiler checks, wherever it is. */
export function covered(program: Program, name: string): ts.SourceFile | undefined {
  if (hasNoCode(name) || !program.fileNames.has(name)) return undefined;
  const file = program.sourceFile(name);
  if (!file || !isChecked(file, program.options)) return undefined;
  if (!isComponent(name)) return file;
  // A component's name does not say that its script is JavaScript.
  const isOptedIn = !hasJavaScript(file) || program.options.checkJs || /^\s*\/\/\s*@ts-check\b/m.test(file.text);
  return isOptedIn && !isInstalled(name) ? file : undefined;
}

const javaScript = /\.([cm]?)jsx?$/;

/** An import of the package, other than of its plugins. */
const ownImport =
  /\b(from|import|require)\s*\(?\s*["']anyvals(\/(?!vite|rollup|esbuild|webpack|eslint|transformer|package)[\w-]+)?["']/;

/** JavaScript that a package ships, or that comes with its declarations, was checked when it was built, if at all. */
const isOutput = (path: string): boolean =>
  javaScript.test(path) && (isInstalled(path) || existsSync(path.replace(javaScript, ".d.$1ts")));

/** Whether a source file imports anyvals, so that its author expects it to be checked. */
export const usesAnyvals = (path: string): boolean =>
  !hasNoCode(path) && !isOutput(path) && ownImport.test(readText(path) ?? "");

/** Why a file that uses anyvals, or might, was not checked. */
export interface Skip {
  readonly reason: string;
  /** The reason applies to all of the project's components, so one warning is enough. */
  readonly isForComponents?: boolean;
}

function reasonOf(path: string, program: Program | undefined): string {
  if (!program) return `no tsconfig includes it${javaScript.test(path) ? " (JavaScript needs checkJs)" : ""}`;
  if (program.options.noCheck) return "its tsconfig sets noCheck";
  const isOptedIn = !hasJavaScript(program.sourceFile(path)) || program.options.checkJs;
  return isOptedIn ? "it has a @ts-nocheck comment" : "JavaScript needs checkJs or a @ts-check comment";
}

/**
 * Why the rules do not cover a file, if that deserves a warning. `program` is the one that holds it, if any does, and
 * `configs` are those that might.
 */
export function skipOf(path: string, program: Program | undefined, configs: readonly Config[]): Skip | undefined {
  const extension = componentExtensionOf(path);
  if (extension && isInstalled(path)) return undefined;
  // A template can pass a value to a refined prop without any import.
  const needs = extension && !program ? configs.map((config) => config.componentsNeed(extension)) : [];
  if (needs[0] && needs.every(Boolean)) return { reason: needs[0], isForComponents: true };
  return usesAnyvals(path) ? { reason: reasonOf(path, program) } : undefined;
}

/** Gives the warning for a skipped file, unless it has been given before. Names are relative to `root`. */
export function skipWarnings(root: string): (path: string, skip: Skip | undefined) => string | undefined {
  const given = new Set<string>();
  return (path, skip) => {
    const key = skip?.isForComponents ? skip.reason : `${path} ${skip?.reason}`;
    if (!skip || given.has(key)) return undefined;
    given.add(key);
    const name = relative(root, path);
    return skip.isForComponents
      ? `components such as ${name} were not checked: ${skip.reason}.`
      : `${name} imports anyvals but was not checked: ${skip.reason}.`;
  };
}
