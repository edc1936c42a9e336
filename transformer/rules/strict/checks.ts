// Strict flow: the ways in that TypeScript itself leaves open.
import type ts from "typescript";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import type { KindName } from "../nodes.js";
import { checkContainerCast } from "./casts.js";
import { checkGuard } from "./guards.js";
import { checkMethod } from "./methods.js";
import { checkSpreadElements, checkSpreadProperties } from "./spreads.js";
import { checkNarrowing } from "./stale.js";
import { checkValue, isHandedOn, isUntyped, resultAround } from "./values.js";
import { checkAssign, checkStoringCall, checkWrite, storingMethods } from "./views.js";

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

const listed = <T>(lists: Map<string, T[]>, key: string, item: T): unknown =>
  lists.get(key)?.push(item) ?? lists.set(key, [item]);

/** A check for each place in a file where a rule of strict flow may apply. The places are found by syntax alone. */
export function strictChecksOf(context: Context, file: ts.SourceFile): (() => Finding[])[] {
  const { syntax, prover } = context;
  const { is, isAccess, unwrap } = syntax;
  const checks: (() => Finding[])[] = [];
  const assigned = new Map<string, ts.BinaryExpression[]>();
  const writes = new Map<string, ts.Expression[]>();
  const uses: [ts.Expression, ts.Expression][] = [];
  const nameOf = (place: ts.Node): string =>
    is(place, "Identifier") ? place.text : isAccess(place) ? `.${syntax.accessKey(place)}` : "";

  function visitValue(node: ts.Expression, isPlace: boolean): void {
    const site = resultAround(context, node) as ts.Expression;
    const isHanded = isHandedOn(context, site);
    if (isHanded && !isUntyped(context, site)) {
      context.compiler.expect(node, "type");
      checks.push(() => checkValue(context, node, site));
    }
    if (isPlace && (isHanded || syntax.isCast(site.parent))) uses.push([node, site]);
  }

  function visitWrite(write: ts.Expression, target: ts.Expression): void {
    const place = unwrap(target);
    for (const each of syntax.partsOf(place) ? prover.variables.targetsIn(place) : [place])
      listed(writes, nameOf(each), each);
    if (isAccess(place)) checks.push(() => checkWrite(context, assigned, write, place));
    else if (is(write, "BinaryExpression")) listed(assigned, nameOf(place), write);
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
    if (!parameters.some((parameter) => parameter.type)) return;
    if (is(node, "MethodDeclaration")) checks.push(() => checkMethod(context, node));
    else if (is(node.parent, "PropertyDeclaration") && !node.parent.type)
      checks.push(() => checkMethod(context, node.parent as ts.PropertyDeclaration));
    else if (is(node, "ArrowFunction", "FunctionExpression")) visitValue(node, false);
  }

  syntax.walk(file, (node) => {
    const kind = syntax.kindOf(node);
    if (valueKinds.has(kind)) visitValue(node as ts.Expression, kind === "Identifier" || isAccess(node));
    if (kind === "Identifier") return;
    if (is(node, "CallExpression")) visitCall(node);
    else if (is(node, "BinaryExpression")) {
      if (prover.variables.isAssignment(node)) visitWrite(node, node.left);
      // `any + 1` is `any`.
      if (/^Plus(Equals)?Token$/.test(syntax.kindOf(node.operatorToken))) visitValue(node, false);
    } else if (prover.variables.isStep(node)) visitWrite(node, node.operand);
    else if (syntax.isCast(node) && !syntax.isConstCast(node)) checks.push(() => checkContainerCast(context, node));
    else if (syntax.isFunction(node)) visitFunction(node);
    else if (is(node, "SpreadElement")) checks.push(() => checkSpreadElements(context, node));
    else if (is(node, "SpreadAssignment", "JsxSpreadAttribute"))
      checks.push(() => checkSpreadProperties(context, node));
  });

  for (const [use, site] of uses) {
    const own = writes.get(nameOf(use));
    if (own) checks.push(() => checkNarrowing(context, use, site, own));
  }
  return checks;
}
