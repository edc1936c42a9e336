import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { inspect } from "../rules/inspect.js";
import { withoutUnusedImports } from "./imports.js";
import type { Inspector } from "./inspector.js";

/** Replaces each literal call that cannot throw with its argument. */
export function eraser(api: TypeScript, inspector: Inspector): ts.TransformerFactory<ts.SourceFile> {
  /** The first name of `a.b.c`. Any other callee may have effects, and its call stays. */
  function rootOf(callee: ts.Expression): ts.Identifier | undefined {
    if (api.isPropertyAccessExpression(callee) && !callee.questionDotToken) return rootOf(callee.expression);
    return api.isIdentifier(callee) ? callee : undefined;
  }

  const isErasable = ({ expression, questionDotToken }: ts.CallExpression): boolean =>
    !questionDotToken && rootOf(expression) !== undefined;

  /** Whether the argument could bind differently from the call that it replaces, as in `NegInt(-2) ** 2`. */
  function needsParentheses({ parent, arguments: [argument] }: ts.CallExpression): boolean {
    if (api.isPropertyAccessExpression(parent) || api.isElementAccessExpression(parent)) return true;
    if (argument && (api.isLiteralExpression(argument) || api.isIdentifier(argument))) return false;
    return !(
      api.isVariableDeclaration(parent) ||
      api.isPropertyAssignment(parent) ||
      api.isArrayLiteralExpression(parent) ||
      api.isCallExpression(parent) ||
      api.isReturnStatement(parent)
    );
  }

  return (context) => (file) => {
    const parsed = api.getParseTreeNode(file, api.isSourceFile);
    const [inspection] = parsed && inspector.covers(parsed) ? inspect(inspector.context(), [parsed]) : [];
    const calls = new Set<ts.Node>(inspection?.sureCalls.filter(isErasable));
    if (!calls.size) return file;

    // Only the paths down to those calls are visited.
    const above = new Set<ts.Node>();
    for (const call of calls)
      for (let node = call.parent; node && !above.has(node); node = node.parent) above.add(node);
    const erased = new Set<ts.Identifier>();
    const visit = (node: ts.Node): ts.Node => {
      const original = api.getOriginalNode(node);
      if (!calls.has(original) || !api.isCallExpression(node) || !node.arguments[0])
        return above.has(original) || original.pos < 0 ? api.visitEachChild(node, visit, context) : node;
      const call = original as ts.CallExpression;
      erased.add(rootOf(call.expression) as ts.Identifier);
      const argument = visit(node.arguments[0]) as ts.Expression;
      const { createParenthesizedExpression, createPartiallyEmittedExpression } = context.factory;
      // The wrapper keeps the call's place, for comments and source maps.
      const wrap = needsParentheses(call) ? createParenthesizedExpression : createPartiallyEmittedExpression;
      return api.setTextRange(wrap(argument), node);
    };
    return withoutUnusedImports(api, context, api.visitEachChild(file, visit, context), erased);
  };
}
