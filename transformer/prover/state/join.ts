// Joining the states of two paths. A place that holds different terms on them gets a new symbol, as in SSA form.
import { anything, endsOf, has, isEmpty, join, meet, type Range, without } from "../../range/range.js";
import { cellAt, withCell } from "./heap.js";
import {
  assume,
  joinKnowledge,
  type Knowledge,
  meetKnowledge,
  rangeIn,
  type Sum,
  settledRange,
  withType,
} from "./knowledge.js";
import { isOrdered } from "./lemmas.js";
import type { Bound } from "./linear.js";
import { boundsOf, difference, relate, relationsAround } from "./relations.js";
import { allElements, type Cell, type Outcome, type State } from "./state.js";
import { mergeTables, read } from "./table.js";
import { subterms, type Term } from "./terms.js";
import { tighten } from "./tighten.js";

const limits = { related: 8, anchors: 6, size: 24 };

/** A new symbol, with the terms that it stands for on the two paths. */
type Merged = readonly [symbol: Term, first: Term, second: Term];

/** The range of a term, with all that the relations add. */
export const tightRange = (known: Knowledge, term: Term): Range => settledRange(tighten(known, term), term);

/**
 * A symbol for one of two terms. A later test of it may tell which path was taken, and so what held there. The search
 * for an example also needs the `conditions` that chose between the paths.
 */
function symbolFor(cases: readonly (readonly [Knowledge, Term])[], conditions: readonly Term[]): Term {
  const [[{ terms }]] = cases as [[Knowledge, Term]];
  const operands = [...cases.map(([, term]) => term), ...conditions];
  const size = operands.reduce((sum, operand) => sum + operand.size, 1);
  const ranges = cases.map(([known, term]) => tightRange(known, term));
  const range = ranges.reduce(join);
  if (size > limits.size) return terms.symbol(range, { operands });

  function implies(known: Knowledge, narrower: Range): Knowledge | undefined {
    const possible = cases.flatMap(([own, term], index) => {
      if (isEmpty(meet(ranges[index] as Range, narrower))) return [];
      return assume(own, term, narrower) ?? [own];
    });
    const isNews = possible.length < cases.length || operands.some(({ is, implies }) => is === "test" || implies);
    return isNews && possible.length ? meetKnowledge(known, possible.reduce(joinKnowledge)) : known;
  }
  return terms.symbol(range, { operands, size, implies });
}

/** The terms that some terms are computed from or compared with, which a symbol for them may be related to. */
export function anchorsOf(cases: readonly (readonly [Knowledge, Term])[], accepts: (term: Term) => boolean): Term[] {
  const found = new Set<Term>();
  for (const [, term] of cases) subterms(term, found);
  const compared = cases.flatMap(([known, term]) => relationsAround(known, subterms(term)));
  for (const { sum } of compared) for (const [, term] of sum) found.add(term);
  for (const { mentions } of compared) for (const term of mentions) found.add(term);
  const isUsable = (term: Term): boolean =>
    term.is !== "constant" && accepts(term) && cases.every(([known]) => isOrdered(rangeIn(known, term)));
  return [...found].filter(isUsable).slice(0, limits.anchors);
}

/** Relates the new symbols to each other and to older terms, by the differences that are bounded on both paths. */
function relateMerged(joined: Knowledge, a: Knowledge, b: Knowledge, all: readonly Merged[]): Knowledge {
  const merged = all.filter(([symbol]) => isOrdered(rangeIn(joined, symbol))).slice(0, limits.related);
  let known = joined;
  function keep(sum: Sum, first: Bound | undefined, second: Bound | undefined, sign: bigint): void {
    if (!first || !second) return;
    const value = sign * first.value > sign * second.value ? first.value : second.value;
    const isStrict = [first, second].every((bound) => bound.value !== value || bound.isStrict);
    const [[, x], [, y]] = sum as [Sum[0], Sum[0]];
    const [[, most = NaN] = [], [least = NaN] = []] = [endsOf(rangeIn(joined, x)), endsOf(rangeIn(joined, y))];
    if (!(Number(most) - Number(least) < sign * value + (isStrict ? 0n : 1n)))
      known = relate(known, sum, sign * value, isStrict);
  }

  for (const [index, [symbol, first, second]] of merged.entries()) {
    const anchors = anchorsOf(
      [
        [a, first],
        [b, second],
      ],
      (term) => isOrdered(rangeIn(joined, term)),
    );
    for (const [other, otherFirst, otherSecond] of [
      ...merged.slice(0, index),
      ...anchors.map((term): Merged => [term, term, term]),
    ]) {
      const [inA, inB] = [boundsOf(a, difference(first, otherFirst)), boundsOf(b, difference(second, otherSecond))];
      keep(difference(symbol, other), inA?.upper, inB?.upper, 1n);
      keep(difference(other, symbol), inA?.lower, inB?.lower, -1n);
    }
  }
  return known;
}

/** A new symbol has the members that its terms had been narrowed to. */
function typeMerged(joined: Knowledge, a: Knowledge, b: Knowledge, all: readonly Merged[]): Knowledge {
  const membersIn = (known: Knowledge, term: Term) => {
    const narrowing = read(known.types, term.slot);
    return narrowing?.tag ? undefined : narrowing?.members;
  };
  return all.reduce((known, [symbol, x, y]) => {
    const [first, second] = [membersIn(a, x), membersIn(b, y)];
    return first && second ? withType(known, symbol, { members: [...new Set([...first, ...second])] }) : known;
  }, joined);
}

const cellsOf = ({ cells }: State, owner: Term): Cell[] =>
  cells.filter((cell) => cell.owner === owner && !cell.onlyFor);

const isAbsent = ({ known }: State, term: Term): boolean => isEmpty(without(rangeIn(known, term), "null", "undefined"));

/** A cell for an owner that is null or undefined on the other path, so that it can be read only after this one. */
function copyFor(owner: Term, { known }: State, { key, value }: Cell): Cell {
  const range = key === allElements ? rangeIn(known, value) : tightRange(known, value);
  return { owner, key, value: known.terms.symbol(range, { operands: [value] }), declared: anything, isInherited: true };
}

/** What holds after either of two paths. Finding relations for the new symbols is slow, and so is optional. */
export function joinOutcomes(first: Outcome, second: Outcome, isRelational: boolean): Outcome {
  const [a, b] = [first.state, second.state];
  const merged: Merged[] = [];
  const lost = new Set<Term | undefined>();
  const weight = a.weight + b.weight;
  const conditions = [a, b].flatMap(({ doubt }) => doubt?.condition ?? []);
  function merge(x: Term, y: Term | undefined, isSummary = false): Term | undefined {
    if (x === y) return x;
    lost.add(x).add(y);
    if (!y) return undefined;
    if (isSummary) return a.known.terms.symbol(join(rangeIn(a.known, x), rangeIn(b.known, y)), { operands: [x, y] });
    // Two places that hold one value on each path still hold one value.
    const [known] = merged.find(([, p, q]) => p === x && q === y) ?? [];
    const symbol =
      known ??
      symbolFor(
        [
          [a.known, x],
          [b.known, y],
        ],
        conditions,
      );
    if (!known) merged.push([symbol, x, y]);
    return symbol;
  }

  const value = first.value && merge(first.value, second.value);
  const variables = mergeTables(a.variables, b.variables, (x, y) => merge(x, y));
  const cells =
    a.cells === b.cells
      ? a.cells
      : a.cells.flatMap((cell): Cell[] => {
          const other = cellAt(b, cell.owner, cell.key);
          const onlyFor = cell.onlyFor ?? other?.onlyFor;
          const isCompatible = (other?.onlyFor ?? onlyFor) === onlyFor;
          const value = merge(cell.value, isCompatible ? other?.value : undefined, cell.key === allElements);
          if (!value) return [];
          return [value === cell.value && onlyFor === cell.onlyFor ? cell : { ...cell, value, onlyFor }];
        });
  // A symbol for one of two objects has the cells that both have. It is not local, as it may be either of them.
  const parts = [...merged].flatMap(([symbol, x, y]): Cell[] => {
    if (!has(rangeIn(a.known, symbol), "object")) return [];
    const [ofX, ofY] = [cellsOf(a, x), cellsOf(b, y)];
    if (isAbsent(a, x)) return ofY.map((cell) => copyFor(symbol, b, cell));
    if (isAbsent(b, y)) return ofX.map((cell) => copyFor(symbol, a, cell));
    return ofX.flatMap(({ key, value }) => {
      const other = ofY.find((cell) => cell.key === key);
      const both = other && merge(value, other.value, key === allElements);
      return both ? [{ owner: symbol, key, value: both, declared: anything, isInherited: true }] : [];
    });
  });
  const locals = a.locals.filter((local) => b.locals.includes(local) && !lost.has(local));
  const shared = typeMerged(joinKnowledge(a.known, b.known), a.known, b.known, merged);
  const known = isRelational ? relateMerged(shared, a.known, b.known, merged) : shared;

  let doubt = a.doubt;
  while (doubt && weight >= doubt.weight) doubt = doubt.earlier;
  return { state: parts.reduce(withCell, { known, variables, cells, locals, weight, doubt }), value };
}
