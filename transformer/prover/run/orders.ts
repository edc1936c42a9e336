// How values stand to each other: by the comparisons on the way, and by how one was computed from another.
import type { Numeric } from "../../../src/domain/guards.js";
import { isWithin } from "../../range/convert.js";
import { endsOf, has, isBigintSpan, isNumeric, isWhole, type Range } from "../../range/range.js";
import type { Run } from "./run.js";
import { differ, type Relation, related, type State } from "./state.js";
import { compoundTerm, isPlace, pointTerm, type Term } from "./terms.js";
import type { Value } from "./value.js";

export type Order = "<" | "<=";

/** How many relations one value carries, or hands to a variable. */
const maxCarried = 10;

/** The terms above or below one, through any chain of relations. */
function chained(state: State, start: Term, side: "above" | "below"): Map<string, readonly [Term, Order]> {
  const reached = new Map<string, readonly [Term, Order]>();
  const queue: (readonly [Term, Order])[] = [[start, "<="]];
  const [from, to] = side === "above" ? (["left", "right"] as const) : (["right", "left"] as const);
  for (const [{ key }, sofar] of queue)
    for (const relation of state.relations) {
      if (relation[from].key !== key || relation.is === "!=") continue;
      const [term, order] = [relation[to], relation.is === "<" ? relation.is : sofar];
      const before = reached.get(term.key)?.[1];
      if (before === order || before === "<") continue;
      reached.set(term.key, [term, order]);
      queue.push([term, order]);
    }
  return reached;
}

/** Whether `a` is known to be less than `b`, or at most `b`. */
export function orderOf(state: State, a: Term, b: Term): Order | undefined {
  const order = chained(state, a, "above").get(b.key)?.[1];
  return order && differ(state, a, b) ? "<" : order;
}

export const knowing = (state: State, ...values: Value[]): State =>
  values.flatMap(({ relations }) => relations ?? []).reduce(related, state);

export const isOrdered = ({ range }: Value): boolean => isNumeric(range) && !has(range, "NaN");

/** Whether adding 1 to any of its values, or taking it away, gives just that. */
export const isExact = (range: Range): boolean =>
  range.spans.some(isBigintSpan)
    ? range.spans.every((span) => isBigintSpan(span) || span.part === "missing")
    : isWhole(range) && !has(range, "Infinity", "-Infinity") && isWithin(range, Number.MAX_SAFE_INTEGER);

const isWorthKeeping = (run: Run, { left, right }: Relation): boolean =>
  [left, right].every((term) => run.keeps(term) && (term.variables.length > 0 || term.names.length > 0));

/** Notes a comparison of two values. With a constant, the ranges say all that there is to say. */
export function relate(run: Run, state: State | undefined, a: Value, is: Relation["is"], b: Value): State | undefined {
  const [left, right] = [a.term, b.term];
  if (!state || !left || !right || !isNumeric(a.range) || !isNumeric(b.range)) return state;
  const opposite = is === "!=" ? undefined : orderOf(knowing(state, a, b), right, left);
  if (opposite === "<" || (opposite && is === "<")) return undefined;
  const relations = [...(a.relations ?? []), ...(b.relations ?? []), { left, is, right }];
  if (!isWorthKeeping(run, { left, is, right })) return state;
  if (is === "<" && isExact(a.range) && isExact(b.range)) {
    // Between two integers there is room for a 1.
    const one = ({ range }: Value): Term => pointTerm(range.spans.some(isBigintSpan) ? 1n : 1);
    const [next, previous] = [compoundTerm("+", [left, one(a)]), compoundTerm("-", [right, one(b)])];
    if (next && previous) relations.push({ left: next, is: "<=", right }, { left, is: "<=", right: previous });
  }
  return relations.filter((relation) => isWorthKeeping(run, relation)).reduce(related, state);
}

/** A result with how it stands to its operands, and with what they knew of theirs. */
export function placed(result: Value, operation: string, operands: readonly Value[]): Value {
  const { term, range } = result;
  if (!term || !isOrdered(result) || !operands.every(isOrdered)) return result;
  const relations: Relation[] = [];
  const note = (left: Term | undefined, is: Order, right: Term | undefined): unknown =>
    left && right && relations.push({ left, is, right });
  const by = (amount: Numeric): Order =>
    amount >= 1 && [range, ...operands.map((each) => each.range)].every(isExact) ? "<" : "<=";

  for (const [index, own] of operands.entries()) {
    const other = operands[1 - index] ?? own;
    const [[lo = NaN, hi = NaN] = [], [ownLo = NaN, ownHi = NaN] = []] = [endsOf(other.range), endsOf(own.range)];
    const isFirst = index === 0;
    const [least, most] = operation === "+" ? [lo, hi] : operation === "-" && isFirst ? [-hi, -lo] : [NaN, NaN];
    if (least >= 0) note(own.term, by(least), term);
    if (most <= 0) note(term, by(-most), own.term);
    const shrinks =
      (operation === "*" && lo >= 0 && hi <= 1) ||
      (isFirst && (operation === "%" || (operation === "/" && lo >= 1))) ||
      (isFirst && (operation === ">>" || operation === ">>>") && ownHi < 2 ** 31 && lo >= 0) ||
      operation === "trunc";
    if ((shrinks && ownLo >= 0) || operation === "min" || operation === "floor") note(term, "<=", own.term);
    if (operation === "max" || operation === "ceil") note(own.term, "<=", term);
    if (operation === "%" && !isFirst && ownLo > 0) {
      note(term, "<", own.term);
      note(negated(own.term), "<", term);
    }
  }
  return {
    ...result,
    relations: [...relations, ...operands.flatMap((each) => each.relations ?? [])].slice(0, maxCarried),
  };
}

export const negated = (term: Term | undefined): Term | undefined => compoundTerm("MinusToken", [term]);

/** How a place will stand to others once it is given a value. `isStale` tells which terms that write changes. */
export function handedOver(run: Run, value: Value, place: Term, isStale: (term: Term) => boolean): Relation[] {
  const { term } = value;
  if (!run.state || !term || !isOrdered(value)) return [];
  const state = knowing(run.state, value);
  const others = (side: "above" | "below"): (readonly [Term, Order])[] =>
    [[term, "<="] as const, ...chained(state, term, side).values()].filter(
      ([other]) => isPlace(other) && !isStale(other),
    );
  return [
    ...others("above").map(([right, is]) => ({ left: place, is, right })),
    ...others("below").map(([left, is]) => ({ left, is, right: place })),
  ]
    .filter((relation) => isWorthKeeping(run, relation))
    .slice(0, maxCarried);
}
