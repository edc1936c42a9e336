// The bodies are typed as number: the operators are the same for bigint.
import type { Numeric } from "../domain/guards.js";
import type { Every } from "../result/every.js";
import type { Computed } from "./computed.js";
import { checkAlike, checkNumeric } from "./operands.js";

function total(operation: string, values: Iterable<number>): number {
  let result: number | undefined;
  for (const value of values) {
    if (result === undefined) checkNumeric(operation, value);
    else checkAlike(operation, result, value);
    result = result === undefined ? value : result + value;
  }
  // The result is never -0, as if the sum had started from 0.
  return result === undefined || result === 0 ? 0 : result;
}

/** The elements added from left to right. */
export function sum<const T extends Every<number> | Every<bigint>>(
  values: T,
): Computed<number extends T["length"] ? "sum" : "sumOfTuple", T[number]>;
/**
 * The sum from left to right, or 0 for no elements. Bigints need an `Every`, because an empty array would give 0
 * instead of `0n`.
 */
export function sum<const A extends number>(values: Iterable<A>): Computed<"sum", A | 0>;
export function sum(values: Iterable<Numeric>): Numeric {
  return total("sum", values as Iterable<number>);
}

/** Larger than any array's length, and a power of two, so dividing by it is exact. */
const headroom = 2 ** 33;

/** The sum divided by the count, truncated for bigints. It always lies between the least and the greatest element. */
export function mean<const T extends Every<number> | Every<bigint>>(values: T): Computed<"mean", T[number]>;
export function mean(elements: Every<Numeric>): Numeric {
  const values = elements as Every<number>;
  if (!Array.isArray(values) || !values.length) throw new RangeError("mean needs an array with at least one element");
  const whole: Numeric = total("mean", values);
  if (typeof whole === "bigint") return whole / BigInt(values.length);
  const quotient = Number.isFinite(whole)
    ? whole / values.length
    : (values.reduce((scaled, value) => scaled + value / headroom, 0) / values.length) * headroom;
  // Rounding can make the quotient exceed every element: (0.1 + 0.1 + 0.1) / 3 is more than 0.1.
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  return Math.min(Math.max(quotient, least), greatest) + 0;
}
