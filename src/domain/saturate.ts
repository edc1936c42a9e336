import { Int, Long } from "./kinds.js";

// Converts a double to an integer as the JVM does: it truncates, clamps to the range, and turns NaN into 0.

export const saturatedInt = (value: number): number => Math.min(Math.max(value, Int.lo), Int.hi) | 0;

export const saturatedLong = (value: number): bigint =>
  value >= Long.hi ? Long.hi : value <= Long.lo ? Long.lo : BigInt(Math.trunc(value) || 0);
