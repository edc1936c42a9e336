// The multiples of a step. A number counts as a multiple if the decimal that JavaScript prints for it is one.
import { commonMultiple, type Decimal, decimalOf, divides, minus, nearestNumber, roundedTo } from "./decimal.js";
import { neighbour } from "./extent.js";
import type { Numeric } from "./guards.js";
import { Double } from "./kinds.js";

/** Makes the test for multiples of a positive step, among the values of its JavaScript type. */
export function multipleTest(step: Numeric): (value: Numeric) => boolean {
  if (typeof step === "bigint") return (value) => (value as bigint) % step === 0n;
  const exact = decimalOf(step);
  const byDigits = (value: Numeric): boolean => Number.isFinite(value) && divides(exact, decimalOf(value));

  // Integers of up to 15 digits and powers of ten up to 10²² are exact, so most values can be scaled to integers.
  const places = Math.max(-exact.exponent, 0);
  const scale = Number(`1e${places}`);
  const stepCount = Math.round(step * scale);
  if (places > 22 || stepCount >= 1e15) return byDigits;
  return (value) => {
    const count = Math.round((value as number) * scale);
    return Math.abs(count) < 1e15 ? count / scale === value && count % stepCount === 0 : byDigits(value);
  };
}

/** The step of the values that are multiples of both steps, or `undefined` if no number prints as it. */
export function commonStep(a: Numeric, b: Numeric): Numeric | undefined {
  const exact = commonMultiple(decimalOf(a), decimalOf(b));
  if (typeof a === "bigint") return exact.digits;
  const step = nearestNumber(exact);
  return Number.isFinite(step) && minus(decimalOf(step), exact).digits === 0n ? step : undefined;
}

/** The most digits that a number prints. */
const printedDigits = 17;

/** Finds the first multiple after a value that has few enough digits to be printed, and returns the nearest number. */
function nextPrintable(step: Decimal, value: number, direction: 1 | -1): number {
  const power = Number(value.toExponential().split("e")[1]);
  const withDigits = (count: number): number => {
    const stride = commonMultiple(step, { digits: 1n, exponent: power + 1 - count });
    return nearestNumber(roundedTo(stride, decimalOf(value), direction));
  };
  const next = withDigits(printedDigits);
  // Below this power of ten, one more place can be printed.
  return Math.abs(next) < Number(`1e${power}`) ? withDigits(printedDigits + 1) : next;
}

/** The first multiple at or after a finite value, or an infinity if there is none. */
export function firstMultiple(step: Numeric, from: Numeric, direction: 1 | -1): Numeric {
  const exact = decimalOf(step);
  if (typeof from === "bigint") return roundedTo(exact, decimalOf(from), direction).digits;
  let value = from;
  // Where numbers are further apart than the step, a multiple may round to a number whose digits are not a multiple.
  while (Number.isFinite(value) && !divides(exact, decimalOf(value))) {
    const next = nextPrintable(exact, value, direction);
    value = next === value ? (neighbour(Double, value, direction) as number) : next;
  }
  return value;
}
