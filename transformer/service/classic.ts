import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { isInstalled, pathOf } from "./disk.js";
import { readText } from "./text.js";
import { CannotRun, type Config, type Output, type Problem, type Program, type Toolchain } from "./toolchain.js";
import type { View } from "./view.js";

/** What the compiler has, but does not declare. */
interface Internals {
  matchFiles(...args: unknown[]): string[];
}
type ForcedEmit = (...args: [...Parameters<ts.Program["emit"]>, force: boolean]) => unknown;

function problemOf(api: TypeScript, diagnostic: ts.Diagnostic): Problem {
  const { file, start = 0, length = 0, code, messageText } = diagnostic;
  const host: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => (api.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    getNewLine: () => api.sys.newLine,
  };
  return {
    fileName: file?.fileName,
    start,
    end: start + length,
    code,
    message: api.flattenDiagnosticMessageText(messageText, "\n"),
    format: (pretty) => (pretty ? api.formatDiagnosticsWithColorAndContext : api.formatDiagnostics)([diagnostic], host),
  };
}

function fileSystemOf(api: TypeScript, view: View) {
  const { useCaseSensitiveFileNames } = api.sys;
  const readDirectory: ts.System["readDirectory"] = (path, extensions, excludes, includes, depth) =>
    (api as unknown as Internals).matchFiles(
      ...[path, extensions, excludes, includes, useCaseSensitiveFileNames, process.cwd(), depth],
      ...[view.entries, view.realpath],
    );
  return {
    readFile: (path: string) => view.textInMemory(path) ?? readText(path),
    fileExists: view.isFile,
    directoryExists: (path: string) => view.isDirectory(pathOf(path)),
    getDirectories: (path: string) => view.entries(path).directories,
    realpath: view.realpath,
    readDirectory,
  };
}

function programOf(api: TypeScript, setup: ts.CreateProgramOptions, oldProgram?: ts.Program): Program {
  const program = api.createProgram({ ...setup, ...(oldProgram && { oldProgram }) });
  const { options } = setup;
  const problems = (diagnostics: readonly ts.Diagnostic[]) => diagnostics.map((each) => problemOf(api, each));
  const fileOf = (name: string) => program.getSourceFile(name) as ts.SourceFile;
  const byFile = (diagnose: (file: ts.SourceFile) => readonly ts.Diagnostic[]) => (names: readonly string[]) =>
    names.map((name) => problems(diagnose(fileOf(name))));

  function declarationOf(name: string): Output | undefined {
    let output: Output | undefined;
    const write = (fileName: string, text: string): void => {
      if (!fileName.endsWith(".map")) output = { fileName, text };
    };
    (program.emit as ForcedEmit)(fileOf(name), write, undefined, true, undefined, true);
    return output;
  }

  return {
    options,
    fileNames: new Set(program.getSourceFiles().map(({ fileName }) => fileName)),
    compiler: () => classicCompiler(api, program),
    sourceFile: (name) => program.getSourceFile(name),
    optionErrors: () => problems(program.getOptionsDiagnostics()),
    globalErrors: () => problems(program.getGlobalDiagnostics()),
    syntaxErrors: byFile((file) => program.getSyntacticDiagnostics(file)),
    typeErrors: byFile((file) => program.getSemanticDiagnostics(file)),
    declarationErrors: byFile((file) =>
      options.declaration || options.composite ? program.getDeclarationDiagnostics(file) : [],
    ),
    // With outFile, any one file's output is the whole project's.
    declarations: (names) => names.map((name, index) => (options.outFile && index ? undefined : declarationOf(name))),
    problemOf(file, { start, end, code, message }) {
      const category = api.DiagnosticCategory.Error;
      return problemOf(api, { file, start, length: end - start, code, category, messageText: message });
    },
    edited: () => programOf(api, setup, program),
    dispose() {},
  };
}

/** TypeScript 5 or 6. */
export function classicToolchain(api: TypeScript): Toolchain {
  /** Projects with like options share the trees of their libraries. */
  const libraryTrees = new Map<string, ts.SourceFile>();

  function hostOf(options: ts.CompilerOptions, view: View): ts.CompilerHost {
    const host = Object.assign(api.createCompilerHost(options), fileSystemOf(api, view));
    const ownTrees = new Map<string, ts.SourceFile>();
    const settings = api.createDocumentRegistry().getKeyForCompilationSettings(options);
    host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
    host.getSourceFile = (name, parsing, _onError, mustBeNew) => {
      const text = host.readFile(name);
      if (text === undefined) return undefined;
      const trees = isInstalled(name) ? libraryTrees : ownTrees;
      const key = `${name} ${(parsing as ts.CreateSourceFileOptions).impliedNodeFormat} ${settings}`;
      if (mustBeNew || trees.get(key)?.text !== text) trees.set(key, api.createSourceFile(name, text, parsing));
      return trees.get(key);
    };
    return host;
  }

  const refuse = ({ messageText }: ts.Diagnostic): never => {
    throw new CannotRun(api.flattenDiagnosticMessageText(messageText, " "));
  };

  function parseArguments(args: readonly string[]) {
    const { fileNames, options, errors } = api.parseCommandLine(args);
    errors.forEach(refuse);
    // Paths on the command line start from the working folder, not from the tsconfig's.
    const convert = (api as unknown as Record<string, (...args: unknown[]) => object>)
      .convertToOptionsWithAbsolutePaths;
    return { fileNames, options: convert?.(options, (path: string) => pathOf(path)) as ts.CompilerOptions };
  }

  function readConfig(path: string, flags: readonly string[], view: View): Config {
    const host = { ...api.sys, ...fileSystemOf(api, view), onUnRecoverableConfigFileDiagnostic: refuse };
    const parsed = api.getParsedCommandLineOfConfigFile(path, parseArguments(flags).options, host);
    const { fileNames, options, projectReferences = [] } = parsed as ts.ParsedCommandLine;
    const plugins = (options.plugins ?? []) as Config["plugins"];
    // A TypeScript that ts-patch has patched in place would run the plugin, and so the rules, a second time.
    options.plugins = [];
    // TypeScript 5.4 refuses the two together, though a library that has the first is built without the second.
    if (options.composite && options.noEmit) options.emitDeclarationOnly = false;
    return {
      path,
      fileNames,
      options,
      references: projectReferences,
      plugins,
      errors: api.getConfigFileParsingDiagnostics(parsed as ts.ParsedCommandLine).map((each) => problemOf(api, each)),
      load: (files) =>
        programOf(api, { rootNames: fileNames, options, projectReferences, host: hostOf(options, files) }),
    };
  }

  return { parseArguments, readConfig, close: () => libraryTrees.clear() };
}
