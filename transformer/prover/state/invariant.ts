// Loop invariants. The state at the head of a loop is its entry state, with a new symbol in each place that the loop
// changes. An invariant says what holds of those symbols, and is weakened until a turn of the loop preserves it.
import type { Numeric } from "../../../src/domain/guards.js";
import { includes, join, type Range } from "../../range/range.js";
import { widen } from "../../range/widen.js";
import { cellAt, withCell } from "./heap.js";
import { anchorsOf, tightRange } from "./join.js";
import { type Knowledge, rangeIn, type Sum } from "./knowledge.js";
import { isOrdered } from "./lemmas.js";
import { boundsOf, difference, relate } from "./relations.js";
import { allElements, type Cell, type State } from "./state.js";
import { differences, read, write } from "./table.js";
import type { Term } from "./terms.js";

/** The slot of a variable, or a cell of the entry state. */
export type Place = number | Cell;

/** A linear relation among changing places and terms from before the loop. */
interface Template {
  readonly places: readonly (readonly [bigint, Place])[];
  readonly fixed: Sum;
  readonly bound: bigint;
  readonly isStrict: boolean;
  readonly weakenings: number;
}

export interface Invariant {
  /** The places that change, each with its range and a term that it may hold. */
  readonly places: ReadonlyMap<Place, { readonly range: Range; readonly sample?: Term }>;
  /** The places whose value is unknown after a turn. */
  readonly lost: ReadonlySet<Place>;
  readonly escaped: ReadonlySet<Term>;
  readonly templates: readonly Template[];
}

export const unchanged: Invariant = { places: new Map(), lost: new Set(), escaped: new Set(), templates: [] };

const limits = { related: 6, weakenings: 3, offset: 2n ** 16n };

export function valueAt(state: State, place: Place): Term | undefined {
  if (typeof place === "number") return read(state.variables, place);
  const cell = cellAt(state, place.owner, place.key);
  return cell?.onlyFor && cell.onlyFor !== place.onlyFor ? undefined : cell?.value;
}

/** An array that has only holes so far may be filled later, so the range of its elements is not settled. */
function rangeAt(state: State, place: Place): Range {
  const isSummary = typeof place !== "number" && place.key === allElements;
  return (isSummary ? rangeIn : tightRange)(state.known, valueAt(state, place) as Term);
}

function sumIn(state: State, { places, fixed }: Pick<Template, "places" | "fixed">): Sum | undefined {
  const sum = [...places.map(([coefficient, place]) => [coefficient, valueAt(state, place)] as const), ...fixed];
  return sum.every(([, term]) => term && isOrdered(rangeIn(state.known, term))) ? (sum as Sum) : undefined;
}

export function headOf(entry: State, { places, lost, escaped, templates }: Invariant): State {
  const { terms } = entry.known;
  const replaced = new Set([...places.keys(), ...lost].map((place) => valueAt(entry, place)));
  let head: State = {
    ...entry,
    cells: entry.cells.filter((cell) => !lost.has(cell)),
    locals: entry.locals.filter((local) => !escaped.has(local) && !replaced.has(local)),
  };
  for (const place of lost)
    if (typeof place === "number") head = { ...head, variables: write(head.variables, place, undefined) };
  for (const [place, { range, sample }] of places) {
    const value = terms.symbol(range, { operands: [valueAt(entry, place) as Term, ...(sample ? [sample] : [])] });
    head =
      typeof place === "number"
        ? { ...head, variables: write(head.variables, place, value) }
        : withCell(head, { ...place, value });
  }
  const known = templates.reduce((sofar: Knowledge, template) => {
    const sum = sumIn(head, template);
    return sum ? relate(sofar, sum, template.bound, template.isStrict) : sofar;
  }, head.known);
  return { ...head, known };
}

/** The template if it still holds in a state, or else a weaker one that does, if that is worth keeping. */
function weakenTemplate(template: Template, state: State): Template | undefined {
  const sum = sumIn(state, template);
  const bounds = sum ? boundsOf(state.known, sum) : {};
  if (!bounds) return template;
  const { upper } = bounds;
  if (!upper) return undefined;
  if (upper.value < template.bound || (upper.value === template.bound && (upper.isStrict || !template.isStrict)))
    return template;
  if (template.weakenings >= limits.weakenings || upper.value > limits.offset) return undefined;
  const bound = upper.value < -1n ? -1n : upper.value;
  return { ...template, bound, isStrict: upper.isStrict && bound === upper.value, weakenings: template.weakenings + 1 };
}

export interface Turn {
  readonly entry: State;
  readonly head: State;
  /** The state in which the turn comes back to the head. */
  readonly back: State;
}

/** A weaker invariant that covers the end of a turn, or the same object if it does already. */
export function weaken(
  invariant: Invariant,
  { entry, head, back }: Turn,
  stops: readonly Numeric[] | undefined,
): Invariant {
  const [places, lost] = [new Map(invariant.places), new Set(invariant.lost)];
  const slots = differences(entry.variables, back.variables).map(([slot]) => slot);
  const cells = entry.cells.filter((cell) => valueAt(back, cell) !== cell.value);
  const escaped = new Set([...invariant.escaped, ...head.locals.filter((local) => !back.locals.includes(local))]);
  let isSame = escaped.size === invariant.escaped.size;

  for (const place of new Set<Place>([...places.keys(), ...slots, ...cells])) {
    if (lost.has(place)) continue;
    const [value, before] = [valueAt(back, place), places.get(place)?.range];
    if (!value) {
      lost.add(place);
      places.delete(place);
      isSame = false;
      continue;
    }
    // An object that moves between variables is no longer tracked by one term.
    if (head.locals.includes(value)) [isSame] = [false, escaped.add(value)];
    const after = rangeAt(back, place);
    if (before && includes(before, after)) continue;
    const grown = join(before ?? rangeAt(entry, place), after);
    places.set(place, { range: before && stops ? widen(before, grown, stops) : grown, sample: value });
    isSame = false;
  }

  const templates = invariant.templates.flatMap((template) => weakenTemplate(template, back) ?? []);
  isSame &&= invariant.templates.every((template, index) => template === templates[index]);
  return isSame ? invariant : { places, lost, escaped, templates };
}

/** The invariant with the ranges that the entry and one turn give, which may be narrower than the widened ones. */
export function narrow(invariant: Invariant, { entry, back }: Turn): Invariant {
  const places = [...invariant.places].map(
    ([place, own]) => [place, { ...own, range: join(rangeAt(entry, place), rangeAt(back, place)) }] as const,
  );
  const isSame = places.every(([place, { range }]) => includes(range, invariant.places.get(place)?.range as Range));
  return isSame ? invariant : { ...invariant, places: new Map(places) };
}

/**
 * Guesses relations that may hold at the head: differences, and how far one place moves for each step of a counter.
 * Each holds on entry. `tried` keeps a guess from coming back once it has failed; `start` is the first id of the loop.
 */
export function guessTemplates(
  invariant: Invariant,
  { entry, head, back }: Turn,
  start: number,
  tried: Set<string>,
): Template[] {
  const isNumber = (place: Place): boolean =>
    (typeof place === "number" || place.key !== allElements) &&
    [entry, back].every((state) => sumIn(state, { places: [[1n, place]], fixed: [] }));
  const moving = [...invariant.places.keys()].filter(isNumber).slice(0, limits.related);
  const first = (place: Place): Term => valueAt(entry, place) as Term;
  const nameOf = (place: Place): string =>
    typeof place === "number" ? `#${place}` : `@${place.value.id} ${place.owner?.id}`;
  const guesses: Template[] = [];

  function guess(places: Template["places"], fixed: Sum, signs: readonly bigint[]): void {
    for (const sign of signs) {
      const template = {
        places: places.map(([c, place]) => [sign * c, place] as const),
        fixed: fixed.map(([c, term]) => [sign * c, term] as const),
      };
      const key = [
        ...template.places.map(([c, place]) => `${c}${nameOf(place)}`),
        ...template.fixed.map(([c, { id }]) => `${c}*${id}`),
      ].join();
      const sum = !tried.has(key) && tried.add(key) && sumIn(entry, template);
      const upper = sum ? boundsOf(entry.known, sum)?.upper : undefined;
      if (!upper || upper.value > limits.offset) continue;
      const held = weakenTemplate({ ...template, bound: upper.value, isStrict: upper.isStrict, weakenings: 0 }, back);
      // A turn from a head without this guess may fail it for want of it.
      guesses.push(
        head === entry && held ? held : { ...template, bound: upper.value, isStrict: upper.isStrict, weakenings: 0 },
      );
    }
  }

  const stepOf = new Map(
    moving.map((place) => [
      place,
      boundsOf(back.known, difference(valueAt(back, place) as Term, valueAt(head, place) as Term)),
    ]),
  );
  for (const [index, place] of moving.entries()) {
    const cases = [
      [entry.known, first(place)],
      [back.known, valueAt(back, place) as Term],
    ] as const;
    for (const anchor of anchorsOf(cases, ({ birth }) => birth <= start))
      guess([[1n, place]], [[-1n, anchor]], [1n, -1n]);
    for (const other of moving.slice(0, index))
      guess(
        [
          [1n, place],
          [-1n, other],
        ],
        [],
        [1n, -1n],
      );

    const { lower, upper } = stepOf.get(place) ?? {};
    for (const counter of moving.filter((other) => other !== place)) {
      const step = stepOf.get(counter)?.lower?.value;
      if (!step || step !== stepOf.get(counter)?.upper?.value) continue;
      const [size, direction] = step > 0n ? [step, 1n] : [-step, -1n];
      for (const [bound, sign] of [
        [upper, 1n],
        [lower, -1n],
      ] as const) {
        const rate = direction * (bound?.value ?? 0n);
        if (rate)
          guess(
            [
              [size, place],
              [-rate, counter],
            ],
            [
              [-size, first(place)],
              [rate, first(counter)],
            ],
            [sign],
          );
      }
    }
  }
  return guesses;
}
