import type { Numeric } from "./guards.js";

/** The ends of a range. `min` and `max` are inclusive, `above` and `below` exclusive. */
export interface Bounds<N extends Numeric = Numeric> {
  readonly min?: N;
  readonly above?: N;
  readonly max?: N;
  readonly below?: N;
}

/** The bound that a sign gives a floating kind, read from the closed ends. */
export const signBounds = (lo: Numeric, hi: Numeric): Bounds =>
  lo >= 0 ? { [lo ? "above" : "min"]: 0 } : hi <= 0 ? { [hi ? "below" : "max"]: 0 } : {};

// Bounds in words, to follow a kind's noun. `Rule` in literal.ts says the same in types.

export const endsInWords = (min: Numeric, max: Numeric): string => ` from ${min} to ${max}`;

export function inWords({ min, above, max, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return endsInWords(min, max);
  const clause = (word: string, open?: Numeric, closed?: Numeric): string[] =>
    (open ?? closed) === undefined ? [] : [` ${word} than ${open ?? `or equal to ${closed}`}`];
  return [...clause("greater", above, min), ...clause("less", below, max)].join(" and");
}

export const signInWords = (lo: Numeric, hi: Numeric): string => inWords(signBounds(lo, hi));
