// Finds the values of a domain beside a given one. Predicates are ignored.
import { boundsGuard, type Domain, isBigint } from "./domain.js";
import { mirrored } from "./extent.js";
import type { Numeric } from "./guards.js";
import { firstMultiple } from "./multiples.js";

/** The first value at or after `from` that fits the kind and the bounds, and is not an excluded zero. */
export function firstWithin(domain: Domain, from: Numeric, direction: 1 | -1): Numeric | undefined {
  const { kind, lo, hi } = domain;
  const isWithin = boundsGuard(domain);
  // A run of valid values begins at a bound or next to a gap. Gaps come from excluding zero, and from single precision.
  const besideGaps = mirrored(kind.single ? Object.values(kind.single) : [kind.step]);
  let first: Numeric | undefined;
  for (const value of [from, isBigint(kind) ? 0n : 0, lo, hi, ...besideGaps]) {
    const isPast = direction > 0 ? value >= from : value <= from;
    const isSooner = first === undefined || (direction > 0 ? value < first : value > first);
    if (isPast && isSooner && isWithin(value)) first = value;
  }
  return first;
}

/** The first value at or past `from`, in a domain that has `multipleOf`. */
export function firstInStep(domain: Domain, from: Numeric, direction: 1 | -1): Numeric | undefined {
  let value: Numeric | undefined = from === -direction * Infinity ? -direction * Number.MAX_VALUE : from;
  // A multiple may fall outside the bounds or in a gap, and what follows there may not be a multiple.
  while (value !== undefined) {
    const multiple = firstMultiple(domain.multipleOf as Numeric, value, direction);
    if (multiple === Infinity || multiple === -Infinity) return undefined;
    value = firstWithin(domain, multiple, direction);
    if (value === multiple) return value === 0 ? 0 : value;
  }
  return undefined;
}
