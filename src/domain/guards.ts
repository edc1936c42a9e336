export type Numeric = number | bigint;
export type Guard = (value: unknown) => boolean;

/** Makes the check for the values of a kind from `lo` to `hi`, with or without zero. */
export type GuardMaker = (lo: Numeric, hi: Numeric, zero: boolean) => Guard;

/** The magnitudes that `Math.fround` turns into neither zero nor infinity. */
export const singleMagnitude = { minimum: 7.006492321624087e-46, maximum: 3.4028235677973362e38 } as const;

// Each representation has its own closure, because V8 keeps type feedback per function. When it inlines one, the bounds
// become constants.

export const integerGuard: GuardMaker = (lo, hi, zero) => (value) =>
  Number.isInteger(value) && (value as number) >= lo && (value as number) <= hi && (zero || value !== 0);

export const bigintGuard: GuardMaker = (lo, hi, zero) => (value) =>
  typeof value === "bigint" && value >= lo && value <= hi && (zero || value !== 0n);

export const doubleGuard: GuardMaker = (lo, hi, zero) => (value) =>
  typeof value === "number" && value >= lo && value <= hi && (zero || value !== 0);

export const singleGuard: GuardMaker = (lo, hi, zero) => (value) => {
  if (!(typeof value === "number" && value >= lo && value <= hi)) return false;
  const size = Math.abs(value);
  return size < singleMagnitude.minimum ? zero && size === 0 : size <= singleMagnitude.maximum || size === Infinity;
};
