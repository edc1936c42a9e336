import type ts from "typescript";
import { mention, readProperty, readVariable } from "./run/reads.js";
import type { Run } from "./run/run.js";

/** What a run over `root` will ask of the compiler, in pieces that do not wait for each other. */
export function questionsIn(run: Run, root: ts.Node): (() => unknown)[] {
  const { syntax, compiler, types, variables, origins, properties, calleeAt } = run.tools;
  const typeAt = (node: ts.Node): unknown => run.mode === "constant" || types.membersOf(compiler.typeAt(node));
  const questions: (() => unknown)[] = [];
  const isLabel = (node: ts.Node, parent: ts.Node): boolean =>
    syntax.is(parent, "PropertyAccessExpression", "PropertyAssignment", "JsxAttribute") && parent.name === node;
  const isMentioned = (node: ts.Node, parent: ts.Node): boolean =>
    (syntax.isAccess(parent) || syntax.is(parent, "CallExpression")) && parent.expression === node;

  function ofName(node: ts.Identifier, parent: ts.Node): unknown {
    if (isMentioned(node, parent)) return mention(run, node);
    const isDeclared = syntax.is(parent, "VariableDeclaration", "Parameter", "BindingElement") && parent.name === node;
    if (!isDeclared) return readVariable(run, node);
    const isTyped = variables.variableAt(run.file, node)?.isWritten || (parent as ts.VariableDeclaration).initializer;
    return isTyped && types.membersOf(compiler.declaredTypeAt(node));
  }

  syntax.walk(root, (node) => {
    const { parent } = node;
    if (variables.isUnit(node) && (node !== root || run.mode !== "flow")) return "skip";
    if (syntax.is(node, "Identifier") && !isLabel(node, parent)) {
      if (run.tools.twinOf(node) !== node) return undefined;
      compiler.expect(node, "declaration");
      questions.push(() => ofName(node, parent));
    } else if (syntax.isAccess(node)) {
      const isCallee = syntax.is(parent, "CallExpression") && parent.expression === node;
      if (!isCallee) compiler.expect(node.expression, "type");
      questions.push(() => (isCallee && calleeAt(parent).is === "global") || readProperty(run, node, undefined));
    } else if (syntax.is(node, "CallExpression")) {
      const isUsed = !syntax.is(parent, "ExpressionStatement");
      questions.push(() => {
        const callee = calleeAt(node);
        const isComputed = callee.is === "companion" || (callee.is === "global" && callee.name.startsWith("Math."));
        return isUsed && !isComputed && typeAt(node);
      });
    } else if (syntax.is(node, "BindingElement") && node.name) {
      questions.push(() => properties.propertyIn(node.parent, origins.keyOfElement(node) ?? ""));
    } else if (syntax.is(node, "AwaitExpression")) questions.push(() => typeAt(node));
    else if (syntax.isCast(node) && !syntax.isConstCast(node)) questions.push(() => typeAt(node.type));
    return undefined;
  });
  return questions;
}
