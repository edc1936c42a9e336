import type { Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The least and the greatest positive finite value that a floating kind stores exactly. */
export const precision = (kind: Kind): readonly [least: number, greatest: number] =>
  kind.single ? [1.401298464324817e-45, 3.4028234663852886e38] : [5e-324, 1.7976931348623157e308];

/** Moves a value that a floating kind cannot store exactly, being too large or too small, to the nearest that it can. */
export function storable(kind: Kind, value: number): number {
  const [least, greatest] = precision(kind);
  return value && Math.sign(value) * Math.min(Math.max(Math.abs(value), least), greatest);
}

/** Each size, on both sides of zero. */
export const mirrored = (sizes: readonly Numeric[]): Numeric[] => sizes.flatMap((size) => [size, -size]);
