import type ts from "typescript";
import { fits, isNumeric, type Member, refinements } from "../../program/types.js";
import { withArticle } from "../../range/words.js";
import type { Context } from "../context.js";
import { tooComplex, whyUnproven } from "../explain.js";
import type { Finding } from "../finding.js";
import { admits, nameOf } from "../verdict.js";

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
  const target = stated.map(
    (member): Member => (member.is === "refined" ? { is: "refined", refinement: member.refinement } : member),
  );
  // A guard that only picks a member of a union lets in no number.
  const declared = types.membersOf(compiler.typeAt(parameter.name));
  const isHarmless = (member: Member): boolean =>
    isNumeric(member) ? fits(member, target) : member.is === "nullish" || member.is === "other" || isShaped(member);
  const isShaped = (member: Member): boolean => member.is === "object" && compiler.properties(member.type).length > 0;
  if (declared.some(isNumeric) && declared.every(isHarmless)) return [];
  const range = prover.guardedIn(guard, parameter.name as ts.Identifier);
  if (range && admits(target, range)) return [];
  const name = nameOf(target);
  const when = predicate.assertsModifier ? "this assertion returns" : "this guard says yes";
  const found = range ? `Where ${when}, ${whyUnproven(subject, range, target)}` : tooComplex(subject, target);
  const message = `${found} Test all that makes ${withArticle(name)}, or use ${name}.isValid.`;
  return [{ rule: "looseGuard", node: predicate, message }];
}
