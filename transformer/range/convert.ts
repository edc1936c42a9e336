// JavaScript's conversions between values, numbers and bigints.
import type { Numeric } from "../../src/domain/guards.js";
import {
  anyBigint,
  anyNumber,
  bigintSpans,
  has,
  isBigintSpan,
  isNumberSpan,
  isNumericSpan,
  isOrdinary,
  isWhole,
  join,
  joinAll,
  nothing,
  numberSpans,
  only,
  otherPrimitives,
  point,
  type Range,
  rangeOf,
  where,
} from "./range.js";
import { type Step, whole } from "./step.js";

/** An operand as an arithmetic operator sees it. */
export function toNumeric(range: Range): Range {
  const numeric = where(range, isNumericSpan);
  if (numeric === range) return range;
  if (has(range, "object")) return join(anyNumber, anyBigint);
  const texts = has(range, "string") ? range.spans.find(({ texts }) => texts)?.texts : [];
  if (!texts || has(range, "symbol")) return join(numeric, anyNumber);
  return joinAll([
    numeric,
    ...texts.map((text) => point(Number(text))),
    has(range, "null", "false") ? point(0) : nothing,
    has(range, "true") ? point(1) : nothing,
    has(range, "undefined") ? only("NaN") : nothing,
  ]);
}

/** Whether each finite value is within `limit` of zero. */
export const isWithin = ({ spans }: Range, limit: number): boolean =>
  spans.every((span) => !(isOrdinary(span) || isBigintSpan(span)) || (span.lo >= -limit && span.hi <= limit));

/** The step of a range of integers, as arithmetic may use it: past 2⁵³, an integer is not what its digits say. */
export const integerStep = (range: Range): Step =>
  isWhole(range) ? (isWithin(where(range, isNumberSpan), Number.MAX_SAFE_INTEGER) ? range.step : whole) : undefined;

/** The range of results that are exact multiples of `step` unless they were rounded. */
export function exactly(spans: Range["spans"], step: Step): Range {
  const range = rangeOf(spans, step);
  return integerStep(range) === whole ? rangeOf(spans, whole) : range;
}

/** `Number(value)`. */
export function toNumber(range: Range): Range {
  const numeric = toNumeric(range);
  const bigints = where(numeric, isBigintSpan);
  const spans = bigints.spans.flatMap(({ lo, hi }) => numberSpans(Number(lo), Number(hi)));
  return join(where(numeric, isNumberSpan), exactly(spans, bigints.step));
}

/** `BigInt(value)`, which throws for all numbers but integers. */
export function toBigint(range: Range): Range {
  if (has(range, "object", ...otherPrimitives)) return anyBigint;
  const finite = where(range, (span) => isNumberSpan(span) && Number.isFinite(span.lo));
  const spans = finite.spans.flatMap(({ lo, hi }) =>
    bigintSpans(BigInt(Math.ceil(lo as number)), BigInt(Math.floor(hi as number))),
  );
  return join(where(range, isBigintSpan), rangeOf(spans, integerStep(finite)));
}

/** The low bits of a range of bigints, as `BigInt.asIntN` or `asUintN` gives them. */
export function wrapped(range: Range, bits: number, signed: boolean): Range {
  const size = 1n << BigInt(bits);
  const first = signed ? -(size / 2n) : 0n;
  const last = first + size - 1n;
  if (range.spans.every(({ lo, hi }) => lo >= first && hi <= last)) return range;
  const wrap = (end: Numeric): bigint => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, end as bigint);
  return rangeOf(
    range.spans.flatMap(({ lo, hi }) =>
      typeof lo === "bigint" && typeof hi === "bigint" && wrap(hi) - wrap(lo) === hi - lo
        ? bigintSpans(wrap(lo), wrap(hi))
        : bigintSpans(first, last),
    ),
  );
}

/** The bits that a bitwise operator takes from a range of numbers, as bigints. */
export function toBits(range: Range, bits: number, signed: boolean): Range {
  const truncated = range.spans.flatMap((span) =>
    isOrdinary(span)
      ? bigintSpans(BigInt(Math.trunc(span.lo as number)), BigInt(Math.trunc(span.hi as number)))
      : bigintSpans(0n, 0n),
  );
  return wrapped(rangeOf(truncated, integerStep(range)), bits, signed);
}
