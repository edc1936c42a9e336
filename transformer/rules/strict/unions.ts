// The compiler lets a property of a union take what any one member allows.
import type ts from "typescript";
import { nonNumeric, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { subjectOf } from "../messages/code.js";
import * as messages from "../messages/strict.js";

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
