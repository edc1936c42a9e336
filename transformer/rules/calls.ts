import type ts from "typescript";
import { fits, isNumeric, type Member } from "../program/types.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import type { Finding } from "./finding.js";
import { fixByClaim } from "./fixes/fixes.js";
import { isGuarded, isUnreachable } from "./guarded.js";
import { admits, nameOf, whyInvalid } from "./verdict.js";

/** The rules for `PosInt(argument)`. */
export function checkLiteralCall(
  context: Context,
  node: ts.Expression,
  target: readonly Member[],
): Finding | undefined {
  const name = nameOf(target);
  const members = context.types.membersOf(context.compiler.typeAt(node));
  const dropped = members.some(({ is }) => is === "literal") && checkDigits(context, node, target);
  if (dropped) return dropped;
  if (members.some(({ is }) => is === "any"))
    return { rule: "anyArgument", node, message: `${name} cannot check a value of type any; use ${name}.from.` };
  for (const member of members) {
    const why = member.is === "literal" && whyInvalid(member.value, target);
    if (why) return { rule: "invalidLiteral", node, message: `${why}. Write a valid value, or use a wider type.` };
  }
  if (members.every((member) => member.is !== "nullish" && member.is !== "error" && fits(member, target)))
    return undefined;
  return { rule: "notLiteral", node, message: `${name} cannot check a value that is not a literal; use ${name}.from.` };
}

/** The rules for `PosInt.ensuringValid(argument)`. */
export function checkEnsuring(context: Context, node: ts.Expression, target: readonly Member[]): Finding | undefined {
  const value = context.prover.constantOf(node);
  if (value === undefined) return undefined;
  const why = whyInvalid(value, target);
  if (!why) return checkDigits(context, node, target);
  if (isGuarded(context, node) || isUnreachable(context, node)) return undefined;
  return { rule: "alwaysThrows", node, message: `This always throws: ${why}. Fix the constant, or use a wider type.` };
}

/** Suggests a cast in place of `PosInt(60 * 1000)`, if the cast can be proved. */
export function fixLiteralCall(context: Context, finding: Finding): Finding {
  const { compiler, types, prover } = context;
  const node = finding.node as ts.Expression;
  const call = node.parent as ts.CallExpression;
  const target = types.calleeOf(compiler.typeAt(call.expression))?.target ?? [];
  const range = prover.rangeAt(node, (found) => admits(target, found));
  const isNumber = types.membersOf(compiler.typeAt(node)).every(isNumeric);
  const claim = isNumber && range && admits(target, range) && fixByClaim(context, { node, range, target }, call);
  if (!claim) return finding;
  const message = `${nameOf(target)} cannot check a value that is not a literal, but this one is proved; write ${claim.advice}.`;
  return { ...finding, message, fix: claim.fix };
}
