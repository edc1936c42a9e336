// An invalid constant is not an error if a test may keep the code from reaching it.
import type ts from "typescript";
import { whenFalsy, whenTruthy } from "../range/compare.js";
import { isEmpty } from "../range/range.js";
import type { Context } from "./context.js";

/** The conditions before `child` in its parent, each with the outcome that leads to it, if only one does. */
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
    (leadsOn === undefined || !isEmpty((leadsOn ? whenFalsy : whenTruthy)(context.prover.rangeOf(condition))));
  for (let node: ts.Node = value; used.size && node.parent; node = node.parent)
    if (conditionsOver(context, node).some(mayGuard)) return true;
  return false;
}
