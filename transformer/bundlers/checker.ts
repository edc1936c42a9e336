import { createHash } from "node:crypto";
import { erasingEdits } from "../erasure/edits.js";
import { plansOf } from "../erasure/plan.js";
import type { Edit, Report } from "../rules/finding.js";
import { type Skip, skipWarnings } from "../service/coverage.js";
import { poll } from "../service/poll.js";
import { assertSound, openService, placedReports } from "../service/service.js";
import { CannotRun } from "../service/toolchain.js";
import { type Located, locate } from "./findings.js";
import type { Options } from "./options.js";

/** What a bundler does with one file, as it is saved: it fails, or else makes the edits. */
export interface Outcome {
  /** Why the file cannot be checked, if that is an error. */
  readonly failure?: string;
  /** Why it is not checked, if that deserves only a warning. */
  readonly skipped?: Skip | undefined;
  readonly findings: readonly Located[];
  readonly edits: readonly Edit[];
  readonly text?: string;
}

export const untouched: Outcome = { findings: [], edits: [] };

/**
 * Text that differs whenever the outcome does. An outcome depends on other files, packages, tsconfigs and options, so
 * a cached module is never trusted: its file is checked again, and the module is kept only if this key is the same.
 */
export const cacheKeyOf = ({ failure, skipped, findings, edits }: Outcome): string =>
  createHash("sha256")
    .update(JSON.stringify([failure, skipped, findings, edits]))
    .digest("base64");

/** The service's answer, or else what `instead` makes of its reason to have none. */
function attempt<T>(ask: () => T, instead: (reason: string) => T): T {
  try {
    return ask();
  } catch (error) {
    if (error instanceof CannotRun) return instead(`anyvals: ${error.message}`);
    throw error;
  }
}

export type Checker = ReturnType<typeof openChecker>;

/** The service as a bundler needs it. It remembers what it said of each file, to tell which ones a change outdates. */
export function openChecker(root: string, options: Options) {
  const service = openService({ ...options, cwd: root });
  const known = new Map<string, Outcome & { readonly reports?: readonly Report[] }>();
  /** The files that have been checked since the last change. */
  const current = new Set<string>();
  /** What the bundler has been told since its build started. */
  const given = new Map<string, Outcome>();
  const warningOf = skipWarnings(root);
  let startFailure: string | undefined;
  let hasChanged = false;
  let polling: { stop(): void } | undefined;

  const whyCannotStart = (): string | undefined =>
    attempt<string | undefined>(
      () => void assertSound(service.projects(service.configFor("_"))),
      (reason) => reason,
    );

  /** Begins a build. If nothing can be checked it gives the reason, once, and the files are then left alone. */
  function start(): string | undefined {
    service.refresh();
    current.clear();
    given.clear();
    hasChanged = false;
    startFailure = whyCannotStart();
    return startFailure;
  }

  /** Brings these files' outcomes up to date, in one batch for each project. */
  function check(paths: readonly string[]): void {
    const verdicts = service.checkAll(paths).flatMap((verdict, index) => {
      const path = paths[index] as string;
      if (!verdict) known.set(path, { ...untouched, skipped: service.skipOf(path) });
      // The service gives the very same reports for as long as no change can reach the file.
      if (!verdict || known.get(path)?.reports === verdict.reports) return [];
      const { original, reports } = verdict;
      if (!original) return [{ path, ...verdict }];
      // A component is not erased.
      const findings = placedReports(original, reports).map((report) => locate(original.text, report));
      known.set(path, { reports, findings, edits: [] });
      return [];
    });
    for (const context of new Set(verdicts.map((verdict) => verdict.context))) {
      const own = verdicts.filter((verdict) => verdict.context === context);
      const files = own.map(({ file }) => file);
      for (const [index, plan] of plansOf(context, files).entries()) {
        const { path, file, reports } = own[index] as (typeof own)[number];
        const findings = reports.map((report) => locate(file.text, report));
        const edits = reports.length ? [] : erasingEdits(context, file, plan);
        known.set(path, { reports, findings, edits, text: file.text });
      }
    }
    for (const path of paths) current.add(path);
  }

  /** TypeScript 7 answers far quicker for many files at once. A fault waits until its own file is asked for. */
  const checkAhead = (paths: () => readonly string[]): void =>
    attempt(
      () => check(paths().filter((path) => !current.has(path))),
      () => {},
    );

  function currentOutcome(path: string): Outcome {
    // The bundler is about to ask for what this file imports.
    if (!current.has(path)) checkAhead(() => service.dependenciesOf(path));
    return attempt<Outcome>(
      () => {
        if (!current.has(path)) check([path]);
        return known.get(path) ?? untouched;
      },
      (failure) => ({ ...untouched, failure }),
    );
  }

  function outcomeOf(path: string): Outcome {
    const outcome = startFailure ? untouched : currentOutcome(path);
    given.set(path, outcome);
    return outcome;
  }

  /** Looks for changes on the disk, and gives the files whose outcome is no longer the one that was given. */
  function outdated(): string[] {
    if (service.refresh()) {
      current.clear();
      hasChanged = true;
    }
    if (!hasChanged) return [];
    checkAhead(() => [...given.keys()]);
    const paths = [...given].flatMap(([path, before]) => {
      const now = currentOutcome(path);
      return now === before || cacheKeyOf(now) === cacheKeyOf(before) ? [] : [path];
    });
    // A bundler may miss a signal while it builds, so these files stay outdated until it asks for them again.
    hasChanged = paths.length > 0;
    return paths;
  }

  /** Until `close`, calls `rebuild` whenever the last build is out of date, whatever the bundler itself watches. */
  function watch(rebuild: (outdatedPaths: readonly string[]) => void): void {
    function look(): void {
      if (startFailure) {
        service.refresh();
        if (whyCannotStart() !== startFailure) rebuild([]);
      } else {
        const paths = outdated();
        if (paths.length) rebuild(paths);
      }
    }
    polling ??= poll(look, { background: true });
  }

  function close(): void {
    polling?.stop();
    polling = undefined;
    service.close();
  }

  /** For a server, which has no next build: the bundler has dropped what it was told of a file. */
  const forget = (path: string): boolean => given.delete(path);

  return { root, start, outcomeOf, warningOf, outdated, forget, watch, watched: service.watched, close };
}
