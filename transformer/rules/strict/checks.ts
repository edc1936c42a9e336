// Strict flow: the holes that TypeScript itself leaves open.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { KindName } from "../../program/nodes.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { checkCastWrite, checkUnionWrite } from "./assignments.js";
import { checkContainerCast, checkNeverCast } from "./casts.js";
import { checkGuard } from "./guards.js";
import { checkMember } from "./methods.js";
import { checkAssign } from "./object-assign.js";
import { checkOverload } from "./overloads.js";
import { checkSpreadElements, checkSpreadProperties } from "./spreads.js";
import { checkConjunction, checkNarrowing } from "./stale.js";
import { checkUnnamedKeys } from "./unnamed-keys.js";
import { checkStored, checkValue, isHandedOn, isUntyped, resultAround } from "./values.js";
import { checkStoringCall, checkWrite, storingMethods } from "./views.js";

/** The expressions whose type may be or hold `any`. The parts of literals and choices are judged one by one. */
const valueKinds = new Set<KindName>([
  "Identifier",
  "PropertyAccessExpression",
  "ElementAccessExpression",
  "CallExpression",
  "NewExpression",
  "AwaitExpression",
  "YieldExpression",
  "AsExpression",
  "TypeAssertionExpression",
  "NonNullExpression",
  "SatisfiesExpression",
  "TaggedTemplateExpression",
  "ThisKeyword",
]);

/** A check for each place in a file where a rule of strict flow may apply. The places are found by syntax alone. */
export function strictChecksOf(context: Context, file: ts.SourceFile): (() => Finding[])[] {
  const { syntax, prover, compiler } = context;
  const { is, isAccess, unwrap } = syntax;
  const checks: (() => Finding[])[] = [];
  const assigned = new Map<string, ts.BinaryExpression[]>();

  function visitValue(node: ts.Expression): void {
    const site = resultAround(context, node) as ts.Expression;
    if (!isHandedOn(context, site)) return;
    const isConjunction =
      is(node, "BinaryExpression") && syntax.kindOf(node.operatorToken) === "AmpersandAmpersandToken";
    if (!isUntyped(context, site) && !isConjunction) {
      compiler.expect(node, "type");
      checks.push(() => checkValue(context, node, site));
    }
    // A copy in a variable is judged where that variable is used.
    const isCopied = is(site.parent, "VariableDeclaration") && isUntyped(context, site);
    if (!isCopied && (is(node, "Identifier") || isAccess(node))) checks.push(() => checkNarrowing(context, node, site));
    if (!isCopied && isConjunction) checks.push(() => checkConjunction(context, node, site));
  }

  /** `value` is what is stored, as far as the syntax shows it. */
  function visitWrite(write: ts.Node, target: ts.Expression, value: ts.Expression | undefined): void {
    const place = unwrap(target);
    const parts = syntax.entriesOf(place);
    const given = (value && syntax.entriesOf(unwrap(value))) || [];
    for (const part of parts ?? [])
      visitWrite(
        write,
        part.value,
        given.find(({ key }) => key !== undefined && key === part.key)?.value ?? part.value,
      );
    if (value && isAccess(place)) checks.push(() => checkWrite(context, assigned, write, place, value));
  }

  function visitAssignment(node: ts.BinaryExpression): void {
    const token = syntax.kindOf(node.operatorToken);
    const isPlain = /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(token);
    visitWrite(node, node.left, isPlain ? node.right : node);
    const place = unwrap(node.left);
    if (isAccess(place) && syntax.accessKey(place) !== undefined)
      checks.push(() => checkUnionWrite(context, node, place));
    if (place !== node.left && (isAccess(place) || is(place, "Identifier")))
      checks.push(() => checkCastWrite(context, node, place));
    if (isPlain && is(node.left, "Identifier"))
      assigned.get(node.left.text)?.push(node) ?? assigned.set(node.left.text, [node]);
    // `any + 1` is `any`.
    if (token === "PlusEqualsToken") checks.push(() => checkStored(context, node, compiler.typeAt(node), node.left));
  }

  function visitLoop({ initializer, expression }: ts.ForOfStatement): void {
    if (!is(initializer, "Identifier") && !isAccess(initializer)) return;
    const elementOf = (type: Type): Type | undefined =>
      type.flags & compiler.TypeFlags.Any ? type : compiler.indexType(type, "number");
    checks.push(() => checkStored(context, expression, elementOf(compiler.typeAt(expression)), initializer));
  }

  function visitMembers(owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.ObjectLiteralExpression): void {
    const isLiteral = is(owner, "ObjectLiteralExpression");
    const members: readonly ts.NamedDeclaration[] = isLiteral
      ? owner.properties
      : owner.heritageClauses
        ? owner.members
        : [];
    for (const member of members) {
      const { name } = member;
      if (name && (!isLiteral || is(member, "MethodDeclaration", "GetAccessor")))
        checks.push(() => checkMember(context, member as typeof member & { name: ts.Node }));
    }
  }

  function visitKeys({ properties }: ts.ObjectLiteralExpression): void {
    for (const part of properties)
      if (!part.name || is(part.name, "ComputedPropertyName")) checks.push(() => checkUnnamedKeys(context, part));
  }

  function visitCall(call: ts.CallExpression): void {
    const callee = unwrap(call.expression);
    const name = isAccess(callee) ? syntax.accessKey(callee) : is(callee, "Identifier") ? callee.text : undefined;
    if (name === "assign") checks.push(() => checkAssign(context, assigned, call));
    else if (isAccess(callee) && storingMethods.has(name ?? ""))
      checks.push(() => checkStoringCall(context, assigned, call, callee));
  }

  function visitFunction(node: ts.FunctionLikeDeclaration): void {
    const { type, body, parameters } = node;
    if (body && type && is(type, "TypePredicate")) checks.push(() => checkGuard(context, node, type));
    if (is(node, "ArrowFunction", "FunctionExpression") && parameters.some((parameter) => parameter.type))
      visitValue(node);
    if (!body && type && is(node, "FunctionDeclaration", "MethodDeclaration"))
      checks.push(() => checkOverload(context, node, type));
  }

  function visitCast(node: ts.AssertionExpression | ts.ParenthesizedExpression): void {
    const type = syntax.castTypeOf(node);
    if (type && syntax.kindOf(type) === "NeverKeyword" && syntax.isCast(node))
      checks.push(() => checkNeverCast(context, node));
    else if (type) checks.push(() => checkContainerCast(context, node, type));
  }

  syntax.walk(file, (node) => {
    const kind = syntax.kindOf(node);
    if (valueKinds.has(kind)) visitValue(node as ts.Expression);
    if (kind === "Identifier") return;
    if (is(node, "ObjectLiteralExpression") && !prover.variables.isTarget(node)) visitKeys(node);
    if (is(node, "CallExpression")) visitCall(node);
    else if (is(node, "BinaryExpression")) {
      if (prover.variables.isAssignment(node)) visitAssignment(node);
      else if (/^(Plus|AmpersandAmpersand)Token$/.test(syntax.kindOf(node.operatorToken))) visitValue(node);
    } else if (prover.variables.isUpdate(node)) visitWrite(node, node.operand, node);
    else if (is(node, "ForOfStatement")) visitLoop(node);
    else if (is(node, "ClassDeclaration", "ClassExpression", "ObjectLiteralExpression")) visitMembers(node);
    else if (syntax.isCast(node) || is(node, "ParenthesizedExpression")) visitCast(node);
    else if (syntax.isFunction(node)) visitFunction(node);
    else if (is(node, "SpreadElement")) checks.push(() => checkSpreadElements(context, node));
    else if (is(node, "SpreadAssignment", "JsxSpreadAttribute"))
      checks.push(() => checkSpreadProperties(context, node));
  });

  for (const statement of file.statements) if (is(statement, "InterfaceDeclaration")) visitMembers(statement);
  return checks;
}
