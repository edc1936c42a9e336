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

/** The result for one saved file. If it has errors the build fails, and otherwise the edits are applied. */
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
 * A hash of an outcome. An outcome depends on other files, packages, tsconfigs and options, so
 * a cached module is never trusted: its file is checked again, and the module is kept only if this key is the same.
 */
export const cacheKeyOf = ({ failure, skipped, findings, edits }: Outcome): string =>
  createHash("sha256")
    .update(JSON.stringify([failure, skipped, findings, edits]))
    .digest("base64");

/** Calls `ask`. If the checker cannot run, calls `instead` with the reason. */
function attempt<T>(ask: () => T, instead: (reason: string) => T): T {
  try {
    return ask();
  } catch (error) {
    if (error instanceof CannotRun) return instead(`anyvals: ${error.message}`);
    throw error;
  }
}

export type Checker = ReturnType<typeof openChecker>;

/** Adapts the service to bundlers. It remembers each file's outcome, so that it can tell which files a change affects. */
export function openChecker(root: string, options: Options) {
  const service = openService({ ...options, cwd: root });
  const known = new Map<string, Outcome & { readonly reports?: readonly Report[] }>();
  /** The files that have been checked since the last change. */
  const current = new Set<string>();
  /** The outcomes that the bundler has received in this build. */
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

  /** Begins a build. If nothing can be checked, it returns the reason, and the files then pass through unchanged. */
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
      // The service returns the same array until a change affects the file.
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

  /** TypeScript 7 is much faster on many files at once. A failure is reported later, when its file is requested. */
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

  /** Looks for changes on the disk, and returns the files whose outcome differs from what the bundler received. */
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

  /** Records that a dev server has discarded a file's outcome. A server never starts a new build. */
  const forget = (path: string): boolean => given.delete(path);

  return { root, start, outcomeOf, warningOf, outdated, forget, watch, watched: service.watched, close };
}
