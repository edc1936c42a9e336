import type ts from "typescript";
import { fits, literal, type Member, refinements } from "../program/types.js";
import { rangeOfType } from "../prover/typed.js";
import { pointOf } from "../range/range.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import { subjectOf, unprovenClaim } from "./explain.js";
import type { Finding } from "./finding.js";
import { isGuarded } from "./guarded.js";
import { admits, whyInvalid } from "./verdict.js";

/** How far into arrays of arrays a cast is followed; a recursive type has no last level. */
const maxDepth = 4;

type Gap = readonly [source: readonly Member[], target: readonly Member[], depth: number];

/** The part of `target`, itself or its elements, that `source` does not prove. */
function gap(context: Context, source: readonly Member[], target: readonly Member[], depth = 0): Gap | undefined {
  if (refinements(target).length && !source.every((member) => fits(member, target))) return [source, target, depth];
  const elements = depth < maxDepth ? context.types.elements(target) : [];
  if (!elements.length) return undefined;
  const unknown = source.filter(({ is }) => is === "any" || is === "unknown");
  return gap(context, [...unknown, ...context.types.elements(source)], elements, depth + 1);
}

/** Judges one expression that a cast gives the type `target`. The finding points at `site`. */
function checkValue(context: Context, site: ts.Node, node: ts.Expression, target: readonly Member[]): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const parts = syntax.partsOf(syntax.unwrap(node));
  if (parts && target.some(({ is }) => is === "object"))
    return parts.flatMap(({ key, value, spread }) => {
      // The type of `...items` in an array is that of an element, whatever kind of iterable it comes from.
      const isElements = syntax.is(value.parent, "SpreadElement") && !syntax.partsOf(syntax.unwrap(value));
      if (isElements) return checkValue(context, value, value.parent as ts.Expression, types.under(target));
      return checkValue(context, value, value, spread ? target : types.under(target, key));
    });
  const needsProof = (members: readonly Member[]): boolean => Boolean(gap(context, [{ is: "unknown" }], members));
  if (!needsProof(target)) return [];

  const isSpread = syntax.is(node, "SpreadElement");
  const isClaim = refinements(target).length > 0 && !isSpread;
  const range = isClaim ? prover.rangeAt(node, (found) => admits(target, found)) : undefined;
  const isProved = range !== undefined && admits(target, range);
  if (isProved && pointOf(range) === undefined) return [];
  const value = isClaim ? prover.constantOf(node) : undefined;
  if (value !== undefined) {
    const why = whyInvalid(value, target);
    if (why && !isGuarded(context, node))
      return [
        { rule: "falseCast", node: site, message: `This cast is false: ${why}. Mend the value, and drop the cast.` },
      ];
    const dropped = checkDigits(context, node, target);
    if (dropped || fits(literal(value), target)) return dropped ? [dropped] : [];
  }
  if (isProved) return [];

  // A detour through unknown or never neither adds a proof nor takes one away. One through a refined type is
  // judged for itself.
  const typeOf = (layer: ts.Node): readonly Member[] => types.membersOf(compiler.typeAt(layer));
  const detours = syntax.layers(node).filter(syntax.isCast).map(typeOf).filter(needsProof);
  const gaps = [typeOf(syntax.unwrap(node)), ...detours].map((source) => gap(context, source, target));
  if (!gaps[0] || !gaps.every(Boolean)) return [];
  const [source, wanted, depth] = gaps[0];
  const subject = subjectOf(syntax.unwrap(isSpread ? node.expression : node));
  const message =
    isClaim && !depth
      ? unprovenClaim(subject, range, wanted)
      : unprovenClaim(`An element of ${subject.replace(/^This/, "this")}`, rangeOfType(source), wanted);
  return [{ rule: "unprovenCast", node: site, message }];
}

/** The rules for `value as PosInt` and `<PosInt>value`, and for arrays and literals that hold refined values. */
export const checkCast = (context: Context, cast: ts.AssertionExpression): Finding[] =>
  checkValue(context, cast, cast.expression, context.types.membersOf(context.compiler.typeAt(cast.type)));
