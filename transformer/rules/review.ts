import type ts from "typescript";
import { memo } from "../memo.js";
import { fixLiteralCall } from "./calls.js";
import type { Context } from "./context.js";
import { type CompilerError, codes, type Finding, isStrictFlow, type Report } from "./finding.js";
import { inspect } from "./inspect.js";
import { reword, wrongCast } from "./mismatch.js";
import { isSilenced } from "./pragmas.js";

/** The compiler's error for a wrong argument. */
const wrongArgument = 2345;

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
  context: Context,
  file: ts.SourceFile,
  findings: readonly Finding[],
  errors: readonly E[],
): Review<E> {
  const related = new Map<number, E[]>();
  const at = (position: number): E[] => related.get(position) ?? [];
  for (const error of errors)
    if (error.code === wrongArgument || error.code === wrongCast) related.set(error.end, [...at(error.end), error]);

  const reports = new Map<string, Report>();
  const replaced = new Set<E>();
  const keyOf = (node: ts.Node): string => `${node.getStart(file)} ${node.end}`;
  const isHeard = ({ node }: Finding): boolean => !isSilenced(file, node.getStart(file));
  function add({ rule, node, message, fix }: Finding): void {
    const report = { start: node.getStart(file), end: node.end, code: codes[rule], message, ...(fix && { fix }) };
    if (!reports.has(keyOf(node))) reports.set(keyOf(node), report);
  }

  for (const finding of findings) {
    const { rule, node } = finding;
    const [start, end] = [node.getStart(file), node.end];
    // The compiler points inside an argument's parentheses.
    const depth = /^\(*/.exec(file.text.slice(start, end))?.[0].length ?? 0;
    const code = rule === "falseCast" || rule === "unprovenCast" ? wrongCast : wrongArgument;
    const twin = Array.from({ length: depth + 1 }, (_, inset) =>
      at(end - inset).find((error) => error.start === start + inset && error.code === code),
    ).find(Boolean);
    // Which values are "already of the type" is the compiler's to say; this rule only rewords its verdict.
    if (!isHeard(finding) || (rule === "notLiteral" && !twin)) continue;
    if (twin && !isStrictFlow(codes[rule])) replaced.add(twin);
    add(rule === "notLiteral" ? fixLiteralCall(context, finding) : finding);
  }

  for (const error of errors) {
    // Where our rules are silenced, the compiler's own words stay.
    if (replaced.has(error) || isSilenced(file, error.start)) continue;
    const { findings: reworded, hasOtherFault } = reword(context, file, error);
    reworded.filter(isHeard).forEach(add);
    if (reworded.length && reworded.every(isHeard) && !hasOtherFault) replaced.add(error);
  }
  return { file, reports: [...reports.values()].sort((a, b) => a.start - b.start), replaced };
}

/** What every front end reports for these files. `errorsIn` gives the compiler's type errors. */
export function review<E extends CompilerError>(
  context: Context,
  files: readonly ts.SourceFile[],
  errorsIn: (file: ts.SourceFile) => readonly E[],
): Review<E>[] {
  // On TypeScript 7 the rules go first: they are slower once its own check has filled its heap. Before 7 the check
  // goes first: it infers types from the top down, where a question from the middle could overflow its stack.
  const errors = memo(errorsIn);
  if (!context.compiler.program.isRemote) for (const file of files) errors(file);
  return inspect(context, files).map(({ file, findings }) => reportsOf(context, file, findings, errors(file)));
}
