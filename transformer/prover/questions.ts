import type ts from "typescript";
import { readProperty, readVariable } from "./run/reads.js";
import type { Run } from "./run/run.js";

/** What a run over `root` will ask of the compiler, in pieces that do not wait for each other. */
export function questionsIn(run: Run, root: ts.Node): (() => unknown)[] {
  const { syntax, compiler, types, variables, calleeAt } = run.tools;
  const typeAt = (node: ts.Node): unknown => run.mode === "constant" || types.membersOf(compiler.typeAt(node));
  const questions: (() => unknown)[] = [];
  syntax.walk(root, (node) => {
    const { parent } = node;
    if (variables.isUnit(node) && (node !== root || run.mode !== "flow")) return "skip";
    if (syntax.is(node, "Identifier")) {
      const isLabel =
        syntax.is(parent, "PropertyAccessExpression", "PropertyAssignment", "JsxAttribute") && parent.name === node;
      if (isLabel) return undefined;
      if ((parent as ts.VariableDeclaration).name === node && !syntax.is(parent, "ShorthandPropertyAssignment"))
        questions.push(() => variables.variableAt(run.file, node) && compiler.declaredTypeAt(node));
      else questions.push(() => readVariable(run, node));
    } else if (syntax.isAccess(node)) questions.push(() => readProperty(run, node, undefined));
    else if (syntax.is(node, "CallExpression")) {
      questions.push(() => calleeAt(node));
      if (!syntax.is(parent, "ExpressionStatement"))
        questions.push(() => calleeAt(node).is === "companion" || typeAt(node));
    } else if (syntax.is(node, "AwaitExpression")) questions.push(() => typeAt(node));
    else if (syntax.isCast(node) && !syntax.isConstCast(node)) questions.push(() => typeAt(node.type));
    return undefined;
  });
  return questions;
}
