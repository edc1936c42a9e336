// A type that is inferred from a value loses what is known of its numbers, as in `Good(20)` and `xs.map(() => 20)`.
// This follows such a value back to the expressions that those numbers come from.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { propertySegment } from "../../program/shapes.js";
import type { Context } from "../context.js";
import type { Gap } from "../gaps.js";
import { branchesOf, resultsOf } from "../suspects.js";
import { areNumbers, isTypeParameter, type NumberMismatch, needsOnlyCast } from "./mismatch.js";

/** The methods whose result holds what their callback returns. */
const mapping = /^(map|flatMap|from|fromAsync|then|catch)$/;
/** The methods whose result holds the elements of the array that they are called on. */
const keeping = /^(filter|slice|sort|toSorted|reverse|toReversed|flat|finally)$/;

const maxDepth = 16;

interface Source {
  readonly node: ts.Expression;
  /** The names of the properties that it is under, as `.limits.size`. */
  readonly keys: string;
  /** True for a callback's result, which is sure to end up in the value. Any other source is a guess. */
  readonly isSure: boolean;
}

function ofCall(context: Context, call: ts.CallExpression | ts.NewExpression, from: Source): Source[] {
  const { compiler, syntax } = context;
  const callee = call.expression;
  const name = syntax.isAccess(callee) ? (syntax.accessKey(callee) ?? "") : "";
  if (keeping.test(name)) return [{ ...from, node: (callee as ts.AccessExpression).expression }];
  const isInferred =
    !call.typeArguments &&
    (syntax.is(call, "NewExpression") || compiler.signatures(compiler.typeAt(callee)).some(compiler.isGeneric));
  const all = isInferred ? [...(call.arguments ?? [])] : [];
  const callbacks = mapping.test(name) ? all.filter(syntax.isFunction) : [];
  return callbacks.length
    ? callbacks.map((node) => ({ ...from, node }))
    : all.slice(-1).map((node) => ({ ...from, node, isSure: false }));
}

/** The initializer of a constant in the same file, if its type is inferred from that. */
function initializerOf({ compiler, syntax }: Context, name: ts.Identifier): ts.Expression | undefined {
  const declaration = compiler.declarationOf(name);
  if (!declaration || !syntax.is(declaration, "VariableDeclaration") || declaration.type) return undefined;
  const isConst = declaration.parent.flags & compiler.NodeFlags.Const;
  return isConst && declaration.getSourceFile() === name.getSourceFile() ? declaration.initializer : undefined;
}

/** The expressions one segment further back. */
function stepBack(context: Context, from: Source): Source[] {
  const { syntax } = context;
  const { node } = from;
  const to = (nodes: readonly ts.Expression[]): Source[] => nodes.map((each) => ({ ...from, node: each }));
  if (syntax.is(node, "CallExpression", "NewExpression")) return ofCall(context, node, from);
  if (syntax.is(node, "ArrowFunction", "FunctionExpression")) return node.type ? [] : to(resultsOf(context, node));
  if (syntax.is(node, "AwaitExpression") || syntax.isConstCast(node)) return to([(node as ts.AsExpression).expression]);
  if (syntax.is(node, "Identifier")) {
    const initializer = initializerOf(context, node);
    return initializer ? [{ ...from, node: initializer, isSure: false }] : [];
  }
  const isObject = syntax.is(node, "ObjectLiteralExpression");
  const under = (key: string | undefined, value: ts.Expression): Source => ({
    ...from,
    node: value,
    keys: from.keys + (isObject && key !== undefined ? propertySegment(key) : ""),
  });
  const ofGetters = (isObject ? [...node.properties] : []).flatMap((member) =>
    syntax.is(member, "GetAccessor") && !member.type
      ? resultsOf(context, member).map((result) => under(syntax.keyOf(member.name), result))
      : [],
  );
  const parts = syntax.entriesOf(node)?.map(({ key, value }) => under(key, value));
  return parts ? [...parts, ...ofGetters] : to(branchesOf(context, node, []));
}

function numbersIn(context: Context, from: Source, depth = 0): Source[] {
  const { compiler, syntax, types } = context;
  const isChoice = syntax.is(from.node, "ConditionalExpression", "ParenthesizedExpression");
  if (!isChoice && areNumbers(types.membersOf(compiler.typeAt(from.node)))) return [from];
  return depth > maxDepth ? [] : stepBack(context, from).flatMap((each) => numbersIn(context, each, depth + 1));
}

/** Whether a number under these keys may be the one at the end of `segments`. */
function leadsTo(keys: string, segments: string): boolean {
  const named = segments.replace(/\.(then|get|keys)\(\)|\[\d*\]|\(\)|<\d+>/g, "");
  return named.endsWith(keys);
}

/**
 * The numbers that a generic call infers its result type from, as in `useMemo(() => 20, [])`. They are returned only if
 * the call is not proved and all of them are, since an unproved one may not be the cause of the error.
 */
export function inferredFrom(context: Context, call: ts.Expression, expected: Type): NumberMismatch[] | undefined {
  const { compiler, syntax, types } = context;
  if (!syntax.is(call, "CallExpression") || call.typeArguments) return undefined;
  const callee = compiler.typeAt(call.expression);
  const results = compiler.signatures(callee).map(compiler.returnType);
  const index = results.findIndex((type) => isTypeParameter(context, type));
  if (index < 0 || needsOnlyCast(context, { is: "number", node: call, expected })) return undefined;
  const given = call.arguments.map((node, position) => ({
    node,
    type: compiler.parameterTypes(callee, position)[index],
  }));
  const direct = given.filter(({ type }) => type === results[index]).map(({ node }) => node);
  const returned = given.flatMap(({ node, type }) => {
    const isFactory = type && compiler.signatures(type).some((each) => compiler.returnType(each) === results[index]);
    return isFactory && syntax.isFunction(node) && !node.type ? resultsOf(context, node) : [];
  });
  const found = (direct.length ? direct : returned)
    .filter((node) => !compiler.isAssignable(compiler.typeAt(node), expected))
    .map((node) => ({ is: "number", node, expected }) as const);
  const isValid = (mismatch: NumberMismatch): boolean =>
    areNumbers(types.membersOf(compiler.typeAt(mismatch.node))) && needsOnlyCast(context, mismatch);
  return found.length && found.every(isValid) ? found : undefined;
}

/** The numbers to blame for all of the gaps in the type of `node`, if they can be found. */
export function sourcesOf(
  context: Context,
  node: ts.Expression,
  gaps: readonly Pick<Gap, "segments" | "at">[],
): NumberMismatch[] | undefined {
  const { compiler } = context;
  const sources = numbersIn(context, { node, keys: "", isSure: true });
  const found = new Map<ts.Node, NumberMismatch>();
  for (const { segments, at: expected } of gaps) {
    const own = sources.filter(
      (source) => leadsTo(source.keys, segments) && !compiler.isAssignable(compiler.typeAt(source.node), expected),
    );
    if (!own.length) return undefined;
    for (const source of own) {
      const mismatch = { is: "number", node: source.node, expected } as const;
      // If two types are under the same property names, as in a tuple, we cannot tell which number has which type.
      if ((found.get(source.node) ?? mismatch).expected !== expected) return undefined;
      // A guess is used only where its fix can do no harm.
      if (!source.isSure && !needsOnlyCast(context, mismatch)) return undefined;
      found.set(source.node, mismatch);
    }
  }
  return [...found.values()];
}
