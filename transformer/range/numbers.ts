// Floating-point arithmetic on ranges of numbers. The ends are computed by the operators themselves, so rounding,
// overflow, underflow, -0 and NaN come out as they do at run time.
import { neighbour } from "../../src/domain/extent.js";
import { Double } from "../../src/domain/kinds.js";
import { exactly, integerStep, isWithin } from "./convert.js";
import {
  isOrdinary,
  isPoint,
  isWhole,
  numberSpans,
  pointOf,
  pointSpans,
  type Range,
  rangeOf,
  type Span,
  spanOf,
} from "./range.js";
import { commonStep, divides, type Step, stepOf, whole } from "./step.js";

type Operator = (a: number, b: number) => number;
type Ends = readonly [lo: number, hi: number];

const ends = ({ lo, hi }: Span): Ends => [lo as number, hi as number];
const sizes = ({ lo, hi }: Span): Ends =>
  hi < 0 ? [-hi as number, -lo as number] : [Math.abs(lo as number), Math.abs(hi as number)];
const mirror = ({ lo, hi }: Span): Span[] =>
  Number.isNaN(lo) ? [spanOf("NaN")] : numberSpans(-hi as number, -lo as number);

/** All that lies between these results. */
export function hull(results: readonly number[]): Span[] {
  const ordered = results.filter((result) => !Number.isNaN(result));
  const spans = numberSpans(Math.min(...ordered), Math.max(...ordered));
  return ordered.length < results.length ? [...spans, spanOf("NaN")] : spans;
}

const corners = (f: Operator, [a, b]: Ends, [c, d]: Ends): number[] => [f(a, c), f(a, d), f(b, c), f(b, d)];

/** The results for each pair of spans. Two points give one, exactly. */
function pairs(a: Range, b: Range, operator: Operator, spansOf: (x: Span, y: Span) => Span[]): Span[] {
  const spans: Span[] = [];
  for (const x of a.spans)
    for (const y of b.spans)
      spans.push(...(isPoint(x) && isPoint(y) ? pointSpans(operator(x.lo as number, y.lo as number)) : spansOf(x, y)));
  return spans;
}

/** The results of an operator that is monotonic in each operand. */
export const monotonic = (a: Range, b: Range, operator: Operator): Span[] =>
  pairs(a, b, operator, (x, y) => hull(corners(operator, ends(x), ends(y))));

/**
 * Adds the error that engines may make in a function that is not exactly rounded. None gets the sign wrong, nor, for
 * the functions that have `pivot`, the side of 1.
 */
export function withSlack(span: Span, pivot: boolean): Span[] {
  if (!isOrdinary(span)) return [span];
  const [lo, hi] = sizes(span);
  const slack = (size: number): number => size * 2 ** -48 + Number.MIN_VALUE;
  const loose = numberSpans(
    Math.max(lo - slack(lo), pivot && lo >= 1 ? 1 : 0),
    Math.min(hi + slack(hi), pivot && hi <= 1 ? 1 : Infinity),
  );
  return span.category === "negative" ? loose.flatMap(mirror) : loose;
}

export const negate = (a: Range): Range => rangeOf(a.spans.flatMap(mirror), a.step);

export function add(a: Range, b: Range): Range {
  const sum: Operator = (x, y) => x + y;
  const spans = pairs(a, b, sum, (x, y) => {
    // What is left when two numbers nearly cancel is no smaller than their last bit.
    const gap = Math.max(sizes(x)[0], sizes(y)[0]) * 2 ** -55;
    return hull(corners(sum, ends(x), ends(y))).map((span) => {
      if (span.category === "positive") return { ...span, lo: Math.max(span.lo as number, gap) };
      return span.category === "negative" ? { ...span, hi: Math.min(span.hi as number, -gap) } : span;
    });
  });
  return exactly(spans, commonStep(integerStep(a), integerStep(b)));
}

export function multiply(a: Range, b: Range): Range {
  const [first, second] = [integerStep(a), integerStep(b)];
  const step = first === undefined || second === undefined ? undefined : (first * second) / whole;
  return exactly(
    monotonic(a, b, (x, y) => x * y),
    step,
  );
}

/** A quotient of integers prints as itself if it is a decimal of at most 15 digits: so `cents / 100` has two places. */
function quotientStep(a: Range, b: Range): Step {
  const [step, divisor] = [integerStep(a), Math.abs(Number(pointOf(b)))];
  if (step === undefined || !Number.isSafeInteger(divisor) || !divisor) return undefined;
  if (divides(stepOf(divisor), step)) return step / BigInt(divisor);
  const scale = Array.from({ length: 15 }, (_, places) => 10 ** places).find((power) => power % divisor === 0);
  return scale && isWithin(a, Math.floor(1e15 / (scale / divisor))) ? step / BigInt(divisor) : undefined;
}

export const divide = (a: Range, b: Range): Range =>
  rangeOf(
    monotonic(a, b, (x, y) => x / y),
    quotientStep(a, b),
  );

export function remainder(a: Range, b: Range): Range {
  const rest: Operator = (x, y) => x % y;
  const spans = pairs(a, b, rest, (x, y) => {
    if (!isOrdinary(x) || !isOrdinary(y)) return hull(corners(rest, ends(x), ends(y)));
    if (sizes(x)[1] < sizes(y)[0]) return [x];
    const size = Math.min(sizes(x)[1], neighbour(Double, sizes(y)[1], -1) as number);
    return x.category === "positive" ? numberSpans(0, size) : numberSpans(-size, -0);
  });
  return exactly(spans, commonStep(integerStep(a), integerStep(b)));
}

export function power(a: Range, b: Range): Range {
  const raise: Operator = (x, y) => x ** y;
  const spans = pairs(a, b, raise, (x, y) => {
    const results = corners(raise, sizes(x), ends(y));
    if (!Number.isFinite(y.lo)) {
      const meetsOne = sizes(x)[0] <= 1 && sizes(x)[1] >= 1;
      return [...results, ...(meetsOne ? [NaN] : [])].flatMap(pointSpans);
    }
    const unsigned = hull(results).flatMap((span) => withSlack(span, true));
    const isEven = isPoint(y) ? (y.lo as number) % 2 === 0 : divides(2n * whole, integerStep(b));
    if (isEven || !(x.lo < 0 || x.category === "-0")) return unsigned;
    if (isPoint(y) && Number.isInteger(y.lo)) return unsigned.flatMap(mirror);
    return [...unsigned, ...unsigned.flatMap(mirror), ...(isWhole(b) ? [] : [spanOf("NaN")])];
  });
  return rangeOf(spans, isWhole(a) && isWhole(b) && b.spans.every(({ lo }) => !(lo < 0)) ? whole : undefined);
}
