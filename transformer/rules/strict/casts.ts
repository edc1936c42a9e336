// Casts to what holds a refined value. The cast rules judge numbers, arrays and literals with or without the switch.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { isNumeric, objects, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import { isFreshContainer, throughLiterals } from "./literals.js";
import { demandOf, mendOf } from "./words.js";

/** The gaps of a value that is taken for a `target`. What the cast rules prove of a literal's parts is no gap. */
function gapsOf(context: Context, start: ts.Expression, target: Type): Gap[] {
  const { compiler, syntax, types } = context;
  const node = syntax.unwrap(start);
  const source = compiler.typeAt(node);
  // A cast that picks one member of a union lets in no number that the others lack.
  const picks = objects(types.membersOf(source)).some((member) => compiler.isAssignable(member, target));
  const isJudged = (gap: Gap) => (part: ts.Expression, rest: string) => {
    const members = types.membersOf(compiler.typeAt(part));
    const isNumbers =
      part !== node && (!rest || rest === "[]") && members.every(({ is }) => is !== "any" && is !== "unknown");
    return isFreshContainer(context, part, gap) || (isNumbers && gap.source.every(isNumeric) && gap.source.length > 0);
  };
  return compare(context, source, target, false).gaps.filter(
    (gap) => (gap.source.length || !picks) && !throughLiterals(context, node, gap.steps, isJudged(gap)),
  );
}

export function checkContainerCast(context: Context, cast: ts.AssertionExpression): Finding[] {
  const { compiler, types, shapes } = context;
  const target = compiler.typeAt(cast.type);
  if (refinements(types.membersOf(target)).length && !objects(types.membersOf(target)).length) return [];
  const isWatched = shapes.mentions(target) || shapes.mentions(compiler.typeAt(context.syntax.unwrap(cast.expression)));
  const [gap] = isWatched ? gapsOf(context, cast.expression, target).filter(({ path }) => path.steps) : [];
  return gap
    ? [{ rule: "containerCast", node: cast, message: `This cast does not prove ${demandOf(gap)}. ${mendOf(gap)}` }]
    : [];
}
