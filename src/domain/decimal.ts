// Exact arithmetic on the digits that JavaScript prints for a finite number.
import type { Numeric } from "./guards.js";

/** `digits` × 10^`exponent`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export function decimalOf(value: Numeric): Decimal {
  const [mantissa = "", power = 0] = String(value).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

export const nearestNumber = ({ digits, exponent }: Decimal): number => Number(`${digits}e${exponent}`);

/** Two decimals as integer multiples of the same power of ten, and the exponent of that power. */
function aligned(a: Decimal, b: Decimal): [a: bigint, b: bigint, exponent: number] {
  const exponent = Math.min(a.exponent, b.exponent);
  const count = (of: Decimal): bigint => of.digits * 10n ** BigInt(of.exponent - exponent);
  return [count(a), count(b), exponent];
}

export function minus(a: Decimal, b: Decimal): Decimal {
  const [x, y, exponent] = aligned(a, b);
  return { digits: x - y, exponent };
}

export function divides(step: Decimal, value: Decimal): boolean {
  const [divisor, dividend] = aligned(step, value);
  return dividend % divisor === 0n;
}

/** The first multiple of a positive step at or past a value. */
export function roundedTo(step: Decimal, value: Decimal, direction: 1 | -1): Decimal {
  const [divisor, dividend, exponent] = aligned(step, value);
  const excess = dividend % divisor;
  const fallsShort = direction > 0 ? excess > 0n : excess < 0n;
  return { digits: dividend - excess + (fallsShort ? BigInt(direction) * divisor : 0n), exponent };
}

const greatestDivisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : greatestDivisor(b, a % b));

/** The least common multiple of two positive decimals. */
export function commonMultiple(a: Decimal, b: Decimal): Decimal {
  const [x, y, exponent] = aligned(a, b);
  return { digits: (x / greatestDivisor(x, y)) * y, exponent };
}
