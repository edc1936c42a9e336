// Constant expressions. They have no effects and rest on no type that could lie, because their checks are erased.
import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import { ends } from "../../src/domain/narrow.js";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import { refinements, type Types } from "../program/types.js";
import { toBigint, toNumber } from "../range/convert.js";
import { math } from "../range/math.js";
import { operators } from "../range/operators.js";
import { point, pointOf, type Range } from "../range/range.js";
import type { Origins } from "./origins.js";
import { binaryOperators, lookUp, unaryOperators } from "./tokens.js";
import { literalOf } from "./typed.js";

/** How many constants may be defined each by the next. */
const maxDepth = 900;

const globals: Record<string, unknown> = { Number, Math, Infinity, NaN };

/** The value of a standard constant, such as `Math.PI`. */
function globalConstant(name: string | undefined): number | undefined {
  const [owner = "", key, deeper] = name?.split(".") ?? [];
  const found = deeper ? undefined : lookUp(globals, owner);
  const value = key === undefined ? found : (found as Record<string, unknown> | undefined)?.[key];
  return typeof value === "number" ? value : undefined;
}

export function constantsOf(
  compiler: Compiler,
  syntax: Syntax,
  types: Types,
  origins: Origins,
): (node: ts.Expression) => Numeric | undefined {
  const { is, isAccess, unwrap } = syntax;

  function apply(
    operation: ((...ranges: Range[]) => Range) | undefined,
    values: readonly (Numeric | undefined)[],
  ): Numeric | undefined {
    if (!operation || values.length < operation.length || values.includes(undefined)) return undefined;
    return pointOf(operation(...values.map((value) => point(value as Numeric))));
  }

  /** A long sum nests to the left, so that side is walked without recursion. */
  function ofBinary(root: ts.BinaryExpression): Numeric | undefined {
    const chain = [root];
    for (let { left } = root; is(left, "BinaryExpression"); { left } = left) chain.push(left);
    let value = constantOf((chain.at(-1) as ts.BinaryExpression).left);
    for (const { operatorToken, right } of chain.reverse()) {
      const operator = binaryOperators[syntax.kindOf(operatorToken)];
      if (value === undefined || !operator) return undefined;
      value = apply(operators[operator], [value, constantOf(right)]);
    }
    return value;
  }

  function ofCall({ expression, arguments: args, questionDotToken }: ts.CallExpression): Numeric | undefined {
    const values = args.length && !questionDotToken ? args.map(constantOf) : [undefined];
    if (values.includes(undefined)) return undefined;
    const name = origins.globalName(expression);
    if (name === "Number" || name === "BigInt") return apply(name === "Number" ? toNumber : toBigint, values);
    if (name?.startsWith("Math."))
      return values.every((value) => typeof value === "number")
        ? apply(lookUp(math, name.slice(5)), values)
        : undefined;
    return isPath(expression) && types.calleeOf(compiler.typeAt(expression))?.is === "companion"
      ? values[0]
      : undefined;
  }

  /** Whether an expression is a name, or properties of one. */
  const isPath = (node: ts.Expression): boolean =>
    isAccess(node) ? syntax.accessKey(node) !== undefined && isPath(unwrap(node.expression)) : is(node, "Identifier");

  /** Whether a declaration with no code behind it promises that its value never changes. */
  const isDeclaredConstant = (node: ts.Node): boolean =>
    (node.flags & compiler.NodeFlags.Ambient) !== 0 &&
    (origins.isConst(node) || syntax.hasModifier(node, "ReadonlyKeyword"));

  /** Whether a path starts at a constant, an enum or a module, and so always means the same object. */
  function isRooted(node: ts.Expression): boolean {
    const declaration = compiler.declarationOf(node);
    const isFixed =
      declaration &&
      (is(declaration, "SourceFile", "EnumDeclaration", "ModuleDeclaration") ||
        origins.isConst(declaration) ||
        isDeclaredConstant(declaration));
    return Boolean(isFixed) && (!isAccess(node) || isRooted(unwrap(node.expression)));
  }

  function ofName(node: ts.Identifier | ts.AccessExpression): Numeric | undefined {
    if (!isPath(node)) return undefined;
    const standard = globalConstant(origins.globalName(node));
    const origin = standard === undefined ? origins.originOf(node) : node;
    if (standard !== undefined || origin !== node) return standard ?? constantOf(origin);
    if (isAccess(node) && !isRooted(unwrap(node.expression))) return undefined;

    const end = isAccess(node) ? ["MinValue", "MaxValue"].indexOf(syntax.accessKey(node) ?? "") : -1;
    const companion = end < 0 ? undefined : types.calleeOf(compiler.typeAt((node as ts.AccessExpression).expression));
    const [own, other] = refinements(companion?.target ?? []);
    if (own) return other || own.opaque.length ? undefined : ends(own.domains[0])?.[end];

    const name = is(node, "ElementAccessExpression") ? node.argumentExpression : node;
    const declaration = compiler.declarationOf(name);
    const isConstant = declaration && (syntax.kindOf(declaration) === "EnumMember" || isDeclaredConstant(declaration));
    return isConstant ? literalOf(types.membersOf(compiler.declaredTypeAt(name))) : undefined;
  }

  function fold(node: ts.Expression): Numeric | undefined {
    if (is(node, "NumericLiteral")) return Number(node.text);
    if (is(node, "BigIntLiteral")) return BigInt(node.text.slice(0, -1));
    if (is(node, "Identifier") || isAccess(node)) return ofName(node);
    if (is(node, "BinaryExpression")) return ofBinary(node);
    if (is(node, "CallExpression")) return ofCall(node);
    if (!is(node, "PrefixUnaryExpression")) return undefined;
    const operator = unaryOperators[syntax.nameOfKind(node.operator)];
    return operator && apply(operator.apply, [constantOf(node.operand)]);
  }

  const pending = new Set<ts.Node>();
  const folded = memo((node: ts.Expression): Numeric | undefined => {
    pending.add(node);
    try {
      return fold(node);
    } finally {
      pending.delete(node);
    }
  });

  function constantOf(start: ts.Expression): Numeric | undefined {
    const node = unwrap(start);
    return pending.has(node) || pending.size > maxDepth ? undefined : folded(node);
  }
  return constantOf;
}
