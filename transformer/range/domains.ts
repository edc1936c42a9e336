// Between ranges and the domains of refined types.
import { builtInDomain, type Domain, isBigint } from "../../src/domain/domain.js";
import { type KindName, kindFacts, type Sign, signFacts } from "../../src/domain/facts.js";
import * as kinds from "../../src/domain/kinds.js";
import { bounded } from "./compare.js";
import { exact } from "./math.js";
import {
  anyBigint,
  anyNumber,
  includes,
  isBigintSpan,
  isNumberSpan,
  isOrdinary,
  isPoint,
  isZeroSpan,
  join,
  type Range,
  rangeOf,
  type Span,
  where,
} from "./range.js";
import { stepOf, whole } from "./step.js";

/** The built-in types, the narrowest first. */
export const builtIns = (Object.keys(kindFacts) as KindName[]).flatMap((kind) =>
  (Object.keys(signFacts) as Sign[]).map((sign) => ({ sign, kind, domain: builtInDomain(sign, { ...kinds }[kind]) })),
);

const known = new WeakMap<Domain, Range>();

/** The values of a domain, its predicates aside. */
export function rangeOfDomain(domain: Domain): Range {
  const { kind, lo, hi, zero, multipleOf } = domain;
  const inSingle = (span: Span): Span => {
    if (!kind.single || !isOrdinary(span)) return span;
    const { minimum, maximum } = kind.single;
    const [from, to] = span.category === "positive" ? [minimum, maximum] : [-maximum, -minimum];
    return { category: span.category, lo: Math.max(span.lo as number, from), hi: Math.min(span.hi as number, to) };
  };
  if (!known.has(domain)) {
    const { spans } = bounded(bounded(isBigint(kind) ? anyBigint : anyNumber, ">=", lo), "<=", hi);
    const held = spans.filter((span) => (isZeroSpan(span) ? zero : !isPoint(span) || domain.has(span.lo)));
    const step = multipleOf === undefined ? undefined : stepOf(multipleOf);
    known.set(domain, rangeOf(held.map(inSingle), step ?? (kind.integer ? whole : undefined)));
  }
  return known.get(domain) as Range;
}

/** Whether every value of a range is in a domain, its predicates aside. */
export function isInDomain(range: Range, domain: Domain): boolean {
  // A step too fine to keep has left the domain's range wider than the domain.
  const isExact = domain.multipleOf === undefined || stepOf(domain.multipleOf) !== undefined;
  const spread = where(range, (span) => !(isPoint(span) && domain.has(span.lo)));
  return !spread.spans.length || (isExact && !spread.spans.some(isPoint) && includes(rangeOfDomain(domain), spread));
}

/** What a companion's `clamp` gives. */
export function clamped(range: Range, domain: Domain): Range {
  const { kind, lo, hi } = domain;
  const own = where(range, (span) =>
    isBigint(kind) ? isBigintSpan(span) : isNumberSpan(span) && span.category !== "NaN",
  );
  const rounded =
    kind.integer && !isBigint(kind)
      ? exact(
          (value) => Math.round(value) + 0,
          () => whole,
        )(own)
      : own;
  const all = rangeOfDomain(domain);
  const inside = bounded(bounded(rounded, ">=", lo), "<=", hi);
  const atEnd = (order: "<" | ">", end: typeof lo): Range =>
    bounded(rounded, order, end).spans.length ? bounded(all, `${order}=`, end) : inside;
  const nearest = join(inside, join(atEnd("<", lo), atEnd(">", hi)));
  // A value that falls in a gap, such as that of zero, is moved further.
  return isInDomain(nearest, domain) && domain.multipleOf === undefined && !kind.single ? nearest : all;
}
