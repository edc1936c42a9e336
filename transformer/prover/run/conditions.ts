// What a condition says when it holds, and when it fails.
import type ts from "typescript";
import {
  bounded,
  flipped,
  type Order,
  whenFalsy,
  whenNotOrdered,
  whenNullish,
  whenOrdered,
  whenPresent,
  whenTruthy,
} from "../../range/compare.js";
import { endsOf, has, joinAll, meet, only, type Range, where } from "../../range/range.js";
import { isOrdered, relate } from "./orders.js";
import type { Run } from "./run.js";
import type { State } from "./state.js";
import type { Fork, Value } from "./value.js";

const primitive = only("primitive");

export const booleanOf = (fork: Fork): Value => ({ range: primitive, fork, isBoolean: true });
export const swapped = ({ yes, no }: Fork): Fork => ({ yes: no, no: yes });

/** The fork of a test on one value. */
export const split = (run: Run, value: Value, yes: Range, no: Range): Fork => ({
  yes: run.narrowed(run.state, value, yes),
  no: run.narrowed(run.state, value, no),
});

export const forkOf = (run: Run, value: Value): Fork =>
  value.fork ?? split(run, value, whenTruthy(value.range), whenFalsy(value.range));

export const branch = (run: Run, condition: ts.Node): Fork => forkOf(run, run.evaluate(condition));

export const whetherNullish = (run: Run, value: Value): Fork =>
  split(run, value, whenNullish(value.range), whenPresent(value.range));

/** A test that passes just the values of `valid`, whose ends it has. `isValid` tells whether a range is all valid. */
export function membership(run: Run, value: Value, valid: Range, isValid: (range: Range) => boolean): Fork {
  const { range } = value;
  const [lo = 0, hi = 0] = endsOf(valid) ?? [];
  const ofValidParts = where(range, ({ part }) => has(valid, part));
  const inside = bounded(bounded(ofValidParts, ">=", lo), "<=", hi);
  const others = where(range, ({ part }) => !has(valid, part));
  const outside = joinAll([others, bounded(ofValidParts, "<", lo), bounded(ofValidParts, ">", hi)]);
  return split(run, value, meet(range, valid), isValid(inside) ? outside : range);
}

export const both = (
  run: Run,
  a: Value,
  b: Value,
  narrow: (own: Range, other: Range, isFirst: boolean) => Range,
): State | undefined =>
  run.narrowed(run.narrowed(run.state, a, narrow(a.range, b.range, true)), b, narrow(b.range, a.range, false));

/** A comparison that the types say cannot fail still does where a value is missing, and may be there to catch that. */
const ifMissing = (run: Run, a: Value, b: Value): State | undefined =>
  has(a.range, "missing") || has(b.range, "missing") ? run.state : undefined;

export function compare(run: Run, order: Order, a: Value, b: Value): Fork {
  if (order === ">" || order === ">=") return compare(run, flipped[order], b, a);
  const seenFrom = (isFirst: boolean): Order => (isFirst ? order : flipped[order]);
  const yes = both(run, a, b, (own, other, isFirst) => whenOrdered(own, seenFrom(isFirst), other));
  const no = both(run, a, b, (own, other, isFirst) => whenNotOrdered(own, seenFrom(isFirst), other));
  return {
    yes: relate(run, yes, a, order, b),
    no: (isOrdered(a) && isOrdered(b) ? relate(run, no, b, order === "<" ? "<=" : "<", a) : no) ?? ifMissing(run, a, b),
  };
}

/** Comparing an object converts it, which may run code. Gives the operands as they stand after that. */
export function coerced(run: Run, a: Value, b: Value): [Value, Value] {
  const mark = run.effects.length;
  if (has(a.range, "object") || has(b.range, "object")) run.disturb();
  return [run.since(mark, a), run.since(mark, b)];
}
