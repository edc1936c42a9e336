import type ts from "typescript";
import { Whole } from "../../src/types/built-in.js";
import { type Member, refinements } from "../program/types.js";
import type { Context } from "./context.js";
import type { Finding } from "./finding.js";
import * as messages from "./messages/rules.js";
import type { Rule } from "./rule.js";
import { nameOf } from "./verdict.js";

/** Dropping a digit takes sixteen decimal digits, fourteen hexadecimal ones, or a three-digit exponent. */
const mayDropDigits = (text: string): boolean => /[\d_.]{16}|0x[\da-f_]{14}|[\d.]e[+-]?[\d_]{3}/i.test(text);

/** Whether an integer literal is rounded, as those above 2⁵³ can be. Only a Whole allows such a number. */
function isRounded(text: string): boolean {
  if (/^0[xob]/i.test(text)) return Number.isFinite(Number(text)) && BigInt(text) !== BigInt(Number(text));
  return Number(text) > Number.MAX_SAFE_INTEGER && Whole.parseString(text).isBad;
}

/** Judges a literal's text as `parseString` would: an integer exactly, and a floating value by its range. */
function drops(text: string, integer: boolean): boolean {
  const [, whole, fraction = "", exponent = 0] = /^(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return false;
  const value = Number(text);
  const digits = whole + fraction;
  if (value === 0 || value === Infinity) return /[1-9]/.test(digits);
  return integer && Number.isInteger(value) && /[1-9]/.test(digits.slice(Math.max(whole.length + Number(exponent), 0)));
}

/** The rule for a literal whose value is not what its text says, given to a refined type. */
export function checkDigits(
  { syntax, prover }: Context,
  node: ts.Expression,
  target: readonly Member[],
): Finding | undefined {
  const wanted = refinements(target);
  if (!wanted.length || target.some(({ is }) => is === "number")) return undefined;
  let origin = prover.originOf(node);
  if (syntax.is(origin, "PrefixUnaryExpression")) origin = prover.originOf(origin.operand);
  if (!syntax.is(origin, "NumericLiteral")) return undefined;
  const text = origin.getText();
  const digits = text.replaceAll("_", "");
  const kinds = wanted.map(({ domains }) => domains[0].kind);
  const isInteger = kinds.every(({ integer }) => integer);
  const isWhole = isInteger && kinds.some(({ inexact }) => inexact);
  if (!drops(digits, isInteger) && !(isWhole && isRounded(digits))) return undefined;
  const value = Number(origin.text);
  return { rule: "droppedDigits", node, message: messages.droppedDigits(text, value, nameOf(target)) };
}

export const digitsRule: Rule = {
  kinds: ["NumericLiteral"],
  appliesTo: (_, file) => mayDropDigits(file.text),
  checkFor(context, node: ts.NumericLiteral) {
    const { syntax, types, compiler } = context;
    if (!mayDropDigits(node.getText())) return undefined;
    const whole = syntax.signed(node);
    return () => [checkDigits(context, whole, types.membersOf(compiler.contextualType(whole))) ?? []].flat();
  },
};
