// The rules for calls of a companion: `PosInt(argument)` and `PosInt.ensuringValid(argument)`.
import type ts from "typescript";
import { fits, isNumeric, literal, type Member } from "../program/types.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import type { Finding } from "./finding.js";
import { fixByClaim } from "./fixes/fixes.js";
import { isGuarded } from "./guarded.js";
import * as messages from "./messages/rules.js";
import type { Rule } from "./rule.js";
import { nameOf, whyInvalid } from "./verdict.js";

function checkLiteralCall(context: Context, node: ts.Expression, target: readonly Member[]): Finding | undefined {
  const name = nameOf(target);
  const members = context.types.membersOf(context.compiler.typeAt(node));
  const dropped = members.some(({ is }) => is === "literal") && checkDigits(context, node, target);
  if (dropped) return dropped;
  if (members.some(({ is }) => is === "any")) return { rule: "anyArgument", node, message: messages.anyArgument(name) };
  for (const member of members) {
    const violation = member.is === "literal" && whyInvalid(member.value, target);
    if (violation) return { rule: "invalidLiteral", node, message: messages.invalidLiteral(violation) };
  }
  if (members.every((member) => member.is !== "nullish" && member.is !== "error" && fits(member, target)))
    return undefined;
  return { rule: "notLiteral", node, message: messages.notLiteral(name) };
}

function checkEnsuring(context: Context, node: ts.Expression, target: readonly Member[]): Finding | undefined {
  const value = context.prover.constantOf(node);
  if (value === undefined) return undefined;
  const violation = whyInvalid(value, target);
  if (!violation) return checkDigits(context, node, target);
  if (isGuarded(context, node) || context.prover.isProved({ value: node, target })) return undefined;
  return { rule: "alwaysThrows", node, message: messages.alwaysThrows(violation) };
}

export const callRule: Rule = {
  kinds: ["CallExpression"],
  checkFor(context, { expression, arguments: [argument, second] }: ts.CallExpression) {
    const { compiler, syntax, types } = context;
    if (!argument || second || syntax.isFunction(argument)) return undefined;
    if (
      syntax.is(
        argument,
        "ArrayLiteralExpression",
        "ObjectLiteralExpression",
        "SpreadElement",
        "StringLiteral",
        "TemplateExpression",
      )
    )
      return undefined;
    compiler.expect(expression, "type");
    return () => {
      const callee = types.calleeOf(compiler.typeAt(expression));
      const check = callee?.is === "ensuringValid" ? checkEnsuring : checkLiteralCall;
      return [(callee && check(context, argument, callee.target)) ?? []].flat();
    };
  },
};

/** Whether this is a literal call of a valid constant. A type is not enough: `sizes[0]` may be undefined, and the call must then throw. */
export function isSureCall({ compiler, types, prover }: Context, call: ts.CallExpression): boolean {
  const callee = types.calleeOf(compiler.typeAt(call.expression));
  const value = callee?.is === "companion" ? prover.constantOf(call.arguments[0] as ts.Expression) : undefined;
  return callee !== undefined && value !== undefined && fits(literal(value), callee.target);
}

/** Suggests a cast in place of `PosInt(60 * 1000)`, if the cast can be proved. */
export function fixLiteralCall(context: Context, finding: Finding): Finding {
  const { compiler, types, prover } = context;
  const node = finding.node as ts.Expression;
  const call = node.parent as ts.CallExpression;
  const target = types.calleeOf(compiler.typeAt(call.expression))?.target ?? [];
  const range = prover.isProved({ value: node, target }) && prover.prove({ value: node, target }).range;
  const isNumber = types.membersOf(compiler.typeAt(node)).every(isNumeric);
  const claim = isNumber && range && fixByClaim(context, { node, range, target }, call);
  if (!claim) return finding;
  const message = messages.provedButNotLiteral(nameOf(target), claim.advice);
  return { ...finding, message, fix: claim.fix };
}
