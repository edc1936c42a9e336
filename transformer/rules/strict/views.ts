// Writes that reach a refined value under a wider type: through an alias.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { extended } from "../../program/shapes.js";
import { fits, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import * as messages from "../messages/strict.js";
import { type Assigned, mayBeAlias, stepOf, under, type View, viewOf, viewsOf } from "./aliases.js";
import { throughLiterals } from "./literals.js";

type Breach = Pick<Gap, "path" | "target">;

/** What a write of a value of `type` leaves unproved in a view. `node` is the value, or the `++` or `--` that makes it. */
export function breachOf(context: Context, view: View, type: Type, node?: ts.Expression): Breach | undefined {
  const { types, prover, shapes } = context;
  const target = shapes.heldBy(view.type)?.target;
  if (!target) return undefined;
  if (node && prover.variables.isUpdate(node))
    return prover.isProved({ value: node, aspect: "stored", target }) ? undefined : { path: view.path, target };
  const isNumber = refinements(types.membersOf(view.type)).length > 0;
  if (isNumber && types.membersOf(type).every((member) => fits(member, target))) return undefined;
  const isWritten = (gap: Gap): boolean =>
    node !== undefined &&
    throughLiterals(
      context,
      node,
      gap.segments,
      (part, rest) => !rest && prover.isProved({ value: part, target: gap.target }),
    );
  const gap = compare(context, type, view.type, false).gaps.find((each) => !isWritten(each));
  return gap && { path: extended(view.path, undefined, gap.segments), target: gap.target };
}

export function widerView(node: ts.Node, how: string, breach: Breach | undefined): Finding[] {
  if (!breach) return [];
  return [{ rule: "widerView", node, message: messages.widerView(how, breach.path, breach.target) }];
}

function throughAlias(
  context: Context,
  assigned: Assigned,
  site: ts.Node,
  object: ts.Expression,
  segmentTaken: () => string,
  values: readonly ts.Expression[],
): Finding[] {
  const { compiler, syntax } = context;
  if (!mayBeAlias(context, assigned, object)) return [];
  const segment = segmentTaken();
  // The compiler has checked the write against the type that it sees.
  const seen = under(context, [viewOf(compiler.typeAt(object))], segment).map(({ type }) => type);
  const views = viewsOf(context, assigned, object, [segment]).filter(({ type }) => !seen.includes(type));
  const breachesOf = (view: View, value: ts.Expression): Breach[] => {
    // What is read from the same kind of place, as in a swap, was valid there.
    if (syntax.isAccess(syntax.unwrap(value)) || syntax.is(value, "Identifier"))
      if (viewsOf(context, assigned, value).some(({ type }) => type === view.type)) return [];
    const spread = syntax.is(value, "SpreadElement") && syntax.entriesOf(syntax.unwrap(value.expression));
    if (spread)
      return spread.flatMap((part) =>
        breachesOf(view, part.spread ? (part.value.parent as ts.Expression) : part.value),
      );
    return [breachOf(context, view, compiler.typeAt(value), value) ?? []].flat();
  };
  return widerView(
    site,
    "This wider view",
    views.flatMap((view) => values.flatMap((value) => breachesOf(view, value)))[0],
  );
}

/** A write to a property or an element. `value` is what is stored, or the operation that makes it. */
export const checkWrite = (
  context: Context,
  assigned: Assigned,
  site: ts.Node,
  place: ts.AccessExpression,
  value: ts.Expression,
): Finding[] => throughAlias(context, assigned, site, place.expression, () => stepOf(context, place), [value]);

/** The methods that store their arguments: the segment to what they store, and which arguments those are. */
export const storingMethods = new Map<string, readonly (readonly [segment: string, from: number, to?: number])[]>([
  ["push", [["[]", 0]]],
  ["unshift", [["[]", 0]]],
  ["splice", [["[]", 2]]],
  ["fill", [["[]", 0, 1]]],
  ["add", [["[]", 0, 1]]],
  [
    "set",
    [
      [".keys()[]", 0, 1],
      [".get()", 1, 2],
    ],
  ],
]);

export function checkStoringCall(
  context: Context,
  assigned: Assigned,
  call: ts.CallExpression,
  callee: ts.AccessExpression,
): Finding[] {
  const stored = storingMethods.get(context.syntax.accessKey(callee) ?? "") ?? [];
  return stored
    .flatMap(([segment, from, to]) =>
      throughAlias(context, assigned, call, callee.expression, () => segment, [...call.arguments].slice(from, to)),
    )
    .slice(0, 1);
}
