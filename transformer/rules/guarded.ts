// An invalid constant is no fault where the code may never come to it.
import type ts from "typescript";
import { isEmpty } from "../range/range.js";
import type { Context } from "./context.js";

export function isUnreachable({ prover }: Context, node: ts.Expression): boolean {
  const range = prover.rangeAt(node, isEmpty);
  return range !== undefined && isEmpty(range);
}

/** The conditions that stand before `child` in its parent, each with the outcome that surely leads on to it, if any. */
function conditionsOver({ syntax: { is, kindOf } }: Context, child: ts.Node): [ts.Expression, boolean | undefined][] {
  const { parent } = child;
  if (is(parent, "IfStatement") && child !== parent.expression)
    return [[parent.expression, child === parent.thenStatement]];
  if (is(parent, "ConditionalExpression") && child !== parent.condition)
    return [[parent.condition, child === parent.whenTrue]];
  if (is(parent, "WhileStatement") && child === parent.statement) return [[parent.expression, true]];
  if (is(parent, "ForStatement") && child === parent.statement)
    return parent.condition ? [[parent.condition, true]] : [];
  if (is(parent, "SwitchStatement") && child === parent.caseBlock) return [[parent.expression, undefined]];
  if (is(parent, "BinaryExpression") && child === parent.right) {
    const token = kindOf(parent.operatorToken);
    return token === "AmpersandAmpersandToken" || token === "BarBarToken"
      ? [[parent.left, token !== "BarBarToken"]]
      : [];
  }
  return ((parent as ts.Block).statements ?? []).flatMap((earlier): [ts.Expression, boolean | undefined][] =>
    earlier.end <= child.pos && is(earlier, "IfStatement")
      ? [[earlier.expression, earlier.elseStatement ? undefined : false]]
      : [],
  );
}

/** Whether code first tests the constant in a way that the prover cannot see through, as `isEnabled(LIMIT)` does. */
export function isGuarded(context: Context, value: ts.Expression): boolean {
  const { is, walk } = context.syntax;
  const namesIn = (root: ts.Node): string[] => {
    const names: string[] = [];
    walk(root, (node) => is(node, "Identifier") && names.push(node.text));
    return names;
  };
  const used = new Set(namesIn(value));
  const mayGuard = ([condition, leadsOn]: [ts.Expression, boolean | undefined]): boolean =>
    namesIn(condition).some((name) => used.has(name)) &&
    (leadsOn === undefined || context.prover.outcomeOf(condition) !== leadsOn);
  for (let node: ts.Node = value; used.size && node.parent; node = node.parent)
    if (conditionsOver(context, node).some(mayGuard)) return true;
  return false;
}
