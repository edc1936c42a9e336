// TypeScript 7 runs in another process, and each question costs a round trip. So before an analysis runs, the questions
// that it is likely to ask go out in batches. A wrong guess costs only time, and a test counts the round trips.
import type ts from "typescript";
import { memo } from "../memo.js";
import { isOfPlatform } from "../program/lib.js";
import { mayBeGuard } from "./callees.js";
import { rangeOfCallbackParameter } from "./parameters.js";
import { indexParameter } from "./platform.js";
import type { Tools } from "./tools.js";

type Question = () => unknown;

/** How deep the questions follow helpers and constants. */
const maxDepth = 12;

export function prefetcherOf(tools: Tools): (root: ts.Node) => Question[] {
  const { syntax, compiler, types, variables, origins, declared, properties, callees, constantOf, twinOf } = tools;
  const { is, isAccess } = syntax;
  const typeAt = (node: ts.Node): unknown => types.membersOf(compiler.typeAt(node));

  /** The code whose questions are being asked, each for the one before. */
  const pending = new Set<ts.Node>();
  const taskOf = memo((root: ts.Node) =>
    compiler.task(
      () => questionsIn(root),
      () => {},
    ),
  );
  function follow(root: ts.Node | undefined): void {
    if (!root || pending.has(root) || pending.size > maxDepth) return;
    pending.add(root);
    try {
      taskOf(root)();
    } finally {
      pending.delete(root);
    }
  }

  function ofName(name: ts.Identifier, root: ts.Node): void {
    const variable = variables.variableAt(name);
    const declaration = variable?.declaration;
    if (
      !declaration ||
      !is(declaration, "VariableDeclaration", "Parameter", "BindingElement") ||
      isOfPlatform(declaration)
    )
      return;
    const isOuter =
      declaration.getSourceFile() !== root.getSourceFile() || declaration.pos < root.pos || declaration.end > root.end;
    if (isOuter && constantOf(name) !== undefined) return;
    declared.ownType(name);
    rangeOfCallbackParameter(tools, declaration);
    if (is(declaration, "BindingElement")) typeAt(name);
    if (isOuter && origins.isConst(declaration)) follow(declaration.initializer);
  }

  function ofAccess(node: ts.AccessExpression): void {
    if (origins.globalName(node) ?? constantOf(node) !== undefined) return;
    const owners = declared.typeOf(node.expression);
    const isMethod = is(node.parent, "CallExpression") && node.parent.expression === node;
    declared.propertyAt(node);
    if (isMethod) properties.ownerOfMethod(owners, syntax.accessKey(node) ?? "");
    if (isMethod || is(node, "ElementAccessExpression")) ofList(node.expression);
  }

  function ofList(node: ts.Expression): void {
    const type = declared.typeOf(node);
    if (properties.listKindOf(type)) for (const key of ["length", { isNumber: true }]) properties.propertyOf(type, key);
  }

  function ofCall(node: ts.CallExpression): void {
    if (origins.globalName(node.expression)?.startsWith("Math.")) return;
    const callee = callees.calleeOf(node.expression);
    if (callee.is === "other") follow(callee.helper);
    const [first] = node.arguments;
    const takesCallback = isAccess(node.expression) && indexParameter(syntax.accessKey(node.expression) ?? "");
    if (takesCallback && first && mayBeGuard(syntax, first)) callees.calleeOf(first);
    if (callee.is !== "companion" && !is(node.parent, "ExpressionStatement")) typeAt(node);
  }

  const isLabel = (node: ts.Node): boolean =>
    is(node.parent, "PropertyAccessExpression", "PropertyAssignment", "JsxAttribute") && node.parent.name === node;

  /** The questions about the code in `root`, in pieces that do not wait for each other. */
  const questionsIn = (root: ts.Node): Question[] => {
    const questions: Question[] = [];
    syntax.walk(root, (node) => {
      const isCallback =
        is(node, "ArrowFunction", "FunctionExpression") &&
        node !== root &&
        is(node.parent, "CallExpression") &&
        isAccess(node.parent.expression);
      if (variables.isUnit(node) && node !== root && !isCallback) return "skip";
      if (is(node, "Identifier")) {
        if (isLabel(node) || twinOf(node) !== node) return undefined;
        compiler.expect(node, "declaration");
        questions.push(() => ofName(node, root));
      } else if (isAccess(node)) questions.push(() => ofAccess(node));
      else if (is(node, "CallExpression")) questions.push(() => ofCall(node));
      else if (is(node, "ForOfStatement", "SpreadElement")) questions.push(() => ofList(node.expression));
      else if (is(node, "BindingElement") && node.name)
        questions.push(() =>
          properties.propertyOf(declared.typeOfBinding(node.parent.parent), origins.keyOfElement(node) ?? ""),
        );
      else if (is(node, "AwaitExpression")) questions.push(() => typeAt(node));
      else if (syntax.isCast(node) && !syntax.isConstCast(node)) questions.push(() => typeAt(node.type));
      return undefined;
    });
    return questions;
  };

  return (root) => [() => follow(root)];
}
