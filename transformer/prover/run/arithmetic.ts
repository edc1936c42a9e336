// Operators on values: the range domain's, and what comparisons of the operands add.
import { bounded } from "../range/compare.js";
import { isWithin } from "../range/convert.js";
import { type Operator, operators } from "../range/operators.js";
import {
  anything,
  has,
  isEmpty,
  isNumeric,
  isOrdinary,
  isZeroSpan,
  join,
  joinAll,
  meet,
  pointOf,
  type Range,
  rangeOf,
  where,
  without,
} from "../range/range.js";
import { sharedStep, stepOf, whole } from "../range/step.js";
import type { Run, Value } from "./run.js";
import { differ, known, orderOf, type State } from "./state.js";
import { compoundTerm, type Term } from "./terms.js";

const nan = (range: Range): Range => where(range, ({ part }) => part === "NaN");

function difference(state: State, a: Term, b: Term, range: Range): Range {
  const [up, down] = [orderOf(state, a, b), orderOf(state, b, a)];
  if (up === "<") return bounded(range, "<", 0);
  if (down === "<") return bounded(range, ">", 0);
  // Two numbers that differ have a difference, however close they are.
  if (differ(state, a, b)) return where(range, (span) => !isZeroSpan(span));
  const signed = (order: "<=" | ">=", from: Range): Range => join(bounded(from, order, 0), nan(from));
  const atMost = up || a.key === b.key ? signed("<=", range) : range;
  return down || a.key === b.key ? signed(">=", atMost) : atMost;
}

function quotient(state: State, a: Term, b: Term, left: Range, right: Range): Range {
  const [up, down] = [orderOf(state, a, b), orderOf(state, b, a)];
  const over = (divisor: Range, below: typeof up, above: typeof up): Range => {
    const range = operators["/"](left, divisor);
    const atMost = below ? bounded(range, below, 1) : range;
    return join(above ? bounded(atMost, ">=", 1) : atMost, nan(range));
  };
  return joinAll([
    over(bounded(right, ">", 0), up, down),
    over(bounded(right, "<", 0), down, up),
    operators["/"](
      left,
      where(right, (span) => isZeroSpan(span) || span.part === "NaN"),
    ),
  ]);
}

/** Each span times itself, which has no sign. */
const square = (range: Range): Range =>
  joinAll(range.spans.map((span) => rangeOf([span], range.step)).map((part) => operators["*"](part, part)));

function related(state: State, operator: Operator, left: Value, right: Value): Range {
  const [a, b] = [left.term, right.term];
  if (a && b && operator === "*" && a.key === b.key) return square(left.range);
  const isCompared = state.relations.length > 0 || a?.key === b?.key;
  if (a && b && isCompared && operator === "/") return quotient(state, a, b, left.range, right.range);
  const range = operators[operator](left.range, right.range);
  return a && b && isCompared && operator === "-" ? difference(state, a, b, range) : range;
}

/** What `x % divisor` being zero says of `x`. */
function multiples(dividend: Range, divisor: number | bigint, rest: Range): Range {
  if (isEmpty(rest) || !rest.spans.every(isZeroSpan)) return anything;
  const finite = without(dividend, "NaN", "Infinity", "-Infinity");
  const isExact = isWithin(where(finite, isOrdinary), Number.MAX_SAFE_INTEGER);
  return rangeOf(finite.spans, sharedStep(finite.step, isExact ? stepOf(divisor) : whole));
}

/** The value of a pure operation, narrowed by what a condition has said of the same one. */
export function recalled(run: Run, range: Range, term: Term | undefined): Value {
  const fact = term && run.state && known(run.state, term);
  return { range: fact ? meet(range, fact) : range, term };
}

export function operate(run: Run, operator: Operator, left: Value, right: Value): Value {
  if (!run.state || !isNumeric(left.range) || !isNumeric(right.range)) {
    if (has(left.range, "object") || has(right.range, "object")) run.disturb();
    return { range: operators[operator](left.range, right.range) };
  }
  const value = recalled(
    run,
    related(run.state, operator, left, right),
    compoundTerm(operator, [left.term, right.term]),
  );
  const divisor = operator === "%" ? pointOf(right.range) : undefined;
  if (!divisor || !Number.isSafeInteger(Number(divisor))) return value;
  return { ...value, implies: (rest) => [left, multiples(left.range, divisor, rest)] };
}
