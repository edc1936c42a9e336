import type ts from "typescript";
import type { Member } from "../program/types.js";
import type { Range } from "../range/range.js";

/** That the value of an expression is always one of `target`. */
export interface Requirement {
  readonly value: ts.Expression;
  readonly target: readonly Member[];
}

/** `range` is what the value may be. It is absent if the code is too complex. */
export type Verdict =
  | { readonly is: "proved"; readonly range: Range }
  | { readonly is: "refuted" | "unknown"; readonly range: Range | undefined };
