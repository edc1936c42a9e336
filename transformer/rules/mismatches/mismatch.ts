import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { isNumeric, type Member, primitiveOf, refinements } from "../../program/types.js";
import type { TypeRequirement } from "../../prover/requirement.js";
import type { Context } from "../context.js";
import type { Gap } from "../gaps.js";

/** A number where a refined type is expected. If it is proved, a cast is all that is missing. */
export interface NumberMismatch {
  /**
   * "stored" is the result of `+=` or a similar operator, which has no expression of its own to cast. "elements" is
   * every element of a new array, which is cast as a whole.
   */
  readonly is: "number" | "stored" | "elements";
  readonly node: ts.Expression;
  /** The type that is expected of the number, or of each element. */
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
  /** Whether something else may be wrong too, in which case the compiler's error is kept. */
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

export const isTypeParameter = ({ compiler }: Context, { flags }: Type): boolean =>
  (flags & compiler.TypeFlags.TypeParameter) !== 0;

/** The members of the type that the number has now. */
export function sourceOf({ compiler, types }: Context, { is, node }: NumberMismatch): readonly Member[] {
  const members = types.membersOf(compiler.typeAt(node));
  return is === "elements" ? types.elements(members) : members;
}

/** The members of the expected type. If it has both number and bigint types, only those that suit the value are kept. */
export function targetOf(context: Context, mismatch: NumberMismatch): readonly Member[] {
  const [source, all] = [sourceOf(context, mismatch), context.types.membersOf(mismatch.expected)];
  const own = all.filter(
    (member) => member.is !== "refined" || source.some((each) => primitiveOf(each) === primitiveOf(member)),
  );
  return refinements(own).length ? own : all;
}

/** What the prover must show before the value may be cast to `target`. */
export const requirementOf = (
  { is, node }: Pick<NumberMismatch, "is" | "node">,
  target: readonly Member[],
): TypeRequirement => ({ value: node, target, ...(is === "elements" && { aspect: is }) });

/** Whether a cast would fix it. */
export const needsOnlyCast = (context: Context, mismatch: Mismatch): boolean =>
  mismatch.is !== "nested" && context.prover.isProved(requirementOf(mismatch, targetOf(context, mismatch)));
