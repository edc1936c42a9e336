// What is known about terms at one point of the code. Along a path it only grows.
import type { Member } from "../../program/types.js";
import { bounded, whenFalsy, whenTruthy } from "../../range/compare.js";
import {
  booleans,
  has,
  includes,
  integers,
  isEmpty,
  join,
  meet,
  nothing,
  only,
  point,
  type Range,
  textOf,
  without,
} from "../../range/range.js";
import { maxLength } from "../platform.js";
import { differences, mergeTables, read, type Table, write } from "./table.js";
import type { Operation, Term, Terms } from "./terms.js";

/** Each term times its coefficient, added up in exact arithmetic. */
export type Sum = readonly (readonly [coefficient: bigint, term: Term])[];

/** `sum <= bound`, or `sum < bound`. None of its terms is NaN. */
export interface Relation {
  readonly sum: Sum;
  readonly bound: bigint;
  readonly isStrict: boolean;
  /** Equal for two relations with the same sum. */
  readonly key: string;
  /** The subterms of its terms. */
  readonly mentions: ReadonlySet<Term>;
}

/** The members of its type that a value may still be. */
export interface Narrowing {
  readonly members: readonly Member[];
  /** If the code writes the union's tag: the tag that was tested. This holds only while the heap still has it. */
  readonly tag?: Term | undefined;
}

export interface Knowledge {
  readonly terms: Terms;
  readonly ranges: Table<Range>;
  readonly types: Table<Narrowing>;
  readonly relations: readonly Relation[];
  /** Pairs of numbers that are not equal. */
  readonly distinct: readonly (readonly [Term, Term])[];
}

export const noKnowledge = (terms: Terms): Knowledge => ({ terms, ranges: [], types: [], relations: [], distinct: [] });

/** The oldest relations are dropped past this many, which bounds the cost of a step. */
export const maxRelations = 64;

const [yes, no] = [only("true"), only("false")];
export const rangeOfBoolean = (value: boolean): Range => (value ? yes : no);

function rangeOfOperation(known: Knowledge, term: Operation): Range {
  const { cache } = term;
  if (cache?.table === known.ranges) return cache.range;
  const operands = term.operands.map((operand) => rangeIn(known, operand));
  const isSame = cache && operands.every((range, index) => range === cache.operands[index]);
  const computed = isSame ? cache.computed : term.apply(...operands);
  const fact = read(known.ranges, term.slot);
  term.cache = { table: known.ranges, operands, computed, range: fact ? meet(fact, computed) : computed };
  return term.cache.range;
}

/** The range of a term. It does not consult the relations; `tighten` adds what they say. */
export function rangeIn(known: Knowledge, term: Term): Range {
  if (term.is === "operation") return rangeOfOperation(known, term);
  const fact = read(known.ranges, term.slot);
  if (fact || term.is !== "test") return fact ?? (term as { range: Range }).range;
  const [mayHold, mayFail] = [term.assume(known, true), term.assume(known, false)];
  return mayHold ? (mayFail ? booleans : yes) : mayFail ? no : nothing;
}

/** A value that is surely missing is no longer taken on trust. */
export const settled = (range: Range): Range =>
  range.spans.length === 1 && has(range, "missing") ? only("undefined", "NaN", "missing") : range;

/** The range of a term as it is stored or checked. */
export const settledRange = (known: Knowledge, term: Term): Range => settled(rangeIn(known, term));

export const withRange = (known: Knowledge, term: Term, range: Range): Knowledge => ({
  ...known,
  ranges: write(known.ranges, known.terms.slotOf(term), range),
});

export const withType = (known: Knowledge, term: Term, narrowing: Narrowing): Knowledge => ({
  ...known,
  types: write(known.types, known.terms.slotOf(term), narrowing),
});

/** What is known once a term is found to be within a range, or undefined if it cannot be. */
export function assume(known: Knowledge | undefined, term: Term, range: Range): Knowledge | undefined {
  if (!known) return undefined;
  if (term.is === "test") {
    const [mayHold, mayFail] = [has(range, "true"), has(range, "false")];
    return mayHold === mayFail ? (mayHold ? known : undefined) : assumeTruth(known, term, mayHold);
  }
  const before = rangeIn(known, term);
  if (includes(range, before)) return known;
  const after = meet(before, range);
  if (isEmpty(after)) return undefined;
  const next = withRange(known, term, after);
  return term.implies ? term.implies(next, after) : next;
}

const anyLength = integers(0, maxLength);

/** The length of a string. */
export const lengthOf = (terms: Terms, text: Term): Term =>
  (text.is === "symbol" && text.length) ||
  terms.operation("length", [text], (range) => {
    const length = textOf(range)?.length;
    return length === undefined ? anyLength : point(length);
  });

/** What is known once a term is found to be truthy, or falsy. */
export function assumeTruth(known: Knowledge | undefined, term: Term, outcome: boolean): Knowledge | undefined {
  if (!known) return undefined;
  if (term.is === "test") {
    const fact = read(known.ranges, term.slot);
    const next = fact && fact !== rangeOfBoolean(outcome) ? undefined : term.assume(known, outcome);
    return next && withRange(next, term, rangeOfBoolean(outcome));
  }
  const range = rangeIn(known, term);
  if (isEmpty(range)) return known;
  const next = assume(known, term, outcome ? whenTruthy(range) : whenFalsy(range));
  const isString = next && has(range, "string") && isEmpty(without(rangeIn(next, term), "string"));
  if (!isString || term.is === "constant") return next;
  const length = lengthOf(known.terms, term);
  return includes(rangeIn(known, length), point(0)) || outcome
    ? assume(next, length, bounded(anyLength, outcome ? ">" : "<=", 0))
    : undefined;
}

const isWeaker = (a: Relation, b: Relation): boolean => a.bound > b.bound || (a.bound === b.bound && !a.isStrict);

export function withRelation(known: Knowledge, relation: Relation): Knowledge {
  if (known.relations.some((own) => own.key === relation.key && isWeaker(relation, own))) return known;
  const others = known.relations.filter(({ key }) => key !== relation.key);
  return { ...known, relations: [...others.slice(1 - maxRelations), relation] };
}

/** What is known on both of two paths. */
export function joinKnowledge(a: Knowledge, b: Knowledge): Knowledge {
  if (a === b) return a;
  const ranges = mergeTables(a.ranges, b.ranges, (range, other) => other && join(range, other));
  const types = mergeTables(a.types, b.types, (own, other) =>
    other && other.tag === own.tag ? { ...own, members: [...new Set([...own.members, ...other.members])] } : undefined,
  );
  const relations =
    a.relations === b.relations
      ? a.relations
      : a.relations.flatMap((own) => {
          const other = b.relations.find(({ key }) => key === own.key);
          return other ? [isWeaker(own, other) ? own : other] : [];
        });
  const distinct = a.distinct === b.distinct ? a.distinct : a.distinct.filter((pair) => b.distinct.includes(pair));
  return { terms: a.terms, ranges, types, relations, distinct };
}

/** All that either says, or undefined if they contradict each other. */
export function meetKnowledge(a: Knowledge, b: Knowledge): Knowledge | undefined {
  let { ranges, types } = a;
  for (const [slot, range] of differences(b.ranges, a.ranges)) {
    const shared = meet(read(ranges, slot) ?? range, range);
    if (isEmpty(shared)) return undefined;
    ranges = write(ranges, slot, shared);
  }
  for (const [slot, narrowing] of differences(b.types, a.types))
    if (narrowing.members.length < (read(types, slot)?.members.length ?? Infinity))
      types = write(types, slot, narrowing);
  const distinct = [...new Set([...a.distinct, ...b.distinct])];
  return b.relations.reduce(withRelation, { ...a, ranges, types, distinct });
}
