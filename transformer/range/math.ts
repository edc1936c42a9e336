// The functions of `Math`, on ranges of numbers.
import * as bigints from "./bigints.js";
import { bounded } from "./compare.js";
import { toBits, toNumber } from "./convert.js";
import { hull, monotonic, negate, power, withSlack } from "./numbers.js";
import { on32Bits } from "./operators.js";
import {
  endsOf,
  has,
  includes,
  isOrdinary,
  isWhole,
  join,
  joinAll,
  meet,
  nothing,
  numberSpans,
  only,
  point,
  type Range,
  rangeOf,
  type Span,
} from "./range.js";
import { commonStep, type Step, whole } from "./step.js";

type Unary = (a: Range) => Range;
type Real = (value: number) => number;

const between = (lo: number, hi: number): Range => rangeOf(numberSpans(lo, hi));
const nanIf = (condition: boolean): Range => (condition ? only("NaN") : nothing);
const images = (f: Real, a: Range): Span[] => a.spans.flatMap(({ lo, hi }) => hull([f(lo as number), f(hi as number)]));

/** A function that every engine computes alike, and that is monotonic on each side of zero. */
export const exact =
  (f: Real, step: (a: Range) => Step = () => undefined): Unary =>
  (a) =>
    rangeOf(images(f, a), step(a));

const rounding =
  (f: Real): Unary =>
  (a) =>
    isWhole(a) ? a : rangeOf(images(f, a), whole);

/** The same, where engines differ in the last digits. Outside `from` to `to` it gives NaN. */
function approximate(f: Real, { from = -Infinity, to = Infinity, pivot = false } = {}): Unary {
  const defined = between(from || -0, to);
  return (a) => {
    const spans = images(f, meet(a, defined)).flatMap((span) => withSlack(span, pivot));
    return join(rangeOf(spans), nanIf(!includes(defined, a)));
  };
}

/** A periodic function. Up to `quarter` from zero it is monotonic on each side. */
function periodic(f: Real, quarter: number, size: number): Unary {
  const central = between(-quarter, quarter);
  const near = approximate(f, { pivot: size === 1 });
  return (a) =>
    includes(central, a) ? near(a) : join(between(-size, size), nanIf(has(a, "NaN", "Infinity", "-Infinity")));
}

const fold =
  (f: (a: number, b: number) => number, start: number) =>
  (...all: Range[]): Range =>
    all.reduce((a, b) => rangeOf(monotonic(a, b, f), commonStep(a.step, b.step)), point(start));

const abs = exact(Math.abs, ({ step }) => step);

function hypot(...all: Range[]): Range {
  const ends = all.map((a) => (endsOf(abs(a)) ?? [0, Infinity]) as [number, number]);
  const [lo, hi] = [Math.hypot(...ends.map(([lo]) => lo)), Math.hypot(...ends.map(([, hi]) => hi))];
  const spans = numberSpans(lo, hi).flatMap((span) => withSlack(span, false));
  return join(rangeOf(spans), nanIf(all.some((a) => has(a, "NaN"))));
}

/** It has the sign of `y`. */
function atan2(y: Range, x: Range): Range {
  const upper = rangeOf(numberSpans(0, Math.PI).flatMap((span) => withSlack(span, false)));
  return joinAll([
    has(y, "0", "positive", "Infinity") ? upper : nothing,
    has(y, "-0", "negative", "-Infinity") ? negate(upper) : nothing,
    nanIf(has(y, "NaN") || has(x, "NaN")),
  ]);
}

function sqrt(a: Range): Range {
  const roots = exact(Math.sqrt)(bounded(a, ">=", 0));
  return join(roots, nanIf(has(a, "NaN", "negative", "-Infinity")));
}

/** Past 2²⁴ it moves an integer, though only to another. */
const fround = exact(Math.fround, (a) => (isWhole(a) ? whole : undefined));

/** Half precision is not in every engine that runs this, so only its limits are used. */
function f16round(a: Range): Range {
  const halves = (span: Span): Span[] => {
    if (!isOrdinary(span)) return [span];
    const size = Math.max(-span.lo as number, span.hi as number);
    const upper = between(0, size < 65520 ? Math.min(2 ** (Math.ceil(Math.log2(size)) + 1), 65504) : Infinity);
    return [...(span.category === "positive" ? upper : negate(upper)).spans];
  };
  return rangeOf(a.spans.flatMap(halves));
}

/** Each takes as many ranges as it declares parameters, or any number if it declares none. */
export const math: Record<string, (...all: Range[]) => Range> = {
  abs,
  ceil: rounding(Math.ceil),
  floor: rounding(Math.floor),
  round: rounding(Math.round),
  trunc: rounding(Math.trunc),
  sign: exact(Math.sign, () => whole),
  sqrt,
  fround,
  f16round,
  min: fold(Math.min, Infinity),
  max: fold(Math.max, -Infinity),
  random: () => bounded(between(0, 1), "<", 1),
  imul: on32Bits(bigints.multiply),
  clz32: (a) => exact(Math.clz32, () => whole)(toNumber(toBits(a, 32, false))),
  pow: power,
  hypot,
  atan2,
  cbrt: approximate(Math.cbrt, { pivot: true }),
  exp: approximate(Math.exp, { pivot: true }),
  expm1: approximate(Math.expm1),
  log: approximate(Math.log, { from: 0 }),
  log2: approximate(Math.log2, { from: 0 }),
  log10: approximate(Math.log10, { from: 0 }),
  log1p: approximate(Math.log1p, { from: -1 }),
  sin: periodic(Math.sin, Math.PI / 2, 1),
  cos: periodic(Math.cos, Math.PI, 1),
  tan: periodic(Math.tan, 1.57, Number.MAX_VALUE),
  asin: approximate(Math.asin, { from: -1, to: 1 }),
  acos: approximate(Math.acos, { from: -1, to: 1 }),
  atan: approximate(Math.atan),
  sinh: approximate(Math.sinh),
  cosh: approximate(Math.cosh, { pivot: true }),
  tanh: approximate(Math.tanh, { pivot: true }),
  asinh: approximate(Math.asinh),
  acosh: approximate(Math.acosh, { from: 1 }),
  atanh: approximate(Math.atanh, { from: -1, to: 1 }),
};
