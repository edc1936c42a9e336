// The bodies are typed as number: the operators are the same for bigint.
import type { Numeric } from "../domain/guards.js";
import type { Computed } from "./computed.js";
import type { First, NonZero } from "./demands.js";
import { checkAlike } from "./operands.js";

/**
 * The factor by which a fractional range is scaled while counting. Short decimals become integers, so that three steps
 * of 0.1 give 0.3. A large step is halved, so that a multiple of it cannot overflow before the element itself does.
 */
function scaleOf(start: number, step: number): number {
  for (let scale = 1; scale <= 1e22; scale *= 10) {
    const whole = (value: number): boolean =>
      Math.abs(value * scale) < 1e14 && Math.round(value * scale) / scale === value;
    if (whole(start) && whole(step)) return scale;
  }
  return Math.abs(step) > 1 ? 0.5 : 1;
}

/**
 * Computes each element after the first, from its index or from the previous one, so that rounding errors do not
 * accumulate.
 */
function stepper(start: number, step: number, integers: boolean): (previous: number, index: number) => number {
  if (integers) return (previous) => previous + step;
  const scale = scaleOf(start, step);
  const scaled = (value: number): number => (scale > 1 ? Math.round(value * scale) : value * scale);
  const [first, stride] = [scaled(start), scaled(step)];
  return (_, index) => (first + index * stride) / scale;
}

function range(name: "to" | "until", start: number, end: number, given?: number): Iterable<Numeric> {
  const big = typeof start === "bigint";
  const step = given === undefined ? ((big ? 1n : 1) as number) : given;
  checkAlike(name, start, end);
  checkAlike(name, start, step);
  const refuse = (cause: string): never => {
    throw new RangeError(`${name}(${start}, ${end}, ${step}): ${cause}`);
  };
  if (!big && !Number.isFinite(start)) refuse("the start must be finite");
  if (Number.isNaN(end)) refuse("the end must not be NaN");
  if (!step || !(big || Number.isFinite(step))) refuse("the step must be finite and not zero");

  const safe = Number.isSafeInteger(start) && Number.isSafeInteger(step);
  const next = stepper(start, step, big || safe);
  return {
    *[Symbol.iterator]() {
      let value = start === 0 ? 0 : start;
      for (let index = 1; step > 0 ? value <= end : value >= end; index++) {
        if ((value === end && name === "until") || value === Infinity || value === -Infinity) return;
        if (safe && !Number.isSafeInteger(value)) refuse("the next element is not a safe integer; use bigints");
        yield value;
        if (value === end) return;
        const previous = value;
        value = next(previous, index);
        if (value === previous) refuse(`the step is too small to move on from ${value}`);
      }
    },
  };
}

/** From `start` up to and including `end`, by one. Lazy, and can be iterated again. */
export function to<P extends Numeric, const A extends Numeric, const B extends P>(
  start: First<A, P>,
  end: B,
): Iterable<Computed<"to", A, B, 1 | 1n>>;
/** From `start` to and including `end`, by a step that cannot be zero. Lazy, and can be iterated again. */
export function to<P extends Numeric, const A extends Numeric, const B extends P, const C extends NonZero<C, P>>(
  start: First<A, P>,
  end: B,
  step: C,
): Iterable<Computed<"to", A, B, C>>;
export function to(start: number, end: number, step?: number): Iterable<Numeric> {
  return range("to", start, end, step);
}

/**
 * From `start` up to but not including `end`, by one. Lazy, and can be iterated again.
 * @example
 * ```ts
 * [...until(0, PosInt(3))]; // => [0, 1, 2]
 * ```
 */
export function until<P extends Numeric, const A extends Numeric, const B extends P>(
  start: First<A, P>,
  end: B,
): Iterable<Computed<"until", A, B, 1 | 1n>>;
/** From `start` to but not including `end`, by a step that cannot be zero. Lazy, and can be iterated again. */
export function until<P extends Numeric, const A extends Numeric, const B extends P, const C extends NonZero<C, P>>(
  start: First<A, P>,
  end: B,
  step: C,
): Iterable<Computed<"until", A, B, C>>;
export function until(start: number, end: number, step?: number): Iterable<Numeric> {
  return range("until", start, end, step);
}
