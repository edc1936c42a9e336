import { type Domain, isBigint } from "../domain/domain.js";
import { mirrored, neighbour, precision } from "../domain/extent.js";
import type { Numeric } from "../domain/guards.js";
import { Double, Int, SafeInt } from "../domain/kinds.js";
import { firstInStep } from "../domain/nearest.js";

/** The least and the greatest multiple, and those on each side of zero. */
function outerMultiples(domain: Domain): Numeric[] {
  const { kind, lo, hi, multipleOf } = domain;
  if (!multipleOf) return [];
  const upward = [lo, kind.step].map((from) => firstInStep(domain, from, 1));
  const downward = [hi, -kind.step].map((from) => firstInStep(domain, from, -1));
  return [...upward, ...downward].filter((multiple) => multiple !== undefined);
}

/**
 * The values, valid or not, at the edges of a domain or of a number format. A short list lets each be generated often.
 */
export function edgesOf(domain: Domain): Numeric[] {
  const { kind, lo, hi } = domain;
  const beside = (values: readonly Numeric[], by = kind): Numeric[] =>
    values.flatMap((value) => [value, neighbour(by, value, -1), neighbour(by, value, 1)]);
  const marks = [lo, hi, ...outerMultiples(domain)];
  const pastNarrower = mirrored([Int.hi + 1, SafeInt.hi + 1]);
  if (isBigint(kind)) return [...new Set([...beside([...marks, 0n]), ...pastNarrower.map(BigInt)])];
  const ofKind = kind.integer
    ? [...pastNarrower, Number(lo) + 0.5, ...beside([lo, hi], Double)]
    : [...mirrored([1, ...precision(kind)]), ...beside(mirrored(Object.values(kind.single ?? {})))];
  // A Set would turn -0 into 0.
  return [...new Set([...beside([...marks, 0]), ...ofKind, Infinity, -Infinity, NaN]), -0];
}
