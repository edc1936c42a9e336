import { existsSync } from "node:fs";
import type ts from "typescript";
import { isChecked } from "../rules/pragmas.js";
import { isInstalled } from "./disk.js";
import { readText } from "./text.js";
import type { Program } from "./toolchain.js";

export const hasNoCode = (name: string): boolean => /\.d\.([^./]+\.)?[cm]?ts$|\.json$/.test(name);

/** A file's tree, if the rules apply to it. They apply to every source file that the compiler checks, wherever it is. */
export function covered(program: Program, name: string): ts.SourceFile | undefined {
  if (hasNoCode(name) || !program.fileNames.has(name)) return undefined;
  const file = program.sourceFile(name);
  return file && isChecked(file, program.options) ? file : undefined;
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

/** Why the rules do not cover a file, if it uses anyvals. `program` is the one that holds it, if any does. */
export function whyUnchecked(path: string, program: Program | undefined): string | undefined {
  if (!usesAnyvals(path)) return undefined;
  const isJavaScript = javaScript.test(path);
  if (!program) return `no tsconfig includes it${isJavaScript ? " (JavaScript needs checkJs)" : ""}`;
  if (program.options.noCheck) return "its tsconfig sets noCheck";
  const isOptedIn = !isJavaScript || program.options.checkJs;
  return isOptedIn ? "it has a @ts-nocheck comment" : "JavaScript needs checkJs or a @ts-check comment";
}

export const uncheckedWarning = (fileName: string, reason: string): string =>
  `${fileName} imports anyvals but was not checked: ${reason}.`;
