import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import { ends } from "../../src/domain/narrow.js";
import type { Compiler } from "../compiler.js";
import { apply, binary, unary } from "./arithmetic.js";
import type { Syntax } from "./syntax.js";
import { refinements, type Types } from "./types.js";

/** Deep enough for code that people write, and shallow enough for the stack. It also ends a cycle of constants. */
const maxDepth = 200;

const globals: Record<string, unknown> = { Number, Math, Infinity, NaN };

/** An expression, and whether it is within `as const`. */
interface Origin {
  readonly node: ts.Expression;
  readonly frozen: boolean;
}

export type Constants = ReturnType<typeof constantsOf>;

/** Works out the values of constant expressions from their syntax. No code of the user's is run. */
export function constantsOf(compiler: Compiler, syntax: Syntax, types: Types) {
  const { is, layers, unwrap } = syntax;
  const byKind = <F>(table: Record<string, F>): Map<ts.SyntaxKind, F> =>
    new Map(Object.entries(table).map(([name, f]) => [compiler.SyntaxKind[name as "PlusToken"], f]));
  const unaries = byKind(unary);
  const binaries = byKind(binary);
  const isName = (node: ts.Node): node is ts.Identifier | ts.AccessExpression =>
    is(node, "Identifier", "PropertyAccessExpression", "ElementAccessExpression");

  function keyOf(node: ts.AccessExpression): string | undefined {
    if (is(node, "PropertyAccessExpression")) return node.name.text;
    const key = unwrap(node.argumentExpression);
    return is(key, "Identifier") ? undefined : syntax.keyOf(key);
  }

  /** The value under a key of an `as const` literal. A later spread or computed name may replace it. */
  function under(owner: Origin | undefined, key: string | undefined, depth: number): Origin | undefined {
    const parts = owner?.frozen && key !== undefined ? (syntax.partsOf(owner.node) ?? []) : [];
    const part = parts.filter((each) => each.key === key || each.key === undefined).at(-1);
    return part?.key === undefined ? undefined : trace(part.value, depth + 1, true);
  }

  /** What a declaration holds for good: a `const`, a part of one, or a default export. */
  function held(node: ts.Node, depth: number): Origin | undefined {
    if (is(node, "ExportAssignment")) return trace(node.expression, depth + 1);
    if (is(node, "BindingElement") && !node.dotDotDotToken) {
      const { parent, propertyName = node.name } = node;
      const key = is(parent, "ArrayBindingPattern")
        ? String(parent.elements.indexOf(node))
        : syntax.keyOf(propertyName);
      return under(held(parent.parent, depth), key, depth);
    }
    if (!is(node, "VariableDeclaration") || !node.initializer) return undefined;
    const isConst = (node.parent.flags & compiler.NodeFlags.BlockScoped) === compiler.NodeFlags.Const;
    return isConst ? trace(node.initializer, depth + 1) : undefined;
  }

  /** The expression that a name was given, followed through `const`s and `as const` literals. */
  function trace(start: ts.Expression, depth: number, frozen = false): Origin {
    const node = unwrap(start);
    const here = { node, frozen: frozen || layers(start).some(syntax.isConstCast) };
    if (!isName(node) || depth > maxDepth) return here;
    const declaration = compiler.declarationOf(node);
    const given = declaration && held(declaration, depth);
    if (given || is(node, "Identifier")) return given ?? here;
    return under(trace(node.expression, depth + 1), keyOf(node), depth) ?? here;
  }

  function globalValue(node: ts.Expression): unknown {
    if (!is(node, "Identifier") || !Object.hasOwn(globals, node.text)) return undefined;
    const file = compiler.declarationOf(node)?.getSourceFile().fileName ?? "";
    return /\/lib\.[\w.]+\.d\.ts$/.test(file) ? globals[node.text] : undefined;
  }

  /** The value of a name that has no initializer in sight. */
  function named(node: ts.Identifier | ts.AccessExpression): Numeric | undefined {
    const [only, ...others] = types.membersOf(compiler.declaredTypeAt(node));
    if (only?.is === "literal" && !others.length) return only.value;
    let value = globalValue(node);
    if (!is(node, "Identifier")) {
      const key = keyOf(node) ?? "";
      value = (globalValue(node.expression) as Record<string, unknown> | undefined)?.[key];
      const end = ["MinValue", "MaxValue"].indexOf(key);
      const [own, ...more] = end < 0 ? [] : refinements(types.calleeOf(compiler.typeAt(node.expression))?.target ?? []);
      if (own && !more.length && !own.opaque.length) return ends(own.domains[0])?.[end];
    }
    return typeof value === "number" ? value : undefined;
  }

  function compute(node: ts.Expression, depth: number): Numeric | undefined {
    if (is(node, "NumericLiteral")) return Number(node.text);
    if (is(node, "BigIntLiteral")) return BigInt(node.text.slice(0, -1));
    if (isName(node)) return named(node);
    if (is(node, "PrefixUnaryExpression")) {
      const operator = unaries.get(node.operator);
      return operator && apply(operator, fold(node.operand, depth));
    }
    if (is(node, "BinaryExpression")) {
      const operator = binaries.get(node.operatorToken.kind);
      const left = operator && fold(node.left, depth);
      return operator && left !== undefined ? apply(operator, left, fold(node.right, depth)) : undefined;
    }
    // A literal call gives its argument back.
    if (is(node, "CallExpression") && node.arguments.length === 1 && types.calleeOf(compiler.typeAt(node.expression)))
      return fold(node.arguments[0] as ts.Expression, depth);
    return undefined;
  }

  const folded = new Map<ts.Node, Numeric | undefined>();
  function fold(expression: ts.Expression, depth: number): Numeric | undefined {
    if (depth > maxDepth) return undefined;
    const { node } = trace(expression, 0);
    if (!folded.has(node)) folded.set(node, compute(node, depth + 1));
    return folded.get(node);
  }

  return {
    valueOf: (node: ts.Expression): Numeric | undefined => fold(node, 0),
    originOf: (node: ts.Expression): ts.Expression => trace(node, 0).node,
  };
}
