// The JVM's conversions. A number converts as a `double` does, and a bigint as a `long`.
import type { Numeric } from "../domain/guards.js";
import { saturatedInt, saturatedLong } from "../domain/saturate.js";
import type { Int, PosZInt } from "../types/built-in.js";
import type { Computed } from "./computed.js";
import { checkNumber, checkNumeric } from "./operands.js";

function int32(operation: string, value: Numeric): number {
  checkNumeric(operation, value);
  return typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : saturatedInt(value);
}

/** The low 8 bits of `toInt`, from -128 to 127. */
export function toByte(value: Numeric): Int;
export function toByte(value: Numeric): number {
  return (int32("toByte", value) << 24) >> 24;
}

/** The low 16 bits of `toInt`, from -32768 to 32767. */
export function toShort(value: Numeric): Int;
export function toShort(value: Numeric): number {
  return (int32("toShort", value) << 16) >> 16;
}

/** The low 16 bits of `toInt` as a UTF-16 code unit, from 0 to 65535. */
export function toChar(value: Numeric): PosZInt;
export function toChar(value: Numeric): number {
  return int32("toChar", value) & 0xffff;
}

/** Truncates a number and clamps it to the range of Int; NaN gives 0. A bigint keeps its low 32 bits. */
export function toInt<A extends Numeric>(value: A): Computed<"toInt", A>;
export function toInt(value: Numeric): Numeric {
  return int32("toInt", value);
}

/** Truncates a number and clamps it to the range of Long; NaN gives 0n. A bigint keeps its low 64 bits. */
export function toLong<A extends Numeric>(value: A): Computed<"toLong", A>;
export function toLong(value: Numeric): Numeric {
  checkNumeric("toLong", value);
  return typeof value === "bigint" ? BigInt.asIntN(64, value) : saturatedLong(value);
}

/** A double that rounds to the same single-precision value as the bigint. Using `Number` alone could round twice. */
function roundedToOdd(size: bigint): number {
  const excess = BigInt(Math.max(size.toString(2).length - 53, 0));
  const kept = size >> excess;
  return Number((kept << excess === size ? kept : kept | 1n) << excess);
}

/** The nearest single-precision value, which may be zero or infinite. */
export function toFloat<A extends Numeric>(value: A): Computed<"toFloat", A>;
export function toFloat(value: Numeric): Numeric {
  checkNumeric("toFloat", value);
  return Math.fround(typeof value === "number" ? value : value < 0n ? -roundedToOdd(-value) : roundedToOdd(value));
}

/** The nearest `number`. */
export function toDouble<A extends Numeric>(value: A): Computed<"toDouble", A>;
export function toDouble(value: Numeric): Numeric {
  checkNumeric("toDouble", value);
  return Number(value);
}

/** An angle in degrees, as radians. */
export function toRadians<A extends number>(degrees: A): Computed<"toRadians", A>;
export function toRadians(degrees: number): Numeric {
  checkNumber("toRadians", degrees);
  return degrees * (Math.PI / 180);
}

/** An angle in radians, as degrees. */
export function toDegrees<A extends number>(radians: A): Computed<"toDegrees", A>;
export function toDegrees(radians: number): Numeric {
  checkNumber("toDegrees", radians);
  return radians * (180 / Math.PI);
}
