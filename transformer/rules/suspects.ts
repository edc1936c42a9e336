// Finds the expressions that one of the compiler's errors is about.
import type ts from "typescript";
import type { Type } from "../compiler.js";
import { fits, isNumeric, type Member } from "../program/types.js";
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
  if (is(parent, "MethodDeclaration") && is(parent.parent, "ObjectLiteralExpression")) return parent.parent;
  if (is(parent, "SatisfiesExpression")) return parent.expression;
  if (!is(parent, "BinaryExpression") || parent.left !== node || !prover.variables.isAssignment(parent))
    return node as ts.Expression;
  return /^(=|\?\?=|\|\|=|&&=)$/.test(parent.operatorToken.getText()) ? parent.right : parent;
}

/** The types that a class or an object literal promises to be. */
export function promised({ compiler, syntax }: Context, owner: ts.Node): Type[] {
  if (syntax.is(owner, "ObjectLiteralExpression")) return [compiler.contextualType(owner) ?? []].flat();
  const clauses = (owner as ts.ClassLikeDeclaration).heritageClauses ?? [];
  return [...clauses].flatMap((clause) => clause.types.map((type) => compiler.typeAt(type)));
}

/** The expressions of which one becomes the value of `node`, if `target` is not at odds with the way of choosing. */
export function choicesOf(
  { syntax, types, compiler }: Context,
  node: ts.Expression,
  target: readonly Member[],
): ts.Expression[] {
  if (syntax.is(node, "ParenthesizedExpression")) return [node.expression];
  if (syntax.is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (!syntax.is(node, "BinaryExpression")) return [];
  const operator = node.operatorToken.getText();
  const left = types.membersOf(compiler.typeAt(node.left));
  const isBoolean = (member: Member): boolean =>
    member.is === "other" && target.some((own) => own.is === "other" && own.type === member.type);
  if (operator === "&&") return !left.some(isNumeric) && left.some(isBoolean) ? [node.right] : [];
  return operator === "," || (/^(\?\?|\|\|)$/.test(operator) && left.every((member) => fits(member, target)))
    ? [node.right]
    : [];
}

/** The expressions that become parts of a literal, or results of a function. */
export function partsOf({ syntax, prover }: Context, node: ts.Node): ts.Expression[] {
  const { is } = syntax;
  if (syntax.isConstCast(node)) return [(node as ts.AsExpression).expression];
  const methods = is(node, "ObjectLiteralExpression")
    ? node.properties.filter((each) => is(each, "MethodDeclaration"))
    : [];
  const bodies = (is(node, "ArrowFunction", "FunctionExpression") ? [node] : methods).flatMap(
    (each) => (each as ts.FunctionLikeDeclaration).body ?? [],
  );
  const parts = (syntax.partsOf(node) ?? []).flatMap(({ value, spread }) => (spread ? [] : [value]));
  for (const body of bodies)
    if (!is(body, "Block")) parts.push(body);
    else
      syntax.walk(body, (inner) => {
        if (is(inner, "ReturnStatement") && inner.expression) parts.push(inner.expression);
        return prover.variables.isUnit(inner) && "skip";
      });
  return parts;
}

/** The numbers in the last argument of a generic call, such as `Good(20)`, that seem to end up under `steps`. */
export function wrappedBy(context: Context, call: ts.Expression, steps: string): ts.Expression[] {
  const { syntax, compiler, types } = context;
  const last =
    syntax.is(call, "CallExpression", "NewExpression") && !call.typeArguments ? call.arguments?.at(-1) : undefined;
  const isGeneric = syntax.is(call, "CallExpression")
    ? compiler.signatures(compiler.typeAt(call.expression)).some(compiler.isGeneric)
    : true;
  const numbersIn = (node: ts.Expression): ts.Expression[] => {
    const key = syntax.is(node.parent, "PropertyAssignment") ? syntax.keyOf(node.parent.name) : undefined;
    const members = types.membersOf(compiler.typeAt(node));
    if (!members.length || !members.every(isNumeric)) return partsOf(context, node).flatMap(numbersIn);
    return (key === undefined || steps.endsWith(`.${key}`)) && !members.some(({ is }) => is === "refined")
      ? [node]
      : [];
  };
  return last && isGeneric ? numbersIn(last) : [];
}
