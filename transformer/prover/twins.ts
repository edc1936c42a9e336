import type ts from "typescript";
import { memo } from "../memo.js";
import type { Syntax } from "../program/syntax.js";

/**
 * Gives one name for all of the same spelling that are operands of one sum or product. They mean the same thing. The
 * compiler's lookup takes longer the deeper a name is nested, which adds up to minutes in a long sum.
 */
export function twinsOf({ is, kindOf }: Syntax): (name: ts.Identifier) => ts.Identifier {
  const isArithmetic = (node: ts.Node): boolean =>
    is(node, "BinaryExpression") &&
    /^(Plus|Minus|Asterisk|Slash|Bar|Ampersand|Caret)Token$/.test(kindOf(node.operatorToken));
  const namesByChain = new Map<ts.Node, Map<string, ts.Identifier>>();

  return memo((name) => {
    const chain: ts.Node[] = [];
    let node = name.parent;
    for (; isArithmetic(node) && !namesByChain.has(node); node = node.parent) chain.push(node);
    const names = namesByChain.get(node) ?? new Map<string, ts.Identifier>();
    for (const link of chain) namesByChain.set(link, names);
    if (!names.has(name.text)) names.set(name.text, name);
    return names.get(name.text) as ts.Identifier;
  });
}
