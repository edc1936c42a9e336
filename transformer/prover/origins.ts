import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import { isInLib } from "../program/lib.js";
import type { Syntax } from "../program/syntax.js";

/** Deep enough for code that people write, and shallow enough for the stack. It also ends a cycle of constants. */
const maxDepth = 200;

/** An expression, and whether it is within `as const`. */
interface Origin {
  readonly node: ts.Expression;
  readonly frozen: boolean;
}

export type Origins = ReturnType<typeof originsOf>;

/** Follows names to the expressions that they always stand for. */
export function originsOf(compiler: Compiler, syntax: Syntax) {
  const { is, isAccess, layers, unwrap } = syntax;

  const isConst = (node: ts.Node): node is ts.VariableDeclaration =>
    is(node, "VariableDeclaration") &&
    (node.parent.flags & compiler.NodeFlags.BlockScoped) === compiler.NodeFlags.Const;

  const keyOfElement = (node: ts.BindingElement): string | undefined =>
    is(node.parent, "ArrayBindingPattern")
      ? String(node.parent.elements.indexOf(node))
      : syntax.keyOf(node.propertyName ?? node.name);

  /** The value under a key of an `as const` literal. A later spread or computed name may replace it. */
  function under(owner: Origin | undefined, key: string | undefined, depth: number): Origin | undefined {
    const parts = owner?.frozen && key !== undefined ? (syntax.entriesOf(owner.node) ?? []) : [];
    const part = parts.filter((each) => each.key === key || each.key === undefined).at(-1);
    return part?.key === undefined ? undefined : trace(part.value, depth + 1, true);
  }

  /** What a declaration always holds: a `const`, a part of one, or a default export. */
  function held(node: ts.Node, depth: number): Origin | undefined {
    if (is(node, "ExportAssignment")) return trace(node.expression, depth + 1);
    if (is(node, "BindingElement") && !node.dotDotDotToken) {
      const part = under(held(node.parent.parent, depth), keyOfElement(node), depth);
      // A default replaces only undefined, so a numeric part is never replaced.
      return part &&
        node.initializer &&
        !is(part.node, "NumericLiteral", "BigIntLiteral", "BinaryExpression", "PrefixUnaryExpression")
        ? undefined
        : part;
    }
    const origin = isConst(node) && node.initializer ? trace(node.initializer, depth + 1) : undefined;
    // An annotation may make a read-only literal writable.
    return origin && { ...origin, frozen: origin.frozen && !(node as ts.VariableDeclaration).type };
  }

  /** Whether an object is surely neither a literal nor a namespace, so that the compiler need not be asked of it. */
  function isOpaque(object: ts.Expression): boolean {
    const declaration = is(object, "Identifier") ? compiler.declarationOf(object) : undefined;
    if (!declaration) return syntax.kindOf(object) === "ThisKeyword";
    return is(declaration, "Parameter") || (is(declaration, "VariableDeclaration") && !declaration.initializer);
  }

  /** The expression that a name was given, followed through `const`s and `as const` literals. */
  function trace(start: ts.Expression, depth: number, frozen = false): Origin {
    const node = unwrap(start);
    const casts = layers(start).filter(syntax.isCast);
    const isWidened = !casts.every(syntax.isConstCast);
    const here = { node, frozen: !isWidened && (frozen || casts.length > 0) };
    if (!(is(node, "Identifier") || isAccess(node)) || depth > maxDepth) return here;
    if (isAccess(node) && isOpaque(unwrap(node.expression))) return here;
    const declaration = compiler.declarationOf(node);
    const given = declaration && held(declaration, depth);
    const found =
      given ?? (isAccess(node) ? under(trace(node.expression, depth + 1), syntax.accessKey(node), depth) : undefined);
    return found ? { ...found, frozen: found.frozen && !isWidened } : here;
  }

  /** The standard global that an expression means, as `Math` or `Math.floor`, under any name. A local variable with such a name does not count. */
  function globalName(start: ts.Expression, depth = 0): string | undefined {
    const member = (owner: ts.Expression | undefined, key: string | undefined): string | undefined => {
      const name = owner && key !== undefined && depth < 8 ? globalName(owner, depth + 1) : undefined;
      return name === "globalThis" ? key : name && `${name}.${key}`;
    };
    const node = unwrap(start);
    if (isAccess(node)) return member(node.expression, syntax.accessKey(node));
    if (!is(node, "Identifier")) return undefined;
    const declaration = compiler.declarationOf(node);
    if (!declaration) return node.text === "globalThis" || node.text === "undefined" ? node.text : undefined;
    if (isInLib(declaration)) return node.text;
    if (isConst(declaration))
      return declaration.initializer && depth < 8 ? globalName(declaration.initializer, depth + 1) : undefined;
    if (!is(declaration, "BindingElement") || declaration.dotDotDotToken) return undefined;
    const owner = declaration.parent.parent;
    return isConst(owner) ? member(owner.initializer, keyOfElement(declaration)) : undefined;
  }

  /** The `as const` literals of which an expression means one, under their own read-only types. */
  function frozenLiterals({ node, frozen }: Origin, depth: number): ts.Expression[] | undefined {
    if (frozen && is(node, "ArrayLiteralExpression", "ObjectLiteralExpression")) return [node];
    if (!isAccess(node) || depth > maxDepth) return undefined;
    const key = syntax.accessKey(node);
    const parts = frozenLiterals(trace(node.expression, depth + 1), depth + 1)
      ?.flatMap((owner) => syntax.entriesOf(owner) ?? [])
      .filter((part) => key === undefined || part.key === undefined || part.key === key)
      .map((part) => (part.spread ? undefined : frozenLiterals(trace(part.value, depth + 1, true), depth + 1)));
    return parts?.length && !parts.includes(undefined) ? (parts as ts.Expression[][]).flat() : undefined;
  }

  /** Whether no code may write the properties of an object. */
  const isFrozen = memo((expression: ts.Expression): boolean => {
    const origin = trace(expression, 0);
    const { node } = origin;
    const [argument] =
      is(node, "CallExpression") && globalName(node.expression) === "Object.freeze" ? node.arguments : [];
    if (!argument) return frozenLiterals(origin, 0) !== undefined;
    return syntax.entriesOf(argument)?.every(({ value }) => is(value, "NumericLiteral", "StringLiteral")) ?? false;
  });

  return { isFrozen, isConst, keyOfElement, globalName, originOf: memo((node: ts.Expression) => trace(node, 0).node) };
}
