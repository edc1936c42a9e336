// A term names one value, for good. Assignments change which term a variable holds and never the term itself, so what
// is learned about a term stays true.
import type ts from "typescript";
import type { Numeric } from "../../../src/domain/guards.js";
import type { Member } from "../../program/types.js";
import type { Operator } from "../../range/operators.js";
import { point, type Range, strings } from "../../range/range.js";
import type { Knowledge } from "./knowledge.js";
import type { Table } from "./table.js";

/** Draws the consequences of a narrower range for a term. Gives undefined if that range is impossible. */
export type Implication = (known: Knowledge, range: Range) => Knowledge | undefined;

interface Common {
  readonly id: number;
  /** The id of the newest symbol in it, or 0 if it was there before the analysed code began. */
  readonly birth: number;
  /** How many terms one may have to visit to find its range. */
  readonly size: number;
  /** The terms that it was computed from. */
  readonly operands: readonly Term[];
  readonly implies?: Implication | undefined;
  /** Its place in the tables of a state. It gets one when something is first learned about it. */
  slot?: number;
}

export interface Constant extends Common {
  readonly is: "constant";
  readonly range: Range;
}

/** A value of which only a range is known: an input, the result of a call, or one of several after a join. */
export interface SymbolTerm extends Common {
  readonly is: "symbol";
  readonly range: Range;
  /** For a property's value: its declared type. */
  readonly type?: readonly Member[] | undefined;
  /** Set for an object that the analysed code has made. */
  readonly allocation?: "array" | "object" | undefined;
  /** For an object literal: the names of all the properties that it was made with. */
  readonly keys?: readonly string[] | undefined;
  /** Set for a function, with the activation that made it. */
  readonly closure?: { readonly node: ts.FunctionLikeDeclaration; readonly frame: object } | undefined;
  /** For a string whose length is a symbol of its own. */
  readonly length?: Term | undefined;
  /** Set for the result of `indexOf` and similar methods. */
  isSearch?: boolean | undefined;
  /** Set for the elements of an array if a test may narrow them. It then says nothing about elements added later. */
  readonly isTested?: boolean | undefined;
  /** What it yields, for an iterable that cannot change. */
  readonly yields?: Range | undefined;
}

export type OperationName = Operator | "negate" | "plus" | "~" | "typeof" | "length" | "!" | `${string}()`;

/** A pure function of other terms. Two with the same name and operands are one object. */
export interface Operation extends Common {
  readonly is: "operation";
  readonly name: OperationName;
  readonly apply: (...ranges: Range[]) => Range;
  cache?: { table: Table<Range>; operands: readonly Range[]; computed: Range; range: Range };
}

/** A boolean that says something about other terms. */
export interface Test extends Common {
  readonly is: "test";
  readonly assume: (known: Knowledge, outcome: boolean) => Knowledge | undefined;
}

export type Term = Constant | SymbolTerm | Operation | Test;

export type Traits = Partial<
  Pick<
    SymbolTerm,
    | "birth"
    | "operands"
    | "length"
    | "isSearch"
    | "isTested"
    | "implies"
    | "size"
    | "type"
    | "allocation"
    | "keys"
    | "closure"
    | "yields"
  >
>;

const sizeOf = (operands: readonly Term[]): number => operands.reduce((sum, { size }) => sum + size, 1);
const birthOf = (operands: readonly Term[]): number => operands.reduce((most, { birth }) => Math.max(most, birth), 0);

/** Makes the terms of an analysis, and of the analyses of the functions inside it. */
export class Terms {
  /** The id of the newest term. */
  count = 0;
  /** How many more systems of relations may be solved. That is the slowest step of an analysis. */
  solvesLeft = 0;
  private slots = 0;
  private readonly interned = new Map<string | Range, Term>();

  private intern(key: string | Range, make: (id: number) => Term): Term {
    const term = this.interned.get(key) ?? make(++this.count);
    this.interned.set(key, term);
    return term;
  }

  private static keyOf(name: OperationName, operands: readonly Term[]): string {
    const ids = operands.map(({ id }) => id);
    return `${name} ${name === "*" ? ids.sort() : ids}`;
  }

  slotOf(term: Term): number {
    term.slot ??= this.slots++;
    return term.slot;
  }

  number(value: Numeric): Term {
    const key = `${typeof value} ${Object.is(value, -0) ? "-0" : value}`;
    return this.intern(key, (id) => ({ is: "constant", id, birth: 0, size: 1, operands: [], range: point(value) }));
  }

  text(value: string): Term {
    return this.intern(`"${value}`, (id) => ({
      is: "constant",
      id,
      birth: 0,
      size: 1,
      operands: [],
      range: strings(value),
    }));
  }

  /** A value such as `null` or `true`. */
  constant(range: Range): Term {
    return this.intern(range, (id) => ({ is: "constant", id, birth: 0, size: 1, operands: [], range }));
  }

  symbol(range: Range, traits: Traits = {}): SymbolTerm {
    const id = ++this.count;
    return { is: "symbol", id, birth: id, size: 1, operands: [], range, ...traits };
  }

  operation(name: OperationName, operands: readonly Term[], apply: Operation["apply"], implies?: Implication): Term {
    return this.intern(Terms.keyOf(name, operands), (id) => {
      return { is: "operation", id, birth: birthOf(operands), size: sizeOf(operands), name, operands, apply, implies };
    });
  }

  /** The operation, if the code has computed it. */
  find(name: OperationName, operands: readonly Term[]): Term | undefined {
    return this.interned.get(Terms.keyOf(name, operands));
  }

  test(operands: readonly Term[], assume: Test["assume"]): Term {
    return { is: "test", id: ++this.count, birth: birthOf(operands), size: sizeOf(operands), operands, assume };
  }
}

export function markAsSearch(term: Term): void {
  if (term.is === "symbol") term.isSearch = true;
}

/** A term and the operands in it, at any depth, without going into symbols. */
export function subterms(term: Term, found = new Set<Term>()): Set<Term> {
  if (term.is === "constant" || found.has(term)) return found;
  found.add(term);
  if (term.is === "operation") for (const operand of term.operands) subterms(operand, found);
  return found;
}

/** All the terms that these were computed from, through joins and calls too, and these themselves. */
export function ancestors(terms: Iterable<Term>): Set<Term> {
  const found = new Set(terms);
  for (const term of found) for (const operand of term.operands) found.add(operand);
  return found;
}
