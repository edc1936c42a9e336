// The rules for `value as PosInt`, and for casts of arrays and literals that hold refined values.
import type ts from "typescript";
import { fits, type Member, objects, refinements } from "../program/types.js";
import { rangeOfType } from "../prover/typed.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import type { Finding } from "./finding.js";
import { isGuarded } from "./guarded.js";
import { type Claim, claimsOfLiteral } from "./literal-casts.js";
import { sentences, subjectOf } from "./messages/code.js";
import { adviceFor, unprovenClaim, whyUnproven } from "./messages/proofs.js";
import * as messages from "./messages/rules.js";
import { isSilenced } from "./pragmas.js";
import type { Rule } from "./rule.js";
import { whyInvalid } from "./verdict.js";

/** How far into arrays of arrays a cast is followed; a recursive type has no last level. */
const maxDepth = 4;

const unknown: readonly Member[] = [{ is: "unknown" }];

interface Gap {
  readonly source: readonly Member[];
  readonly target: readonly Member[];
  readonly depth: number;
}

/** The part of `target`, itself or its elements, that the type `source` does not guarantee. */
function gapBetween(
  context: Context,
  source: readonly Member[],
  target: readonly Member[],
  depth = 0,
): Gap | undefined {
  if (refinements(target).length && !source.every((member) => fits(member, target))) return { source, target, depth };
  const elements = depth < maxDepth ? context.types.elements(target) : [];
  if (!elements.length) return undefined;
  const loose = source.filter(({ is }) => is === "any" || is === "unknown");
  return gapBetween(context, [...loose, ...context.types.elements(source)], elements, depth + 1);
}

function ofGap(site: ts.Node, subject: string, { source, target, depth }: Gap): Finding {
  const range = rangeOfType(source);
  const why = whyUnproven(depth ? messages.elementOf(subject) : subject, range, target);
  return {
    rule: "unprovenCast",
    node: site,
    message: sentences(why, adviceFor({ is: "unknown", range, helpers: [] }, target, "Cast it to")),
  };
}

/** A value that is cast to an array of refined values. */
function checkElements(context: Context, site: ts.Node, value: ts.Expression, target: readonly Member[]): Finding[] {
  const { syntax, prover, types } = context;
  const { typeOf } = prover.declared;
  const inner = syntax.unwrap(value);
  const arrays = target.filter(({ is }) => is === "object");
  const gap = gapBetween(context, syntax.is(value, "SpreadElement") ? typeOf(value) : typeOf(inner), arrays);
  // A cast on the way that holds refined values is judged for itself.
  const detours = syntax.layers(value).filter(syntax.isCast).map(typeOf);
  if (!gap || detours.some((type) => gapBetween(context, unknown, type) && !gapBetween(context, type, arrays)))
    return [];
  const isNarrowed = !gapBetween(context, types.membersOf(context.compiler.typeAt(inner)), arrays);
  if (gap.depth === 1 && prover.isProved({ value, aspect: "elements", target: types.elements(target), isNarrowed }))
    return [];
  return [ofGap(site, subjectOf(inner), gap)];
}

/** A value that is cast to a refined type. */
function checkClaim(context: Context, site: ts.Node, value: ts.Expression, claimed: readonly Member[]): Finding[] {
  const { syntax, prover } = context;
  const constant = prover.constantOf(value);
  const violation = constant !== undefined && whyInvalid(constant, claimed);
  if (!violation && constant !== undefined) {
    const dropped = checkDigits(context, value, claimed);
    if (dropped) return [dropped];
  }
  if (prover.isProved({ value, target: claimed }) || isSilenced(site.getSourceFile(), site.getStart())) return [];
  if (violation && !isGuarded(context, value))
    return [{ rule: "falseCast", node: site, message: messages.falseCast(violation) }];

  const inner = syntax.unwrap(syntax.is(value, "SpreadElement") ? value.expression : value);
  const source = prover.declared.typeOf(syntax.is(value, "SpreadElement") ? value : inner);
  // The compiler has reported an unknown name, and a value of a type parameter is of that type.
  if (
    source.length &&
    source.every(
      (member) =>
        member.is === "error" ||
        member.is === "nullish" ||
        (member.is === "refined" && member.more === "generic" && claimed.includes(member)),
    ) &&
    source.some(({ is }) => is !== "nullish")
  )
    return [];
  // A cast may drop null and undefined from a refined type, as `!` may.
  const dropsOnlyNullish = source.every((member) => fits(member, claimed));
  const target = dropsOnlyNullish ? [...claimed, ...source.filter(({ is }) => is === "nullish")] : claimed;
  const verdict = prover.prove({ value, target });
  const subject = inner === syntax.unwrap(value) ? subjectOf(inner) : messages.elementOf(subjectOf(inner));
  return verdict.is === "proved"
    ? []
    : [{ rule: "unprovenCast", node: site, message: unprovenClaim(subject, verdict, claimed) }];
}

function checkPart(context: Context, { node, spread, target }: Claim): Finding[] {
  if (!spread) return checkValue(context, node, node, target);
  const gap = gapBetween(context, spread.type, target);
  return gap ? [ofGap(node, messages.propertyOf(subjectOf(node), spread.key), gap)] : [];
}

/** Judges an expression that a cast gives the type `target`. The finding points at `site`. */
export function checkValue(
  context: Context,
  site: ts.Node,
  value: ts.Expression,
  target: readonly Member[],
): Finding[] {
  const { syntax, prover } = context;
  const inner = syntax.unwrap(value);
  if (syntax.is(inner, "ArrayLiteralExpression", "ObjectLiteralExpression") && objects(target).length)
    return claimsOfLiteral(context, inner, target, (claim) => checkPart(context, claim));
  if (!gapBetween(context, unknown, target)) return [];
  const isContainer =
    !refinements(target).length ||
    (objects(target).length > 0 && prover.declared.typeOf(inner).every(({ is }) => is === "object"));
  const findings = isContainer ? [] : checkClaim(context, site, value, target);
  return findings.length ? findings : checkElements(context, site, value, target);
}

export const castRule: Rule = {
  kinds: ["AsExpression", "TypeAssertionExpression", "ParenthesizedExpression"],
  checkFor(context, node: ts.AssertionExpression | ts.ParenthesizedExpression) {
    const { compiler, syntax, types } = context;
    const type = syntax.castTypeOf(node);
    if (!type) return undefined;
    compiler.expect(type, "type");
    return () => checkValue(context, node, node.expression, types.membersOf(compiler.typeAt(type)));
  },
};
