// Pure operations on terms.
import { isWithin } from "../../range/convert.js";
import { type Operator, operators } from "../../range/operators.js";
import {
  type Category,
  has,
  isBigintSpan,
  isNumberSpan,
  isOrdinary,
  isZeroSpan,
  join,
  joinAll,
  only,
  pointOf,
  type Range,
  rangeOf,
  type Span,
  strings,
  where,
  without,
} from "../../range/range.js";
import { sharedStep, stepOf, whole } from "../../range/step.js";
import { assume, rangeIn } from "../state/knowledge.js";
import type { Implication, OperationName, Term } from "../state/terms.js";
import { tighten } from "../state/tighten.js";
import type { Analysis } from "./analysis.js";
import { convert } from "./conditions.js";
import { narrowToUncallable, type Reference } from "./narrowing.js";

/** A larger operation becomes a symbol, so that finding a range takes bounded time. */
const maxSize = 40;

/** These turn a missing value into 0, and so give a number all the same. */
const bitwise = new Set<OperationName>(["&", "|", "^", "<<", ">>", ">>>", "~", "Math.imul()", "Math.clz32()"]);

type Apply = (...ranges: Range[]) => Range;

const withMissing =
  (name: OperationName, apply: Apply): Apply =>
  (...ranges) => {
    if (!ranges.some((range) => has(range, "missing"))) return apply(...ranges);
    if (!bitwise.has(name)) return join(apply(...ranges), only("missing"));
    return apply(...ranges.map((range) => (has(range, "missing") ? join(range, only("NaN")) : range)));
  };

/** The term for an operation that converts its operands to primitives. */
export function compute(
  run: Analysis,
  name: OperationName,
  operands: readonly Term[],
  onRanges: Apply,
  implies?: Implication,
): Term {
  const apply = withMissing(name, onRanges);
  const rangeNow = (): Range => apply(...operands.map((operand) => run.rangeOf(operand)));
  if (convert(run, ...operands) || operands.reduce((sum, { size }) => sum + size, 0) > maxSize)
    return run.terms.symbol(rangeNow(), { operands });
  const constant = operands.every(({ is }) => is === "constant") ? pointOf(rangeNow()) : undefined;
  if (constant !== undefined) return run.terms.number(constant);
  const term = run.terms.operation(name, operands, apply, implies);
  run.learn(tighten(run.known, term));
  return term;
}

/** Each span times itself, which has no sign. */
const square = (range: Range): Range =>
  joinAll(range.spans.map((span) => rangeOf([span], range.step)).map((part) => operators["*"](part, part)));

/** `x % divisor` being zero makes `x` a multiple of the divisor. */
const multiples =
  (dividend: Term, divisor: Term): Implication =>
  (known, remainder) => {
    const [range, step] = [rangeIn(known, dividend), pointOf(rangeIn(known, divisor))];
    if (!step || !Number.isSafeInteger(Number(step)) || !remainder.spans.every(isZeroSpan)) return known;
    const finite = without(range, "NaN", "Infinity", "-Infinity");
    const isExact = isWithin(where(finite, isOrdinary), Number.MAX_SAFE_INTEGER);
    return assume(known, dividend, rangeOf(finite.spans, sharedStep(finite.step, isExact ? stepOf(step) : whole)));
  };

export function operate(run: Analysis, operator: Operator, a: Term, b: Term): Term {
  const isSquare =
    operator === "*" &&
    a === b &&
    run.rangeOf(a).spans.every((span) => isNumberSpan(span) || isBigintSpan(span) || span.category === "missing");
  return compute(
    run,
    operator,
    [a, b],
    isSquare ? square : operators[operator],
    operator === "%" ? multiples(a, b) : undefined,
  );
}

const typeNames: Partial<Record<Category, readonly string[]>> = {
  null: ["object"],
  undefined: ["undefined"],
  missing: ["undefined", "object", "number"],
  true: ["boolean"],
  false: ["boolean"],
  string: ["string"],
  symbol: ["symbol"],
  object: ["object", "function"],
};
const namesOf = (span: Span): readonly string[] =>
  typeNames[span.category] ?? [isNumberSpan(span) ? "number" : "bigint"];

/** `typeof value`. Narrowing its strings narrows the value. */
export const typeOf = (run: Analysis, { term: value, type }: Reference): Term =>
  run.terms.operation(
    "typeof",
    [value],
    ({ spans }) => strings(...new Set(spans.flatMap(namesOf))),
    (known, { spans: [names] }) =>
      assume(
        names?.texts?.includes("function") ? known : narrowToUncallable(run, known, { term: value, type }),
        value,
        where(rangeIn(known, value), (span) => namesOf(span).some((name) => names?.texts?.includes(name))),
      ),
  );
