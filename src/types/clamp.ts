// Each function makes the `clamp` for one sort of domain. If two values are equally near, the greater is chosen.
import { decimalOf, minus } from "../domain/decimal.js";
import { type Domain, isComparable, violationMessage } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { firstInStep, firstWithin } from "../domain/nearest.js";
import { AssertionError } from "./assertion-error.js";

type Clamp = (value: Numeric) => Numeric | undefined;

export const integerClamp =
  (domain: Domain, least: Numeric, greatest: Numeric): Clamp =>
  (value) => {
    if (!isComparable(domain, value)) throw new AssertionError(violationMessage(domain, value));
    if (value <= least) return least;
    if (value >= greatest) return greatest;
    // Adding 0 turns -0 into 0.
    const whole = typeof value === "bigint" ? value : Math.round(value) + 0;
    if (whole || domain.zero) return whole;
    return value < 0 ? -domain.kind.step : domain.kind.step;
  };

/** Chooses between the valid values on each side of an invalid one. */
const eitherSide =
  (domain: Domain, first: typeof firstWithin, isNearerBelow: typeof byDigits): Clamp =>
  (value) => {
    const { kind, lo, hi, has } = domain;
    if (has(value)) return value === 0 && kind.integer ? 0 : value;
    if (!isComparable(domain, value)) throw new AssertionError(violationMessage(domain, value));
    // The common cases need no search.
    if (value < lo && has(lo)) return lo;
    if (value > hi && has(hi)) return hi;
    const [below, above] = [first(domain, value, -1), first(domain, value, 1)];
    if (below === undefined || above === undefined) return below ?? above;
    return isNearerBelow(below, value, above) ? below : above;
  };

const byValue = (below: Numeric, value: Numeric, above: Numeric): boolean =>
  Number(value) - Number(below) < Number(above) - Number(value);

/** In decimal, 1.005 is halfway from 1 to 1.01. */
function byDigits(below: Numeric, value: Numeric, above: Numeric): boolean {
  const middle = decimalOf(value);
  return minus(minus(middle, decimalOf(below)), minus(decimalOf(above), middle)).digits < 0n;
}

export const floatingClamp = (domain: Domain): Clamp => eitherSide(domain, firstWithin, byValue);

export const multipleClamp = (domain: Domain): Clamp => eitherSide(domain, firstInStep, byDigits);
