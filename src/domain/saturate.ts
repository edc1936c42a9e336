import { Int, Long } from "./kinds.js";

// The JVM's narrowing of a double: toward zero, stopping at the ends, and 0 for NaN.

export const saturatedInt = (value: number): number => Math.min(Math.max(value, Int.lo), Int.hi) | 0;

export const saturatedLong = (value: number): bigint =>
  value >= Long.hi ? Long.hi : value <= Long.lo ? Long.lo : BigInt(Math.trunc(value) || 0);
