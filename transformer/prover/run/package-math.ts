// Calls of `anyvals/math`. Their types know only signs and kinds; their ranges follow from those of the operands.

import { Long } from "../../../src/domain/kinds.js";
import { saturatedInt } from "../../../src/domain/saturate.js";
import { toDegrees, toRadians } from "../../../src/math/conversions.js";
import { bounded } from "../../range/compare.js";
import { toBits, toNumber, wrapped } from "../../range/convert.js";
import { exact, math } from "../../range/math.js";
import { negate, type Operator } from "../../range/operators.js";
import {
  anyBigint,
  anyNumber,
  endsOf,
  has,
  isBigintSpan,
  isNumberSpan,
  isNumeric,
  isWhole,
  join,
  point,
  type Range,
  rangeOf,
  where,
} from "../../range/range.js";
import { whole } from "../../range/step.js";
import { operate } from "./arithmetic.js";
import { narrowedTo } from "./reads.js";
import type { Run } from "./run.js";
import type { Value } from "./value.js";

const operators = new Map<string, Operator>([
  ["add", "+"],
  ["subtract", "-"],
  ["multiply", "*"],
  ["divide", "/"],
  ["remainder", "%"],
]);

type Unary = (range: Range) => Range;

const byType =
  (onNumbers: Unary, onBigints: Unary): Unary =>
  (range) =>
    join(onNumbers(where(range, isNumberSpan)), onBigints(where(range, isBigintSpan)));

const int = byType(
  exact(saturatedInt, () => whole),
  (range) => toNumber(wrapped(range, 32, true)),
);
const narrow =
  (bits: number, signed: boolean): Unary =>
  (range) =>
    toNumber(toBits(int(range), bits, signed));

function long(range: Range): Range {
  const isInside = range.spans.every(({ lo, hi }) => lo > Long.lo && hi < Long.hi);
  return isInside ? toBits(range, 64, true) : wrapped(anyBigint, 64, true);
}

const conversions = new Map<string, Unary>([
  ["abs", byType(math.abs as Unary, (range) => join(bounded(range, ">=", 0), negate(bounded(range, "<", 0))))],
  ["sqrt", math.sqrt as Unary],
  ["toInt", int],
  ["toByte", narrow(8, true)],
  ["toShort", narrow(16, true)],
  ["toChar", narrow(16, false)],
  ["toLong", byType(long, (range) => wrapped(range, 64, true))],
  ["toDouble", toNumber],
  // A bigint is rounded once, so it may land on a neighbour of what rounding twice gives.
  ["toFloat", byType(math.fround as Unary, (range) => (range.spans.length ? rangeOf(anyNumber.spans, whole) : range))],
  ["toRadians", exact(toRadians)],
  ["toDegrees", exact(toDegrees)],
]);

/** All from the least to the greatest of a range, of its own type. */
function spanning(range: Range, isInteger: boolean): Range {
  const [lo = NaN, hi = NaN] = endsOf(range) ?? [];
  const all = range.spans.some(isBigintSpan) ? anyBigint : rangeOf(anyNumber.spans, isInteger ? whole : undefined);
  return bounded(bounded(all, ">=", lo), "<=", hi);
}

/** What `to` or `until` yields. */
function counted(name: string, [start, end, step]: readonly Range[]): Range | undefined {
  if (!start || !end) return undefined;
  const all = spanning(join(start, end), isWhole(start) && isWhole(step ?? start));
  if (step) return all;
  const [[first = NaN] = [], [, last = NaN] = []] = [endsOf(start), endsOf(end)];
  return bounded(bounded(all, ">=", first), name === "to" ? "<=" : "<", last);
}

/** `typed` is what the signature says of the result; `list` is what the first argument holds, if it is a list. */
export function callMath(
  run: Run,
  name: string,
  values: readonly Value[],
  typed: Range,
  list: () => Range,
): Value | undefined {
  const [first, second] = values;
  if (!first || run.mode === "constant") return undefined;
  if (name === "mean") {
    const elements = list();
    run.disturb();
    const isOrdered = isNumeric(elements) && !has(elements, "NaN", "Infinity", "-Infinity");
    return { range: isOrdered ? narrowedTo(spanning(elements, false), typed) : typed };
  }
  if (!values.every(({ range }) => isNumeric(range))) return undefined;
  const elements =
    name === "to" || name === "until"
      ? counted(
          name,
          values.map(({ range }) => range),
        )
      : undefined;
  if (elements) return { range: typed, elements };
  const operator = operators.get(name);
  const range = operator && second ? operate(run, operator, first, second).range : conversions.get(name)?.(first.range);
  // These functions turn some -0 into 0.
  return range && { range: narrowedTo(has(range, "-0") ? join(range, point(0)) : range, typed) };
}
