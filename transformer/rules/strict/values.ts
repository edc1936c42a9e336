// Values on their way to a place that has a type: `any`, and methods that ask more than that type gives.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap, isAny } from "../gaps.js";
import { isFreshContainer } from "./literals.js";
import { anyFlow, isReportedAtClass, isTooWide, narrowMethod } from "./methods.js";

/** The expression whose value this one may be, through parentheses and choices. */
export function resultAround({ syntax }: Context, start: ts.Node): ts.Node {
  for (let node = start; ; node = node.parent) {
    const { parent } = node;
    const token = syntax.is(parent, "BinaryExpression") ? syntax.kindOf(parent.operatorToken) : "";
    const isPassedOn =
      syntax.is(parent, "ParenthesizedExpression") ||
      (syntax.is(parent, "ConditionalExpression") && parent.condition !== node) ||
      /^(BarBar|QuestionQuestion|AmpersandAmpersand)Token$/.test(token) ||
      (token === "CommaToken" && (parent as ts.BinaryExpression).right === node);
    if (!isPassedOn) return node;
  }
}

/** Whether a value is handed on here: as an argument, an initial value, a part of a literal, or a result. */
export function isHandedOn({ syntax }: Context, node: ts.Node): boolean {
  const { is } = syntax;
  const { parent } = node;
  if (is(parent, "CallExpression", "NewExpression")) return parent.expression !== node;
  if (is(parent, "VariableDeclaration", "PropertyDeclaration", "Parameter", "BindingElement", "PropertyAssignment"))
    return parent.initializer === node;
  if (is(parent, "BinaryExpression"))
    return (
      parent.right === node &&
      /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(syntax.kindOf(parent.operatorToken))
    );
  if (syntax.kindOf(parent) === "TemplateSpan")
    return syntax.kindOf(parent.parent.parent) === "TaggedTemplateExpression";
  if (is(parent, "ArrowFunction")) return parent.body === node;
  return is(
    parent,
    "ReturnStatement",
    "YieldExpression",
    "ArrayLiteralExpression",
    "ShorthandPropertyAssignment",
    "JsxExpression",
    "SatisfiesExpression",
  );
}

/** Whether a value goes, perhaps within literals, to a variable that takes whatever type it has. */
export function isUntyped(context: Context, site: ts.Node): boolean {
  const { is } = context.syntax;
  let { parent } = site;
  while (
    is(parent, "PropertyAssignment", "ShorthandPropertyAssignment", "ObjectLiteralExpression", "ArrayLiteralExpression")
  )
    ({ parent } = parent);
  return is(parent, "VariableDeclaration") && !parent.type && !/\.[cm]?jsx?$/.test(parent.getSourceFile().fileName);
}

export function judge(
  context: Context,
  node: ts.Expression,
  source: Type,
  target: Type,
  counts = (_: Gap) => true,
): Finding[] {
  const gaps = compare(context, source, target, true).gaps.filter(counts);
  // The compiler does not narrow a property of an `any` that has been checked.
  const isChecked = (gap: Gap): boolean =>
    !gap.path.segments && context.syntax.isAccess(node) && context.prover.isProved({ value: node, target: gap.target });
  const loose = gaps.find((gap) => gap.source.some(isAny) && !isFreshContainer(context, node, gap) && !isChecked(gap));
  if (loose) return [anyFlow(node, loose)];
  const narrow = gaps.find((gap) => isTooWide(gap) && !isReportedAtClass(context, source, gap));
  return narrow ? [narrowMethod(node, narrow)] : [];
}

/** The parameter's type as it was declared. An `any` makes `any` of a type parameter, and so hides its constraint. */
export function parameterAt({ syntax, compiler }: Context, argument: ts.Node, offset = 0): Type | undefined {
  const call = argument.parent;
  if (!syntax.is(call, "CallExpression")) return undefined;
  const [only, other] = compiler.parameterTypes(
    compiler.typeAt(call.expression),
    call.arguments.indexOf(argument as ts.Expression) + offset,
  );
  return other ? undefined : only;
}

const holdsAny = ({ types, compiler }: Context, type: Type): boolean => {
  const members = types.membersOf(type);
  return [...members, ...objects(members).flatMap(compiler.typeArguments).flatMap(types.membersOf)].some(isAny);
};

/** A value that an operator or a loop stores in a place, with no expected type for the compiler to go by. */
export const checkStored = (
  context: Context,
  node: ts.Expression,
  source: Type | undefined,
  place: ts.Node,
): Finding[] =>
  source ? judge(context, node, source, context.compiler.declaredTypeAt(place) ?? context.compiler.typeAt(place)) : [];

export function checkValue(context: Context, node: ts.Expression, site: ts.Expression): Finding[] {
  const { compiler, types } = context;
  const source = compiler.typeAt(node);
  const members = types.membersOf(source);
  if (!members.some(isAny) && !objects(members).length) return [];
  const expected = compiler.contextualType(site);
  const declared = expected === source && holdsAny(context, source) ? parameterAt(context, site) : undefined;
  const target = declared ?? expected;
  if (!target) return [];
  // What a function literal returns is judged where it returns it.
  const isLiteral = context.syntax.is(node, "ArrowFunction", "FunctionExpression");
  return judge(context, node, source, target, (gap) => !isLiteral || gap.isParameter);
}
