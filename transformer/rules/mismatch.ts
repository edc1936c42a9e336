// Rewords the compiler's errors about refined types: one finding for each value, with its fix.
import type ts from "typescript";
import { envFileName } from "../literals/declaration.js";
import { pathInWords } from "../program/shapes.js";
import { isNumeric, type Member, refinements } from "../program/types.js";
import { admits, rangeOfType } from "../prover/typed.js";
import type { Range } from "../range/range.js";
import { rangeInWords } from "../range/words.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import { subjectOf, whyUnproven } from "./explain.js";
import type { Finding, Site } from "./finding.js";
import { fixAssignment, fixByClaim, fixLiteral, fixUnrelatedCast, type Proved } from "./fixes/fixes.js";
import * as messages from "./messages/mismatch.js";
import { notProved } from "./messages/proofs.js";
import { isProved, type NestedMismatch, type NumberMismatch, targetOf } from "./mismatches/mismatch.js";
import { searchError } from "./mismatches/search.js";
import { nodeAt } from "./suspects.js";
import { nameOf, whyInvalid } from "./verdict.js";

/** The compiler's error for a cast between types that do not overlap. */
export const wrongCast = 2352;

export interface Rewording {
  readonly findings: readonly Finding[];
  /** If so, the compiler's error has more to say, and stays. */
  readonly hasOtherFault: boolean;
}

const finding = (node: ts.Node, message: string, fix?: Finding["fix"]): Finding => ({
  rule: "mismatch",
  node,
  message,
  fix,
});

/** Says why a value may not be a `target`, unless it is proved to be one. */
export function checkNumber(context: Context, node: ts.Expression, target: readonly Member[]): Finding | undefined {
  const { compiler, syntax, types, prover } = context;
  if (syntax.is(node, "SpreadElement")) {
    const range = rangeOfType(types.membersOf(compiler.typeAt(node)));
    const subject = messages.elementOf(subjectOf(node.expression));
    const why = admits(target, range)
      ? messages.validButUntyped(subject, nameOf(target))
      : whyUnproven(subject, range, target);
    return finding(node, `${why} ${messages.typeItEarlier(nameOf(target))}`);
  }
  const value = prover.constantOf(node);
  const violation = value !== undefined && whyInvalid(value, target);
  if (violation) return finding(node, messages.invalidValue(violation));
  const dropped = value !== undefined && checkDigits(context, node, target);
  if (dropped) return dropped;
  return isProved(context, node, target) ? undefined : finding(node, notProved(context, { value: node, target }));
}

function ofValidLiteral(context: Context, proved: Proved): Finding | undefined {
  const { compiler, types, prover } = context;
  const { node, target } = proved;
  const [only, other] = types.membersOf(compiler.typeAt(node));
  const isLiteral = only?.is === "literal" && !other && prover.constantOf(node) !== undefined;
  const suggestion = isLiteral && fixLiteral(context, proved);
  if (!suggestion) return undefined;
  const hasList = compiler.program.fileNames().some((name) => name.endsWith(`/${envFileName}`));
  const message = hasList ? messages.notListed : messages.needsLiteralCall;
  return finding(node, message(subjectOf(node), nameOf(target), suggestion.advice), suggestion.fix);
}

function ofNumber(context: Context, mismatch: NumberMismatch): Finding {
  const { node, expected } = mismatch;
  const target = targetOf(context, mismatch);
  const failure = checkNumber(context, node, target);
  if (failure) return failure;
  const range = context.prover.prove({ value: node, target }).range as Range;
  const proved = { node, range, target, alias: context.compiler.aliasOf(expected) };
  const literal = ofValidLiteral(context, proved);
  if (literal) return literal;
  const suggestion =
    mismatch.is === "stored"
      ? fixAssignment(context, { ...proved, node: node as ts.BinaryExpression })
      : fixByClaim(context, proved);
  return suggestion
    ? finding(node, messages.needsCast(subjectOf(node), nameOf(target), suggestion.advice), suggestion.fix)
    : finding(node, messages.needsOtherBrand(subjectOf(node), nameOf(target)));
}

function ofNested({ syntax }: Context, { node, gaps }: NestedMismatch): Finding {
  const owner = syntax.is(node, "Identifier") || syntax.isAccess(node) ? subjectOf(node) : undefined;
  const sentences = gaps.map(({ path, steps, source, target, isParameter }) => {
    // Only the target of a destructuring assignment has a gap with no steps.
    const subject = !steps ? messages.assignedTo(subjectOf(node)) : owner ? owner + steps : pathInWords(path);
    const [name, range] = [nameOf(target), rangeOfType(source)];
    if (isParameter) return messages.narrowParameter(subject, name, rangeInWords(range));
    const why = admits(target, range) ? messages.validButUntyped(subject, name) : whyUnproven(subject, range, target);
    return `${why} ${messages.typeItEarlier(name)}`;
  });
  return finding(node, sentences.join(" "));
}

/** The cast of a number to a refined type that an error of the code `wrongCast` is about. */
export function numberCastAt(context: Context, file: ts.SourceFile, error: Site): ts.AssertionExpression | undefined {
  const { syntax, types, compiler } = context;
  const node = error.code === wrongCast ? nodeAt(file, error) : undefined;
  const cast = node && (syntax.isCast(node) ? node : node.parent);
  if (!cast || !syntax.isCast(cast) || !refinements(types.membersOf(compiler.typeAt(cast.type))).length)
    return undefined;
  return types.membersOf(compiler.typeAt(cast.expression)).every(isNumeric) ? cast : undefined;
}

/** A cast that is proved, between two types that the compiler finds unrelated. */
function ofCast(context: Context, cast: ts.AsExpression): Finding[] {
  const target = context.types.membersOf(context.compiler.typeAt(cast.type));
  if (!isProved(context, cast.expression, target)) return [];
  const primitive = typeof refinements(target)[0]?.domains[0].lo;
  const fix = fixUnrelatedCast(context, cast, ` as ${primitive}`);
  return [finding(cast, messages.needsDetour(primitive, subjectOf(cast.type)), fix)];
}

/** What we say in place of one of the compiler's errors, if it is about a refined type. */
export function reword(context: Context, file: ts.SourceFile, error: Site): Rewording {
  const cast = numberCastAt(context, file, error);
  if (cast && context.syntax.is(cast, "AsExpression")) return { findings: ofCast(context, cast), hasOtherFault: false };
  const { mismatches, hasOtherFault } = searchError(context, file, error);
  const findings = mismatches.map((each) => (each.is === "nested" ? ofNested(context, each) : ofNumber(context, each)));
  return { findings, hasOtherFault };
}
