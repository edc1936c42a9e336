import { memo } from "../memo.js";
import type { Report } from "../rules/finding.js";
import { withSafeFixes } from "../rules/fixes/linters.js";
import { skipWarnings } from "../service/coverage.js";
import { openService, placedReports, type ServiceOptions } from "../service/service.js";

/** How often to look for changes on the disk, in milliseconds. Looking once for each file would take quadratic time. */
const refreshInterval = 1000;

/** A linter passes one file at a time and does not report changes to other files, so a session looks for those itself. */
function openSession(options: ServiceOptions): (fileName: string, text: string) => readonly Report[] {
  const service = openService(options);
  const warningOf = skipWarnings(options.cwd);
  const linted = new Set<string>();
  let refreshedAt = performance.now();
  let previous: string | undefined;

  return (fileName, text) => {
    // Only an editor, or a pass of fixes, comes back to a file.
    if (linted.has(fileName) || performance.now() - refreshedAt > refreshInterval) {
      service.refresh();
      refreshedAt = performance.now();
    }
    linted.add(fileName);
    // Nothing tells us when an editor throws unsaved text away.
    if (previous !== undefined && previous !== fileName) service.update(previous, undefined);
    previous = fileName;
    // The linter has removed one byte order mark, and its positions count any others.
    service.update(
      fileName,
      text.replace(/^\ufeff+/, (marks) => " ".repeat(marks.length)),
    );
    const verdict = service.check(fileName);
    if (verdict?.original) return placedReports(verdict.original, verdict.reports);
    if (verdict) return withSafeFixes(verdict.context.compiler, verdict.file, verdict.reports);
    // This is not a lint message, because that would have the rule's severity and could fail the run.
    const warning = warningOf(fileName, service.skipOf(fileName));
    if (warning) console.error(`anyvals: ${warning}`);
    return [];
  };
}

/** A linter never says that it is done, so a session and its compiler last as long as the process. */
const sessionFor = memo((options: string) => openSession(JSON.parse(options)));

/** The reports on a file with this text, while the other files are as they were saved. */
export const reportsOn = (fileName: string, text: string, options: ServiceOptions): readonly Report[] =>
  sessionFor(JSON.stringify(options))(fileName, text);
