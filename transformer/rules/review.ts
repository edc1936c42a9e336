import type ts from "typescript";
import { memo } from "../memo.js";
import { fixLiteralCall } from "./calls.js";
import type { Context } from "./context.js";
import { type CompilerError, codes, type Finding, isStrictFlow, type Report, type Site } from "./finding.js";
import { inspect } from "./inspect.js";
import { type Rewording, reword, wrongCast } from "./mismatch.js";
import { isSilenced } from "./pragmas.js";

/** The compiler's error for a wrong argument. */
const wrongArgument = 2345;

export interface Review<E> {
  readonly file: ts.SourceFile;
  readonly reports: readonly Report[];
  /** The compiler's errors that a report replaces. */
  readonly replaced: ReadonlySet<E>;
}

/** A file with the compiler's type errors in it. */
export interface Checked<E> {
  readonly file: ts.SourceFile;
  readonly errors: readonly E[];
}

/** False if an `anyvals-ignore` comment silences the finding. */
export const isActive = ({ node }: Pick<Finding, "node">): boolean =>
  !isSilenced(node.getSourceFile(), node.getStart());

/** One report for each span, in the order of the text. Of several for one span, the first is kept. */
export function inOrder(reports: readonly Report[]): Report[] {
  const bySpan = new Map(reports.map((report) => [`${report.start} ${report.end}`, report] as const).reverse());
  return [...bySpan.values()].sort((a, b) => a.start - b.start || a.end - b.end);
}

export const reportOf = ({ rule, node, message, fix }: Finding): Report => ({
  start: node.getStart(),
  end: node.end,
  code: codes[rule],
  message,
  ...(fix && { fix }),
});

/** The rules' findings as reports. Where the compiler has an error for the same fault, ours replaces it. */
export function reviewFindings<E extends Site>(
  context: Context,
  { file, errors }: Checked<E>,
  findings: readonly Finding[],
): Review<E> {
  const byEnd = new Map<number, E[]>();
  const endingAt = (position: number): E[] => byEnd.get(position) ?? [];
  for (const error of errors)
    if (error.code === wrongArgument || error.code === wrongCast) byEnd.set(error.end, [...endingAt(error.end), error]);

  const reports: Report[] = [];
  const replaced = new Set<E>();
  for (const finding of findings.filter(isActive)) {
    const { rule, node } = finding;
    const [start, end] = [node.getStart(file), node.end];
    // The compiler points inside an argument's parentheses.
    const depth = /^\(*/.exec(file.text.slice(start, end))?.[0].length ?? 0;
    const code = rule === "falseCast" || rule === "unprovenCast" ? wrongCast : wrongArgument;
    const duplicate = Array.from({ length: depth + 1 }, (_, inset) =>
      endingAt(end - inset).find((error) => error.start === start + inset && error.code === code),
    ).find(Boolean);
    // The compiler decides which values already have the type; this rule only rewords its error.
    if (rule === "notLiteral" && !duplicate) continue;
    if (duplicate && !isStrictFlow(codes[rule])) replaced.add(duplicate);
    reports.push(reportOf(rule === "notLiteral" ? fixLiteralCall(context, finding) : finding));
  }
  return { file, reports, replaced };
}

/** Rewords the errors of many files in one batch. */
export function rewordings<E extends Site>(context: Context, files: readonly Checked<E>[]): Map<E, Rewording> {
  const all = files.flatMap(({ file, errors }) => errors.map((error) => ({ file, error })));
  return new Map(context.compiler.each(all, ({ file, error }) => [error, reword(context, file, error)] as const));
}

/** Adds our wording of each error that is about a refined type, and that no report has replaced yet. */
export function withRewordings<E extends Site>(
  context: Context,
  reviews: readonly (Review<E> & Checked<E>)[],
): Review<E>[] {
  // Where our rules are silenced, the compiler's own message is kept.
  const open = reviews.map(({ file, errors, replaced }) => ({
    file,
    errors: errors.filter((error) => !replaced.has(error) && !isSilenced(file, error.start)),
  }));
  const reworded = rewordings(context, open);
  return reviews.map(({ file, errors, ...before }) => {
    const [reports, replaced] = [[...before.reports], new Set(before.replaced)];
    for (const error of errors) {
      const { findings = [], hasOtherFault } = reworded.get(error) ?? {};
      reports.push(...findings.filter(isActive).map(reportOf));
      if (findings.length && findings.every(isActive) && !hasOtherFault) replaced.add(error);
    }
    return { file, reports: inOrder(reports), replaced };
  });
}

/** What every front end reports for these files. `errorsIn` gives the compiler's type errors. */
export function review<E extends CompilerError>(
  context: Context,
  files: readonly ts.SourceFile[],
  errorsIn: (file: ts.SourceFile) => readonly E[],
): Review<E>[] {
  // On TypeScript 7 the rules run first, because they are slower once the type check has filled the compiler's heap.
  // Earlier versions check first, because asking for a type in the middle of an unchecked file can overflow the stack.
  const errors = memo(errorsIn);
  if (!context.compiler.program.isRemote) for (const file of files) errors(file);
  const reviews = inspect(context, files).map(({ file, findings }) => {
    const checked = { file, errors: errors(file) };
    return { ...checked, ...reviewFindings(context, checked, findings) };
  });
  return withRewordings(context, reviews);
}
