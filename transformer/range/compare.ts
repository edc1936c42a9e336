// What is left of a range once a test on it has passed or failed.
import { neighbour } from "../../src/domain/extent.js";
import type { Numeric } from "../../src/domain/guards.js";
import { Double } from "../../src/domain/kinds.js";
import { toNumeric } from "./convert.js";
import {
  absent,
  endsOf,
  has,
  isBigintSpan,
  isNumericSpan,
  isZeroSpan,
  join,
  joinAll,
  meet,
  type Range,
  rangeOf,
  type Span,
  strings,
  textOf,
  where,
  without,
} from "./range.js";

export type Order = "<" | "<=" | ">" | ">=";

export const flipped = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;
const negated = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

const tests: Record<Order, (a: Numeric, b: Numeric) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function cut(span: Span, order: Order, bound: Numeric): Span | undefined {
  const test = tests[order];
  const isUpper = order[0] === "<";
  const [safe, risky] = isUpper ? [span.lo, span.hi] : [span.hi, span.lo];
  if (!test(safe, bound)) return undefined;
  if (test(risky, bound) || bound === Infinity || bound === -Infinity) return span;
  const toBigint = (): bigint => BigInt(typeof bound === "bigint" ? bound : Math.round(bound));
  const near = isBigintSpan(span) ? toBigint() : Number(bound);
  const end = test(near, bound) ? near : neighbour(Double, near, isUpper ? -1 : 1);
  return { category: span.category, lo: isUpper ? span.lo : end, hi: isUpper ? end : span.hi };
}

/** The values for which `value order bound` may hold. What is not a number is converted first, and so may pass. */
export function bounded(range: Range, order: Order, bound: Numeric): Range {
  const cuts = range.spans.map((span) => (isNumericSpan(span) ? cut(span, order, bound) : span));
  const spans = cuts.filter((span): span is Span => span !== undefined && span.category !== "missing");
  return spans.length === cuts.length && spans.every((span, index) => span === range.spans[index])
    ? range
    : rangeOf(spans, range.step, range.passed);
}

/** The values of `a` for which `a order b` may be true. */
export function whenOrdered(a: Range, order: Order, b: Range): Range {
  const ends = endsOf(toNumeric(b));
  return bounded(a, order, ends?.[order[0] === "<" ? 1 : 0] ?? NaN);
}

/** The values of `a` for which `a order b` may be false. NaN on either side makes it so. */
export function whenNotOrdered(a: Range, order: Order, b: Range): Range {
  if (has(toNumeric(b), "NaN")) return a;
  const unordered = where(a, ({ category }) => category === "NaN" || category === "missing");
  return join(whenOrdered(a, negated[order], b), unordered);
}

const isString = ({ category }: Span): boolean => category === "string";

function withoutText(range: Range, text: string): Range {
  const texts = range.spans.find(isString)?.texts;
  if (!texts?.includes(text)) return range;
  return join(without(range, "string"), strings(...texts.filter((each) => each !== text)));
}

/** The values of `a` for which `a === b` may be true. */
export function whenEqual(a: Range, b: Range): Range {
  const numeric = meet(where(a, isNumericSpan), without(b, "NaN"));
  const isMatched = ({ category }: Span): boolean => {
    if (category === "0" || category === "-0") return has(b, "0", "-0");
    if (category === "missing") return has(b, ...absent);
    if (category === "null" || category === "undefined") return has(b, category, "missing");
    return (
      (category === "true" || category === "false" || category === "symbol" || category === "object") &&
      has(b, category)
    );
  };
  return joinAll([numeric, where(a, isMatched), meet(where(a, isString), b)]);
}

/** The values of `a` for which `a === b` may be false. */
export function whenNotEqual(a: Range, b: Range): Range {
  const [{ category } = { category: undefined }, other] = b.spans;
  if (!other && (category === "null" || category === "undefined" || category === "true" || category === "false"))
    return without(a, category);
  const text = textOf(b);
  if (text !== undefined) return withoutText(a, text);
  const [lo, hi] = endsOf(b) ?? [];
  const isOneValue = lo !== undefined && lo === hi && b.spans.every((span) => span.lo === lo);
  if (!isOneValue) return a;
  const isOtherType = (span: Span): boolean =>
    !isNumericSpan(span) || span.category === "NaN" || isBigintSpan(span) !== (typeof lo === "bigint");
  return join(join(bounded(a, "<", lo), bounded(a, ">", lo)), where(a, isOtherType));
}

export const whenTruthy = (range: Range): Range =>
  without(
    where(withoutText(range, ""), (span) => !isZeroSpan(span)),
    "NaN",
    "false",
    ...absent,
  );

export const whenFalsy = (range: Range): Range =>
  join(
    where(
      range,
      (span) =>
        isZeroSpan(span) || span.category === "NaN" || span.category === "false" || absent.includes(span.category),
    ),
    meet(where(range, isString), strings("")),
  );

export const whenNullish = (range: Range): Range => where(range, ({ category }) => absent.includes(category));
export const whenPresent = (range: Range): Range => without(range, ...absent);
