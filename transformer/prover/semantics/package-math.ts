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
import type { Term } from "../state/terms.js";
import { narrowedTo } from "../typed.js";
import type { Analysis } from "./analysis.js";
import { operate } from "./arithmetic.js";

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

/** `declared` is what the signature says of the result. `list` gives the elements of the first argument. */
export function callMath(
  run: Analysis,
  name: string,
  args: readonly Term[],
  declared: Range,
  list: () => Range,
): Term | undefined {
  const [first, second] = args as [Term, Term?];
  const ranges = args.map((term) => run.rangeOf(term));
  if (name === "mean") {
    const elements = list();
    run.callUnknown();
    const isOrdered = isNumeric(elements) && !has(elements, "NaN", "Infinity", "-Infinity");
    return run.terms.symbol(isOrdered ? narrowedTo(spanning(elements, false), declared) : declared);
  }
  if (!ranges.every(isNumeric)) return undefined;
  const yields = name === "to" || name === "until" ? counted(name, ranges) : undefined;
  if (yields) return run.terms.symbol(declared, { yields });
  const operator = operators.get(name);
  const range =
    operator && second
      ? run.rangeOf(operate(run, operator, first, second))
      : conversions.get(name)?.(run.rangeOf(first));
  // These functions turn some -0 into 0.
  return (
    range &&
    run.terms.symbol(narrowedTo(has(range, "-0") ? join(range, point(0)) : range, declared), { operands: args })
  );
}
