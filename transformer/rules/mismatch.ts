// Rewords the compiler's errors about refined types: one finding for each value, with its fix.
import type ts from "typescript";
import { envFileName } from "../literals/declaration.js";
import { pathInWords } from "../program/shapes.js";
import { isNumeric, type Member, refinements } from "../program/types.js";
import type { TypeRequirement } from "../prover/requirement.js";
import { admits, rangeOfType } from "../prover/typed.js";
import { point, type Range } from "../range/range.js";
import { rangeInWords } from "../range/words.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import type { Finding, Site } from "./finding.js";
import { fixAssignment, fixByClaim, fixLiteral, fixUnrelatedCast, type Proved } from "./fixes/fixes.js";
import { subjectOf } from "./messages/code.js";
import { withEvidence } from "./messages/examples.js";
import * as messages from "./messages/mismatch.js";
import { findingOf, notProved, whyUnproven } from "./messages/proofs.js";
import { type NestedMismatch, type NumberMismatch, requirementOf, targetOf } from "./mismatches/mismatch.js";
import { searchError } from "./mismatches/search.js";
import { nodeAt } from "./suspects.js";
import { nameOf, whyInvalid } from "./verdict.js";

/** The compiler's error for a cast between types that do not overlap. */
export const wrongCast = 2352;

export interface Rewording {
  readonly findings: readonly Finding[];
  /** Whether something else is wrong too. If so, the compiler's error is kept. */
  readonly hasOtherFault: boolean;
}

const finding = (node: ts.Node, message: string, fix?: Finding["fix"]): Finding => ({
  rule: "mismatch",
  node,
  message,
  fix,
});

/** Says why a requirement is not met, unless it is proved. */
export function checkNumber(context: Context, requirement: TypeRequirement): Finding | undefined {
  const { syntax, prover } = context;
  const { target, aspect } = requirement;
  const node = requirement.value as ts.Expression;
  const isSpread = syntax.is(node, "SpreadElement");
  if (isSpread || aspect === "elements") {
    const [subject, name] = [messages.elementOf(subjectOf(isSpread ? node.expression : node)), nameOf(target)];
    const verdict = prover.prove(requirement);
    // A spread has no expression to cast, so even its valid elements are reported.
    if (verdict.is === "proved" && !isSpread) return undefined;
    const why = verdict.is === "proved" ? messages.validButUntyped(subject, name) : findingOf(subject, verdict, target);
    return finding(node, withEvidence(why, messages.typeItEarlier(name), verdict));
  }
  const value = prover.constantOf(node);
  const violation = value !== undefined && whyInvalid(value, target);
  if (violation) return finding(node, messages.invalidValue(violation));
  const dropped = value !== undefined && checkDigits(context, node, target);
  if (dropped) return dropped;
  return prover.isProved(requirement) ? undefined : finding(node, notProved(context, requirement));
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
  const requirement = requirementOf(mismatch, target);
  const failure = checkNumber(context, requirement);
  if (failure) return failure;
  const range = context.prover.prove(requirement).range as Range;
  const isArray = mismatch.is === "elements";
  const proved = { node, range, target, isArray, alias: context.compiler.aliasOf(expected) };
  const literal = ofValidLiteral(context, proved);
  if (literal) return literal;
  const suggestion =
    mismatch.is === "stored"
      ? fixAssignment(context, { ...proved, node: node as ts.BinaryExpression })
      : fixByClaim(context, proved);
  const subject = isArray ? messages.eachElementOf(subjectOf(node)) : subjectOf(node);
  return suggestion
    ? finding(node, messages.needsCast(subject, nameOf(target), suggestion.advice), suggestion.fix)
    : finding(node, messages.needsOtherBrand(subject, nameOf(target)));
}

/** We know only the type of a nested value, so we call it wrong only if that type is an invalid literal. */
function whyTypeDiffers(subject: string, source: readonly Member[], target: readonly Member[]): string {
  const range = rangeOfType(source);
  if (admits(target, range)) return messages.validButUntyped(subject, nameOf(target));
  const [only, other] = source;
  return only?.is === "literal" && !other
    ? whyUnproven(subject, point(only.value), target)
    : messages.typeTooWide(subject, nameOf(target), rangeInWords(range));
}

function ofNested({ syntax }: Context, { node, gaps }: NestedMismatch): Finding {
  const inner = syntax.unwrap(node);
  const owner = syntax.is(inner, "Identifier") || syntax.isAccess(inner) ? subjectOf(inner) : undefined;
  const sentences = gaps.map(({ path, segments, source, target, isParameter }) => {
    // Only the target of a destructuring assignment has a gap with no segments.
    const subject = !segments ? messages.assignedTo(subjectOf(node)) : owner ? owner + segments : pathInWords(path);
    const name = nameOf(target);
    if (isParameter) return messages.narrowParameter(subject, name, rangeInWords(rangeOfType(source)));
    return `${whyTypeDiffers(subject, source, target)} ${messages.typeItEarlier(name)}`;
  });
  return finding(node, sentences.join(" "));
}

/** For a `wrongCast` error, the cast that it points at, if that casts a number to a refined type. */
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
  if (!context.prover.isProved({ value: cast.expression, target })) return [];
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
