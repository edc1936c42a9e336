import { erasingEdits } from "../erasure/edits.js";
import { plansOf } from "../erasure/plan.js";
import type { Edit, Report } from "../rules/finding.js";
import { pathOf } from "../service/disk.js";
import { configAt } from "../service/locate.js";
import { assertSound, openService } from "../service/service.js";
import { CannotRun } from "../service/toolchain.js";
import { type Located, locate } from "./findings.js";
import type { Options } from "./options.js";

/** What a bundler does with one file, as it is saved: it fails, or else makes the edits. */
export interface Outcome {
  /** Why the file cannot be checked. */
  readonly failure?: string;
  readonly findings: readonly Located[];
  readonly edits: readonly Edit[];
  readonly text?: string;
}

export const untouched: Outcome = { findings: [], edits: [] };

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
export function openChecker(root: string, { project, strictFlow }: Options) {
  const service = openService({ cwd: root, project, strictFlow });
  const known = new Map<string, Outcome & { readonly reports: readonly Report[] }>();
  /** The files that have been judged since the last change. */
  const current = new Set<string>();
  /** What the bundler was last told. */
  const given = new Map<string, Outcome>();
  let cannotStart = false;

  /** Begins a build. If nothing can be checked it gives the reason, once, and the files are then left alone. */
  function start(): string | undefined {
    const load = (): undefined => {
      service.refresh();
      current.clear();
      assertSound(service.projects(service.configFor("_")));
    };
    const failure = attempt<string | undefined>(load, (reason) => reason);
    cannotStart = failure !== undefined;
    return failure;
  }

  /** Brings these files' outcomes up to date, in one batch for each project. */
  function judge(paths: readonly string[]): void {
    const verdicts = service.checkAll(paths).flatMap((verdict, index) => {
      const path = paths[index] as string;
      if (!verdict) known.delete(path);
      // The service gives the very same reports for as long as no change can reach the file.
      return verdict && known.get(path)?.reports !== verdict.reports ? [{ path, ...verdict }] : [];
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
  const judgeAhead = (paths: readonly string[]): void =>
    attempt(
      () => judge(paths.filter((path) => !current.has(path))),
      () => {},
    );

  function outcomeOf(path: string): Outcome {
    if (cannotStart) return untouched;
    // The bundler is about to ask for what this file imports.
    if (!current.has(path)) judgeAhead(dependenciesOf(path));
    const outcome = attempt<Outcome>(
      () => {
        if (!current.has(path)) judge([path]);
        return known.get(path) ?? untouched;
      },
      (failure) => ({ ...untouched, failure }),
    );
    given.set(path, outcome);
    return outcome;
  }

  /** Looks for changes on the disk, and gives the files whose outcome is no longer the one that was given. */
  function outdated(): string[] {
    if (!service.refresh()) return [];
    current.clear();
    judgeAhead([...given.keys()]);
    const summaryOf = ({ failure, findings, edits }: Outcome): string => JSON.stringify([failure, findings, edits]);
    return [...given].flatMap(([path, before]) => {
      const now = outcomeOf(path);
      return now === before || summaryOf(now) === summaryOf(before) ? [] : [path];
    });
  }

  /** The files whose change may change a file's outcome. */
  const dependenciesOf = (path: string): string[] =>
    attempt(
      () => service.dependenciesOf(path),
      () => [configAt(pathOf(root, project ?? "."))],
    );

  return { root, start, outcomeOf, outdated, dependenciesOf, close: service.close };
}
