import type { Numeric } from "../../src/domain/guards.js";

/**
 * A decimal of which each finite value of a range is a multiple, on the digits that JavaScript prints. It is counted
 * in units of the last place kept. Zero is the step of a range that has no finite value but zero.
 */
export type Step = bigint | undefined;

const places = 30;

/** The step of the integers. */
export const whole = 10n ** BigInt(places);

export const divides = (divisor: Step, step: Step): boolean =>
  divisor === undefined || divisor === step || (step !== undefined && divisor !== 0n && step % divisor === 0n);

/** The step of the multiples of a finite value. */
export function stepOf(value: Numeric): Step {
  if (typeof value === "bigint") return (value < 0n ? -value : value) * whole;
  if (Number.isSafeInteger(value)) return BigInt(Math.abs(value)) * whole;
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shift = places + Number(exponent) + 1 - digits.length;
  return shift < 0 ? undefined : BigInt(digits) * 10n ** BigInt(shift);
}

/** The step of the values of two ranges together. */
export function commonStep(a: Step, b: Step): Step {
  if (a === undefined || b === undefined) return undefined;
  let [larger, smaller] = [a, b];
  while (smaller) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

/** The step of the values that two ranges share. */
export function sharedStep(a: Step, b: Step): Step {
  const common = commonStep(a, b);
  return common ? ((a as bigint) / common) * (b as bigint) : (a ?? b);
}
