// The abstract state at one point of the code: what is known about terms, and which term each place holds.
import type { Member } from "../../program/types.js";
import type { Range } from "../../range/range.js";
import type { Variable } from "../variables.js";
import { type Knowledge, noKnowledge } from "./knowledge.js";
import type { Table } from "./table.js";
import type { Term, Terms } from "./terms.js";

/** The key of the cell whose range covers every element of an array. */
export const allElements = Symbol("elements");

/** A property's name, a computed key, or a variable that other code may write. */
export type Key = string | Term | Variable | typeof allElements;

/** A place on the heap whose value is known. A variable's cell has no owner. */
export interface Cell {
  readonly owner: Term | undefined;
  readonly key: Key;
  readonly value: Term;
  /** What the place holds as far as its declaration says. */
  readonly declared: Range;
  /** The type that the owner had where the place was read or written. */
  readonly ownerType?: readonly Member[] | undefined;
  /** Set if some path here has not read the place. The value then counts only for an owner of this type. */
  readonly onlyFor?: readonly Member[] | undefined;
  /** Set if a join took it from the objects that its owner may be. A test of it does not narrow the owner's type. */
  readonly isInherited?: boolean | undefined;
}

/** A branch that the search for an example could not decide, with the weight of the path before it. */
export interface Doubt {
  readonly condition: Term;
  readonly weight: number;
  readonly earlier: Doubt | undefined;
}

export interface State {
  readonly known: Knowledge;
  /** The variables that no other code can write, by slot. */
  readonly variables: Table<Term>;
  readonly cells: readonly Cell[];
  /** The objects that only variables of this state refer to. */
  readonly locals: readonly Term[];
  /** In the search for an example: 1 if the code surely comes here. Each undecided branch halves it. */
  readonly weight: number;
  readonly doubt: Doubt | undefined;
}

export const initialState = (terms: Terms): State => ({
  known: noKnowledge(terms),
  variables: [],
  cells: [],
  locals: [],
  weight: 1,
  doubt: undefined,
});

/** Where one path through an expression or a statement ends. */
export interface Outcome {
  readonly state: State;
  readonly value?: Term | undefined;
}
