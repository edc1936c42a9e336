// What a value may be. The numbers are cut at zero and at the infinities, so that every operator is monotonic
// within a category, and its results there lie between those of the ends.
import type { Numeric } from "../../src/domain/guards.js";
import { memo } from "../memo.js";
import { commonStep, divides, type Step, sharedStep, stepOf, whole } from "./step.js";

const numberCategories = ["-Infinity", "negative", "-0", "0", "positive", "Infinity", "NaN"] as const;
const bigintCategories = ["negative bigint", "0n", "positive bigint"] as const;
/** The primitives that are not numeric and not nullish. */
export const otherPrimitives = ["false", "true", "string", "symbol"] as const;
/**
 * "missing" is a null or undefined that the types do not admit, such as the value of `list[9]`. It spreads through
 * arithmetic as NaN does, so that tests for it are followed, but it does not make a claim fail.
 */
const otherCategories = ["null", "undefined", "missing", ...otherPrimitives, "object"] as const;
const allCategories = [...numberCategories, ...bigintCategories, ...otherCategories];

export type Category = (typeof allCategories)[number];

/** The values of one category from `lo` to `hi`. A bigint with no bound has an infinite end. */
export interface Span {
  readonly category: Category;
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** For strings: all the values that they may have, if those are known. */
  readonly texts?: readonly string[] | undefined;
}

export interface Range {
  /** At most one for each category, in the order of the categories. */
  readonly spans: readonly Span[];
  readonly step: Step;
  /** The ids of the types whose predicates each of its numbers has passed. */
  readonly passed: readonly string[];
}

export const absent: readonly Category[] = ["null", "undefined", "missing"];

const order = new Map(allCategories.map((category, index) => [category, index]));
const rank = ({ category }: Span): number => order.get(category) as number;

export const isNumberSpan = (span: Span): boolean => rank(span) < numberCategories.length;
export const isNumericSpan = (span: Span): boolean => rank(span) < numberCategories.length + bigintCategories.length;
export const isBigintSpan = (span: Span): boolean => isNumericSpan(span) && !isNumberSpan(span);
export const isZeroSpan = ({ category }: Span): boolean => category === "0" || category === "-0" || category === "0n";
/** Whether a span is of numbers that are finite and not zero. */
export const isOrdinary = ({ category }: Span): boolean => category === "negative" || category === "positive";
export const isPoint = (span: Span): boolean => isNumericSpan(span) && Object.is(span.lo, span.hi);

export const least = <N extends Numeric>(a: N, b: N): N => (b < a ? b : a);
export const greatest = <N extends Numeric>(a: N, b: N): N => (b > a ? b : a);

/** A category that has no ends. */
export const spanOf = (category: Category): Span => ({ category, lo: NaN, hi: NaN });

/** The numbers from `lo` to `hi`, where -0 is less than 0. */
export function numberSpans(lo: number, hi: number): Span[] {
  const { MIN_VALUE, MAX_VALUE } = Number;
  const spans: Span[] = [];
  const add = (category: Category, from: number, to: number): void => {
    if (from <= to) spans.push({ category, lo: from, hi: to });
  };
  if (lo === -Infinity) add("-Infinity", lo, lo);
  add("negative", Math.max(lo, -MAX_VALUE), Math.min(hi, -MIN_VALUE));
  if ((lo < 0 || Object.is(lo, -0)) && hi >= 0) add("-0", -0, -0);
  if ((hi > 0 || Object.is(hi, 0)) && lo <= 0) add("0", 0, 0);
  add("positive", Math.max(lo, MIN_VALUE), Math.min(hi, MAX_VALUE));
  if (hi === Infinity) add("Infinity", hi, hi);
  return spans;
}

/** Past this, a bigint counts as unbounded, so that no operation can run out of time or memory. */
export const bigintBits = 4096n;
const hugeBigint = 1n << bigintBits;

export function bigintSpans(from: Numeric, to: Numeric): Span[] {
  const lo = from < -hugeBigint ? -Infinity : least(from, hugeBigint);
  const hi = to > hugeBigint ? Infinity : greatest(to, -hugeBigint);
  const spans: Span[] = [
    { category: "negative bigint", lo, hi: least<Numeric>(hi, -1n) },
    { category: "0n", lo: greatest<Numeric>(lo, 0n), hi: least<Numeric>(hi, 0n) },
    { category: "positive bigint", lo: greatest<Numeric>(lo, 1n), hi },
  ];
  return spans.filter((span) => span.lo <= span.hi);
}

export function pointSpans(value: Numeric): Span[] {
  if (typeof value === "bigint") return bigintSpans(value, value);
  return Number.isNaN(value) ? [spanOf("NaN")] : numberSpans(value, value);
}

const maxTexts = 64;

function joinSpans(a: Span, b: Span): Span {
  if (a.category !== "string") return { category: a.category, lo: least(a.lo, b.lo), hi: greatest(a.hi, b.hi) };
  const texts = a.texts && b.texts && [...new Set([...a.texts, ...b.texts])];
  return { ...a, texts: texts && texts.length <= maxTexts ? texts : undefined };
}

function meetSpans(a: Span, b: Span): Span {
  if (a.category !== "string") return { category: a.category, lo: greatest(a.lo, b.lo), hi: least(a.hi, b.hi) };
  return { ...a, texts: a.texts?.filter((text) => b.texts?.includes(text) ?? true) ?? b.texts };
}

const inWholeNumbers = (span: Span): Span =>
  isOrdinary(span)
    ? { category: span.category, lo: Math.ceil(span.lo as number), hi: Math.floor(span.hi as number) }
    : span;

/** The least range that holds these spans' multiples of `step`. */
export function rangeOf(pieces: readonly Span[], step?: Step, passed: readonly string[] = []): Range {
  const isWhole = divides(whole, step);
  const byCategory: Span[] = [];
  for (const piece of pieces) {
    const span = isWhole ? inWholeNumbers(piece) : piece;
    if (span.lo > span.hi || span.texts?.length === 0) continue;
    const known = byCategory[rank(span)];
    byCategory[rank(span)] = known ? joinSpans(known, span) : span;
  }
  const spans = byCategory.filter(Boolean);
  const sized = spans.filter((span) => isOrdinary(span) || isBigintSpan(span));
  if (sized.every(isPoint)) return { spans, step: sized.map(({ lo }) => stepOf(lo)).reduce(commonStep, 0n), passed };
  return { spans, step: step ?? (sized.some(isOrdinary) ? undefined : whole), passed };
}

export const point = (value: Numeric): Range => rangeOf(pointSpans(value));
export const integers = (lo: number, hi: number): Range => rangeOf(numberSpans(lo, hi), whole);
const onlyOf = memo(
  (categories: string): Range => rangeOf(categories ? (categories.split(",") as Category[]).map(spanOf) : []),
);
export const only = (...categories: Category[]): Range => onlyOf(categories.join());
export const strings = (...texts: string[]): Range => rangeOf([{ ...spanOf("string"), texts }]);

export const nothing = rangeOf([]);
export const anyNumber = rangeOf([...numberSpans(-Infinity, Infinity), spanOf("NaN")]);
export const anyBigint = rangeOf(bigintSpans(-Infinity, Infinity));
export const anything = rangeOf([...anyNumber.spans, ...anyBigint.spans, ...otherCategories.map(spanOf)]);

export const booleans = only("false", "true");

export const isEmpty = ({ spans }: Range): boolean => !spans.length;
export const isWhole = ({ step }: Range): boolean => divides(whole, step);
export const has = ({ spans }: Range, ...categories: Category[]): boolean =>
  spans.some(({ category }) => categories.includes(category));
/** Whether the types say that it is a number or a bigint. */
export const isNumeric = ({ spans }: Range): boolean =>
  spans.every((span) => isNumericSpan(span) || span.category === "missing");

export function where(range: Range, keep: (span: Span) => boolean): Range {
  const spans = range.spans.filter(keep);
  if (!spans.length) return nothing;
  return spans.length === range.spans.length ? range : rangeOf(spans, range.step, range.passed);
}
export const without = (range: Range, ...categories: Category[]): Range =>
  where(range, ({ category }) => !categories.includes(category));

/** The one value of a range that has just one. */
export function pointOf({ spans }: Range): Numeric | undefined {
  const span = spans.length === 1 ? spans[0] : undefined;
  return span && isPoint(span) ? span.lo : undefined;
}

/** The one string of a range that has no other value. */
export function textOf({ spans: [span, other] }: Range): string | undefined {
  return span?.texts?.length === 1 && !other ? span.texts[0] : undefined;
}

/** The least and the greatest number or bigint, NaN aside. */
export function endsOf({ spans }: Range): [lo: Numeric, hi: Numeric] | undefined {
  let ends: [Numeric, Numeric] | undefined;
  for (const span of spans)
    if (isNumericSpan(span) && span.category !== "NaN")
      ends = ends ? [least(ends[0], span.lo), greatest(ends[1], span.hi)] : [span.lo, span.hi];
  return ends;
}

const hasPassed = ({ spans, passed }: Range, id: string): boolean => passed.includes(id) || !spans.some(isNumericSpan);

/** Whether every value of `inner` is surely one of `outer`. */
export function includes(outer: Range, inner: Range): boolean {
  const isInside = (span: Span): boolean =>
    outer.spans.some(
      ({ category, lo, hi, texts }) =>
        category === span.category &&
        !(span.lo < lo) &&
        !(span.hi > hi) &&
        (!texts || (span.texts?.every((text) => texts.includes(text)) ?? false)),
    );
  return (
    outer === inner ||
    isEmpty(inner) ||
    (inner.spans.every(isInside) && divides(outer.step, inner.step) && outer.passed.every((id) => hasPassed(inner, id)))
  );
}

/** What either may be. It is `a` itself if `b` adds nothing. */
export function join(a: Range, b: Range): Range {
  if (includes(a, b)) return a;
  if (isEmpty(a)) return b;
  const passed = a.spans.some(isNumericSpan) ? a.passed.filter((id) => hasPassed(b, id)) : b.passed;
  return rangeOf([...a.spans, ...b.spans], commonStep(a.step, b.step), passed);
}

export const orNaN = (range: Range): Range => join(range, only("NaN"));

export const joinAll = (ranges: readonly Range[]): Range => ranges.reduce(join, nothing);

/** What both may be. It is `a` itself if `b` takes nothing away. */
export function meet(a: Range, b: Range): Range {
  if (includes(b, a)) return a;
  const spans = a.spans.flatMap((span) => {
    const other = b.spans.find(({ category }) => category === span.category);
    return other ? [meetSpans(span, other)] : [];
  });
  return rangeOf(spans, sharedStep(a.step, b.step), [...new Set([...a.passed, ...b.passed])]);
}
