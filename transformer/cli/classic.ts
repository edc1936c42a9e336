import { resolve } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { withImplicitLiterals } from "../plugin/implicit-literals.js";
import { inspectorOf } from "../plugin/inspector.js";
import { CannotRun, firstErrors, type Project, type Toolchain } from "./toolchain.js";

function projectOf(api: TypeScript, program: ts.Program, host: ts.CompilerHost): Project {
  const { context, covers, amend } = inspectorOf(api, program);
  const { declaration, composite } = program.getCompilerOptions();
  return {
    context,
    files: () => program.getSourceFiles().filter(covers),
    withImplicitLiterals: () => projectOf(api, withImplicitLiterals(api, program, host), host),
    problems: () =>
      firstErrors<ts.Diagnostic>(
        () => program.getSyntacticDiagnostics(),
        () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
        () => amend(program.getSemanticDiagnostics(), program.getSourceFiles()),
        () => (declaration || composite ? program.getDeclarationDiagnostics() : []),
      ).map((diagnostic) => ({
        fileName: diagnostic.file?.fileName,
        start: diagnostic.start ?? 0,
        code: diagnostic.code,
        format: (pretty) =>
          (pretty ? api.formatDiagnosticsWithColorAndContext : api.formatDiagnostics)([diagnostic], host),
      })),
  };
}

/** TypeScript 5 or 6. */
export const classicToolchain = (api: TypeScript): Toolchain => ({
  readConfig(path) {
    const refuse = ({ messageText }: ts.Diagnostic): never => {
      throw new CannotRun(`${path}: ${api.flattenDiagnosticMessageText(messageText, " ")}`);
    };
    const configHost = { ...api.sys, onUnRecoverableConfigFileDiagnostic: refuse };
    const parsed = api.getParsedCommandLineOfConfigFile(path, { noEmit: true }, configHost) as ts.ParsedCommandLine;
    api.getConfigFileParsingDiagnostics(parsed).forEach(refuse);
    const { fileNames, options, projectReferences = [] } = parsed;
    return {
      path,
      fileNames,
      references: projectReferences.map((reference) => reference.path),
      plugins: (options.plugins ?? []) as object[],
      load(blank) {
        // A TypeScript that ts-patch has patched in place would run the plugin, and so the rules, a second time.
        options.plugins = [];
        const host = Object.assign(api.createCompilerHost(options), {
          jsDocParsingMode: api.JSDocParsingMode.ParseForTypeErrors,
          useSourceOfProjectReferenceRedirect: () => true,
        });
        const { readFile } = host;
        host.readFile = (name) => (resolve(name) === blank ? "" : readFile(name));
        return projectOf(api, api.createProgram({ rootNames: fileNames, options, projectReferences, host }), host);
      },
    };
  },
  close() {},
});
