import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { bareLiterals } from "../literals/collect.js";
import { declarationOf, isListFile } from "../literals/declaration.js";
import { inspectorOf } from "./inspector.js";
import { withTexts } from "./overlay.js";

/**
 * The same program, with its bare literals known. They are appended to a file of the package's own: an extra
 * root file would make `-b` and `--watch` think the project's file list had changed on every run.
 */
export function withImplicitLiterals(api: TypeScript, program: ts.Program, host: ts.CompilerHost): ts.Program {
  const list = program.getSourceFiles().find((file) => isListFile(file.fileName));
  if (!list) return program;
  const { context, covers } = inspectorOf(api, program);
  const literals = bareLiterals(context(), program.getSourceFiles().filter(covers));
  if (!literals.size) return program;

  const text = list.text + declarationOf(literals);
  return withTexts(api, program, host, new Map([[list.fileName, text]]));
}
