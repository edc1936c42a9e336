import type ts from "typescript";
import { isChecked } from "../rules/pragmas.js";
import type { Program } from "./toolchain.js";

export const hasNoCode = (name: string): boolean => /\.d\.([^./]+\.)?[cm]?ts$|\.json$/.test(name);

/** A file's tree, if the rules apply to it. */
export function covered(program: Program, name: string): ts.SourceFile | undefined {
  if (hasNoCode(name) || !program.fileNames.has(name) || program.isFromPackage(name)) return undefined;
  const file = program.sourceFile(name);
  return file && isChecked(file, program.options) ? file : undefined;
}
