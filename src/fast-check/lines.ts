import { isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import type { Kind } from "../domain/kinds.js";

/** Numbers in order, each at a whole position with zero at 0n, so that one algorithm draws and shrinks every kind. */
export interface Line {
  readonly position: (value: Numeric) => bigint;
  readonly at: (position: bigint) => Numeric;
}

const bigints: Line = { position: BigInt, at: BigInt };
export const integers: Line = { position: (value) => BigInt(Math.trunc(Number(value))), at: Number };

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The bits of a double's magnitude, read as an integer, are in the doubles' own order. NaN is past infinity. */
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

export const lineOf = (kind: Kind): Line => (isBigint(kind) ? bigints : kind.integer ? integers : doubles);
