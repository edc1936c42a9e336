import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { installedFrameworks, notInstalled, switchedOff } from "../components/frameworks.js";
import { addComponents } from "../components/host.js";
import { once } from "../memo.js";
import { isInstalled } from "../program/lib.js";
import { originalOf, ownProblemOf, problemOf, translationErrors } from "./classic-problems.js";
import { pathOf } from "./disk.js";
import { readText } from "./text.js";
import {
  CannotRun,
  type Config,
  type Output,
  type Program,
  type Toolchain,
  type ToolchainSettings,
} from "./toolchain.js";
import type { View } from "./view.js";

/** What the compiler has, but does not declare. */
interface Internals {
  matchFiles(...args: unknown[]): string[];
}
type ForcedEmit = (...args: [...Parameters<ts.Program["emit"]>, force: boolean]) => unknown;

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
    syntaxErrors: (names) =>
      names
        .map(fileOf)
        .map((file) =>
          [...translationErrors(api, file), ...problems(program.getSyntacticDiagnostics(file))].filter(
            ({ isHidden }) => !isHidden,
          ),
        ),
    typeErrors: byFile((file) => program.getSemanticDiagnostics(file)),
    declarationErrors: byFile((file) =>
      options.declaration || options.composite ? program.getDeclarationDiagnostics(file) : [],
    ),
    // With outFile, any one file's output is the whole project's.
    declarations: (names) => names.map((name, index) => (options.outFile && index ? undefined : declarationOf(name))),
    problemOf: (file, report) => ownProblemOf(api, file, report),
    originalOf,
    edited: () => programOf(api, setup, program),
    dispose() {},
  };
}

/** TypeScript 5 or 6. */
export function classicToolchain(api: TypeScript, { components }: ToolchainSettings): Toolchain {
  /** Projects with the same options share the trees of their libraries. */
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
    function parse(extensions: Iterable<string>): ts.ParsedCommandLine {
      const scriptKind = api.ScriptKind.Deferred;
      const extra = [...extensions].map((each) => ({ extension: each.slice(1), isMixedContent: true, scriptKind }));
      const { options } = parseArguments(flags);
      return api.getParsedCommandLineOfConfigFile(
        path,
        options,
        host,
        undefined,
        undefined,
        extra,
      ) as ts.ParsedCommandLine;
    }
    const plain = parse([]);
    const plugins = (plain.options.plugins ?? []) as Config["plugins"];
    const wantsComponents =
      components || plugins.some((entry) => entry.transform === "anyvals/transformer" && entry.components === true);
    const frameworks = wantsComponents ? [...installedFrameworks(path)] : [];
    const parsed = frameworks.length ? parse(frameworks.map(([extension]) => extension)) : plain;
    const { fileNames, options, projectReferences = [] } = parsed;
    if (frameworks.length) options.allowNonTsExtensions = true;
    const translators = new Map(
      frameworks.map(([extension, open]) => [extension, once(() => open({ api, configPath: path, options, host }))]),
    );
    // A TypeScript that ts-patch has patched in place would run the plugin, and so the rules, a second time.
    options.plugins = [];
    // TypeScript 5.4 refuses emitDeclarationOnly together with noEmit, which we add to the library's own options.
    if (options.composite && options.noEmit) options.emitDeclarationOnly = false;
    return {
      path,
      fileNames,
      options,
      references: projectReferences,
      plugins,
      errors: api.getConfigFileParsingDiagnostics(parsed).map((each) => problemOf(api, each)),
      componentsNeed: (extension) =>
        translators.has(extension) ? undefined : wantsComponents ? notInstalled(extension) : switchedOff,
      load(files) {
        const host = hostOf(options, files);
        if (translators.size) addComponents(api, host, translators, files);
        return programOf(api, { rootNames: fileNames, options, projectReferences, host });
      },
    };
  }

  return { parseArguments, readConfig, close: () => libraryTrees.clear() };
}
