// What a rule can ask of the prover, and what it answers.
import type ts from "typescript";
import type { Member } from "../program/types.js";
import type { Range } from "../range/range.js";

/** That a value is always one of `target`. With an empty target, that the code cannot be reached. */
export interface TypeRequirement {
  readonly value: ts.Node;
  readonly target: readonly Member[];
  /**
   * Which value is meant, if not that of the expression: what an assignment or a step stores, each element of a new
   * array, or the parameter of a type predicate wherever its function says yes.
   */
  readonly aspect?: "stored" | "elements" | "guarded";
  /** Set if the compiler has narrowed the array's type, so that it need not be a new array. */
  readonly isNarrowed?: boolean;
  /** Set if `target` is a property's type in one member of a union. Nothing is required where the owner is another. */
  readonly isVariant?: boolean;
  /** Assumes, as the compiler does, that a library's function changes nothing if it is given only primitives. */
  readonly trustsLibraries?: boolean;
}

/** That a standard operation gets an operand that it can work with. A plain `number` never refutes it. */
export type OperandRequirement =
  | { readonly operand: "argument"; readonly value: ts.Expression; readonly allowed: Range }
  /** That an argument is not negative because a search has found nothing. */
  | { readonly operand: "position"; readonly value: ts.Expression }
  | { readonly operand: "divisor"; readonly value: ts.BinaryExpression }
  | { readonly operand: "index"; readonly value: ts.ElementAccessExpression };

export type Requirement = TypeRequirement | OperandRequirement;

/** Values for a function's inputs that make a requirement fail. With no inputs, it fails whenever it is reached. */
export interface Example {
  readonly inputs: readonly { readonly label: string; readonly value: Range }[];
  /** The value that fails. */
  readonly value: Range;
  /** The dividend of a divisor, or the length that goes with an index. */
  readonly related: Range | undefined;
}

interface Unproved {
  /** What the value may be. It is absent if the code is too complex to analyse. */
  readonly range: Range | undefined;
  /** The helpers that the value depends on, by name. */
  readonly helpers: readonly string[];
}

export type Verdict =
  | { readonly is: "proved"; readonly range: Range }
  | ({ readonly is: "refuted"; readonly example: Example } & Unproved)
  | ({ readonly is: "unknown" } & Unproved);
