import type ts from "typescript";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { isAny } from "../gaps.js";
import { type Assigned, anyKey, under, type View, viewOf, viewsOf } from "./aliases.js";
import { breachOf, widerView } from "./views.js";

/** `Object.assign` writes to its first argument, and the result's type keeps the narrowest that any argument gave a property. */
export function checkAssign(context: Context, assigned: Assigned, call: ts.CallExpression): Finding[] {
  const { compiler, syntax, types, shapes, prover } = context;
  const [first, ...sources] = call.arguments;
  if (!first || prover.globalName(call.expression) !== "Object.assign") return [];
  const isUsed = !syntax.is(call.parent, "ExpressionStatement");
  const expected = isUsed ? compiler.contextualType(call) : undefined;
  const result: View[] = isUsed ? [viewOf(compiler.typeAt(call))] : [];
  const isWanted = (segment: string): boolean =>
    !expected || under(context, [viewOf(expected)], segment).some(({ type }) => shapes.heldBy(type));

  const replaced = new Set<string>();
  for (const source of sources.reverse()) {
    const type = compiler.typeAt(source);
    if (types.membersOf(type).some(isAny) || type.flags & compiler.TypeFlags.NonPrimitive) {
      const breach = viewsOf(context, assigned, first).flatMap((view) => breachOf(context, view, type) ?? []);
      return widerView(call, "Object.assign", breach[0]);
    }
    const parts = objects(types.membersOf(type)).flatMap((object) => shapes.partsOf(object));
    for (const part of parts.filter(({ segment }) => !replaced.has(segment))) {
      const [segment, own] = [part.segment === "[]" ? anyKey : part.segment, part.type];
      const value = syntax
        .entriesOf(syntax.unwrap(source))
        ?.filter(({ key }) => key === undefined || `.${key}` === segment)
        .at(-1);
      const views = [
        ...viewsOf(context, assigned, first, [segment]),
        ...(isWanted(segment) ? under(context, result, segment) : []),
      ];
      const [breach] = views.flatMap(
        (view) => breachOf(context, view, own, value?.key === undefined ? undefined : value.value) ?? [],
      );
      if (breach) return widerView(call, "Object.assign", breach);
    }
    if (types.membersOf(type).length === 1)
      for (const { segment, optional } of parts) if (!optional) replaced.add(segment);
  }
  return [];
}
