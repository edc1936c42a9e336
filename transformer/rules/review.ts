import type ts from "typescript";
import type { Context } from "./context.js";
import { type CompilerError, codes, type Finding, type Report } from "./finding.js";
import { inspect } from "./inspect.js";
import { isSilenced } from "./pragmas.js";

/** The compiler's errors for a wrong argument, and for a cast between types that do not overlap. */
const wrongArgument = 2345;
const wrongCast = 2352;

export interface Review<E> {
  readonly file: ts.SourceFile;
  readonly reports: readonly Report[];
  /** The compiler's errors whose place a report takes. */
  readonly replaced: ReadonlySet<E>;
}

/**
 * Turns findings into reports, one to a site. Where the compiler has an error for the same fault, ours takes
 * its place: those errors are given as `replaced`.
 */
function reportsOf<E extends CompilerError>(
  file: ts.SourceFile,
  findings: readonly Finding[],
  errors: readonly E[],
): Review<E> {
  const related = new Map<number, E[]>();
  const at = (position: number): E[] => related.get(position) ?? [];
  for (const error of errors)
    if (error.code === wrongArgument || error.code === wrongCast) related.set(error.end, [...at(error.end), error]);

  const reports = new Map<number, Report>();
  const replaced = new Set<E>();
  for (const { rule, node, message } of findings) {
    const start = node.getStart(file);
    const { end } = node;
    // The compiler points inside an argument's parentheses.
    const depth = /^\(*/.exec(file.text.slice(start, end))?.[0].length ?? 0;
    const code = rule === "falseCast" || rule === "unprovenCast" ? wrongCast : wrongArgument;
    const twin = Array.from({ length: depth + 1 }, (_, inset) =>
      at(end - inset).find((error) => error.start === start + inset && error.code === code),
    ).find(Boolean);
    // Which values are "already of the type" is the compiler's to say; this rule only rewords its verdict.
    if (isSilenced(file, start) || reports.has(end) || (rule === "notLiteral" && !twin)) continue;
    if (twin) replaced.add(twin);
    reports.set(end, { start, end, code: codes[rule], message });
  }
  return { file, reports: [...reports.values()].sort((a, b) => a.start - b.start), replaced };
}

/** What every front end reports for these files. `errorsIn` gives the compiler's type errors. */
export function review<E extends CompilerError>(
  context: Context,
  files: readonly ts.SourceFile[],
  errorsIn: (file: ts.SourceFile) => readonly E[],
): Review<E>[] {
  // The rules go first: on TypeScript 7 they are slower once the compiler's own check has filled its heap.
  return inspect(context, files).map(({ file, findings }) => reportsOf(file, findings, errorsIn(file)));
}
