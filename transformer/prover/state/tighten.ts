// Narrows the range of a term by what the relations say.
import { bounded } from "../../range/compare.js";
import { operators } from "../../range/operators.js";
import {
  endsOf,
  includes,
  isEmpty,
  isNumeric,
  isZeroSpan,
  join,
  joinAll,
  meet,
  pointOf,
  type Range,
  rangeOf,
  where,
  without,
} from "../../range/range.js";
import { whole } from "../../range/step.js";
import { type Knowledge, rangeIn, type Sum, withRange } from "./knowledge.js";
import { isExact, isOrdered, ofMultiple } from "./lemmas.js";
import type { Bound } from "./linear.js";
import { areDistinct, boundsOf, isRelated, type Order, orderOf } from "./relations.js";
import type { Operation, Term } from "./terms.js";

const unordered = (range: Range): Range => where(range, ({ category }) => category === "NaN" || category === "missing");

/** The part of a range that a sum allows, if the range is of that sum after rounding. */
function within(known: Knowledge, range: Range, sum: Sum, isPromising = isRelated(known, sum)): Range {
  const { lower, upper } = (isPromising && boundsOf(known, sum)) || {};
  // Rounding may reach a bound, but it never crosses a safe integer and never makes 0 of a sum.
  const cut = (from: Range, order: "<" | ">", bound: Bound | undefined): Range =>
    bound && Number.isSafeInteger(Number(bound.value))
      ? bounded(from, bound.isStrict && !bound.value ? order : `${order}=`, bound.value)
      : from;
  return lower || upper ? join(cut(cut(range, ">", lower), "<", upper), unordered(range)) : range;
}

/** `(100 * done) / all` is at most 100, if `done <= all` and the product is exact. */
function share(known: Knowledge, product: Term, divisor: Term, range: Range): Range {
  const factors = product.is === "operation" && product.name === "*" ? product.operands : [];
  const isCount = (term: Term): boolean =>
    isExact(rangeIn(known, term)) && (endsOf(rangeIn(known, term))?.[0] ?? NaN) >= 0;
  if (!factors.length || ![product, ...factors].every(isCount) || !((endsOf(rangeIn(known, divisor))?.[0] ?? NaN) > 0))
    return range;
  const scales = factors.filter((_, index) => orderOf(known, factors[1 - index] as Term, divisor).isAtMost);
  return scales.reduce(
    (sofar, scale) => join(bounded(sofar, "<=", endsOf(rangeIn(known, scale))?.[1] ?? Infinity), unordered(sofar)),
    range,
  );
}

/** An average is at most the largest value, where a loop has kept the sum below that value times the count. */
function average(known: Knowledge, sum: Term, count: Term, range: Range): Range {
  const [[, total = NaN] = [], [fewest = NaN, most = NaN] = []] = [sum, count].map((term) =>
    endsOf(rangeIn(known, term)),
  );
  const limit = typeof total === "number" && fewest > 0 ? Math.ceil(total / Number(most)) : NaN;
  if (!(Number.isSafeInteger(limit) && limit > 1 && fewest < most)) return range;
  const excess = boundsOf(known, [
    [1n, sum],
    [-BigInt(limit), count],
  ])?.upper;
  return excess && excess.value <= 0n ? join(bounded(range, "<=", limit), unordered(range)) : range;
}

/** Subtracting one number from two others keeps their order, although rounding may make them equal. */
function orderOfDifferences(known: Knowledge, a: Term, b: Term): Order | undefined {
  const [[x, from], [y, same]] = [a, b].map((term) =>
    term.is === "operation" && term.name === "-" ? term.operands : [],
  ) as [Term[], Term[]];
  if (!x || !y || from !== same || !isOrdered(rangeIn(known, x)) || !isOrdered(rangeIn(known, y))) return undefined;
  return isExact(rangeIn(known, a)) && isExact(rangeIn(known, b))
    ? undefined
    : { ...orderOf(known, x, y), isBelow: false, isAbove: false };
}

function quotient(known: Knowledge, a: Term, b: Term, range: Range): Range {
  const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
  const remainder = known.terms.find("%", [a, b]);
  const divides =
    remainder &&
    isExact(left) &&
    isExact(right) &&
    without(rangeIn(known, remainder), "missing").spans.every(isZeroSpan);
  const exact = divides ? meet(range, rangeOf(range.spans, whole)) : range;
  if (
    !isOrdered(left) ||
    !isOrdered(right) ||
    !isRelated(known, [
      [1n, a],
      [1n, b],
    ])
  )
    return exact;

  const { isBelow, isAtMost, isAbove, isAtLeast } = orderOfDifferences(known, a, b) ?? orderOf(known, a, b);
  const over = (divisor: Range, isLess: boolean, isNotMore: boolean, isNotLess: boolean): Range => {
    const all = operators["/"](left, divisor);
    const capped = isNotMore ? bounded(all, isLess ? "<" : "<=", 1) : all;
    return join(isNotLess ? bounded(capped, ">=", 1) : capped, unordered(all));
  };
  const byOrder = joinAll([
    over(bounded(right, ">", 0), isBelow, isAtMost, isAtLeast),
    over(bounded(right, "<", 0), isAbove, isAtLeast, isAtMost),
    operators["/"](left, where(right, isZeroSpan)),
    where(range, ({ category }) => category === "missing"),
  ]);
  return average(known, a, b, share(known, a, b, meet(exact, byOrder)));
}

function ofOperation(known: Knowledge, term: Operation, range: Range): Range | undefined {
  const { name, operands } = term;
  const [a, b] = operands;
  if (!a || !b || !isNumeric(rangeIn(known, a)) || !isNumeric(rangeIn(known, b))) return undefined;
  if (name === "/") return quotient(known, a, b, range);
  if (name === "*" && ofMultiple(known, term).length) return within(known, range, [[1n, term]], true);
  if (name !== "+" && name !== "-") return undefined;
  // Two numbers that differ have a difference, however close they are.
  const apart = name === "-" && areDistinct(known, a, b) ? where(range, (span) => !isZeroSpan(span)) : range;
  return within(known, apart, [
    [1n, a],
    [name === "+" ? 1n : -1n, b],
  ]);
}

/** Stores what the relations add to the range of a term. */
export function tighten(known: Knowledge, term: Term): Knowledge {
  if (term.is === "constant" || term.is === "test" || (term.is === "symbol" && !known.relations.length)) return known;
  const range = rangeIn(known, term);
  if (!isNumeric(range) || pointOf(range) !== undefined) return known;
  let tight = (term.is === "operation" && ofOperation(known, term, range)) || range;
  if (known.relations.some(({ mentions }) => mentions.has(term))) tight = within(known, tight, [[1n, term]]);
  // A contradiction may come from a value that is missing, so it does not make the code dead.
  return includes(tight, range) || isEmpty(without(tight, "missing")) ? known : withRange(known, term, tight);
}
