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
  // Without -0, as if the sum had started from 0.
  return result === undefined || result === 0 ? 0 : result;
}

/** The elements added from left to right. */
export function sum<const T extends Every<number> | Every<bigint>>(
  values: T,
): Computed<number extends T["length"] ? "sum" : "sumOfTuple", T[number]>;
/** The numbers added from left to right, or 0 for none. Bigints need an `Every`: an empty array cannot ask for `0n`. */
export function sum<const A extends number>(values: Iterable<A>): Computed<"sum", A | 0>;
export function sum(values: Iterable<Numeric>): Numeric {
  return total("sum", values as Iterable<number>);
}

/** More than an array has elements, and exact to divide by. */
const headroom = 2 ** 33;

/** The sum over the count, truncated for bigints. It never leaves the span of the elements, so it never overflows. */
export function mean<const T extends Every<number> | Every<bigint>>(values: T): Computed<"mean", T[number]>;
export function mean(elements: Every<Numeric>): Numeric {
  const values = elements as Every<number>;
  if (!Array.isArray(values) || !values.length) throw new RangeError("mean needs an array with at least one element");
  const whole: Numeric = total("mean", values);
  if (typeof whole === "bigint") return whole / BigInt(values.length);
  const quotient = Number.isFinite(whole)
    ? whole / values.length
    : (values.reduce((scaled, value) => scaled + value / headroom, 0) / values.length) * headroom;
  // Rounding alone can take the quotient past every element: three times 0.1, over 3, is more than 0.1.
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  return Math.min(Math.max(quotient, least), greatest) + 0;
}
