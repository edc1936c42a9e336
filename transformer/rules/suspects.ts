import type ts from "typescript";
import type { Context } from "./context.js";
import type { Site } from "./finding.js";

/** The innermost node around a span, or the outermost of those that have just that span. */
export function nodeAt(file: ts.SourceFile, { start, end }: Site): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((each) =>
      each.end >= end && each.pos <= start && each.getStart(file) <= start ? each : undefined,
    );
    if (!child || (child.end === end && child.getStart(file) === start)) return child ?? node;
    node = child;
  }
}

/** The expression that an assignability error is about. The compiler points at the name that it goes to, if any. */
export function suspectAt({ syntax, prover }: Context, node: ts.Node): ts.Expression | undefined {
  const { is } = syntax;
  const { parent } = node;
  const named = [
    "VariableDeclaration",
    "PropertyDeclaration",
    "Parameter",
    "BindingElement",
    "PropertyAssignment",
    "JsxAttribute",
  ] as const;
  const owner = is(node, ...named) ? node : parent && is(parent, ...named) && parent.name === node ? parent : undefined;
  if (owner)
    return owner.initializer && is(owner.initializer, "JsxExpression")
      ? owner.initializer.expression
      : owner.initializer;
  if (is(node, "ShorthandPropertyAssignment")) return node.name;
  if (is(node, "ReturnStatement", "SatisfiesExpression", "JsxExpression")) return node.expression;
  if (!parent) return undefined;
  if (is(parent, "SatisfiesExpression")) return parent.expression;
  if (!is(parent, "BinaryExpression") || parent.left !== node || !prover.variables.isAssignment(parent))
    return node as ts.Expression;
  return /^(=|\?\?=|\|\|=|&&=)$/.test(parent.operatorToken.getText()) ? parent.right : parent;
}
