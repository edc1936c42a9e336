import type ts from "typescript";
import type * as Ast from "typescript/ast";
import type * as Sync from "typescript/sync";
import { type Native, nativeCompiler } from "../adapters/native.js";
import { originalOf, ownProblemOf, problemOf } from "./native-problems.js";
import type { Problem, Program } from "./toolchain.js";

export interface Loader {
  readonly native: Native;
  readonly path: string;
  /** Runs requests in which the compiler reads this project's files. */
  reading<T>(request: () => T): T;
  /** Removes the option errors that our own changes to the tsconfig have caused. */
  asWritten(diagnostics: readonly Sync.Diagnostic[]): Sync.Diagnostic[];
}

export function programOf(loader: Loader, snapshot: Sync.Snapshot): Program {
  const { native, path, reading, asWritten } = loader;
  const project = snapshot.getConfiguredProject(path) as Sync.Project;
  const { program } = project;
  const options = program.getCompilerOptions();
  const fileNames = new Set<string>(program.getSourceFileNames());

  const mappedFile = ({ fileName }: Sync.Diagnostic): Ast.SourceFile | undefined =>
    fileName && !/\.[cm]?[jt]sx?$/.test(fileName) ? program.getSourceFile(fileName) : undefined;

  const byFile =
    (diagnose: (names?: readonly string[]) => readonly Sync.Diagnostic[]) =>
    (names: readonly string[]): Problem[][] => {
      const found = new Map(names.map((name) => [name, [] as Problem[]]));
      const [first] = found.values();
      for (const diagnostic of reading(() => diagnose(names.length === fileNames.size ? undefined : names)))
        (found.get(diagnostic.fileName ?? "") ?? first)?.push(problemOf(native, diagnostic, mappedFile(diagnostic)));
      return [...found.values()];
    };

  return {
    options,
    fileNames,
    compiler: () => nativeCompiler(native, project),
    sourceFile: (name) => program.getSourceFile(name) as ts.SourceFile | undefined,
    optionErrors: () => asWritten(program.getProgramDiagnostics()).map((each) => problemOf(native, each)),
    globalErrors: () => program.getGlobalDiagnostics().map((each) => problemOf(native, each)),
    syntaxErrors: byFile((names) => program.getSyntacticDiagnostics(names)),
    typeErrors: byFile((names) => program.getSemanticDiagnostics(names)),
    declarationErrors: byFile((names) =>
      options.declaration || options.composite ? program.getDeclarationDiagnostics(names) : [],
    ),
    declarations(names) {
      const outputs = [...reading(() => program.getDeclarationEmit(names)).outputFiles]
        .filter(([fileName]) => !fileName.endsWith(".map"))
        .map(([fileName, { text, sourceFileName }]) => [sourceFileName as string, { fileName, text }] as const);
      const bySource = new Map(outputs);
      return names.map((name) => bySource.get(name));
    },
    problemOf: (file, report) => ownProblemOf(native, file as unknown as Ast.SourceFile, report),
    originalOf: (file) => originalOf(file as unknown as Ast.SourceFile),
    edited(names) {
      const next = reading(() => snapshot.update({ fileNotifications: { changed: [...names] }, ensurePrograms: true }));
      if (next !== snapshot) snapshot.dispose();
      return programOf(loader, next);
    },
    dispose: () => snapshot.dispose(),
  };
}
