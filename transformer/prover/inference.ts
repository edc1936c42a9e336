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

/** The range of a type that the compiler gives to these declarations or expressions. */
export type RangeAt = (type: readonly Member[], nodes: readonly ts.Node[]) => Range;

export function inferenceOf(compiler: Compiler, syntax: Syntax, types: Types, variables: Variables): RangeAt {
  const { is } = syntax;
  const typeAt = (node: ts.Node): readonly Member[] => types.membersOf(compiler.typeAt(node));

  const dropsNaN = (node: ts.Node): boolean =>
    is(node, "BinaryExpression") &&
    /^AmpersandAmpersand/.test(syntax.kindOf(node.operatorToken)) &&
    has(rangeOfType(typeAt(node.left).filter((member) => member.is !== "object")), "NaN");

  const isCondition = (node: ts.Node): boolean =>
    (is(node.parent, "IfStatement", "WhileStatement") && node.parent.expression === node) ||
    (is(node.parent, "ConditionalExpression") && node.parent.condition === node);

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
      if (node !== root && isCondition(node)) return "skip";
      if (is(node, "Identifier")) names.push(node);
      if (is(node, "BinaryExpression")) conjunctions.push(node);
      return undefined;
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

  return (type, nodes) => {
    const hasZero = type.length > 1 && type.some((member) => member.is === "literal" && member.value === 0);
    return (hasZero && nodes.some(hidesNaN) ? rangeOfInferred : rangeOfType)(type);
  };
}
