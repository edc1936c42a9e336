import type ts from "typescript";
import { isFixed } from "../variables.js";
import { booleanOf } from "./conditions.js";
import { readVariable } from "./reads.js";
import type { Run, Value } from "./run.js";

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

/** A name. One that was given a condition, as in `const isEmpty = count === 0`, stands for that condition. */
export function identifier(run: Run, name: ts.Identifier): Value {
  const { origins, variables } = run.tools;
  const value = readVariable(run, name);
  const [only, other] = value.range.spans;
  if (run.mode !== "flow" || only?.part !== "primitive" || other) return value;
  const declaration = variables.variableAt(run.file, name)?.declaration;
  const condition = declaration && origins.isConst(declaration) && declaration.initializer;
  if (!condition || condition.end > name.pos || condition.getSourceFile() !== run.file || !isTimeless(run, condition))
    return value;
  const { isRecording } = run;
  run.isRecording = false;
  const { fork, isBoolean } = run.evaluate(condition);
  run.isRecording = isRecording;
  return fork && isBoolean ? booleanOf(fork) : value;
}
