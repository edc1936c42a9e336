// Fits a new expression into its surroundings. A mistake here only loses an edit, since `verify.ts` checks the result.
import type ts from "typescript";
import type { Syntax } from "../program/syntax.js";
import { type Edit, replaceNode } from "./edit.js";

/** Pairs of characters that would become one token, or open a comment. */
const joins = /^([\p{ID_Continue}$]{2}|\/[/*])$/u;

/** A node and its ancestors that start at the same position, innermost first. */
function startingWith(syntax: Syntax, node: ts.Node): ts.Node[] {
  const nodes = [node];
  for (let last = node; last.parent.pos === node.pos && !syntax.is(last.parent, "SourceFile"); last = last.parent)
    nodes.push(last.parent);
  return nodes;
}

/** Whether replacing a node by text that starts with a bracket or a sign could continue the previous statement. */
function needsSemicolon(syntax: Syntax, node: ts.Node): boolean {
  const statement = startingWith(syntax, node).find((each) => syntax.is(each, "ExpressionStatement"));
  const siblings = (statement?.parent as Partial<ts.Block> | undefined)?.statements;
  return siblings !== undefined && siblings[0] !== statement && node.getSourceFile().text[node.pos - 1] !== ";";
}

/** In `f(a < b, c > node)`, a parenthesis after `>` would make `a<b, c>(…)` a call. Returns each such `a < b`. */
function openComparisons(syntax: Syntax, node: ts.Node): ts.Node[] {
  if (node.getSourceFile().text[node.pos - 1] !== ">") return [];
  const isOperation = (each: ts.Node): boolean => syntax.is(each, "BinaryExpression", "ConditionalExpression");
  const { parent: comparison } = startingWith(syntax, node).at(-1) as ts.Node;
  if (!isOperation(comparison)) return [];
  let list = comparison;
  while (isOperation(list)) list = list.parent;
  const found: ts.Node[] = [];
  syntax.walk(list, (each) => {
    if (syntax.is(each, "BinaryExpression") && each.end < node.pos && each.operatorToken.getText() === "<")
      found.push(each);
    else if (each === list || isOperation(each)) return undefined;
    return "skip";
  });
  return found;
}

/** Like `replaceNode`, but adds the spaces, semicolon and parentheses that separate the new text from its neighbours. */
export function replaceExpression(syntax: Syntax, node: ts.Node, parts: readonly (string | ts.Node)[]): Edit[] {
  const { text } = node.getSourceFile();
  const written = parts.map((part) => (typeof part === "string" ? part : part.getText())).join("");
  const first = written.replace(/^\/\*.*?\*\/ /, "").charAt(0);
  const continues = "([`+-<".includes(first) && first !== text[node.getStart()];
  const space = (left = "", right = ""): string => (joins.test(left + right) ? " " : "");
  const before = continues && needsSemicolon(syntax, node) ? ";" : space(text[node.getStart() - 1], written[0]);
  const comparisons = continues && first === "(" ? openComparisons(syntax, node) : [];
  return [
    ...comparisons.flatMap((each) => replaceExpression(syntax, each, ["(", each, ")"])),
    ...replaceNode(node, [before, ...parts, space(written.at(-1), text[node.end])]),
  ];
}
