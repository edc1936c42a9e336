// Each function has one public signature and a body that is typed for numbers. The operators also work on bigints. The
// signatures are correct because of the result types in operator-types.ts.
import type { Numeric } from "../domain/guards.js";
import type { Computed } from "./computed.js";
import type { Demand, First, NonZero } from "./demands.js";
import { checkAlike, checkNumber, checkNumeric } from "./operands.js";

/** Turns -0 into 0 for integer operands. */
const unsigned = (result: number, a: number, b: number): number =>
  result === 0 && Number.isInteger(a) && Number.isInteger(b) ? 0 : result;

/**
 * `a + b`, typed as the narrowest built-in type that holds every possible sum.
 * @example
 * ```ts
 * const next: PosSafeInt = add(PosInt(3), 1);
 * next; // => 4
 * ```
 */
export function add<P extends Numeric, const A extends Numeric, const B extends P>(
  a: First<A, P>,
  b: B,
): Computed<"add", A, B>;
export function add(a: number, b: number): Numeric {
  checkAlike("add", a, b);
  return unsigned(a + b, a, b);
}

/** `a - b`. */
export function subtract<P extends Numeric, const A extends Numeric, const B extends P>(
  a: First<A, P>,
  b: B,
): Computed<"subtract", A, B>;
export function subtract(a: number, b: number): Numeric {
  checkAlike("subtract", a, b);
  return unsigned(a - b, a, b);
}

/** `a * b`. */
export function multiply<P extends Numeric, const A extends Numeric, const B extends P>(
  a: First<A, P>,
  b: B,
): Computed<"multiply", A, B>;
export function multiply(a: number, b: number): Numeric {
  checkAlike("multiply", a, b);
  return unsigned(a * b, a, b);
}

/** `a / b`, for a divisor that cannot be zero. Only a bigint quotient is truncated. */
export function divide<P extends Numeric, const A extends Numeric, const B extends NonZero<B, P>>(
  a: First<A, P>,
  b: B,
): Computed<"divide", A, B>;
export function divide(a: number, b: number): Numeric {
  checkAlike("divide", a, b);
  return a / b;
}

/** `a % b`, for a divisor that cannot be zero. It has the sign of `a`. */
export function remainder<P extends Numeric, const A extends Numeric, const B extends NonZero<B, P>>(
  a: First<A, P>,
  b: B,
): Computed<"remainder", A, B>;
export function remainder(a: number, b: number): Numeric {
  checkAlike("remainder", a, b);
  return unsigned(a % b, a, b);
}

/** The absolute value. It never wraps around, so for an `Int` it is a `PosZSafeInt`. */
export function abs<A extends Numeric>(value: A): Computed<"abs", A>;
export function abs(value: Numeric): Numeric {
  checkNumeric("abs", value);
  return typeof value === "bigint" ? (value < 0n ? -value : value) : Math.abs(value);
}

/** The square root of a number that cannot be negative. */
export function sqrt<const A extends Demand<A, "PosZDouble">>(value: A): Computed<"sqrt", A>;
export function sqrt(value: number): Numeric {
  checkNumber("sqrt", value);
  return Math.sqrt(value);
}
