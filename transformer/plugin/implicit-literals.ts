import { createHash } from "node:crypto";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { bareLiterals } from "../literals/collect.js";
import { declarationOf, isListFile } from "../literals/declaration.js";
import { inspectorOf } from "./inspector.js";

/** Incremental builds tell changed files by this internal field. */
type Versioned = ts.SourceFile & { version?: string };

/**
 * The same program, with its bare literals known. They are appended to a file of the package's own: an extra
 * root file would make `-b` and `--watch` think the project's file list had changed on every run.
 */
export function withImplicitLiterals(api: TypeScript, program: ts.Program, host: ts.CompilerHost): ts.Program {
  const list: Versioned | undefined = program.getSourceFiles().find((file) => isListFile(file.fileName));
  if (!list) return program;
  const { context, covers } = inspectorOf(api, program);
  const literals = bareLiterals(context(), program.getSourceFiles().filter(covers));
  if (!literals.size) return program;

  const text = list.text + declarationOf(literals);
  const sourceFile = (
    fileName: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined => {
    if (fileName !== list.fileName) return undefined;
    const version = createHash("sha256").update(text).digest("hex");
    return Object.assign(api.createSourceFile(fileName, text, options), { version });
  };
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, options, ...rest) =>
    sourceFile(fileName, options) ?? program.getSourceFile(fileName) ?? host.getSourceFile(fileName, options, ...rest);
  return api.createProgram({
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences() ?? [],
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host: Object.assign(Object.create(host), { getSourceFile, getSourceFileByPath: undefined }),
    oldProgram: program,
  });
}
