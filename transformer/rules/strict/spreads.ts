// `...values` in calls and in literals.
import type ts from "typescript";
import { isUnder, propertySegment } from "../../program/shapes.js";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, isAny } from "../gaps.js";
import { anyFlow } from "./methods.js";
import { judge, parameterAt } from "./values.js";

export function checkSpreadElements(context: Context, spread: ts.SpreadElement): Finding[] {
  const { compiler, syntax, types, shapes } = context;
  const { parent, expression } = spread;
  const element = compiler.typeAt(spread);
  const [list] = objects(types.membersOf(compiler.typeAt(expression)));
  const tuple = list && shapes.shapeOf(list).standard === "tuple" ? shapes.shapeOf(list).typeArguments : undefined;
  if (!syntax.is(parent, "CallExpression")) {
    const target = compiler.contextualType(spread);
    return target ? judge(context, expression, element, target) : [];
  }
  // A tuple fills one parameter with each element. Any other list may fill all that are left.
  const [signature] = compiler.signatures(compiler.typeAt(parent.expression));
  const sources = tuple ?? Array(signature ? compiler.parameterCount(signature) + 1 : 0).fill(element);
  return sources
    .flatMap((source, offset) => {
      const target = parameterAt(context, spread, offset);
      return target ? judge(context, expression, source, target) : [];
    })
    .slice(0, 1);
}

/** What a later property replaces does not get in. */
export function checkSpreadProperties(
  context: Context,
  spread: ts.SpreadAssignment | ts.JsxSpreadAttribute,
): Finding[] {
  const { compiler, syntax, types, shapes } = context;
  const { expression } = spread;
  const literal = spread.parent as ts.ObjectLiteralExpression;
  const target = compiler.contextualType(literal);
  if (!target) return [];
  const later = literal.properties.flatMap((property) => {
    if (property.pos <= spread.pos) return [];
    if (property.name) return [propertySegment(syntax.keyOf(property.name) ?? "")];
    const [other, more] = objects(types.membersOf(compiler.typeAt((property as ts.SpreadAssignment).expression)));
    return other && !more ? shapes.partsOf(other).flatMap(({ segment, optional }) => (optional ? [] : [segment])) : [];
  });
  const source = compiler.typeAt(expression);
  if (!types.membersOf(source).some(isAny))
    return judge(
      context,
      expression,
      source,
      target,
      ({ segments }) => !later.some((segment) => isUnder(segments, segment)),
    );
  for (const object of objects(types.membersOf(target)))
    for (const { segment, type } of shapes.partsOf(object)) {
      const [gap] = later.includes(segment) ? [] : compare(context, source, type, true).gaps;
      const path = { root: shapes.shapeOf(object).name, segments: segment + (gap?.path.segments ?? "") };
      if (gap) return [anyFlow(expression, { ...gap, path })];
    }
  return [];
}
