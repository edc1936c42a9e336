import type { Numeric } from "./guards.js";

/** The ends of a range. `min` and `max` are inclusive, `above` and `below` exclusive. */
export interface Bounds<N = Numeric> {
  /** The least value allowed. */
  readonly min?: N;
  /** Values must be greater than this. Use it instead of `min`. */
  readonly above?: N;
  /** The greatest value allowed. */
  readonly max?: N;
  /** Values must be less than this. Use it instead of `max`. */
  readonly below?: N;
}

/** What `defineRange` takes. */
export interface Limits<N = Numeric> extends Bounds<N> {
  /** The step between values, counted from zero and exact in decimal. */
  readonly multipleOf?: N;
}

/** The bound that a sign puts on a floating kind, derived from the least and the greatest value. */
export function signBounds(lo: Numeric, hi: Numeric): Bounds {
  if (lo >= 0) return lo > 0 ? { above: 0 } : { min: 0 };
  if (hi <= 0) return hi < 0 ? { below: 0 } : { max: 0 };
  return {};
}

/** The ends of an integer kind as bounds. The greatest number is not a bound, since no integer lies past it. */
export const integerBounds = (lo: Numeric, hi: Numeric): Bounds => ({
  ...(lo > -Number.MAX_VALUE && { min: lo }),
  ...(hi < Number.MAX_VALUE && { max: hi }),
});

// These describe bounds in words that follow a noun such as "an integer". `Requirement` in literal.ts does the same in
// types.

export const endsInWords = ({ min, max }: Bounds): string => ` from ${min} to ${max}`;

export function inWords({ min, above, max, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return endsInWords({ min, max });
  const clause = (word: string, open?: Numeric, closed?: Numeric): string[] => {
    if (open !== undefined) return [` ${word} than ${open}`];
    return closed === undefined ? [] : [` ${word} than or equal to ${closed}`];
  };
  return [...clause("greater", above, min), ...clause("less", below, max)].join(" and");
}
