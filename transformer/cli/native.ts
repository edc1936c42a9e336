import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type ts from "typescript";
import type * as Sync from "typescript/sync";
import { type Native, nativeCompiler } from "../adapters/native.js";
import { bareLiterals } from "../literals/collect.js";
import { declarationOf, isListFile } from "../literals/declaration.js";
import { memo } from "../memo.js";
import { contextOf } from "../rules/context.js";
import type { Report } from "../rules/finding.js";
import { isChecked } from "../rules/pragmas.js";
import { review } from "../rules/review.js";
import { CannotRun, firstErrors, type Project, type Toolchain } from "./toolchain.js";

/** Errors about output files, which `--noEmit` would lift. This API cannot set that flag on a tsconfig. */
const aboutEmit = new Set([5011, 5055, 5056, 5096]);

function diagnosticOf({ sync }: Native, file: ts.SourceFile, { start, end, code, message }: Report): Sync.Diagnostic {
  const startPosition = file.getLineAndCharacterOfPosition(start);
  const endPosition = file.getLineAndCharacterOfPosition(end);
  const starts = file.getLineStarts();
  const sourceLines = Array.from({ length: endPosition.line - startPosition.line + 1 }, (_, index) => {
    const line = startPosition.line + index;
    return { line, text: file.text.slice(starts[line], starts[line + 1]) };
  });
  const fileName = file.fileName as Sync.RootedFilePath;
  const category = sync.DiagnosticCategory.Error;
  return { fileName, pos: start, end, startPosition, endPosition, sourceLines, code, category, text: message };
}

function projectOf(native: Native, snapshot: Sync.Snapshot, path: string): Project {
  const { sync, api } = native;
  const project = snapshot.getConfiguredProject(path);
  if (!project) throw new CannotRun(`${path}: TypeScript could not load this project`);
  const { program } = project;
  const options = program.getCompilerOptions();
  const context = contextOf(nativeCompiler(native, project));

  function files(): ts.SourceFile[] {
    const names = program.getSourceFileNames().filter((name) => !/\.d\.([^./]+\.)?[cm]?ts$|\.json$/.test(name));
    const roots = new Set(program.getRootFileNames());
    return names
      .filter((name) => roots.has(name) || !program.getSourceFileMetadata(name)?.isFromExternalLibrary)
      .map((name) => program.getSourceFile(name) as unknown as ts.SourceFile)
      .filter((file) => isChecked(file, options));
  }

  function typeErrors(): Sync.Diagnostic[] {
    const diagnosticsIn = memo(() => program.getSemanticDiagnostics());
    const reviews = review(context, files(), (file) =>
      diagnosticsIn(undefined)
        .filter(({ fileName }) => fileName === file.fileName)
        .map((diagnostic) => {
          const message = sync.flattenDiagnosticMessage(diagnostic, "\n");
          return { ...diagnostic, start: diagnostic.pos, message, diagnostic };
        }),
    );
    const kept = new Set(diagnosticsIn(undefined));
    for (const { file, reports, replaced } of reviews) {
      for (const { diagnostic } of replaced) kept.delete(diagnostic);
      for (const report of reports) kept.add(diagnosticOf(native, file, report));
    }
    return [...kept];
  }

  return {
    context: () => context,
    files,
    withImplicitLiterals() {
      const list = program.getSourceFileNames().find(isListFile);
      if (!list) return this;
      const text = program.getSourceFile(list)?.text + declarationOf(bareLiterals(context, files()));
      const changes = { fileSystem: { kind: "layer", files: { [list]: text } }, ensurePrograms: true } as const;
      return projectOf(native, snapshot.update(changes), path);
    },
    problems() {
      const syntax = program.getSyntacticDiagnostics();
      // Before the global errors, since asking for those runs the whole check.
      const types = syntax.length ? [] : typeErrors();
      return firstErrors(
        () => syntax,
        () =>
          [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()].filter(
            ({ code }) => !aboutEmit.has(code),
          ),
        () => types,
        () => (options.declaration || options.composite ? program.getDeclarationDiagnostics() : []),
      ).map((diagnostic) => ({
        fileName: diagnostic.fileName,
        start: diagnostic.pos,
        code: diagnostic.code,
        format: (pretty) =>
          (pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics)([diagnostic], api),
      }));
    },
  };
}

/** The file that a tsconfig's "extends" names: with or without ".json", or as a package. */
function baseOf(path: string, name: string): string[] {
  return [name, `${name}.json`, `${name}/tsconfig.json`].flatMap((candidate) => {
    try {
      return [createRequire(path).resolve(candidate)].filter((found) => found.endsWith(".json"));
    } catch {
      return [];
    }
  });
}

/** A tsconfig's plugin entries as written. The parsed options keep only their names. */
function pluginsOf(api: Sync.API, path: string): object[] | undefined {
  const raw = api.readConfigFile(path).config as { compilerOptions?: { plugins?: object[] }; extends?: string[] };
  const bases = [raw.extends ?? []].flat().flatMap((name) => baseOf(path, name).slice(0, 1));
  return (
    raw.compilerOptions?.plugins ??
    bases
      .reverse()
      .map((base) => pluginsOf(api, base))
      .find(Boolean)
  );
}

/** TypeScript 7.1 or later. */
export function nativeToolchain({ sync, ast }: Omit<Native, "api">): Toolchain {
  const api = new sync.API({ cwd: process.cwd() });
  return {
    readConfig(path) {
      const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(path);
      const error = api.readConfigFile(path).error ?? errors[0];
      if (error) throw new CannotRun(`${path}: ${sync.flattenDiagnosticMessage(error, " ")}`);
      return {
        path,
        fileNames,
        references: projectReferences.map((reference) => reference.path),
        plugins: (options.plugins && pluginsOf(api, path)) ?? [],
        load(blank) {
          const files = blank && existsSync(blank) ? { [blank]: "" } : {};
          return projectOf(
            { sync, ast, api },
            api.createSnapshot({ openProjects: [path], fileSystem: { kind: "layer", files } }),
            path,
          );
        },
      };
    },
    close: () => api.close(),
  };
}
