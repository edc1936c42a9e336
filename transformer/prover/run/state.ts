// What is known at one point of a run. A point that cannot be reached has no state.
import { includes, join, type Range } from "../../range/range.js";
import { merged, read, type Table, written } from "./table.js";
import type { Term } from "./terms.js";

export interface Fact {
  readonly term: Term;
  readonly range: Range;
}

/** Two terms that were compared. In order, neither is NaN. */
export interface Relation {
  readonly left: Term;
  readonly is: "<" | "<=" | "!=";
  readonly right: Term;
}

export interface State {
  readonly table: Table;
  /** The ranges of the terms that have no slot. */
  readonly facts: readonly Fact[];
  readonly relations: readonly Relation[];
}

export const blank: State = { table: [], facts: [], relations: [] };

/** The oldest facts and relations are let go, which bounds the cost of a step. */
const maxKept = 96;
const appended = <T>(items: readonly T[], item: T): T[] => [...items.slice(1 - maxKept), item];

const factOf = ({ facts }: State, { key }: Term): Fact | undefined => facts.find(({ term }) => term.key === key);

export const known = (state: State, term: Term): Range | undefined =>
  term.slot === undefined ? factOf(state, term)?.range : read(state.table, term.slot);

export function learned(state: State, term: Term, range: Range | undefined): State {
  if (term.slot !== undefined) return { ...state, table: written(state.table, term.slot, range) };
  const others = state.facts.filter((fact) => fact.term.key !== term.key);
  return { ...state, facts: range ? appended(others, { term, range }) : others };
}

const states = ({ relations }: State, { left, is, right }: Relation): boolean =>
  relations.some(
    (own) =>
      own.left.key === left.key && own.right.key === right.key && (own.is === is || (own.is === "<" && is === "<=")),
  );

export const related = (state: State, relation: Relation): State =>
  states(state, relation) ? state : { ...state, relations: appended(state.relations, relation) };

export const differ = (state: State, a: Term, b: Term): boolean =>
  states(state, { left: a, is: "!=", right: b }) || states(state, { left: b, is: "!=", right: a });

/** Without what is known of the terms that may have changed. The table is the caller's to update. */
export function forgetting(state: State, isStale: (term: Term) => boolean): State {
  const facts = state.facts.filter(({ term }) => !isStale(term));
  const relations = state.relations.filter(({ left, right }) => !isStale(left) && !isStale(right));
  const isSame = facts.length === state.facts.length && relations.length === state.relations.length;
  return isSame ? state : { ...state, facts, relations };
}

/** What is known on both of two paths. It is `a` itself if `b` adds nothing. */
export function joined(a: State, b: State | undefined): State;
export function joined(a: State | undefined, b: State | undefined): State | undefined;
export function joined(a: State | undefined, b: State | undefined): State | undefined {
  if (!a || !b || a === b) return a ?? b;
  const table = merged(a.table, b.table, (range, other) => other && join(range, other));
  const facts = a.facts.flatMap((fact) => {
    const other = factOf(b, fact.term)?.range;
    if (!other) return [];
    return [includes(fact.range, other) ? fact : { ...fact, range: join(fact.range, other) }];
  });
  const shared = new Set(a.relations === b.relations ? [] : b.relations);
  const relations =
    a.relations === b.relations
      ? a.relations
      : a.relations.flatMap((relation): Relation[] => {
          if (shared.has(relation) || states(b, relation)) return [relation];
          const weaker = { ...relation, is: "<=" } as const;
          return relation.is === "<" && states(b, weaker) ? [weaker] : [];
        });
  const isSame = <T>(now: readonly T[], before: readonly T[]): boolean =>
    now.length === before.length && now.every((item, index) => item === before[index]);
  return table === a.table && isSame(facts, a.facts) && isSame(relations, a.relations)
    ? a
    : { table, facts, relations };
}

/** `grown`, with each range that has grown since `before` pushed further by `widen`. */
export function widened(before: State, grown: State, widen: (before: Range, grown: Range) => Range): State {
  const table = merged(grown.table, before.table, (range, old) => old && widen(old, range));
  const facts = grown.facts.map((fact) => {
    const old = factOf(before, fact.term)?.range ?? fact.range;
    return old === fact.range ? fact : { ...fact, range: widen(old, fact.range) };
  });
  return { table, facts, relations: grown.relations };
}

/** `entry`, weakened as a loop weakened `lastEntry` to `lastHead`: a good first guess at what the loop keeps. */
export function seeded(entry: State, lastEntry: State, lastHead: State): State {
  const table = merged(entry.table, lastHead.table, (range, last, slot) =>
    last === read(lastEntry.table, slot) ? range : last && join(range, last),
  );
  const facts = entry.facts.flatMap((fact) => {
    const [before, after] = [known(lastEntry, fact.term), known(lastHead, fact.term)];
    return before === after ? [fact] : after ? [{ ...fact, range: join(fact.range, after) }] : [];
  });
  const relations = entry.relations.flatMap((relation): Relation[] => {
    if (!states(lastEntry, relation) || states(lastHead, relation)) return [relation];
    const weaker = { ...relation, is: "<=" } as const;
    return relation.is === "<" && states(lastHead, weaker) ? [weaker] : [];
  });
  return { table, facts, relations };
}
