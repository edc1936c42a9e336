import { builtInDomain, type Domain } from "../../src/domain/domain.js";
import { type Sign, signFacts } from "../../src/domain/facts.js";
import type { Numeric } from "../../src/domain/guards.js";
import * as kinds from "../../src/domain/kinds.js";

/** The domain of each built-in type, by name. */
export const builtInDomains: ReadonlyMap<string, Domain> = new Map(
  Object.values(kinds)
    .flatMap((kind) => Object.keys(signFacts).map((sign) => builtInDomain(sign as Sign, kind)))
    .map((domain) => [domain.name, domain]),
);

/** A closed interval. */
type Span = readonly [lo: Numeric, hi: Numeric];

/** The intervals that a domain covers. Single precision has gaps on either side of zero, and next to each infinity. */
function spansOf({ kind: { single }, lo, hi }: Domain): Span[] {
  if (!single) return [[lo, hi]];
  const { minimum, maximum } = single;
  const spans: Span[] = [
    [minimum, maximum],
    [-maximum, -minimum],
    [0, 0],
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  return spans.filter(([from, to]) => from >= lo && to <= hi);
}

const literalOf = (value: Numeric): string =>
  typeof value === "bigint" ? `${value}n` : String(value).replace("Infinity", "1 / 0");

const withinSpan = ([lo, hi]: Span): string =>
  lo === hi ? `value === ${literalOf(lo)}` : `value >= ${literalOf(lo)} && value <= ${literalOf(hi)}`;

/**
 * A built-in type's `isValid`, as an expression of `value`. It uses no globals, because the file that it is added to
 * may declare its own `Number`, `Infinity` or `undefined`.
 */
export function bareTest(domain: Domain): string {
  const { kind, lo, hi, zero } = domain;
  const spans = spansOf(domain).map(withinSpan);
  const clauses = [`typeof value === "${typeof lo}"`, spans.length > 1 ? `(${spans.join(" || ")})` : spans[0]];
  if (kind.integer && typeof lo === "number")
    clauses.push(lo >= kinds.Int.lo && hi <= kinds.Int.hi ? "(value | 0) === value" : "value % 1 === 0");
  if (!zero) clauses.push(`value !== ${literalOf(typeof lo === "bigint" ? 0n : 0)}`);
  return clauses.join(" && ");
}
