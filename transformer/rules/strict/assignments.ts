// Assignments that the compiler checks against too wide a type: through a union, and through a cast on the left.
import type ts from "typescript";
import { nonNumeric, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { subjectOf } from "../messages/code.js";
import * as messages from "../messages/strict.js";

/** `(size as number) = 0`. */
export function checkCastWrite(
  { prover }: Context,
  assignment: ts.BinaryExpression,
  place: ts.Identifier | ts.AccessExpression,
): Finding[] {
  const target = prover.declared.ownType(place);
  if (!refinements(target).length) return [];
  const verdict = prover.prove({ value: assignment, aspect: "stored", target });
  return verdict.is === "proved"
    ? []
    : [{ rule: "widerView", node: assignment, message: messages.castWrite(subjectOf(place), verdict, target) }];
}

/** A property of a union takes what any one member allows. */
export function checkUnionWrite(
  { prover }: Context,
  assignment: ts.BinaryExpression,
  place: ts.AccessExpression,
): Finding[] {
  const { variants, type } = prover.declared.propertyAt(place);
  for (const variant of variants.length > 1 ? variants.filter((each) => refinements(each).length) : []) {
    const verdict = prover.prove({
      value: assignment,
      aspect: "stored",
      target: [...variant, ...nonNumeric(type)],
      isVariant: true,
    });
    if (verdict.is !== "proved")
      return [
        { rule: "widerView", node: assignment, message: messages.unionWrite(subjectOf(place), verdict, variant) },
      ];
  }
  return [];
}
