// Casts to what holds a refined value. The cast rules judge numbers, arrays and literals with or without the switch.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import { isUnder, propertyStep } from "../shapes.js";
import { objects, refinements } from "../types.js";
import { isFreshContainer } from "./values.js";
import { demandOf, mendOf } from "./words.js";

/** The gaps of a value that is taken for a `target`. What the cast rules prove of a literal's parts is no gap. */
function gapsOf(context: Context, start: ts.Expression, target: Type): Gap[] {
  const { compiler, syntax, types } = context;
  const node = syntax.unwrap(start);
  const source = compiler.typeAt(node);
  const gaps = compare(context, source, target, false).gaps.filter((gap) => !isFreshContainer(context, node, gap));
  // A cast that picks one member of a union lets in no number that the others lack.
  const picks = objects(types.membersOf(source)).some((member) => compiler.isAssignable(member, target));
  return gaps.filter((gap) => (gap.source.length || !picks) && !isJudgedAsLiteral(context, node, gap.steps));
}

/** Whether the steps lead through literals alone to a value that is written there. */
function isJudgedAsLiteral(context: Context, node: ts.Expression, steps: string): boolean {
  const { syntax } = context;
  const parts = syntax.partsOf(syntax.unwrap(node));
  if (!steps)
    return (
      !parts &&
      context.types.membersOf(context.compiler.typeAt(node)).every(({ is }) => is !== "any" && is !== "unknown")
    );
  const isList = syntax.is(syntax.unwrap(node), "ArrayLiteralExpression");
  const stepOf = (key: string | undefined): string =>
    isList && steps.startsWith("[]") ? "[]" : propertyStep(key ?? "");
  const leading = (parts ?? []).filter(({ key, spread }) => (spread ? isList : isUnder(steps, stepOf(key))));
  return (
    leading.length > 0 &&
    leading.every(({ key, value, spread }) =>
      spread ? steps === "[]" : isJudgedAsLiteral(context, value, steps.slice(stepOf(key).length)),
    )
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
