// Binary expressions.
import type ts from "typescript";
import type { KindName } from "../../program/nodes.js";
import { type Order, whenFalsy, whenPresent, whenTruthy } from "../../range/compare.js";
import type { Operator } from "../../range/operators.js";
import { anything, join, nothing, only } from "../../range/range.js";
import { operate } from "./arithmetic.js";
import { booleanOf, coerced, compare, forkOf, swapped, whetherNullish } from "./conditions.js";
import { equality } from "./equality.js";
import type { Run } from "./run.js";
import { joined } from "./state.js";
import type { Value } from "./value.js";
import { placeOf } from "./writes.js";

type Logical = "&&" | "||" | "??";

/** By the name of the token, less "Token", and less "Equals" for the form that assigns. */
const arithmetic: Record<string, Operator> = {
  Plus: "+",
  Minus: "-",
  Asterisk: "*",
  Slash: "/",
  Percent: "%",
  AsteriskAsterisk: "**",
  Ampersand: "&",
  Bar: "|",
  Caret: "^",
  LessThanLessThan: "<<",
  GreaterThanGreaterThan: ">>",
  GreaterThanGreaterThanGreaterThan: ">>>",
};
const logical: Record<string, Logical> = { AmpersandAmpersand: "&&", BarBar: "||", QuestionQuestion: "??" };
const orders: Record<string, Order> = {
  LessThan: "<",
  LessThanEquals: "<=",
  GreaterThan: ">",
  GreaterThanEquals: ">=",
};
const equalities = new Set(["EqualsEquals", "EqualsEqualsEquals", "ExclamationEquals", "ExclamationEqualsEquals"]);

const bare = (token: KindName): string => token.replace(/Token$/, "");

/** `&&`, `||` and `??`, given the left operand's value. */
function shortCircuit(run: Run, operator: Logical, left: Value, evaluateRight: () => Value): Value {
  const first = operator === "??" ? whetherNullish(run, left) : forkOf(run, left);
  const { yes: goesOn, no: stops } = operator === "||" ? swapped(first) : first;
  run.state = goesOn;
  const right = evaluateRight();
  const second = forkOf(run, right);
  run.state = joined(stops, run.state);
  const kept = { "&&": whenFalsy, "||": whenTruthy, "??": whenPresent }[operator](left.range);
  const range = join(stops ? kept : nothing, right.range);
  if (operator === "??") return { range };
  const fork =
    operator === "&&" ? { ...second, no: joined(stops, second.no) } : { ...second, yes: joined(stops, second.yes) };
  return { range, fork, isBoolean: left.isBoolean && right.isBoolean };
}

function assign(run: Run, node: ts.BinaryExpression, token: string): Value {
  const place = placeOf(run, node.left);
  const [operator, shortcut] = [arithmetic[token], logical[token]];
  if (shortcut)
    return { range: shortCircuit(run, shortcut, place.read(), () => place.write(run.evaluate(node.right))).range };
  if (!operator) return place.write(run.evaluate(node.right));
  const old = place.read();
  const mark = run.effects.length;
  const right = run.evaluate(node.right);
  return place.write(operate(run, operator, run.since(mark, old), right));
}

/** One operator, given its left operand's value. */
function apply(run: Run, node: ts.BinaryExpression, token: string, left: Value): Value {
  const [operator, shortcut, order] = [arithmetic[token], logical[token], orders[token]];
  if (shortcut) return shortCircuit(run, shortcut, left, () => run.evaluate(node.right));
  if (token === "Comma") return run.evaluate(node.right);
  const mark = run.effects.length;
  const b = run.evaluate(node.right);
  const a = run.since(mark, left);
  if (operator) return operate(run, operator, a, b);
  run.hint(node, [a, b]);
  if (order) return booleanOf(compare(run, order, ...coerced(run, a, b)));
  if (equalities.has(token)) {
    const isLoose = token === "EqualsEquals" || token === "ExclamationEquals";
    const fork = equality(run, [node.left, a], [node.right, b], isLoose);
    return booleanOf(token.startsWith("Exclamation") ? swapped(fork) : fork);
  }
  // `in` and `instanceof` may run code.
  run.disturb();
  return { range: token.endsWith("Keyword") ? only("primitive") : anything };
}

export function binary(run: Run, root: ts.BinaryExpression): Value {
  const { syntax, variables } = run.tools;
  const tokenOf = (node: ts.BinaryExpression): string => bare(syntax.kindOf(node.operatorToken));
  if (variables.isAssignment(root)) return assign(run, root, tokenOf(root).replace(/Equals$/, ""));
  // A long sum nests to the left, so that side is walked without recursion.
  const chain = [root];
  for (let { left } = root; syntax.is(left, "BinaryExpression") && !variables.isAssignment(left); { left } = left)
    chain.push(left);
  let value = run.evaluate((chain.at(-1) as ts.BinaryExpression).left);
  for (const node of chain.reverse()) value = run.noted(node, apply(run, node, tokenOf(node), value));
  return value;
}
