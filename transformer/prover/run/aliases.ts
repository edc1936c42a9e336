import type ts from "typescript";
import { isNumeric } from "../../range/range.js";
import { isFixed } from "../variables.js";
import { booleanOf } from "./conditions.js";
import { narrowedTo, readVariable } from "./reads.js";
import type { Run } from "./run.js";
import type { Value } from "./value.js";

/** Whether an expression reads only variables that never change, and so means later what it meant at first. */
function isTimeless(run: Run, root: ts.Expression): boolean {
  const { syntax, variables, calleeAt } = run.tools;
  const stack: ts.Expression[] = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const node = syntax.unwrap(next);
    if (syntax.is(node, "BinaryExpression") && !variables.isAssignment(node)) stack.push(node.left, node.right);
    else if (syntax.is(node, "PrefixUnaryExpression")) stack.push(node.operand);
    else if (syntax.is(node, "TypeOfExpression")) stack.push(node.expression);
    else if (syntax.is(node, "CallExpression") && ["global", "companion"].includes(calleeAt(node).is))
      stack.push(...node.arguments);
    else if (syntax.is(node, "Identifier")) {
      const variable = variables.variableAt(run.file, node);
      if (variable && !isFixed(variable)) return false;
    } else if (!syntax.is(node, "NumericLiteral", "BigIntLiteral", "StringLiteral")) return false;
  }
  return true;
}

/** Whether a later comparison of its two variables may say more of it. */
function isDifference({ tools: { syntax } }: Run, start: ts.Expression): boolean {
  const node = syntax.unwrap(start);
  if (!syntax.is(node, "BinaryExpression") || !/^(Minus|Slash)Token$/.test(syntax.kindOf(node.operatorToken)))
    return false;
  return syntax.is(node.left, "Identifier") && syntax.is(node.right, "Identifier");
}

/**
 * A name. A constant stands for what it was given: a condition, as in `const isEmpty = count === 0`, or a difference
 * or quotient whose operands are compared only later.
 */
export function identifier(run: Run, node: ts.Identifier): Value {
  const { origins, variables, twinOf } = run.tools;
  const name = twinOf(node);
  const value = readVariable(run, name);
  const [only, other] = value.range.spans;
  const isCondition = only?.part === "primitive" && !other;
  if (run.mode !== "flow" || !(isCondition || (run.state?.relations.length && !run.isRecalling))) return value;
  const declaration = variables.variableAt(run.file, name)?.declaration;
  const given = declaration && origins.isConst(declaration) && declaration.initializer;
  if (!given || !(isCondition || (isNumeric(value.range) && isDifference(run, given)))) return value;
  if (given.end > name.pos || given.getSourceFile() !== run.file || !isTimeless(run, given)) return value;

  const { isRecording, isRecalling } = run;
  Object.assign(run, { isRecording: false, isRecalling: !isCondition });
  const { fork, isBoolean, range } = run.evaluate(given);
  Object.assign(run, { isRecording, isRecalling });
  if (!isCondition) return { ...value, range: narrowedTo(value.range, range) };
  return fork && isBoolean ? booleanOf(fork) : value;
}
