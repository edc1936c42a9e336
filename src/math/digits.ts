import type { Numeric } from "../domain/guards.js";
import type { Demand } from "./demands.js";
import { checkNumeric } from "./operands.js";

/** The digits of a negative value depend on the bit width, and only Int and Long have one. */
type Fixed<A> = Demand<A, "Int"> | Demand<A, "Long">;

function digits(operation: string, value: Numeric, radix: number): string {
  checkNumeric(operation, value);
  if (value !== (typeof value === "bigint" ? BigInt.asIntN(64, value) : value | 0))
    throw new RangeError(`${operation} needs an Int or a Long, but got ${value}`);
  return (typeof value === "bigint" ? BigInt.asUintN(64, value) : value >>> 0).toString(radix);
}

/** The two's complement in base 2, without leading zeros: 32 bits of an Int, 64 of a Long. */
export function toBinaryString<const A extends Fixed<A>>(value: A): string;
export function toBinaryString(value: Numeric): string {
  return digits("toBinaryString", value, 2);
}

/** The two's complement in base 8, without leading zeros: 32 bits of an Int, 64 of a Long. */
export function toOctalString<const A extends Fixed<A>>(value: A): string;
export function toOctalString(value: Numeric): string {
  return digits("toOctalString", value, 8);
}

/** The two's complement in base 16, in lower case and without leading zeros: 32 bits of an Int, 64 of a Long. */
export function toHexString<const A extends Fixed<A>>(value: A): string;
export function toHexString(value: Numeric): string {
  return digits("toHexString", value, 16);
}
