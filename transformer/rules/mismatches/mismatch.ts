import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { isNumeric, type Member, primitiveOf, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Gap } from "../gaps.js";

/** A number where a refined type is expected. If it is proved, a cast is all that is missing. */
export interface NumberMismatch {
  /** "stored" is the result of `+=` or a similar operator, which has no expression of its own to cast. */
  readonly is: "number" | "stored";
  readonly node: ts.Expression;
  readonly expected: Type;
}

/** A value whose type holds plain numbers where refined ones are expected. No cast of a number can fix it. */
export interface NestedMismatch {
  readonly is: "nested";
  readonly node: ts.Expression;
  readonly gaps: readonly Gap[];
}

export type Mismatch = NumberMismatch | NestedMismatch;

export interface Search {
  readonly mismatches: readonly Mismatch[];
  /** Whether something else may be wrong too, so that the compiler's error has more to say. */
  readonly hasOtherFault: boolean;
}

export const combined = (searches: readonly Search[]): Search => ({
  mismatches: searches.flatMap(({ mismatches }) => mismatches),
  hasOtherFault: searches.some(({ hasOtherFault }) => hasOtherFault),
});

export const nothingFound: Search = combined([]);

/** Whether these are numbers, which may also be null or undefined. */
export const areNumbers = (members: readonly Member[]): boolean =>
  members.some(isNumeric) && members.every((member) => isNumeric(member) || member.is === "nullish");

/** The members of the expected type. Given a choice between a number type and a Long, it keeps the one for this value. */
export function targetOf({ compiler, types }: Context, { node, expected }: NumberMismatch): readonly Member[] {
  const [source, all] = [types.membersOf(compiler.typeAt(node)), types.membersOf(expected)];
  const own = all.filter(
    (member) => member.is !== "refined" || source.some((each) => primitiveOf(each) === primitiveOf(member)),
  );
  return refinements(own).length ? own : all;
}

export const isProved = ({ prover }: Context, value: ts.Expression, target: readonly Member[]): boolean =>
  prover.isProved({ value, target });

/** Whether a cast would fix it. */
export const needsOnlyCast = (context: Context, mismatch: Mismatch): boolean =>
  mismatch.is !== "nested" && isProved(context, mismatch.node, targetOf(context, mismatch));
