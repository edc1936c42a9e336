// Casts to what holds a refined value. The cast rules judge numbers, arrays and literals with or without the switch.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { isNumeric, objects, refinements } from "../../program/types.js";
import { checkValue } from "../casts.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import * as messages from "../messages/strict.js";
import { isFreshContainer, throughLiterals } from "./literals.js";

/** The gaps of a value that is cast to `target`, apart from those parts of a literal that the cast rules judge. */
function gapsOf(context: Context, start: ts.Expression, target: Type): Gap[] {
  const { compiler, syntax, types } = context;
  const node = syntax.unwrap(start);
  const source = compiler.typeAt(node);
  // A cast that picks one member of a union cannot add a number that the other members lack.
  const picks = objects(types.membersOf(source)).some((member) => compiler.isAssignable(member, target));
  const isJudged = (gap: Gap) => (part: ts.Expression, rest: string) => {
    const members = types.membersOf(compiler.typeAt(part));
    const isNumbers =
      part !== node && (!rest || rest === "[]") && members.every(({ is }) => is !== "any" && is !== "unknown");
    return isFreshContainer(context, part, gap) || (isNumbers && gap.source.every(isNumeric) && gap.source.length > 0);
  };
  const isProved = (gap: Gap): boolean =>
    gap.segments === "[]" && context.prover.isProved({ value: start, aspect: "elements", target: gap.target });
  return compare(context, source, target, false).gaps.filter(
    (gap) =>
      (gap.source.length || !picks) && !throughLiterals(context, node, gap.segments, isJudged(gap)) && !isProved(gap),
  );
}

export function checkContainerCast(
  context: Context,
  cast: ts.AssertionExpression | ts.ParenthesizedExpression,
  type: ts.TypeNode,
): Finding[] {
  const { compiler, types, shapes } = context;
  const target = compiler.typeAt(type);
  if (refinements(types.membersOf(target)).length && !objects(types.membersOf(target)).length) return [];
  const isWatched = shapes.mentions(target) || shapes.mentions(compiler.typeAt(context.syntax.unwrap(cast.expression)));
  const [gap] = isWatched ? gapsOf(context, cast.expression, target).filter(({ path }) => path.segments) : [];
  return gap ? [{ rule: "containerCast", node: cast, message: messages.containerCast(gap) }] : [];
}

/** `value as never` fits every type, so it is a cast to the type that is expected there. */
export function checkNeverCast(context: Context, cast: ts.AssertionExpression): Finding[] {
  const { compiler, types, shapes } = context;
  const expected = compiler.contextualType(cast);
  if (!expected || !shapes.heldBy(expected)) return [];
  const findings = checkValue(context, cast, cast.expression, types.membersOf(expected));
  const [gap] = findings.length ? [] : gapsOf(context, cast.expression, expected).filter(({ path }) => path.segments);
  if (gap) return [{ rule: "containerCast", node: cast, message: messages.containerCast(gap) }];
  return findings.map((finding) => ({ ...finding, rule: "containerCast" }));
}
