import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Syntax } from "../program/syntax.js";
import type { Types } from "../program/types.js";
import type { Range } from "../range/range.js";
import type { Callee } from "./callees.js";
import type { Origins } from "./origins.js";
import type { Properties } from "./properties.js";
import type { Variables } from "./variables.js";

/**
 * How much a run may assume. "constant" trusts no type but a literal one, since its verdict erases checks. "alone"
 * looks at one expression, and trusts declarations. "flow" follows a whole unit.
 */
export type Mode = "constant" | "alone" | "flow";

/** What is known of a program before any of it is run in the abstract. */
export interface Tools {
  readonly compiler: Compiler;
  readonly syntax: Syntax;
  readonly types: Types;
  readonly origins: Origins;
  readonly variables: Variables;
  readonly properties: Properties;
  calleeAt(call: ts.CallExpression): Callee;
  /** A name that surely means the same, and may have been looked up already. */
  twinOf(name: ts.Identifier): ts.Identifier;
  tracksNull(): boolean;
  /** The range of a constant's initializer, whatever the code around it does. */
  rangeAlone(node: ts.Expression, mode: Mode): Range;
}
