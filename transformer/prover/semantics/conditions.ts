// Conditions: the terms for tests, and the two paths that a test opens.
import type ts from "typescript";
import {
  bounded,
  flipped,
  type Order,
  whenEqual,
  whenNotEqual,
  whenNotOrdered,
  whenNullish,
  whenOrdered,
  whenPresent,
} from "../../range/compare.js";
import {
  absent,
  booleans,
  endsOf,
  has,
  isBigintSpan,
  isNumberSpan,
  isNumeric,
  join,
  joinAll,
  meet,
  only,
  pointOf,
  type Range,
  type Span,
  where,
  without,
} from "../../range/range.js";
import { assume, assumeTruth, type Knowledge, rangeIn, rangeOfBoolean } from "../state/knowledge.js";
import { isOrdered } from "../state/lemmas.js";
import { difference, distinguish, isRelated, orderOf, relate } from "../state/relations.js";
import type { State } from "../state/state.js";
import type { Term } from "../state/terms.js";
import { logicalOperators } from "../tokens.js";
import type { Analysis } from "./analysis.js";

/** The states in which a condition has held and failed. */
export interface Fork {
  readonly yes: State | undefined;
  readonly no: State | undefined;
}

export const booleanOf = (run: Analysis, value: boolean): Term => run.terms.constant(rangeOfBoolean(value));

export function fork(run: Analysis, condition: Term): Fork {
  const { state } = run;
  if (!state) return { yes: undefined, no: undefined };
  const [yes, no] = [assumeTruth(state.known, condition, true), assumeTruth(state.known, condition, false)];
  const doubt = run.trial && yes && no && { condition, weight: state.weight, earlier: state.doubt };
  const base = doubt ? { ...state, doubt, weight: state.weight / 2 } : state;
  return { yes: yes && { ...base, known: yes }, no: no && { ...base, known: no } };
}

/** Goes on only where a condition holds, because the code throws otherwise. */
export const require = (run: Analysis, condition: Term): void => run.resume(fork(run, condition).yes);

/** Adds a fact that the platform guarantees. */
export const assert = (run: Analysis, fact: Term): void => run.learn(assumeTruth(run.known, fact, true) ?? run.known);

function joinStates(run: Analysis, states: readonly (State | undefined)[]): State | undefined {
  run.merge(states.flatMap((state) => (state ? [{ state }] : [])));
  return run.state;
}

/** `a && b && c`, or the same with `||`. A long chain is walked without recursion. */
function branchChain(run: Analysis, root: ts.BinaryExpression, isAnd: boolean): Fork {
  const operands = [];
  let node: ts.Expression = root;
  for (
    ;
    run.tools.syntax.is(node, "BinaryExpression") && node.operatorToken.kind === root.operatorToken.kind;
    node = node.left
  )
    operands.push(node.right);
  const stops: (State | undefined)[] = [];
  for (const operand of [node, ...operands.reverse()]) {
    const { yes, no } = branch(run, operand);
    stops.push(isAnd ? no : yes);
    run.resume(isAnd ? yes : no);
  }
  const [passed, stopped] = [run.state, joinStates(run, stops)];
  return isAnd ? { yes: passed, no: stopped } : { yes: stopped, no: passed };
}

/** Evaluates a condition. `!`, `&&` and `||` only steer the paths, so no value is made for them. */
export function branch(run: Analysis, node: ts.Expression): Fork {
  const { is, kindOf, nameOfKind } = run.tools.syntax;
  const operator = is(node, "BinaryExpression") ? logicalOperators[kindOf(node.operatorToken)] : undefined;
  const isNot = is(node, "PrefixUnaryExpression") && nameOfKind(node.operator) === "ExclamationToken";
  if (!isNot && operator !== "&&" && operator !== "||" && !is(node, "ParenthesizedExpression"))
    return fork(run, run.borrow(node));
  const steer = (): Fork => {
    if (is(node, "BinaryExpression")) return branchChain(run, node, operator === "&&");
    const { yes, no } = branch(run, isNot ? node.operand : (node as ts.ParenthesizedExpression).expression);
    return isNot ? { yes: no, no: yes } : { yes, no };
  };
  return run.visit(node, steer) ?? { yes: undefined, no: undefined };
}

export const not = (run: Analysis, term: Term): Term =>
  run.terms.test([term], (known, outcome) => assumeTruth(known, term, !outcome));

/** A test on one value, given by what is left of its range on each outcome. */
const rangeTest = (run: Analysis, term: Term, narrow: (range: Range, outcome: boolean) => Range): Term =>
  run.terms.test([term], (known, outcome) => assume(known, term, narrow(rangeIn(known, term), outcome)));

export const isNullish = (run: Analysis, term: Term): Term =>
  rangeTest(run, term, (range, outcome) => (outcome ? whenNullish(range) : whenPresent(range)));

/** A test that passes just the values of `valid`, whose ends it has. `isValid` tells whether a range is all valid. */
export const membership = (run: Analysis, term: Term, valid: Range, isValid: (range: Range) => boolean): Term =>
  rangeTest(run, term, (range, outcome) => {
    if (outcome) return meet(range, valid);
    const [lo = 0, hi = 0] = endsOf(valid) ?? [];
    // A missing value may be undefined or NaN, so it can fail any test.
    const isOwn = ({ category }: Span): boolean => category !== "missing" && has(valid, category);
    const own = where(range, isOwn);
    const inside = join(
      bounded(bounded(own, ">=", lo), "<=", hi),
      where(own, ({ category }) => category === "NaN"),
    );
    return isValid(inside)
      ? joinAll([where(range, (span) => !isOwn(span)), bounded(own, "<", lo), bounded(own, ">", hi)])
      : range;
  });

/** With a constant and a plain symbol, or two single values, the ranges say all that there is to say. */
function areWorthRelating(known: Knowledge, a: Term, b: Term): boolean {
  const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
  if (!isOrdered(left) || !isOrdered(right) || (pointOf(left) !== undefined && pointOf(right) !== undefined))
    return false;
  return a.is === "operation" || b.is === "operation" || (a.is !== "constant" && b.is !== "constant");
}

/** Records `a < b` or `a <= b`, unless the relations rule it out. */
function assumeBelow(known: Knowledge | undefined, a: Term, b: Term, isStrict: boolean): Knowledge | undefined {
  if (!known || !areWorthRelating(known, a, b)) return known;
  const order = isRelated(known, difference(a, b)) ? orderOf(known, a, b) : undefined;
  if (isStrict ? order?.isAtLeast : order?.isAbove) return undefined;
  return relate(known, difference(a, b), 0n, isStrict);
}

/** `a order b`, for operands that are converted without running code. */
export function comparison(run: Analysis, a: Term, order: Order, b: Term): Term {
  if (order === ">" || order === ">=") return comparison(run, b, flipped[order], a);
  return run.terms.test([a, b], (known, outcome) => {
    const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
    const narrow = outcome ? whenOrdered : whenNotOrdered;
    const next = assume(assume(known, a, narrow(left, order, right)), b, narrow(right, flipped[order], left));
    if (outcome) return assumeBelow(next, a, b, order === "<");
    // A comparison that the types say cannot fail still does for a missing value, and may be there to catch that.
    const ifMissing = has(left, "missing") || has(right, "missing") ? known : undefined;
    return (isOrdered(left) && isOrdered(right) ? assumeBelow(next, b, a, order === "<=") : next) ?? ifMissing;
  });
}

function assumeUnequal(known: Knowledge | undefined, a: Term, b: Term): Knowledge | undefined {
  if (!known) return undefined;
  const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
  const isOneType = [isNumberSpan, isBigintSpan].some((isOwn) =>
    without(join(left, right), "missing").spans.every(isOwn),
  );
  if (!isOneType || a.is === "constant" || b.is === "constant") return known;
  const order = areWorthRelating(known, a, b) && isRelated(known, difference(a, b)) ? orderOf(known, a, b) : undefined;
  if (order?.isAtMost !== order?.isAtLeast)
    return order?.isAtMost ? relate(known, difference(a, b), 0n, true) : relate(known, difference(b, a), 0n, true);
  return distinguish(known, a, b);
}

/** `a === b`. */
export const equality = (run: Analysis, a: Term, b: Term): Term =>
  run.terms.test([a, b], (known, outcome) => {
    const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
    if (a === b) return assume(known, a, outcome ? without(left, "NaN") : meet(left, only("NaN", "missing")));
    const narrow = outcome ? whenEqual : whenNotEqual;
    const next = assume(assume(known, a, narrow(left, right)), b, narrow(right, left));
    return outcome ? assumeBelow(assumeBelow(next, a, b, false), b, a, false) : assumeUnequal(next, a, b);
  });

/** `a == b`, which is `===` for two numbers or two strings. */
export function looseEquality(run: Analysis, a: Term, b: Term): Term {
  const ranges = [run.rangeOf(a), run.rangeOf(b)];
  const nullish = ranges.findIndex((range) => range.spans.length === 1 && has(range, "null", "undefined"));
  if (nullish >= 0) return isNullish(run, nullish ? a : b);
  // Null and undefined equal nothing else, so one side may have them.
  const areAlike = (isOwn: (span: Span) => boolean): boolean =>
    (ranges.some(({ spans }) => spans.every(isOwn)) || ranges.every(isNumeric)) &&
    ranges.every(({ spans }) => spans.every((span) => isOwn(span) || absent.includes(span.category)));
  if ([isNumberSpan, isBigintSpan, ({ category }: Span) => category === "string"].some(areAlike))
    return equality(run, a, b);
  convert(run, a, b);
  return run.terms.symbol(booleans, { operands: [a, b] });
}

/** Converting an object to a primitive may run code. Gives whether it may have. */
export function convert(run: Analysis, ...terms: readonly Term[]): boolean {
  const mayRunCode = terms.some((term) => term.is !== "test" && has(run.rangeOf(term), "object"));
  if (mayRunCode) run.callUnknown(...terms);
  return mayRunCode;
}
