// What the syntax of a value shows beyond its type.
import type ts from "typescript";
import { isUnder, propertySegment } from "../../program/shapes.js";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";
import { compare, type Gap, isAny } from "../gaps.js";

/** Whether `test` holds for all that literals lead to along `segments`. It is also given the segments that are left. */
export function throughLiterals(
  context: Context,
  start: ts.Expression,
  segments: string,
  test: (node: ts.Expression, rest: string) => boolean,
): boolean {
  const { syntax } = context;
  const node = syntax.unwrap(start);
  const parts = syntax.entriesOf(node);
  if (!parts || !segments) return test(start, segments);
  const isList = syntax.is(node, "ArrayLiteralExpression");
  const stepOf = (key: string | undefined): string =>
    isList && segments.startsWith("[]") ? "[]" : propertySegment(key ?? "");
  const leading = parts.filter(({ key, spread }) => (spread ? isList : isUnder(segments, stepOf(key))));
  return (
    leading.length > 0 &&
    leading.every(({ key, value, spread }) =>
      throughLiterals(context, value, spread ? segments : segments.slice(stepOf(key).length), test),
    )
  );
}

/** Whether an expression makes a container that holds nothing unchecked, though the compiler types it with `any`. */
export function isFreshContainer(context: Context, start: ts.Expression, gap: Gap): boolean {
  const { syntax, prover, types, compiler } = context;
  const node = syntax.unwrap(start);
  if (!syntax.is(node, "CallExpression", "NewExpression") || node.typeArguments || !gap.source.some(isAny))
    return false;
  const [first, second] = node.arguments ?? [];
  const callee = syntax.unwrap(node.expression);
  if (syntax.isAccess(callee) && syntax.accessKey(callee) === "fill" && first)
    return (
      isFreshContainer(context, callee.expression, gap) &&
      !compare(context, compiler.typeAt(first), gap.at, false).gaps.length
    );
  const name = prover.globalName(callee) ?? "";
  if (name === "Object.create") {
    const isDictionary = objects(types.membersOf(gap.at)).every((type) => !compiler.properties(type).length);
    return first !== undefined && syntax.kindOf(first) === "NullKeyword" && isDictionary;
  }
  if (name === "Array") return !second && (!first || !types.membersOf(compiler.typeAt(first)).some(isAny));
  return /^(Weak)?(Map|Set)$/.test(name) && !first;
}
