// What every front end reports for a program that has implicit types. The rules run on the branded view, and the
// compiler's own errors come from the program as written.
import type ts from "typescript";
import type { Edit } from "../edits/edit.js";
import { withoutCasts } from "../program/inserted.js";
import { refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";
import { type CompilerError, codes, type Report } from "../rules/finding.js";
import { inspect } from "../rules/inspect.js";
import { onlyWhenRefined } from "../rules/messages/mismatch.js";
import { checkNumber, numberCastAt, wrongCast } from "../rules/mismatch.js";
import { requirementOf } from "../rules/mismatches/mismatch.js";
import { isSilenced } from "../rules/pragmas.js";
import {
  inOrder,
  isActive,
  type Review,
  reportOf,
  reviewFindings,
  rewordings,
  withRewordings,
} from "../rules/review.js";
import { isCompoundAssignment, nodeAt } from "../rules/suspects.js";
import { type InsertedCast, type Span, type ViewText, viewTextOf } from "./view-text.js";

/** One file of the branded view, once it has all its casts. */
export interface ViewFile {
  readonly file: ts.SourceFile;
  readonly errors: readonly CompilerError[];
  readonly view: ViewText | undefined;
}

/** The results for one file of the branded view, with positions in the user's source. */
export interface ViewReview {
  readonly reports: readonly Report[];
  /** The compiler's errors that a report replaces. */
  readonly replaced: readonly CompilerError[];
  /** The compiler's errors that no report accounts for. */
  readonly unexplained: readonly CompilerError[];
}

/** The compiler's error for an unused `@ts-expect-error`. It counts only in the program as written. */
const unusedDirective = 2578;

function operandOf({ syntax }: Context, file: ts.SourceFile, span: Span): ts.Expression {
  const node = nodeAt(file, span) as ts.Expression;
  // TypeScript 7 makes a node for a JSDoc cast, with the span of its operand.
  const isSynthetic = syntax.isCast(node) && node.expression.end === node.end && node.type.end <= span.start;
  return isSynthetic ? node.expression : node;
}

/** Whether the proof of a cast makes this error irrelevant. Such an error never hides another one. */
function isAboutCast(context: Context, file: ts.SourceFile, view: ViewText, error: CompilerError): boolean {
  if (error.code === wrongCast) return view.isInserted(error.start) || Boolean(numberCastAt(context, file, error));
  const site = error.code === 2322 || error.code === 2412 ? nodeAt(file, error) : undefined;
  const assignment = site?.parent;
  if (!assignment || !isCompoundAssignment(context, assignment) || assignment.left !== site) return false;
  const isOperand = (cast: InsertedCast): boolean => {
    const { start, end } = view.operandOf(cast);
    return start === assignment.getStart() && end === assignment.end;
  };
  return view.casts.some(isOperand);
}

function toSource(view: ViewText, { fix, ...report }: Report): Report {
  const keepsCasts = fix?.some(
    ({ start, end }) => view.text.slice(start, end) !== withoutCasts(view.text.slice(start, end)),
  );
  const editInSource = ({ replaces, keeps, ...edit }: Edit): Edit => ({
    ...view.toSource(edit),
    replaces: replaces && view.toSource(replaces),
    keeps: keeps && view.toSource(keeps),
  });
  const edits = keepsCasts ? undefined : fix?.map(editInSource);
  return { ...view.toSource(report), message: withoutCasts(report.message), ...(edits && { fix: edits }) };
}

/** A cast to a type that the compiler cannot find would give `any`, and hide errors. */
function assertTyped({ compiler, syntax, types }: Context, operand: ts.Expression): void {
  const { parent } = operand;
  const cast = syntax.isCast(parent.parent) ? parent.parent : parent;
  const members = types.membersOf(compiler.typeAt(cast));
  if (!refinements([...members, ...types.elements(members)]).length)
    throw new Error(`anyvals: the implicit types in ${operand.getSourceFile().fileName} could not be resolved`);
}

export function reviewView(context: Context, given: readonly ViewFile[]): ViewReview[] {
  const { compiler, syntax } = context;
  const views = new Map(given.map(({ file, view }) => [file, view]));
  // The inserted casts are proved below, in words that do not mention a cast.
  function isInsertedCast(node: ts.Node): boolean {
    const view = syntax.castTypeOf(node) && views.get(node.getSourceFile());
    return Boolean(view?.isInserted(node.getStart()) && view.isInserted(node.end - 1));
  }
  const inspections = inspect(context, [...views.keys()], isInsertedCast);
  const files = compiler.each(given, ({ file, errors, view = viewTextOf(file.text, []) }) => ({
    file,
    view,
    errors: errors.filter((error) => error.code !== unusedDirective && !isAboutCast(context, file, view, error)),
  }));
  const operands = files.flatMap(({ file, view }) =>
    view.casts.map((cast) => ({ cast, node: operandOf(context, file, view.operandOf(cast)) })),
  );
  if (operands[0]) assertTyped(context, operands[0].node);
  const failures = new Map(
    compiler.each(
      operands.filter(({ node }) => isActive({ node })),
      ({ cast, node }) => [cast, checkNumber(context, requirementOf({ is: cast.is, node }, cast.target))] as const,
    ),
  );
  const reworded = rewordings(context, files);

  return files.map(({ file, view, errors }, index) => {
    const ofRules = reviewFindings(context, { file, errors }, inspections[index]?.findings ?? []);
    const ofCasts = view.casts.flatMap((cast) => failures.get(cast) ?? []);
    const reports = [...ofCasts.map(reportOf), ...ofRules.reports];
    const replaced = [...ofRules.replaced];
    const unexplained: CompilerError[] = [];
    for (const error of errors.filter((each) => !ofRules.replaced.has(each))) {
      const { findings = [], hasOtherFault } = reworded.get(error) ?? {};
      const active = findings.filter(isActive);
      reports.push(...active.map(reportOf));
      const isExplained = active.length > 0 || (findings.length > 0 && !hasOtherFault);
      if (!isExplained && !isSilenced(file, error.start)) unexplained.push(error);
    }
    return {
      reports: reports.map((report) => toSource(view, report)),
      replaced: replaced.map(view.toSource),
      unexplained: unexplained.map(view.toSource),
    };
  });
}

/** A file as it is written, with its results from the branded view. Its tree is loaded only if it is needed. */
export interface WrittenFile<E> {
  open(): ts.SourceFile;
  readonly errors: readonly E[];
  readonly ofView: ViewReview;
}

/** `context` belongs to the program as written, and reads markers as brands. Files without errors are left out. */
export function reviewWritten<E extends CompilerError>(
  context: Context,
  files: readonly WrittenFile<E>[],
): Review<E>[] {
  const reviews = files
    .filter(({ errors, ofView }) => errors.length || ofView.reports.length || ofView.unexplained.length)
    .map(({ open, errors, ofView }) => {
      const starts = new Set(errors.map(({ start }) => start));
      const others = ofView.unexplained
        .filter(({ start }) => !starts.has(start))
        .map(({ start, end, message }) => ({ start, end, code: codes.mismatch, message: onlyWhenRefined(message) }));
      const isReplaced = ({ start, code }: E): boolean =>
        ofView.replaced.some((other) => other.start === start && other.code === code);
      const reports = inOrder([...ofView.reports, ...others]);
      return { file: open(), errors, reports, replaced: new Set(errors.filter(isReplaced)) };
    });
  return withRewordings(context, reviews);
}
