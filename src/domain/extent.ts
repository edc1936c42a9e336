import type { Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The least and the greatest positive finite value that a floating kind stores exactly. */
export const precision = (kind: Kind): readonly [least: number, greatest: number] =>
  kind.single ? [1.401298464324817e-45, 3.4028234663852886e38] : [5e-324, 1.7976931348623157e308];

/** If a value is too large or too small for a floating kind to store, returns the nearest value that it can store. */
export function storable(kind: Kind, value: number): number {
  const [least, greatest] = precision(kind);
  return value && Math.sign(value) * Math.min(Math.max(Math.abs(value), least), greatest);
}

/** Each magnitude with both signs. */
export const mirrored = (sizes: readonly Numeric[]): Numeric[] => sizes.flatMap((size) => [size, -size]);

/** The neighbour of `value` in a kind's JavaScript type, above it or below it. Beyond an infinity it is NaN. */
export function neighbour(kind: Kind, value: Numeric, direction: 1 | -1): Numeric {
  if (typeof value === "bigint") return value + BigInt(direction);
  if (kind.integer && value + direction !== value) return value + direction;
  if (value === 0) return direction * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(Math.sign(value) * direction));
  return view.getFloat64(0) + 0;
}
