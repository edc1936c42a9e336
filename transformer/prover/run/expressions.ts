// What each kind of expression gives and does.
import type ts from "typescript";
import type { KindName, NodeOf } from "../../program/nodes.js";
import { refinements } from "../../program/types.js";
import { whenPresent } from "../../range/compare.js";
import { toNumber } from "../../range/convert.js";
import { invert, negate } from "../../range/operators.js";
import { anything, has, includes, isNumeric, join, joinAll, only, type Range, without } from "../../range/range.js";
import { rangeOfType, withoutLiterals } from "../typed.js";
import { identifier } from "./aliases.js";
import { operandOf, resultOf } from "./arithmetic.js";
import { binary } from "./binary.js";
import { call } from "./calls.js";
import { booleanOf, branch, swapped } from "./conditions.js";
import { constantValue, narrowedTo, orMissing, reach, readProperty } from "./reads.js";
import type { Run } from "./run.js";
import { joined } from "./state.js";
import { fixedTerm } from "./terms.js";
import type { Value } from "./value.js";
import { forgetWrites, step } from "./writes.js";

const text: Value = { range: only("primitive") };
const object: Value = { range: only("object") };
const unknown: Value = { range: anything };

const unaries: Partial<Record<KindName, (range: Range) => Range>> = {
  PlusToken: toNumber,
  MinusToken: negate,
  TildeToken: invert,
};

function prefix(run: Run, node: ts.PrefixUnaryExpression): Value {
  const token = run.tools.syntax.nameOfKind(node.operator);
  if (token === "ExclamationToken") return booleanOf(swapped(branch(run, node.operand)));
  const operator = unaries[token];
  if (!operator) return step(run, node);
  const operand = operandOf(token, run.evaluate(node.operand));
  if (has(operand.range, "object")) run.disturb();
  return resultOf(run, token, [operand], operator(operand.range));
}

function conditional(run: Run, node: ts.ConditionalExpression): Value {
  const { yes, no } = branch(run, node.condition);
  run.state = yes;
  const { range } = run.evaluate(node.whenTrue);
  const after = run.state;
  run.state = no;
  const other = run.evaluate(node.whenFalse).range;
  run.state = joined(after, run.state);
  return { range: join(range, other) };
}

/** A claim is judged for itself, so what follows may count on it. Other casts say only that a value is a number. */
function cast(run: Run, node: ts.AssertionExpression): Value {
  const { syntax, types, compiler } = run.tools;
  const value = run.evaluate(node.expression);
  if (run.mode === "constant" || syntax.isConstCast(node)) return value;
  const members = types.membersOf(compiler.typeAt(node.type));
  const isClaim = refinements(members).length > 0;
  const claimed = rangeOfType(isClaim ? members : withoutLiterals(members));
  if (isClaim) run.hint(node, [{ range: claimed }]);
  if (includes(claimed, without(value.range, "missing"))) return value;
  // Like `!`, a cast is taken at its word that the value is there.
  const present = has(claimed, "null", "undefined") ? value : asPresent(value);
  return isClaim || has(value.range, "object") ? { range: narrowedTo(present.range, claimed) } : present;
}

const asPresent = (value: Value): Value =>
  has(value.range, "null", "undefined")
    ? { range: join(whenPresent(value.range), only("missing")), term: value.term }
    : value;

function nonNull(run: Run, node: ts.NonNullExpression): Value {
  const value = run.evaluate(node.expression);
  return run.mode === "constant" ? value : asPresent(value);
}

const access = (run: Run, node: ts.AccessExpression): Value => readProperty(run, node, reach(run, node).term);
const inner = (run: Run, node: { expression: ts.Expression }): Value => run.evaluate(node.expression);

/** A function or a class, whose code is a unit of its own. */
export function madeHere(run: Run, node: ts.Node): Value {
  const { syntax } = run.tools;
  if (run.isRecording && run.state) run.entries.set(node, joined(run.state, run.entries.get(node)));
  const { name } = node as ts.NamedDeclaration;
  if (!syntax.isFunction(node) || (name && syntax.is(name, "ComputedPropertyName"))) run.disturb();
  return object;
}

/** Evaluates a node's children in order. */
function children(run: Run, node: ts.Node): Value[] {
  const { FirstTypeNode, LastTypeNode } = run.tools.compiler.SyntaxKind;
  const values: Value[] = [];
  node.forEachChild((child) => {
    if (child.kind < FirstTypeNode || child.kind > LastTypeNode) values.push(run.evaluate(child));
  });
  return values;
}

/** A node that evaluates its children in order, and gives `result`. */
const container =
  (result: Value, effect: "none" | "converts" | "runs code") =>
  (run: Run, node: ts.Node): Value => {
    const values = children(run, node);
    if (effect === "runs code" || (effect === "converts" && values.some(({ range }) => has(range, "object"))))
      run.disturb();
    return result;
  };

/** An array or an object, with its parts if each is written out under a key of its own. */
function literal(run: Run, node: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression): Value {
  const values = children(run, node);
  const keys = (run.tools.syntax.partsOf(node) ?? []).map(({ key }) => key);
  if (keys.length !== values.length || keys.some((key) => key === undefined || key === "__proto__")) return object;
  const parts = new Map(values.map(({ range, parts }, index) => [keys[index] as string, { range, parts }]));
  const isList = run.tools.syntax.is(node, "ArrayLiteralExpression") && values.length > 0;
  return { ...object, parts, ...(isList && { elements: joinAll(values.map(({ range }) => range)) }) };
}

function named(run: Run, { name, initializer }: ts.PropertyAssignment | ts.JsxAttribute): Value {
  if (run.tools.syntax.is(name, "ComputedPropertyName")) run.evaluate(name);
  return initializer ? run.evaluate(initializer) : text;
}

function awaited(run: Run, node: ts.AwaitExpression): Value {
  const { types, compiler } = run.tools;
  const { range } = run.evaluate(node.expression);
  run.disturb();
  if (isNumeric(range) || run.mode === "constant") return { range };
  return { range: orMissing(run, rangeOfType(types.membersOf(compiler.typeAt(node)))) };
}

const plain = container(object, "none");
const effectful = container(unknown, "runs code");

const handlers: { [Name in KindName]?: (run: Run, node: NodeOf<Name>) => Value } = {
  NumericLiteral: (_, node) => constantValue(Number(node.text)),
  BigIntLiteral: (_, node) => constantValue(BigInt(node.text.slice(0, -1))),
  TrueKeyword: (run) => booleanOf({ yes: run.state, no: undefined }),
  FalseKeyword: (run) => booleanOf({ yes: undefined, no: run.state }),
  NullKeyword: () => ({ range: only("null") }),
  ThisKeyword: () => ({ range: anything, term: { ...fixedTerm("this"), isVolatile: true } }),
  Identifier: identifier,
  PropertyAccessExpression: access,
  ElementAccessExpression: access,
  ParenthesizedExpression: inner,
  SatisfiesExpression: inner,
  NonNullExpression: nonNull,
  AsExpression: cast,
  TypeAssertionExpression: cast,
  PrefixUnaryExpression: prefix,
  PostfixUnaryExpression: step,
  BinaryExpression: binary,
  ConditionalExpression: conditional,
  CallExpression: call,
  AwaitExpression: awaited,
  TypeOfExpression: (run, node) => ({ ...text, typeOf: inner(run, node) }),
  VoidExpression: container({ range: only("undefined") }, "none"),

  StringLiteral: () => text,
  NoSubstitutionTemplateLiteral: () => text,
  TemplateExpression: container(text, "none"),
  TemplateSpan: container(text, "converts"),
  ComputedPropertyName: container(text, "converts"),
  ArrayLiteralExpression: literal,
  ObjectLiteralExpression: literal,
  PropertyAssignment: named,
  ShorthandPropertyAssignment: (run, node) => run.evaluate(node.name),
  SpreadElement: effectful,
  SpreadAssignment: effectful,
  NewExpression: effectful,
  TaggedTemplateExpression: effectful,
  YieldExpression: effectful,
  DeleteExpression: effectful,

  JsxElement: effectful,
  JsxFragment: effectful,
  JsxSelfClosingElement: effectful,
  JsxOpeningElement: plain,
  JsxAttributes: plain,
  JsxAttribute: named,
  JsxSpreadAttribute: effectful,
  JsxExpression: plain,
  JsxText: () => text,
  JsxClosingElement: () => text,
};

export function evaluate(run: Run, node: ts.Node): Value {
  const { syntax, variables, compiler } = run.tools;
  const handler = handlers[syntax.kindOf(node)];
  if (handler) return handler(run, node as never);
  if (variables.isUnit(node)) return madeHere(run, node);
  // Syntax that is not known here may give anything, and do anything.
  if (node.kind > compiler.SyntaxKind.LastToken) forgetWrites(run, node);
  return unknown;
}
