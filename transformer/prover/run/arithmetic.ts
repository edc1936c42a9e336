// Operators on values: the range domain's, and what comparisons of the operands add.
import { bounded } from "../../range/compare.js";
import { isWithin } from "../../range/convert.js";
import { type Operator, operators } from "../../range/operators.js";
import {
  anything,
  endsOf,
  has,
  isEmpty,
  isNumeric,
  isOrdinary,
  isZeroSpan,
  join,
  joinAll,
  meet,
  only,
  pointOf,
  type Range,
  rangeOf,
  where,
  without,
} from "../../range/range.js";
import { sharedStep, stepOf, whole } from "../../range/step.js";
import { isExact, knowing, negated, orderOf, placed } from "./orders.js";
import type { Run } from "./run.js";
import { differ, known, type State } from "./state.js";
import { compoundTerm, type Term } from "./terms.js";
import type { Value } from "./value.js";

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

/** `(100 * done) / all` is at most 100, if the product is exact. */
function share(state: State, { factors = [], range: product }: Value, divisor: Value, range: Range): Range {
  const isNotNegative = ({ range }: Value): boolean => (endsOf(range)?.[0] ?? NaN) >= 0;
  const isPart = ({ term }: Value): boolean => Boolean(term && divisor.term && orderOf(state, term, divisor.term));
  const isSure = isExact(product) && factors.every((each) => isExact(each.range) && isNotNegative(each));
  const scale = isSure && (endsOf(divisor.range)?.[0] ?? NaN) > 0 && factors[1 - factors.findIndex(isPart)];
  return scale ? join(bounded(range, "<=", endsOf(scale.range)?.[1] ?? Infinity), nan(range)) : range;
}

function related(before: State, operator: Operator, left: Value, right: Value): Range {
  const [a, b] = [left.term, right.term];
  if (a && b && operator === "*" && a.key === b.key) return square(left.range);
  const state = knowing(before, left, right);
  const range = operators[operator](left.range, right.range);
  if (!a || !b || !(state.relations.length || a.key === b.key)) return range;
  if (operator === "-") return difference(state, a, b, range);
  if (operator === "/") return share(state, left, right, meet(range, quotient(state, a, b, left.range, right.range)));
  const isAboveNegation = (x: Term, y: Term): boolean => {
    const negation = negated(y);
    return negation !== undefined && orderOf(state, negation, x) === "<";
  };
  return operator === "+" && (isAboveNegation(a, b) || isAboveNegation(b, a)) ? bounded(range, ">", 0) : range;
}

/** What `x % divisor` being zero says of `x`. */
function multiples(dividend: Range, divisor: number | bigint, rest: Range): Range {
  if (isEmpty(rest) || !rest.spans.every(isZeroSpan)) return anything;
  const finite = without(dividend, "NaN", "Infinity", "-Infinity");
  const isExact = isWithin(where(finite, isOrdinary), Number.MAX_SAFE_INTEGER);
  return rangeOf(finite.spans, sharedStep(finite.step, isExact ? stepOf(divisor) : whole));
}

/** The value of a pure operation, narrowed by what a condition has said of the same one. */
export function resultOf(run: Run, operation: string, operands: readonly Value[], computed: Range): Value {
  const isMissing = operands.some(({ range }) => has(range, "missing")) && !bitwise.has(operation);
  const range = isMissing ? join(computed, only("missing")) : computed;
  if (!operands.every((operand) => isNumeric(operand.range))) return { range };
  const term = compoundTerm(
    operation,
    operands.map((operand) => operand.term),
  );
  const fact = term && run.state && known(run.state, term);
  return placed({ range: fact ? meet(range, fact) : range, term }, operation, operands);
}

/** These make 0 of a missing value, and so give a number all the same. */
const bitwise = new Set(["&", "|", "^", "<<", ">>", ">>>", "TildeToken", "imul", "clz32"]);

/** An operand as an operation takes it. */
export const operandOf = (operation: string, value: Value): Value =>
  bitwise.has(operation) && has(value.range, "missing") ? { ...value, range: join(value.range, only("NaN")) } : value;

export function operate(run: Run, operator: Operator, first: Value, second: Value): Value {
  const [left, right] = [operandOf(operator, first), operandOf(operator, second)];
  if (has(left.range, "object") || has(right.range, "object")) run.disturb();
  const state = isNumeric(left.range) && isNumeric(right.range) ? run.state : undefined;
  const range = state ? related(state, operator, left, right) : operators[operator](left.range, right.range);
  const value = resultOf(run, operator, [left, right], range);
  if (state && operator === "*") return { ...value, factors: [left, right] };
  const divisor = state && operator === "%" ? pointOf(right.range) : undefined;
  if (!divisor || !Number.isSafeInteger(Number(divisor))) return value;
  return { ...value, implies: (rest) => [left, multiples(left.range, divisor, rest)] };
}
