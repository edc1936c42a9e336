// Whether code deals with a bad result itself. It is judged by syntax, and in doubt the code is left alone.
import type ts from "typescript";
import type { Context } from "../context.js";

const isTestName = /^(is[A-Z]\w*|assert\w*|expect|ensur\w*|clamp|from|fromOrElse|Boolean|\w+OrElse|tryingValid)$/;

function nameOfCallee({ syntax }: Context, { expression }: ts.CallExpression): string {
  return (syntax.isAccess(expression) ? syntax.accessKey(expression) : syntax.keyOf(expression)) ?? "";
}

/** Whether the parent of a value tests it or replaces it, so that NaN or undefined goes no further. */
function isTested(context: Context, node: ts.Node): boolean {
  const { syntax } = context;
  const { is } = syntax;
  const { parent } = node;
  if (is(parent, "BinaryExpression")) {
    const token = syntax.kindOf(parent.operatorToken);
    if (/^(BarBar|QuestionQuestion|AmpersandAmpersand)/.test(token))
      return parent.left === node || isTested(context, parent);
    // Bitwise operators turn NaN and undefined into 0.
    return /^(LessThan|GreaterThan|EqualsEquals|ExclamationEquals|Bar|Ampersand|Caret|InstanceOf)/.test(token);
  }
  if (is(parent, "CallExpression") && parent.expression !== node) return isTestName.test(nameOfCallee(context, parent));
  if (syntax.isAccess(parent) || is(parent, "CallExpression"))
    return parent.expression === node && parent.questionDotToken !== undefined;
  if (is(parent, "PrefixUnaryExpression")) return /^(Exclamation|Tilde)Token$/.test(syntax.nameOfKind(parent.operator));
  if (is(parent, "ConditionalExpression", "ForStatement")) return parent.condition === node;
  return is(parent, "IfStatement", "WhileStatement", "DoStatement", "SwitchStatement", "TypeOfExpression");
}

/** The expression that a bad value passes on to: NaN spreads through arithmetic. */
function passedOnTo({ syntax, prover }: Context, node: ts.Node, isNumber: boolean): ts.Node | undefined {
  const { is } = syntax;
  const { parent } = node;
  if (syntax.inside(parent) === node || is(parent, "ConditionalExpression")) return parent;
  if (is(parent, "BinaryExpression") && !prover.variables.isAssignment(parent))
    return isNumber || /^(BarBar|QuestionQuestion|AmpersandAmpersand)/.test(syntax.kindOf(parent.operatorToken))
      ? parent
      : undefined;
  const isMath = is(parent, "CallExpression") && prover.globalName(parent.expression)?.startsWith("Math.");
  return isNumber && (isMath || is(parent, "PrefixUnaryExpression")) ? parent : undefined;
}

/** The name of the variable that a value is stored in. */
function variableFor({ syntax, prover }: Context, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (syntax.is(parent, "VariableDeclaration")) return parent.name;
  const assignment = [node, parent].find(
    (each) => syntax.is(each, "BinaryExpression") && prover.variables.isAssignment(each),
  );
  return (assignment as ts.BinaryExpression | undefined)?.left;
}

/** Whether the code tests a result or gives it a default, there or in a variable that it is stored in. */
export function isHandled(context: Context, result: ts.Node, isNumber: boolean, depth = 0): boolean {
  const { syntax, prover } = context;
  let node = result;
  for (let next: ts.Node | undefined = node; next; next = passedOnTo(context, node, isNumber)) {
    node = next;
    if (isTested(context, node)) return true;
  }
  const name = depth < 2 ? variableFor(context, node) : undefined;
  if (!name || !(syntax.is(name, "Identifier") || syntax.isAccess(name))) return false;
  let isFound = false;
  syntax.walk(prover.variables.unitOf(node), (use) => {
    const isLater = use.kind === name.kind && use !== name && !prover.variables.isTarget(use);
    isFound ||=
      isLater &&
      prover.variables.isSamePlace(use as ts.Expression, name) &&
      isHandled(context, use, isNumber, depth + 1);
  });
  return isFound;
}

/** Whether an element is only read ahead into a variable, and a later test decides if that variable is used. */
export function isReadAhead({ syntax, prover }: Context, element: ts.Node): boolean {
  const { parent: declaration } = syntax.outermost(element);
  if (!syntax.is(declaration, "VariableDeclaration")) return false;
  const block = declaration.parent.parent.parent;
  const isConditional = (node: ts.Node): boolean =>
    node.parent !== block &&
    ((syntax.is(node.parent, "IfStatement") && node !== node.parent.expression) ||
      (syntax.is(node.parent, "ConditionalExpression") && node !== node.parent.condition) ||
      isConditional(node.parent));
  const uses: ts.Node[] = [];
  syntax.walk(block, (node) => {
    const isUse = syntax.is(node, "Identifier") && node !== declaration.name;
    if (isUse && prover.variables.isSamePlace(node, declaration.name)) uses.push(node);
  });
  return uses.length > 0 && uses.every(isConditional);
}

/** Whether a `catch` in the same function would get what a node throws. */
export function isCaught({ syntax, prover }: Context, node: ts.Node): boolean {
  for (let inner = node; !prover.variables.isUnit(inner); inner = inner.parent)
    if (syntax.is(inner.parent, "TryStatement") && inner.parent.tryBlock === inner && inner.parent.catchClause)
      return true;
  return false;
}
