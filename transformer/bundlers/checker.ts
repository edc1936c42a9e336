import { erasingEdits } from "../erasure/edits.js";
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

const untouched: Outcome = { findings: [], edits: [] };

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
  const given = new Map<string, Outcome & { readonly reports?: readonly Report[] }>();
  let hasStarted = false;

  /** Begins a build. If nothing can be checked it gives the reason, once, and the files are then left alone. */
  function start(): string | undefined {
    const load = (): undefined => {
      service.refresh();
      assertSound(service.projects(service.configFor("_")));
    };
    const failure = attempt<string | undefined>(load, (reason) => reason);
    hasStarted = !failure;
    return failure;
  }

  function judge(path: string) {
    const verdict = service.check(path);
    if (!verdict) return untouched;
    const { context, file, reports } = verdict;
    // The service gives the very same reports for as long as no change can reach the file.
    const known = given.get(path);
    if (known?.reports === reports) return known;
    const findings = reports.map((report) => locate(file.text, report));
    return { reports, findings, edits: reports.length ? [] : erasingEdits(context, file), text: file.text };
  }

  function outcomeOf(path: string): Outcome {
    if (!hasStarted) return untouched;
    const failed = (failure: string): Outcome => ({ ...untouched, failure });
    const outcome = attempt(() => judge(path), failed);
    given.set(path, outcome);
    return outcome;
  }

  /** Looks for changes on the disk, and gives the files whose outcome is no longer the one that was given. */
  function outdated(): string[] {
    if (!service.refresh()) return [];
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
