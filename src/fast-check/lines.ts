import { isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import type { Kind } from "../domain/kinds.js";

/**
 * Maps the numbers of a kind to consecutive bigints, with zero at 0n, so that one algorithm can generate and shrink
 * them all.
 */
export interface Line {
  readonly position: (value: Numeric) => bigint;
  readonly at: (position: bigint) => Numeric;
}

const bigints: Line = { position: BigInt, at: BigInt };
const integers: Line = { position: (value) => BigInt(Math.trunc(Number(value))), at: Number };

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Doubles have the same order as the bits of their magnitude, read as an integer. NaN comes after infinity. */
export const doubles: Line = {
  position(value) {
    bits.setFloat64(0, Math.abs(Number(value)));
    return value < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
  },
  at(position) {
    bits.setBigInt64(0, position < 0n ? -position : position);
    return position < 0n ? -bits.getFloat64(0) : bits.getFloat64(0);
  },
};

const firstUnsafe = 2 ** 53;

/** The integers up to 2⁵³, and then the doubles, which are all integers from there on. */
const wholes: Line = {
  position(value) {
    if (Math.abs(Number(value)) <= firstUnsafe) return integers.position(value);
    const edge = Math.sign(Number(value)) * firstUnsafe;
    return doubles.position(value) - doubles.position(edge) + BigInt(edge);
  },
  at(position) {
    if (position >= -firstUnsafe && position <= firstUnsafe) return Number(position);
    const edge = position < 0n ? -firstUnsafe : firstUnsafe;
    return doubles.at(position - BigInt(edge) + doubles.position(edge));
  },
};

export const lineOf = (kind: Kind): Line =>
  isBigint(kind) ? bigints : kind.inexact ? wholes : kind.integer ? integers : doubles;
