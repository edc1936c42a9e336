// Arithmetic on ranges of bigints. What throws, such as a division by zero, has no result.
import type { Numeric } from "../../src/domain/guards.js";
import { bounded } from "./compare.js";
import {
  bigintBits,
  bigintSpans,
  greatest,
  isPoint,
  join,
  least,
  point,
  type Range,
  rangeOf,
  type Span,
  without,
} from "./range.js";
import { commonStep, type Step, whole } from "./step.js";

// Typed as bigint; each is also given an infinite end.
type Operator = (a: bigint, b: bigint) => bigint;

const signOf = (end: Numeric): number => (typeof end === "bigint" ? Math.sign(Number(end)) : end);

/** An operator on two ends. Beside an infinite one only the other's sign counts, and ∞ − ∞ gives nothing. */
function atEnds(operator: Operator, x: Numeric, y: Numeric): Numeric[] {
  if (typeof x === "bigint" && typeof y === "bigint") return [operator(x, y)];
  const result = operator(signOf(x) as never, signOf(y) as never) as Numeric as number;
  return Number.isNaN(result) ? [] : [Number.isFinite(result) ? BigInt(result) : result];
}

const pairs = (a: Range, b: Range, operator: Operator, spansOf: (x: Span, y: Span) => Span[], step?: Step): Range =>
  rangeOf(
    a.spans.flatMap((x) =>
      b.spans.flatMap((y) =>
        isPoint(x) && isPoint(y) ? point(operator(x.lo as bigint, y.lo as bigint)).spans : spansOf(x, y),
      ),
    ),
    step,
  );

function monotonic(a: Range, b: Range, operator: Operator, step?: Step): Range {
  const hull = (x: Span, y: Span): Span[] => {
    const results = [x.lo, x.hi].flatMap((p) => [y.lo, y.hi].flatMap((q) => atEnds(operator, p, q)));
    return bigintSpans(results.reduce(least), results.reduce(greatest));
  };
  return pairs(a, b, operator, hull, step);
}

const sizes = ({ lo, hi }: Span): [Numeric, Numeric] => (hi < 0 ? [-hi, -lo] : [lo, hi]);
const plus = (end: Numeric, amount: bigint): Numeric => (typeof end === "bigint" ? end + amount : end);

export const negate = (a: Range): Range =>
  rangeOf(
    a.spans.flatMap(({ lo, hi }) => bigintSpans(-hi, -lo)),
    a.step,
  );

export const add = (a: Range, b: Range): Range => monotonic(a, b, (x, y) => x + y, commonStep(a.step, b.step));

export function multiply(a: Range, b: Range): Range {
  const step = ((a.step ?? whole) * (b.step ?? whole)) / whole;
  return monotonic(a, b, (x, y) => x * y, step >> bigintBits ? whole : step);
}

export const divide = (a: Range, b: Range): Range => monotonic(a, without(b, "0n"), (x, y) => x / y);

export function remainder(a: Range, b: Range): Range {
  const rest = (x: Span, y: Span): Span[] => {
    if (sizes(x)[1] < sizes(y)[0]) return [x];
    const size = least(sizes(x)[1], plus(sizes(y)[1], -1n));
    return x.hi < 0 ? bigintSpans(-size, 0n) : bigintSpans(0n, size);
  };
  return pairs(a, without(b, "0n"), (x, y) => x % y, rest, commonStep(a.step, b.step));
}

const bitLength = (size: bigint): bigint => BigInt(size.toString(2).length);

/** `size ** exponent` for two ends that are not negative, or infinity where that is too large to compute. */
function raised(size: Numeric, exponent: Numeric): Numeric {
  if (exponent === 0n) return 1n;
  if (size <= 1) return size;
  if (typeof size !== "bigint" || typeof exponent !== "bigint") return Infinity;
  return (bitLength(size) - 1n) * exponent > bigintBits ? Infinity : size ** exponent;
}

export function power(a: Range, b: Range): Range {
  const spans = a.spans.flatMap((x) =>
    without(b, "negative bigint").spans.flatMap((y) => {
      const [lo, hi] = [raised(sizes(x)[0], y.lo), raised(sizes(x)[1], y.hi)];
      const isOdd = isPoint(y) ? (y.lo as bigint) % 2n === 1n : undefined;
      const isNegative = x.hi < 0 && isOdd;
      return [
        ...(isNegative === true ? [] : bigintSpans(lo, hi)),
        ...(isNegative === false ? [] : bigintSpans(-hi, -lo)),
      ];
    }),
  );
  return rangeOf(spans);
}

export const not = (a: Range): Range => add(negate(a), point(-1n));

/** The least number of the form 2ⁿ − 1 that is at least `end`. */
const allOnes = (end: Numeric): Numeric => (typeof end === "bigint" && end ? (1n << bitLength(end)) - 1n : end);
/** The end `~end`, which is not negative where `end` is. */
const inverted = (end: Numeric): Numeric => plus(-end, -1n);

export function and(a: Range, b: Range): Range {
  const both = (x: Span, y: Span): Span[] => {
    if (x.hi < 0 && y.hi < 0) return bigintSpans(inverted(allOnes(inverted(least(x.lo, y.lo)))), least(x.hi, y.hi));
    return bigintSpans(0n, [x.hi, y.hi].filter((end) => end >= 0).reduce(least));
  };
  return pairs(a, b, (x, y) => x & y, both);
}

export const or = (a: Range, b: Range): Range => not(and(not(a), not(b)));

export function xor(a: Range, b: Range): Range {
  const either = (x: Span, y: Span): Span[] => {
    const mask = allOnes([x, y].map(({ lo, hi }) => (hi < 0 ? inverted(lo) : hi)).reduce(greatest));
    return x.hi < 0 === y.hi < 0 ? bigintSpans(0n, mask) : bigintSpans(inverted(mask), -1n);
  };
  return pairs(a, b, (x, y) => x ^ y, either);
}

/** A negative count shifts the other way. */
export function shiftLeft(a: Range, count: Range): Range {
  const up = power(point(2n), count);
  const down = power(point(2n), negate(bounded(count, "<", 0n)));
  // Unlike division, a shift rounds down.
  const floored = join(divide(bounded(a, ">=", 0n), down), not(divide(not(bounded(a, "<", 0n)), down)));
  return join(multiply(a, up), floored);
}

export const shiftRight = (a: Range, count: Range): Range => shiftLeft(a, negate(count));
