// Finds the expressions that one of the compiler's errors is about.
import type ts from "typescript";
import type { Type } from "../compiler.js";
import { fits, isNumeric, type Member } from "../program/types.js";
import type { Context } from "./context.js";

/** The innermost node around a span, or the outermost of those that have exactly that span. */
export function nodeAt(file: ts.SourceFile, { start, end }: { start: number; end: number }): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((each) =>
      each.end >= end && each.pos <= start && each.getStart(file) <= start ? each : undefined,
    );
    if (!child || (child.end === end && child.getStart(file) === start)) return child ?? node;
    node = child;
  }
}

/** Whether this is `=`, or a logical assignment, which stores its right side as it is. */
export const isPlainAssignment = ({ syntax }: Context, node: ts.BinaryExpression): boolean =>
  /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(syntax.kindOf(node.operatorToken));

/** Whether this is `+=` or a similar operator, which computes what it stores. */
export const isCompoundAssignment = ({ syntax }: Context, node: ts.Node): node is ts.BinaryExpression =>
  syntax.is(node, "BinaryExpression") && /^(\*\*|<<|>>>?|[-+*/%&|^])=$/.test(node.operatorToken.getText());

/** The expression that an assignability error is about. The compiler points at the name that receives it, if any. */
export function suspectAt(context: Context, node: ts.Node): ts.Expression | undefined {
  const { is } = context.syntax;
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
  if (is(parent, "MethodDeclaration", "GetAccessor") && is(parent.parent, "ObjectLiteralExpression"))
    return parent.parent;
  if (is(parent, "SatisfiesExpression")) return parent.expression;
  if (!is(parent, "BinaryExpression") || parent.left !== node) return node as ts.Expression;
  if (isPlainAssignment(context, parent)) return parent.right;
  return isCompoundAssignment(context, parent) ? parent : (node as ts.Expression);
}

/** The types that a class extends or implements, or that is expected of an object literal. */
export function supertypesOf({ compiler, syntax }: Context, owner: ts.Node): Type[] {
  if (syntax.is(owner, "ObjectLiteralExpression")) return [compiler.contextualType(owner) ?? []].flat();
  const clauses = (owner as ts.ClassLikeDeclaration).heritageClauses ?? [];
  return [...clauses].flatMap((clause) => clause.types.map((type) => compiler.typeAt(type)));
}

/** The operands that may be the value of `node`, other than a left side that is already a `target`. */
export function branchesOf(
  { syntax, types, compiler }: Context,
  node: ts.Expression,
  target: readonly Member[],
): ts.Expression[] {
  if (syntax.is(node, "ParenthesizedExpression")) return [node.expression];
  if (syntax.is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (!syntax.is(node, "BinaryExpression")) return [];
  const operator = node.operatorToken.getText();
  if (operator === ",") return [node.right];
  if (!/^(&&|\?\?|\|\|)$/.test(operator)) return [];
  const left = types.membersOf(compiler.typeAt(node.left));
  if (!left.some(isNumeric)) return [node.right];
  return operator !== "&&" && left.every((member) => fits(member, target)) ? [node.right] : [];
}

/** The expressions that a function returns or yields. */
export function resultsOf({ syntax }: Context, { body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!body || !syntax.is(body, "Block")) return body ? [body] : [];
  const results: ts.Expression[] = [];
  syntax.walk(body, (node) => {
    if (syntax.is(node, "ReturnStatement", "YieldExpression") && node.expression) results.push(node.expression);
    return syntax.isFunction(node) && "skip";
  });
  return results;
}
