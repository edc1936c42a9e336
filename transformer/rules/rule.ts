import type ts from "typescript";
import type { KindName } from "../program/nodes.js";
import type { Context } from "./context.js";
import type { Finding } from "./finding.js";

/** On TypeScript 7 a check may be stopped and run again once the compiler has answered, so it must have no effects. */
export type Check = () => readonly Finding[];

export interface Rule {
  /** The kinds of node that it looks at. */
  readonly kinds: readonly KindName[];
  /** Whether it has anything to do in a file. */
  appliesTo?(context: Context, file: ts.SourceFile): boolean;
  /** The check for a node, if its syntax calls for one. This must not wait for the compiler. */
  checkFor(context: Context, node: never): Check | undefined;
}
