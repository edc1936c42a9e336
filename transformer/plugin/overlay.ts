import { createHash } from "node:crypto";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";

/** A method that TypeScript 5.3 and later have, but do not declare. */
interface Resolving extends ts.Program {
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
}

/** The same program, with other texts for some of its files. The texts must have the same imports as before. */
export function withTexts(
  api: TypeScript,
  program: ts.Program,
  host: ts.CompilerHost,
  texts: ReadonlyMap<string, string>,
): ts.Program {
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, options, ...rest) => {
    const text = texts.get(fileName);
    if (text === undefined) return program.getSourceFile(fileName) ?? host.getSourceFile(fileName, options, ...rest);
    // Incremental builds use this internal field to detect changed files.
    const version = createHash("sha256").update(text).digest("hex");
    return Object.assign(api.createSourceFile(fileName, text, options), { version });
  };
  // ts-patch keeps the original function under this name. The patched one would run the plugin again.
  const { originalCreateProgram: createProgram = api.createProgram } = api as {
    originalCreateProgram?: typeof api.createProgram;
  };
  return createProgram({
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences() ?? [],
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host: Object.assign(Object.create(host), { getSourceFile, getSourceFileByPath: undefined }),
    oldProgram: program,
  });
}

/** A host that resolves modules as a program did. The program's own host may have rules of its own, or be gone. */
export function hostLike(api: TypeScript, program: ts.Program): ts.CompilerHost {
  const options = program.getCompilerOptions();
  const host = api.createCompilerHost(options);
  host.getCurrentDirectory = () => program.getCurrentDirectory();
  host.resolveModuleNameLiterals = (literals, _name, _reference, _options, file) =>
    literals.map((literal) => {
      const mode = program.getModeForUsageLocation(file, literal);
      return (program as Resolving).getResolvedModule(file, literal.text, mode) ?? { resolvedModule: undefined };
    });
  return host;
}
