// What each kind of expression gives and does.
import type ts from "typescript";
import type { KindName, NodeOf } from "../../program/nodes.js";
import { type Member, refinements } from "../../program/types.js";
import { whenPresent } from "../../range/compare.js";
import { anything, has, includes, isNumeric, join, only, type Range, without } from "../../range/range.js";
import { isArray } from "../platform.js";
import { assume, withType } from "../state/knowledge.js";
import { read } from "../state/table.js";
import type { Term } from "../state/terms.js";
import { tighten } from "../state/tighten.js";
import { unaryOperators } from "../tokens.js";
import { narrowedTo, rangeOfType, withoutLiterals } from "../typed.js";
import { inChain, readAccess, reference } from "./access.js";
import type { Analysis } from "./analysis.js";
import { compute, typeOf } from "./arithmetic.js";
import { step } from "./assignments.js";
import { binary } from "./binary.js";
import { call, newObject } from "./calls.js";
import { booleanOf, branch, convert, not } from "./conditions.js";
import { makeClosure } from "./functions.js";
import { arrayLiteral, objectLiteral, spreadOf } from "./literals.js";
import { escapeNamed, forgetWrites, orMissing, readThis, readVariable } from "./variables.js";

const [text, object, nullValue] = [only("string"), only("object"), only("null")];

function prefix(run: Analysis, node: ts.PrefixUnaryExpression): Term {
  const token = run.tools.syntax.nameOfKind(node.operator);
  if (token === "ExclamationToken") return not(run, run.borrow(node.operand));
  const operator = unaryOperators[token];
  return operator ? compute(run, operator.name, [run.borrow(node.operand)], operator.apply) : step(run, node);
}

function conditional(run: Analysis, node: ts.ConditionalExpression): Term {
  const { writes } = run;
  const { yes, no } = branch(run, node.condition);
  const outcomes = [
    ...run.from(yes, () => run.borrow(node.whenTrue)),
    ...run.from(no, () => run.borrow(node.whenFalse)),
  ];
  const result = run.merge(outcomes, writes);
  // In `Array.isArray(o.list) ? o.list : []`, the empty array has the type of the other one.
  const [first] = outcomes;
  const isEmptyList = run.tools.syntax.is(node.whenFalse, "ArrayLiteralExpression") && !node.whenFalse.elements.length;
  const tested = isEmptyList && first?.value && read(first.state.known.types, first.value.slot);
  const { listKindOf, propertyOf } = run.tools.properties;
  const mayBeEmpty = (type: readonly Member[]): boolean =>
    isArray(listKindOf(type)) && has(propertyOf(type, "length").range, "0");
  if (tested && !tested.tag && mayBeEmpty(tested.members)) run.learn(withType(run.known, result, tested));
  return result;
}

/** `value!`, which is taken at its word: null and undefined become "missing". */
function asPresent(run: Analysis, term: Term): Term {
  const range = run.rangeOf(term);
  if (run.trial || !has(range, "null", "undefined") || has(range, "object")) return term;
  const apply = (own: Range): Range => (has(own, "null", "undefined") ? join(whenPresent(own), only("missing")) : own);
  return run.terms.operation("!", [term], apply, (known, narrower) =>
    has(narrower, "missing") ? known : assume(known, term, narrower),
  );
}

/** A claim is judged for itself, so what follows may count on it. Other casts say only that a value is a number. */
function cast(run: Analysis, node: ts.AssertionExpression | ts.ParenthesizedExpression): Term {
  const { types, compiler, syntax } = run.tools;
  const [term, type] = [run.borrow(node.expression), syntax.castTypeOf(node)];
  if (!type || run.trial || (term.is === "symbol" && (term.allocation || term.closure))) return term;
  const members = types.membersOf(compiler.typeAt(type));
  const isClaim = refinements(members).length > 0;
  const claimed = rangeOfType(isClaim ? members : withoutLiterals(members));
  if (isClaim) run.hint(node, () => [claimed]);
  if (includes(claimed, without(run.rangeOf(term), "missing"))) return term;
  const present = has(claimed, "null", "undefined") ? term : asPresent(run, term);
  const range = run.rangeOf(present);
  const isTrusted =
    (isClaim || has(range, "object")) && !includes(claimed, without(range, "missing")) && !has(claimed, "object");
  return isTrusted ? run.terms.symbol(narrowedTo(range, claimed), { operands: [term] }) : present;
}

/** Evaluates a node's children in order. */
function children(run: Analysis, node: ts.Node): Term[] {
  const { FirstTypeNode, LastTypeNode } = run.tools.compiler.SyntaxKind;
  const values: Term[] = [];
  node.forEachChild((child) => {
    if (child.kind < FirstTypeNode || child.kind > LastTypeNode) values.push(run.evaluate(child));
  });
  return values;
}

/** A node that evaluates its children in order, and gives a value within `range`. */
const container =
  (range: Range, effect: "none" | "converts" | "runs code") =>
  (run: Analysis, node: ts.Node): Term => {
    const values = children(run, node);
    if (effect === "runs code") run.callUnknown();
    else if (effect === "converts") convert(run, ...values);
    return run.terms.symbol(range);
  };

function named(run: Analysis, { name, initializer }: ts.PropertyAssignment | ts.JsxAttribute): Term {
  if (run.tools.syntax.is(name, "ComputedPropertyName")) run.evaluate(name);
  return initializer ? run.evaluate(initializer) : booleanOf(run, true);
}

const rangeByType = ({ tools }: Analysis, node: ts.Node): Range =>
  tools.inference.rangeAt(tools.declared.typeOf(node), [node]);

function awaited(run: Analysis, node: ts.AwaitExpression): Term {
  const term = run.evaluate(node.expression);
  run.callUnknown();
  return isNumeric(run.rangeOf(term)) ? term : run.terms.symbol(orMissing(run, rangeByType(run, node)));
}

function yielded(run: Analysis, node: ts.YieldExpression): Term {
  effectful(run, node);
  const isUsed = !run.tools.syntax.is(node.parent, "ExpressionStatement");
  return run.terms.symbol(isUsed ? orMissing(run, rangeByType(run, node), true) : anything);
}

/** A variable or a property, with what the relations say of it by now. */
function tightened(run: Analysis, term: Term): Term {
  run.learn(tighten(run.known, term));
  return term;
}

/** `delete` and a tagged template, which may change the object whose property they name. */
function mayWriteOwner(run: Analysis, node: ts.Node): Term {
  escapeNamed(run, node);
  return effectful(run, node);
}

const stringLiteral = (run: Analysis, node: { text: string }): Term => run.terms.text(node.text);
const access = (run: Analysis, node: ts.AccessExpression): Term => tightened(run, readAccess(run, node));
const plain = container(object, "none");
const effectful = container(anything, "runs code");

const handlers: { [Name in KindName]?: (run: Analysis, node: NodeOf<Name>) => Term } = {
  NumericLiteral: (run, node) => run.terms.number(Number(node.text)),
  BigIntLiteral: (run, node) => run.terms.number(BigInt(node.text.slice(0, -1))),
  TrueKeyword: (run) => booleanOf(run, true),
  FalseKeyword: (run) => booleanOf(run, false),
  NullKeyword: (run) => run.terms.constant(nullValue),
  OmittedExpression: (run) => run.undefined,
  ThisKeyword: readThis,
  Identifier: (run, node) => tightened(run, readVariable(run, node)),
  PropertyAccessExpression: access,
  ElementAccessExpression: access,
  ParenthesizedExpression: cast,
  SatisfiesExpression: (run, node) => run.borrow(node.expression),
  NonNullExpression: (run, node) => inChain(run, node, () => asPresent(run, run.borrow(node.expression))),
  AsExpression: cast,
  TypeAssertionExpression: cast,
  PrefixUnaryExpression: prefix,
  PostfixUnaryExpression: step,
  BinaryExpression: binary,
  ConditionalExpression: conditional,
  CallExpression: call,
  NewExpression: newObject,
  AwaitExpression: awaited,
  TypeOfExpression: (run, node) => typeOf(run, reference(run, node.expression)),
  VoidExpression(run, node) {
    run.borrow(node.expression);
    return run.undefined;
  },

  StringLiteral: stringLiteral,
  NoSubstitutionTemplateLiteral: stringLiteral,
  RegularExpressionLiteral: (run) => run.terms.symbol(object),
  TemplateExpression: container(text, "none"),
  TemplateSpan: (run, node) => {
    convert(run, run.evaluate(node.expression));
    return run.terms.symbol(text);
  },
  ComputedPropertyName: container(text, "converts"),
  ArrayLiteralExpression: arrayLiteral,
  ObjectLiteralExpression: objectLiteral,
  PropertyAssignment: named,
  ShorthandPropertyAssignment: (run, node) => run.evaluate(node.name),
  SpreadElement: (run, node) => run.terms.symbol(spreadOf(run, node).elements),
  SpreadAssignment: effectful,
  TaggedTemplateExpression: mayWriteOwner,
  YieldExpression: yielded,
  DeleteExpression: mayWriteOwner,

  JsxElement: effectful,
  JsxFragment: effectful,
  JsxSelfClosingElement: effectful,
  JsxOpeningElement: plain,
  JsxAttributes: plain,
  JsxAttribute: named,
  JsxSpreadAttribute: effectful,
  JsxExpression: plain,
  JsxText: (run) => run.terms.symbol(text),
  JsxClosingElement: (run) => run.terms.symbol(text),
};

export function evaluate(run: Analysis, node: ts.Node): Term {
  const { syntax, variables, compiler } = run.tools;
  const handler = handlers[syntax.kindOf(node)];
  if (handler) return handler(run, node as never);
  if (variables.isUnit(node)) return makeClosure(run, node);
  // Syntax that is not known here may give anything, and do anything.
  if (node.kind > compiler.SyntaxKind.LastToken) forgetWrites(run, node);
  return run.terms.symbol(anything);
}
