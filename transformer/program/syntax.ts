import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { KindName, Nodes } from "./nodes.js";

/** One part of an array or object literal. A spread or a computed name has no key. */
export interface Entry {
  readonly key: string | undefined;
  readonly value: ts.Expression;
  readonly spread: boolean;
}

const functionKinds = new Set<KindName>([
  "ArrowFunction",
  "Constructor",
  "FunctionDeclaration",
  "FunctionExpression",
  "GetAccessor",
  "MethodDeclaration",
  "SetAccessor",
]);

export type Syntax = ReturnType<typeof syntaxOf>;

/** Questions about syntax alone, for any compiler's tree. */
export function syntaxOf({ SyntaxKind }: Pick<Compiler, "SyntaxKind">) {
  const names: KindName[] = [];
  for (const [name, kind] of Object.entries(SyntaxKind))
    if (typeof kind === "number" && !/^(First|Last)/.test(name)) names[kind] ??= name as KindName;
  const nameOfKind = (kind: ts.SyntaxKind): KindName => names[kind] as KindName;
  const kindOf = (node: ts.Node): KindName => nameOfKind(node.kind);

  const is = <Name extends keyof Nodes>(node: ts.Node, ...wanted: Name[]): node is Nodes[Name] =>
    wanted.includes(kindOf(node) as Name);

  const isAccess = (node: ts.Node): node is ts.AccessExpression =>
    is(node, "PropertyAccessExpression", "ElementAccessExpression");

  const isFunction = (node: ts.Node): node is ts.FunctionLikeDeclaration => functionKinds.has(kindOf(node));

  const hasModifier = (node: ts.Node, name: KindName): boolean =>
    (node as ts.HasModifiers).modifiers?.some((modifier) => kindOf(modifier) === name) ?? false;

  const isCast = (node: ts.Node): node is ts.AssertionExpression => is(node, "AsExpression", "TypeAssertionExpression");

  const isConstCast = (node: ts.Node): boolean =>
    isCast(node) &&
    is(node.type, "TypeReference") &&
    is(node.type.typeName, "Identifier") &&
    node.type.typeName.text === "const";

  /** The type of a cast that a JavaScript file writes as a comment before parentheses. TypeScript 7 makes an `as` of it. */
  function jsDocCastType(node: ts.ParenthesizedExpression): ts.TypeNode | undefined {
    const { jsDoc } = node as { jsDoc?: readonly ts.JSDoc[] };
    if (!jsDoc?.length || isCast(node.expression) || !/\.[cm]?jsx?$/.test(node.getSourceFile().fileName))
      return undefined;
    const tag = jsDoc.at(-1)?.tags?.find(({ tagName }) => tagName.text === "type") as ts.JSDocTypeTag | undefined;
    return tag?.typeExpression?.type;
  }

  /** The type that a node casts its expression to, in either syntax. `as const` is not such a cast. */
  const castTypeOf = (node: ts.Node): ts.TypeNode | undefined =>
    is(node, "ParenthesizedExpression")
      ? jsDocCastType(node)
      : isCast(node) && !isConstCast(node)
        ? node.type
        : undefined;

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

  /** A node with all that is around it and leaves its value as it is. */
  function outermost(node: ts.Node): ts.Node {
    let outer = node;
    while (inside(outer.parent) === outer) outer = outer.parent;
    return outer;
  }

  /** A literal together with its sign. */
  const signed = (node: ts.Expression): ts.Expression =>
    is(node.parent, "PrefixUnaryExpression") ? node.parent : node;

  /** A property's name, unless it is computed. */
  const keyOf = (name: ts.Node): string | undefined =>
    is(name, "Identifier", "StringLiteral", "NumericLiteral") ? name.text : undefined;

  /** The name of the property that is read, unless it is computed. */
  function accessKey(node: ts.AccessExpression): string | undefined {
    if (is(node, "PropertyAccessExpression")) return node.name.text;
    const key = unwrap(node.argumentExpression);
    return is(key, "StringLiteral", "NumericLiteral", "NoSubstitutionTemplateLiteral") ? key.text : undefined;
  }

  function entriesOf(node: ts.Node): Entry[] | undefined {
    if (is(node, "ArrayLiteralExpression")) {
      let shifted = false;
      return node.elements.map((element, index) => {
        const spread = is(element, "SpreadElement");
        shifted ||= spread;
        return { key: shifted ? undefined : String(index), value: spread ? element.expression : element, spread };
      });
    }
    if (!is(node, "ObjectLiteralExpression")) return undefined;
    return node.properties.flatMap((property): Entry[] => {
      if (is(property, "SpreadAssignment")) return [{ key: undefined, value: property.expression, spread: true }];
      if (!is(property, "PropertyAssignment", "ShorthandPropertyAssignment")) return [];
      const key = keyOf(property.name);
      return [{ key, value: is(property, "PropertyAssignment") ? property.initializer : property.name, spread: false }];
    });
  }

  /**
   * Visits `root` and the code below it, in no fixed order, but not below a node that `visit` gives "skip" for. It
   * keeps its own stack: sums nest deeply.
   */
  function walk(root: ts.Node, visit: (node: ts.Node, kind: ts.SyntaxKind) => unknown): void {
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
      if (visit(node, kind) !== "skip" && kind !== Identifier) node.forEachChild(push);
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

  return {
    nameOfKind,
    kindOf,
    is,
    isAccess,
    isFunction,
    hasModifier,
    isCast,
    isConstCast,
    castTypeOf,
    inside,
    layers,
    unwrap,
    outermost,
    signed,
    keyOf,
    accessKey,
    entriesOf,
    passesOn,
    walk,
  };
}
