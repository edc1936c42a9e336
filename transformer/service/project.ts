import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import type { Compiler } from "../compiler.js";
import { readingMarkers } from "../implicit/marker.js";
import { reviewWritten } from "../implicit/review.js";
import { bareLiteralsByFile } from "../literals/collect.js";
import { declarationOf, isListFile } from "../literals/declaration.js";
import { once } from "../memo.js";
import { type Options, settingsOf, wantsLiterals } from "../plugin/options.js";
import { type Context, contextOf } from "../rules/context.js";
import type { Report } from "../rules/finding.js";
import { type Review, review } from "../rules/review.js";
import { brandedView } from "./branded-view.js";
import { covered, hasNoCode } from "./coverage.js";
import type { Disk } from "./disk.js";
import { errorsOf } from "./errors.js";
import { dependencies } from "./imports.js";
import { type LiveProgram, liveProgram } from "./live-program.js";
import { configAt } from "./locate.js";
import { acrossReferences, type Source } from "./references.js";
import type { Config, Output, Problem, Program } from "./toolchain.js";
import type { Generated } from "./view.js";

/** The result of the rules for one file. `context` and `file` are valid until the next change. */
export interface Verdict {
  readonly context: Context;
  readonly file: ts.SourceFile;
  readonly reports: readonly Report[];
}

interface Declaration extends Output {
  readonly source: string;
  open(): Source;
  /** The same file as the branded view declares it, if the project has implicit types. */
  readonly branded?: Declaration | undefined;
}

/** One tsconfig's files. It lasts while that tsconfig, and those that it references, stay as they are. */
export interface Project {
  readonly config: Config;
  /** The projects that it references, directly or indirectly. */
  readonly references: readonly Project[];
  /** The errors of the tsconfig itself, including references to missing projects. */
  configErrors(): readonly Problem[];
  lists(name: string): boolean;
  program(): Program;
  /** A file's tree, if the rules apply to it. */
  covered(name: string): ts.SourceFile | undefined;
  /** Only for files that the rules apply to. */
  verdicts(names: readonly string[]): Verdict[];
  /** What `tsc` reports, with the rules' errors: for the whole project, or for these files. */
  problems(names?: readonly string[]): Problem[];
  bareLiterals(): Numeric[];
  /** What a build would write for the projects that reference it. */
  declarations(): readonly Declaration[];
  /** The files that these verdicts depend on. Imports are not followed within a referenced project. */
  dependenciesOf(names: readonly string[]): string[];
  /** Records changed paths, and returns whether they affect it. Call it on the referenced projects first. */
  notice(paths: readonly string[]): boolean;
  isStale(): boolean;
  /** Frees its programs, and keeps its answers. */
  unload(): void;
}

const fileNotFound = 6053;

const byName = <T>(names: readonly string[], answers: readonly T[]): Map<string, T | undefined> =>
  new Map(names.map((name, index) => [name, answers[index]]));

/** The declaration file of each source. `load` gives the program, again if it has been freed since. */
function declarationsOf(sources: readonly string[], load: () => { program: Program; context: Context }) {
  const outputs = load().program.declarations(sources);
  const declarations = sources.map((source, index): Declaration | undefined => {
    function open(): Source {
      const { program, context } = load();
      return { file: program.sourceFile(source) as ts.SourceFile, compiler: context.compiler };
    }
    const output = outputs[index];
    return output && { ...output, source, open };
  });
  return byName(sources, declarations);
}

export function openProject(config: Config, references: readonly Project[], disk: Disk, switches: Options): Project {
  const entries = config.plugins.filter(({ transform }) => transform === "anyvals/transformer");
  const settings = settingsOf(...entries, switches);
  const roots = new Set(config.fileNames);
  // Bare literals are found in the program as written, and then checked in a second program that declares them.
  const written = liveProgram(config, disk);
  const judged = entries.some(wantsLiterals) ? liveProgram(config, disk) : written;
  let imported = new Map<string, Declaration>();
  let list = { text: "" };
  let generated: Generated = imported;
  let isStale = true;
  let context: Context | undefined;
  let contextWithMarkers: Context | undefined;

  const literalsIn = written.cached((names) => {
    const files = names.flatMap((name) => covered(written.program(), name) ?? []);
    const found = bareLiteralsByFile(contextOf(written.compiler()), files);
    return names.map((name) => found.get(name) ?? []);
  });

  function withLiterals(): Generated {
    const names = [...written.program().fileNames];
    const name = names.find(isListFile);
    if (!name) return imported;
    const text = written.program().sourceFile(name)?.text + declarationOf(new Set(literalsIn(names).flat()));
    if (text !== list.text) list = { text };
    return new Map<string, typeof list>([...imported, [name, list]]);
  }

  function current(): LiveProgram {
    if (!isStale) return judged;
    imported = new Map(references.flatMap((each) => each.declarations()).map((each) => [each.fileName, each]));
    written.advance(imported);
    generated = judged === written ? imported : withLiterals();
    if (judged !== written) judged.advance(generated);
    isStale = false;
    return judged;
  }
  const program = (): Program => current().program();

  function contextOver(own: Compiler, sourceOf: (declarationFile: string) => Source | undefined): Context {
    return contextOf(references.length ? acrossReferences(own, sourceOf) : own, settings);
  }
  const writtenSource = (name: string): Source | undefined => imported.get(name)?.open();

  function currentContext(): Context {
    const own = current().compiler();
    context ??= contextOver(own, writtenSource);
    return context;
  }

  function markerContext(): Context {
    const own = current().compiler();
    contextWithMarkers ??= contextOver(readingMarkers(own), writtenSource);
    return contextWithMarkers;
  }

  const view = brandedView(config, disk, {
    written: judged,
    writtenContext: markerContext,
    writtenGenerated: () => generated,
    generated: () => new Map([...generated].map(([name, file]) => [name, imported.get(name)?.branded ?? file])),
    contextOf: (own) => contextOver(own, (name) => imported.get(name)?.branded?.open() ?? writtenSource(name)),
  });

  function reviewsOf(names: readonly string[], errorsIn: (name: string) => Problem[]): Review<Problem>[] {
    if (!view.isNeeded()) {
      const files = names.flatMap((name) => covered(program(), name) ?? []);
      return review(currentContext(), files, ({ fileName }) => errorsIn(fileName));
    }
    // The compiler's own check goes first, for the reason that `review` gives.
    for (const name of names) errorsIn(name);
    const files = [...view.review(names)].map(([name, ofView]) => ({
      open: () => program().sourceFile(name) as ts.SourceFile,
      errors: errorsIn(name),
      ofView,
    }));
    return reviewWritten(markerContext(), files);
  }

  const reviews = judged.cached((names) => {
    const errors = once(() => byName(names, program().typeErrors(names)));
    const errorsIn = (name: string): Problem[] => errors().get(name) ?? [];
    const reviewed = new Map(reviewsOf(names, errorsIn).map((each) => [each.file.fileName, each]));
    return names.map((name) => {
      const { file, reports = [], replaced } = reviewed.get(name) ?? {};
      const ours = file ? reports.map((report) => program().problemOf(file, report)) : [];
      // A report that is silenced in a component does not take the compiler's error with it.
      const isKept = (error: Problem): boolean =>
        !replaced?.has(error) ||
        ours.some(({ isHidden, start, end }) => isHidden && start < error.end && error.start < end);
      return { reports, problems: [...errorsIn(name).filter(isKept), ...ours] };
    });
  });

  const outputs = judged.cached((names) => {
    const present = names.filter((name) => program().fileNames.has(name));
    // An inferred type may differ in the view, where an overload that takes an implicit type no longer takes any number.
    const branded = view.isNeeded() ? declarationsOf(present, view.settled) : undefined;
    const made = declarationsOf(present, () => ({ program: program(), context: currentContext() }));
    return names.map((name): Declaration | undefined => {
      const declaration = made.get(name);
      return declaration && { ...declaration, branded: branded?.get(name) };
    });
  });
  const errors = errorsOf(judged, (names) => reviews(names).flatMap(({ problems }) => problems));

  return {
    config,
    references,
    configErrors() {
      const areThere = config.references.every(({ path }) => disk.look(configAt(path)) === "file");
      const absent = areThere ? [] : program().optionErrors();
      return [...config.errors, ...absent.filter(({ code }) => code === fileNotFound)];
    },
    lists: (name) => roots.has(name),
    program,
    covered: (name) => covered(program(), name),
    verdicts(names) {
      const context = currentContext();
      const fileAt = (index: number) => program().sourceFile(names[index] as string) as ts.SourceFile;
      return reviews(names).map(({ reports }, index) => ({ context, file: fileAt(index), reports }));
    },
    problems(names) {
      const { fileNames } = program();
      return errors(names?.filter((name) => fileNames.has(name)) ?? [...fileNames]);
    },
    bareLiterals() {
      current();
      return literalsIn([...written.program().fileNames]).flat();
    },
    declarations() {
      current();
      return outputs(config.fileNames.filter((name) => !hasNoCode(name))).flatMap((output) => output ?? []);
    },
    dependenciesOf: (names) =>
      [...dependencies(current().graph(), names)].map((name) => imported.get(name)?.source ?? name),
    notice(paths) {
      const matters = [written.notice(paths), judged.notice(paths)].includes(true);
      if (matters || references.some((each) => each.isStale()))
        [isStale, context, contextWithMarkers] = [true, undefined, undefined];
      view.notice(paths, isStale);
      return matters;
    },
    isStale: () => isStale,
    unload() {
      context = contextWithMarkers = undefined;
      written.unload();
      judged.unload();
      view.unload();
    },
  };
}
