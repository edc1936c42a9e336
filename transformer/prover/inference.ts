// The compiler types `n && 5` as `0 | 5`, although `n` may be NaN. Other types can be inferred from that one.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import { type Member, objects, type Types } from "../program/types.js";
import { has, type Range } from "../range/range.js";
import { rangeOfInferred, rangeOfType } from "./typed.js";
import type { Variables } from "./variables.js";

/** Past this many declarations, a type is assumed to hide NaN. */
const maxSources = 200;

/** Whether a type has the 0 that such a conjunction gives. That of an enum is another type. */
export const hasZero = (type: readonly Member[]): boolean =>
  type.length > 1 && type.some((member) => member.is === "literal" && member.value === 0 && !member.isEnum);

export type Inference = ReturnType<typeof inferenceOf>;

export function inferenceOf(compiler: Compiler, syntax: Syntax, types: Types, variables: Variables) {
  const { is } = syntax;
  const typeAt = (node: ts.Node): readonly Member[] => types.membersOf(compiler.typeAt(node));

  const dropsNaN = (node: ts.Node): boolean =>
    is(node, "BinaryExpression") &&
    /^AmpersandAmpersand/.test(syntax.kindOf(node.operatorToken)) &&
    !isUnused(node) &&
    has(rangeOfType(typeAt(node.left).filter((member) => member.is !== "object")), "NaN");

  /** Whether an expression is only tested, run or rendered, so that no type is inferred from it. */
  function isUnused(node: ts.Node): boolean {
    const { parent } = node;
    if (is(parent, "IfStatement", "WhileStatement", "ExpressionStatement")) return parent.expression === node;
    if (is(parent, "ConditionalExpression")) return parent.condition === node;
    if (is(parent, "JsxExpression")) return !is(parent.parent, "JsxAttribute");
    const isOperand =
      is(parent, "BinaryExpression") && /^(AmpersandAmpersand|BarBar)Token$/.test(syntax.kindOf(parent.operatorToken));
    return (isOperand || is(parent, "ParenthesizedExpression")) && isUnused(parent);
  }

  /** A parameter may take its type from the call that its function is given to. */
  function statementAround(node: ts.Node): ts.Node {
    const { parent } = node;
    const isStatement = is(parent, "SourceFile") || (is(parent, "Block") && !is(node, "ReturnStatement"));
    return isStatement ? node : statementAround(parent);
  }

  /** The code from which the compiler infers the type of a declaration. An expression is its own source. */
  function sourcesOf(node: ts.Node): readonly ts.Node[] {
    if (is(node, "BindingElement")) {
      const key = syntax.keyOf(node.propertyName ?? node.name) ?? "";
      const properties = objects(typeAt(node.parent)).flatMap((type) => compiler.propertyDeclarations(type, key));
      return [node.parent.parent, ...properties, ...(node.initializer ? [node.initializer] : [])];
    }
    if ((node as ts.VariableDeclaration).type) return [];
    if (is(node, "Parameter")) return [node.initializer ?? statementAround(node)];
    if (is(node, "PropertyDeclaration")) return [node.initializer ?? node.parent];
    if (is(node, "VariableDeclaration") && is(node.parent.parent, "ForOfStatement"))
      return [node.parent.parent.expression];
    return variables.isUnit(node) && !syntax.isFunction(node) ? [] : [node];
  }

  /** Whether such a conjunction is in a node, and the declarations that the node refers to. */
  const scan = memo((root: ts.Node) => {
    const [names, conjunctions]: [ts.Node[], ts.Node[]] = [[], []];
    syntax.walk(root, (node) => {
      if (is(node, "Identifier") || (is(node, "StringLiteral") && syntax.isAccess(node.parent))) names.push(node);
      if (is(node, "BinaryExpression")) conjunctions.push(node);
    });
    for (const name of names) compiler.expect(name, "declaration");
    const declarations = names.flatMap((name) => compiler.declarationOf(name) ?? []);
    return { declarations, isFound: conjunctions.some(dropsNaN) };
  });

  const hidesNaN = memo((start: ts.Node): boolean => {
    const reached = new Set([start]);
    for (const node of reached) {
      if (reached.size > maxSources) return true;
      if (node.getSourceFile().isDeclarationFile) continue;
      for (const source of sourcesOf(node)) {
        if (is(node, "BindingElement")) reached.add(source);
        else if (scan(source).isFound) return true;
        else for (const declaration of scan(source).declarations) reached.add(declaration);
      }
    }
    return false;
  });

  return {
    /** The range of a type that the compiler gives to these declarations or expressions. */
    rangeAt: (type: readonly Member[], nodes: readonly ts.Node[]): Range =>
      (hasZero(type) && nodes.some(hidesNaN) ? rangeOfInferred : rangeOfType)(type),
    /** Whether a type argument in some code may have been inferred from such a conjunction. */
    reaches: memo((code: ts.Node): boolean => scan(code).isFound || scan(code).declarations.some(hidesNaN)),
  };
}
