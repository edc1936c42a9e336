import type ts from "typescript";
import type { Compiler } from "../compiler.js";

interface Nodes {
  ArrayBindingPattern: ts.ArrayBindingPattern;
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  BigIntLiteral: ts.BigIntLiteral;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  CallExpression: ts.CallExpression;
  ConditionalExpression: ts.ConditionalExpression;
  ElementAccessExpression: ts.ElementAccessExpression;
  ExportAssignment: ts.ExportAssignment;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  NewExpression: ts.NewExpression;
  NonNullExpression: ts.NonNullExpression;
  NumericLiteral: ts.NumericLiteral;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  PostfixUnaryExpression: ts.PostfixUnaryExpression;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringLiteral: ts.StringLiteral;
  TypeAssertionExpression: ts.TypeAssertion;
  TypeReference: ts.TypeReferenceNode;
  VariableDeclaration: ts.VariableDeclaration;
}

/** One part of an array or object literal. A spread or a computed name has no key. */
export interface Part {
  readonly key: string | undefined;
  readonly value: ts.Expression;
  readonly spread: boolean;
}

export type Syntax = ReturnType<typeof syntaxOf>;

/** Questions about syntax alone, for any compiler's tree. */
export function syntaxOf({ SyntaxKind }: Pick<Compiler, "SyntaxKind">) {
  function is<Name extends keyof Nodes>(node: ts.Node, ...names: Name[]): node is Nodes[Name] {
    const { kind } = node;
    return names.some((name) => kind === SyntaxKind[name]);
  }

  const isCast = (node: ts.Node): node is ts.AssertionExpression => is(node, "AsExpression", "TypeAssertionExpression");

  const isConstCast = (node: ts.Node): boolean =>
    isCast(node) &&
    is(node.type, "TypeReference") &&
    is(node.type.typeName, "Identifier") &&
    node.type.typeName.text === "const";

  /** The expression inside a node that leaves its value as it is. */
  const inside = (node: ts.Node): ts.Expression | undefined =>
    isCast(node) || is(node, "ParenthesizedExpression", "SatisfiesExpression", "NonNullExpression")
      ? node.expression
      : undefined;

  /** An expression and everything `inside` it, outermost first. */
  function layers(node: ts.Expression): ts.Expression[] {
    const found = [node];
    for (let inner = inside(node); inner; inner = inside(inner)) found.push(inner);
    return found;
  }

  const unwrap = (node: ts.Expression): ts.Expression => layers(node).at(-1) as ts.Expression;

  /** A literal together with its sign. */
  const signed = (node: ts.Expression): ts.Expression =>
    is(node.parent, "PrefixUnaryExpression") ? node.parent : node;

  /** A property's name, unless it is computed. */
  const keyOf = (name: ts.Node): string | undefined =>
    is(name, "Identifier", "StringLiteral", "NumericLiteral") ? name.text : undefined;

  function partsOf(node: ts.Node): Part[] | undefined {
    if (is(node, "ArrayLiteralExpression")) {
      let shifted = false;
      return node.elements.map((element, index) => {
        const spread = is(element, "SpreadElement");
        shifted ||= spread;
        return { key: shifted ? undefined : String(index), value: spread ? element.expression : element, spread };
      });
    }
    if (!is(node, "ObjectLiteralExpression")) return undefined;
    return node.properties.flatMap((property): Part[] => {
      if (is(property, "SpreadAssignment")) return [{ key: undefined, value: property.expression, spread: true }];
      if (!is(property, "PropertyAssignment", "ShorthandPropertyAssignment")) return [];
      const key = keyOf(property.name);
      return [{ key, value: is(property, "PropertyAssignment") ? property.initializer : property.name, spread: false }];
    });
  }

  /** Visits `root` and the code below it, in no fixed order. It keeps its own stack: sums nest deeply. */
  function walk(root: ts.Node, visit: (node: ts.Node, kind: ts.SyntaxKind) => void): void {
    const { FirstTypeNode, LastTypeNode, InterfaceDeclaration, ImportDeclaration, Identifier } = SyntaxKind;
    const stack = [root];
    const push = (child: ts.Node): void => void stack.push(child);
    for (let node = stack.pop(); node; node = stack.pop()) {
      const { kind } = node;
      if (
        (kind >= FirstTypeNode && kind <= LastTypeNode) ||
        kind === InterfaceDeclaration ||
        kind === ImportDeclaration
      )
        continue;
      visit(node, kind);
      if (kind !== Identifier) node.forEachChild(push);
    }
  }

  /** Whether a value becomes part of this parent's value, with its type. */
  const passesOn = (parent: ts.Node): boolean =>
    is(
      parent,
      "ArrayLiteralExpression",
      "ObjectLiteralExpression",
      "PropertyAssignment",
      "ShorthandPropertyAssignment",
      "ParenthesizedExpression",
      "ConditionalExpression",
      "ArrowFunction",
    );

  return { passesOn, is, isCast, isConstCast, layers, unwrap, signed, keyOf, partsOf, walk };
}
