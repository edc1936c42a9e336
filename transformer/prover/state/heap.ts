// The cells of a state, and what invalidates them.
import { includes, isNumeric, join, type Range } from "../../range/range.js";
import type { Variable } from "../variables.js";
import { rangeIn, settledRange } from "./knowledge.js";
import { allElements, type Cell, type Key, type State } from "./state.js";
import type { Term } from "./terms.js";

/** The oldest cells are dropped past this many, which bounds the cost of a step. */
const maxCells = 96;

export const isTermKey = (key: Key): key is Term => typeof key === "object" && "is" in key;
const isVariableKey = (key: Key): key is Variable => typeof key === "object" && "declaration" in key;
export const isIndexName = (key: Key): boolean => typeof key === "string" && String(Number(key)) === key;

export const cellAt = ({ cells }: State, owner: Term | undefined, key: Key): Cell | undefined =>
  cells.find((cell) => cell.owner === owner && cell.key === key);

/** The cells through which a value was read: those of `a.b` and of `a.b.c`, for the value of `a.b.c`. */
export function cellsLeadingTo({ cells }: State, term: Term): Cell[] {
  const path = new Set<Term | undefined>([term]);
  for (const each of path) for (const { owner, value } of cells) if (value === each) path.add(owner);
  return cells.filter(({ value }) => path.has(value));
}

export const keepCells = (state: State, keep: (cell: Cell) => boolean): State =>
  state.cells.every(keep) ? state : { ...state, cells: state.cells.filter(keep) };

export function withCell(state: State, cell: Cell): State {
  const others = state.cells.filter(({ owner, key }) => owner !== cell.owner || key !== cell.key);
  return { ...state, cells: [...others.slice(1 - maxCells), cell] };
}

/** Adds a cell that another path has read. A test on that path may have narrowed the owner's type, and so the value. */
export const withForeignCell = (state: State, cell: Cell): State =>
  withCell(state, { ...cell, onlyFor: cell.onlyFor ?? cell.ownerType });

export const isLocal = ({ locals }: State, term: Term | undefined): boolean =>
  term !== undefined && locals.includes(term);

/** The key of a cell that an object literal has until it is given a new property. No property has this name. */
export const sameKeys = "[[same keys]]";

/** The names of all the own properties of a local object, if they are known. */
export const keysOf = (state: State | undefined, term: Term): readonly string[] | undefined =>
  state && term.is === "symbol" && isLocal(state, term) && cellAt(state, term, sameKeys) ? term.keys : undefined;

/** From here on, other code may refer to the object. */
export const markEscaped = (state: State, term: Term | undefined): State =>
  isLocal(state, term) ? { ...state, locals: state.locals.filter((local) => local !== term) } : state;

/** Other code has run, and may have written anything that it can reach. */
export const invalidateHeap = (state: State): State => keepCells(state, ({ owner }) => isLocal(state, owner));

/** Whether two terms may be one object. An undefined one is a scope, which an object may show as its properties. */
export function mayAlias(state: State, a: Term | undefined, b: Term | undefined): boolean {
  if (a === b) return true;
  if (isLocal(state, a) || isLocal(state, b)) return false;
  const isNewer = (made: Term | undefined, other: Term | undefined): boolean =>
    made?.is === "symbol" && made.allocation !== undefined && (!other || other.birth < made.birth);
  return !isNewer(a, b) && !isNewer(b, a);
}

/** Removes the cells that a write to a named property, or to a variable, may change. */
export function invalidateName(state: State, owner: Term | undefined, written: string | Variable): State {
  const name = typeof written === "string" ? written : written.name;
  const isChanged = ({ key }: Cell): boolean => {
    if (isVariableKey(key)) return key === written || (typeof written === "string" && key.name === name);
    return isTermKey(key) ? !isNumeric(rangeIn(state.known, key)) : key === name;
  };
  return keepCells(state, (cell) => !isChanged(cell) || !mayAlias(state, owner, cell.owner));
}

/**
 * Removes the cells that a change to a list's elements may reach. `added` covers the new elements, and `keeps` picks
 * the elements and lengths that stay as they are.
 */
export function invalidateElements(
  state: State,
  list: Term,
  added: readonly Term[],
  keeps: (cell: Cell) => boolean,
): State {
  const { known } = state;
  const cells = state.cells.flatMap((cell): Cell[] => {
    const { owner, key, value } = cell;
    if (!owner || !mayAlias(state, list, owner)) return [cell];
    if (key !== allElements)
      return (key === "length" || isIndexName(key) || isTermKey(key)) && !keeps(cell) ? [] : [cell];
    const before = rangeIn(known, value);
    const after = added.reduce((range: Range, term) => join(range, settledRange(known, term)), before);
    return includes(before, after) && !(value.is === "symbol" && value.isTested)
      ? [cell]
      : [{ ...cell, value: known.terms.symbol(after, { operands: [value, ...added] }) }];
  });
  return { ...state, cells };
}
