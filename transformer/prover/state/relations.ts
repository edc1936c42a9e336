// Linear relations among terms: recording them, and bounding a sum by them. An infinity counts as a number larger than
// any sum of finite ones, which keeps every order between terms true.
import type { Numeric } from "../../../src/domain/guards.js";
import { endsOf } from "../../range/range.js";
import { type Knowledge, maxRelations, type Relation, rangeIn, type Sum, withRelation } from "./knowledge.js";
import { alternativesOf, integerOf, isInteger, type Lemma, lemmasOf, linearForm } from "./lemmas.js";
import { type Bound, type Bounds, type Inequality, solve } from "./linear.js";
import { read } from "./table.js";
import { subterms, type Term } from "./terms.js";

const limits = { relations: 24, unknowns: 18, choices: 2, magnitude: 2 ** 70 };

export const difference = (a: Term, b: Term): Sum => [
  [1n, a],
  [-1n, b],
];

export function mentionsOf(sum: Sum): Set<Term> {
  const found = new Set<Term>();
  for (const [, term] of sum) subterms(term, found);
  return found;
}

const keyOf = (sum: Sum, sign = 1n): string =>
  sum
    .map(([coefficient, { id }]) => `${sign * coefficient}*${id}`)
    .sort()
    .join();

/** Records `sum <= bound`, or `sum < bound`. */
export function relate(known: Knowledge, sum: Sum, bound: bigint, isStrict = false): Knowledge {
  return withRelation(known, { sum, bound, isStrict, key: keyOf(sum), mentions: mentionsOf(sum) });
}

export const areDistinct = ({ distinct }: Knowledge, a: Term, b: Term): boolean =>
  distinct.some((pair) => pair.includes(a) && pair.includes(b) && a !== b);

export const distinguish = (known: Knowledge, a: Term, b: Term): Knowledge => ({
  ...known,
  distinct: [...known.distinct.slice(1 - maxRelations), [a, b]],
});

function overlaps(a: ReadonlySet<Term>, b: ReadonlySet<Term>): boolean {
  for (const term of a) if (b.has(term)) return true;
  return false;
}

/** The relations that bear on some terms, the nearest first. The terms of those relations are added to `reached`. */
export function relationsAround({ relations }: Knowledge, reached: Set<Term>): Relation[] {
  const found = new Set<Relation>();
  for (let size = -1; size < found.size && found.size < limits.relations; ) {
    size = found.size;
    const next = relations.filter((relation) => !found.has(relation) && overlaps(relation.mentions, reached));
    for (const relation of next.reverse().slice(0, limits.relations - size)) {
      found.add(relation);
      for (const term of relation.mentions) reached.add(term);
    }
  }
  return [...found];
}

/** Whether `boundsOf` could say more of a sum than the ranges of its terms do. */
export function isRelated(known: Knowledge, sum: Sum): boolean {
  const all = new Set<Term>();
  for (const [, term] of sum) {
    const own = subterms(term);
    if (overlaps(own, all)) return true;
    for (const each of own) all.add(each);
  }
  return known.relations.some(({ mentions }) => overlaps(mentions, all));
}

const integerBound = (end: Numeric, round: (value: number) => number): bigint | undefined =>
  end > -limits.magnitude && end < limits.magnitude ? BigInt(typeof end === "bigint" ? end : round(end)) : undefined;

/** Turns sums of terms into inequalities over numbered unknowns. The first unknown is the sum that is asked about. */
function systemOf(known: Knowledge, goal: Sum) {
  const unknowns = new Map<Term, number>();
  const integers = [true];
  const rows: Inequality[] = [];
  const choices: Inequality[][] = [];
  const pending = new Set<Term>();

  function rowOf([sum, limit, isStrict = false]: Lemma): Inequality {
    const coefficients = [0n];
    let bound = limit;
    const add = (factor: bigint, term: Term): void => {
      const range = rangeIn(known, term);
      const constant = term.is === "constant" ? integerOf(range) : undefined;
      const form = linearForm(known, term);
      if (constant !== undefined) bound -= factor * constant;
      else if (form) {
        // What a test has said of the whole is not in the ranges of its parts.
        if (read(known.ranges, term.slot)) pending.add(term);
        for (const [coefficient, part] of form) add(factor * coefficient, part);
      } else {
        if (!unknowns.has(term)) unknowns.set(term, integers.push(isInteger(range)) - 1);
        const index = unknowns.get(term) as number;
        while (coefficients.length <= index) coefficients.push(0n);
        coefficients[index] = (coefficients[index] as bigint) + factor;
        pending.add(term);
      }
    };
    for (const [coefficient, term] of sum) add(coefficient, term);
    return { coefficients, bound, isStrict };
  }

  const { coefficients, bound } = rowOf([goal, 0n]);
  integers[0] = coefficients.every((coefficient, index) => !coefficient || integers[index]);
  for (const sign of [1n, -1n])
    rows.push({
      coefficients: coefficients.map((each, index) => sign * (index ? (each ?? 0n) : -1n)),
      bound: sign * bound,
      isStrict: false,
    });

  for (const { sum, bound, isStrict } of relationsAround(known, mentionsOf(goal)))
    if (unknowns.size < limits.unknowns) rows.push(rowOf([sum, bound, isStrict]));
  for (const term of pending) {
    const [lo = NaN, hi = NaN] = endsOf(rangeIn(known, term)) ?? [];
    const [lower, upper] = [integerBound(lo, Math.floor), integerBound(hi, Math.ceil)];
    if (lower !== undefined) rows.push(rowOf([[[-1n, term]], -lower, lower < lo]));
    if (upper !== undefined) rows.push(rowOf([[[1n, term]], upper, upper > hi]));
    if (term.is !== "operation" || !unknowns.has(term) || unknowns.size >= limits.unknowns + 6) continue;
    rows.push(...lemmasOf(known, term).map(rowOf));
    for (const alternatives of alternativesOf(known, term).slice(0, limits.choices - choices.length))
      choices.push(alternatives.map(rowOf));
  }
  return { rows, integers, choices };
}

function looser(a: Bound | undefined, b: Bound | undefined, sign: bigint): Bound | undefined {
  if (!a || !b) return undefined;
  return a.value === b.value ? (a.isStrict ? b : a) : sign * a.value > sign * b.value ? a : b;
}

/** The bounds that were recorded for this very sum. */
function recordedBounds({ relations }: Knowledge, sum: Sum): Bounds {
  if (!relations.length) return {};
  const [lower, upper] = [-1n, 1n].map((sign) => {
    const key = keyOf(sum, sign);
    const relation = relations.find((each) => each.key === key);
    return relation && { value: sign * relation.bound, isStrict: relation.isStrict };
  });
  return { lower, upper };
}

/** The bounds of a sum whose terms are not NaN, or undefined if what is known contradicts itself. */
export function boundsOf(known: Knowledge, sum: Sum): Bounds | undefined {
  if (known.terms.solvesLeft-- <= 0) return recordedBounds(known, sum);
  const { rows, integers, choices } = systemOf(known, sum);
  const systems = choices.reduce(
    (all, choice) => all.flatMap((system) => choice.map((row) => [...system, row])),
    [rows],
  );
  const [first, ...others] = systems.flatMap((system) => solve(system, integers) ?? []);
  return others.reduce<Bounds | undefined>(
    (a, b) => ({ lower: looser(a?.lower, b.lower, -1n), upper: looser(a?.upper, b.upper, 1n) }),
    first,
  );
}

export interface Order {
  readonly isBelow: boolean;
  readonly isAtMost: boolean;
  readonly isAbove: boolean;
  readonly isAtLeast: boolean;
}

/** How `a` surely stands to `b`, where neither is NaN. */
export function orderOf(known: Knowledge, a: Term, b: Term): Order {
  const { lower, upper } = boundsOf(known, difference(a, b)) ?? {};
  const [isAtMost, isAtLeast] = [upper !== undefined && upper.value <= 0n, lower !== undefined && lower.value >= 0n];
  const isApart = (bound: Bound | undefined): boolean =>
    bound?.value !== 0n || bound.isStrict || areDistinct(known, a, b);
  return { isAtMost, isAtLeast, isBelow: isAtMost && isApart(upper), isAbove: isAtLeast && isApart(lower) };
}
