import type ts from "typescript";
import { constraints, fits, isNumeric, type Member, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import * as messages from "../messages/strict.js";

/** A function that returns `x is T`, or asserts it, must mean it. */
export function checkGuard(
  context: Context,
  guard: ts.FunctionLikeDeclaration,
  predicate: ts.TypePredicateNode,
): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const subject = syntax.keyOf(predicate.parameterName);
  const parameter = guard.parameters.find(({ name }) => subject !== undefined && syntax.keyOf(name) === subject);
  const stated = predicate.type ? types.membersOf(compiler.typeAt(predicate.type)) : [];
  if (!parameter || !subject || !refinements(stated).length) return [];
  // Of a type parameter, only the constraint can be shown.
  const target = constraints(stated);
  // A guard that only picks a member of a union cannot let a new number in.
  const declared = types.membersOf(compiler.typeAt(parameter.name));
  const isHarmless = (member: Member): boolean =>
    isNumeric(member) ? fits(member, target) : member.is === "nullish" || member.is === "other" || isShaped(member);
  const isShaped = (member: Member): boolean => member.is === "object" && compiler.properties(member.type).length > 0;
  if (declared.some(isNumeric) && declared.every(isHarmless)) return [];
  const verdict = prover.prove({ value: predicate, aspect: "guarded", target });
  if (verdict.is === "proved") return [];
  return [
    {
      rule: "looseGuard",
      node: predicate,
      message: messages.looseGuard(subject, Boolean(predicate.assertsModifier), verdict, target),
    },
  ];
}
