// The types of expressions, as far as they can be relied on. The compiler keeps a narrowing across calls and writes,
// and infers other types from it. So its type is used only for a name that never changes and has no such history.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import { isNumeric, type Member, objects, refinements, type Types } from "../program/types.js";
import { has } from "../range/range.js";
import type { Origins } from "./origins.js";
import type { Properties, Property } from "./properties.js";
import { isFixed, type Variables } from "./variables.js";

/** Ends a cycle of variables that are initialised from each other. */
const maxDepth = 100;

const unknown: readonly Member[] = [{ is: "unknown" }];

const covers = (type: readonly Member[], other: readonly Member[]): boolean =>
  other.every((member) => type.includes(member) || member.is === "nullish");

export type Declared = ReturnType<typeof declaredOf>;

export function declaredOf(
  compiler: Compiler,
  syntax: Syntax,
  types: Types,
  origins: Origins,
  variables: Variables,
  properties: Properties,
) {
  const { is, isAccess } = syntax;
  const compilerType = (node: ts.Node): readonly Member[] => types.membersOf(compiler.typeAt(node));
  const symbolType = (name: ts.Node): readonly Member[] => types.membersOf(compiler.declaredTypeAt(name));

  const statedType = (declaration: ts.Node): readonly Member[] => {
    const { name } = declaration as ts.VariableDeclaration;
    return is(name, "Identifier") ? symbolType(name) : compilerType(name);
  };

  let depth = 0;
  const bounded = <R>(fallback: R, work: (node: ts.Node) => R): ((node: ts.Node) => R) =>
    memo((node) => {
      if (depth > maxDepth) return fallback;
      depth++;
      try {
        return work(node);
      } finally {
        depth--;
      }
    });

  /** The expressions of which one becomes the value of a node, if it only chooses among them. */
  function choicesOf(node: ts.Node): readonly ts.Expression[] | undefined {
    if (syntax.castTypeOf(node)) return undefined;
    if (is(node, "ParenthesizedExpression", "SatisfiesExpression", "NonNullExpression")) return [node.expression];
    if (is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
    if (!is(node, "BinaryExpression")) return undefined;
    const token = syntax.kindOf(node.operatorToken);
    if (token === "CommaToken" || token === "EqualsToken") return [node.right];
    return /^(BarBar|QuestionQuestion|AmpersandAmpersand)(Equals)?Token$/.test(token)
      ? [node.left, node.right]
      : undefined;
  }

  /** The expression from which a variable, or the pattern around it, takes its value. */
  function sourceOf(declaration: ts.Node): ts.Expression | undefined {
    const root = variables.rootOf(declaration);
    if (!is(root, "VariableDeclaration")) return undefined;
    return is(root.parent.parent, "ForOfStatement") ? root.parent.parent.expression : root.initializer;
  }

  /** Whether the compiler's type of an expression rests on no narrowing that may have gone stale. */
  const isReliable: (node: ts.Node) => boolean = bounded(false, (node) => {
    if (is(node, "Identifier")) {
      const variable = variables.variableAt(node);
      if (!variable) return true;
      const source = sourceOf(variable.declaration);
      const isSourceReliable = !source || (isReliable(source) && !isNarrowedPart(variable.declaration));
      if (isFixed(variable) && isSourceReliable && !mayChangeTag(node)) return true;
    } else if (dropsZero(node)) return false;
    else if (!isAccess(node))
      return (choicesOf(node) ?? syntax.entriesOf(node)?.map(({ value }) => value) ?? []).every(isReliable);
    return covers(compilerType(node), ownType(node));
  });

  /** The compiler finds no 0 in a branded type, so it types `n && size` as `size` alone. */
  const dropsZero = (node: ts.Node): boolean =>
    is(node, "BinaryExpression") &&
    /^AmpersandAmpersand/.test(syntax.kindOf(node.operatorToken)) &&
    refinements(typeOf(node.left)).some(({ range }) => has(range, "0", "0n"));

  /** In `const { n } = o`, the compiler gives `n` the type that `o.n` has been narrowed to. */
  function isNarrowedPart(declaration: ts.Node): boolean {
    const root = variables.rootOf(declaration) as ts.VariableDeclaration;
    if (!is(declaration, "BindingElement") || root.type || !root.initializer) return false;
    const source = syntax.unwrap(root.initializer);
    if (!is(source, "Identifier") && !isAccess(source) && syntax.kindOf(source) !== "ThisKeyword") return false;
    const own = typeOfPart(declaration);
    return !own.some((member) => member.is === "unknown") && !covers(statedType(declaration), own);
  }

  function mayChangeTag(name: ts.Identifier): boolean {
    const type = symbolType(name);
    return objects(type).length > 1 && properties.isRetagged(name.getSourceFile())(type);
  }

  function propertyAt(node: ts.AccessExpression, owners = typeOf(node.expression)): Property {
    if (is(node, "PropertyAccessExpression") && is(node.name, "PrivateIdentifier"))
      return properties.privateProperty(node);
    const key = syntax.accessKey(node);
    return properties.propertyOf(
      owners,
      key ?? { isNumber: typeOf((node as ts.ElementAccessExpression).argumentExpression).every(isNumeric) },
    );
  }

  /** The type that a variable or a pattern was declared with, or has taken from its source. */
  const typeOfBinding: (declaration: ts.Node) => readonly Member[] = bounded(unknown, (declaration) => {
    const { name, initializer } = declaration as ts.VariableDeclaration;
    const source = sourceOf(declaration);
    const isAnnotated = !source || (variables.rootOf(declaration) as ts.VariableDeclaration).type;
    if (isAnnotated || (isReliable(source) && !isNarrowedPart(declaration))) return statedType(declaration);
    if (!is(declaration, "BindingElement")) {
      const type = typeOf(source);
      if (!initializer) return properties.propertyOf(type, { isNumber: true }).type;
      return is(name, "Identifier") && variables.variableAt(name)?.isWritten ? [...type, ...symbolType(name)] : type;
    }
    return typeOfPart(declaration);
  });

  /** What a name in a pattern is by the declarations of its owner's properties. */
  function typeOfPart(declaration: ts.BindingElement): readonly Member[] {
    const { initializer } = declaration;
    const key = declaration.dotDotDotToken ? undefined : origins.keyOfElement(declaration);
    const { type } =
      key === undefined ? { type: unknown } : properties.propertyOf(typeOfBinding(declaration.parent.parent), key);
    return initializer
      ? [...type.filter((member) => member.is !== "nullish" || member.value === "null"), ...typeOf(initializer)]
      : type;
  }

  /** The type of a name or a property before any narrowing. */
  function ownType(node: ts.Identifier | ts.AccessExpression): readonly Member[] {
    if (isAccess(node)) return propertyAt(node).type;
    const declaration = variables.variableAt(node)?.declaration;
    return declaration && sourceOf(declaration) ? typeOfBinding(declaration) : symbolType(node);
  }

  const typeOf: (node: ts.Node) => readonly Member[] = bounded(unknown, (node) => {
    if (isAccess(node)) return ownType(node);
    if (is(node, "Identifier") && !isReliable(node)) return ownType(node);
    const choices = choicesOf(node);
    if (!choices) return compilerType(node);
    return choices.length === 1 ? typeOf(choices[0] as ts.Node) : [...new Set(choices.flatMap(typeOf))];
  });

  return { typeOf, ownType, typeOfBinding, propertyAt, isReliable, dropsZero, sourceOf };
}
