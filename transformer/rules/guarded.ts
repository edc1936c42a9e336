import type ts from "typescript";
import type { Context } from "./context.js";

/** The conditions that decide whether `child` runs, as far as its parent shows them. */
function conditionsOver({ syntax: { is } }: Context, child: ts.Node): ts.Node[] {
  const { parent } = child;
  const earlier = ((parent as ts.Block).statements ?? []).filter(({ end }) => end <= child.pos);
  return [parent, ...earlier]
    .flatMap((node) => {
      if (is(node, "IfStatement")) return [node.expression];
      if (is(node, "ConditionalExpression")) return [node.condition];
      return is(node, "BinaryExpression") && /^(&&|\|\|)$/.test(node.operatorToken.getText()) ? [node.left] : [];
    })
    .filter((condition) => condition !== child);
}

/** Whether code tests a constant before it uses it, as in `LIMIT > 0 ? PosInt.ensuringValid(LIMIT) : undefined`. */
export function isGuarded(context: Context, value: ts.Expression): boolean {
  const { is, walk } = context.syntax;
  const namesIn = (root: ts.Node): string[] => {
    const names: string[] = [];
    walk(root, (node) => {
      if (is(node, "Identifier")) names.push(node.text);
    });
    return names;
  };
  const used = new Set(namesIn(value));
  for (let node: ts.Node = value; used.size && node.parent; node = node.parent)
    if (conditionsOver(context, node).some((condition) => namesIn(condition).some((name) => used.has(name))))
      return true;
  return false;
}
