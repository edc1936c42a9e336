// Binary expressions.
import type ts from "typescript";
import type { KindName } from "../../program/nodes.js";
import type { Operator } from "../../range/operators.js";
import { anything, booleans, textOf } from "../../range/range.js";
import type { Term } from "../state/terms.js";
import {
  binaryOperators,
  equalityOperators,
  type Logical,
  logicalOperators,
  orderOperators,
  withoutAssignment,
} from "../tokens.js";
import { reference } from "./access.js";
import type { Analysis } from "./analysis.js";
import { operate } from "./arithmetic.js";
import { assignPattern, placeOf } from "./assignments.js";
import { comparison, convert, equality, fork, isNullish, looseEquality, not } from "./conditions.js";
import { narrowByAssignment, narrowByKey, narrowedType, narrowToType } from "./narrowing.js";

/** `&&`, `||` and `??`, given the left operand's value. */
function shortCircuit(run: Analysis, operator: Logical, left: Term, evaluateRight: () => Term): Term {
  const { writes } = run;
  const { yes, no } = fork(run, operator === "??" ? isNullish(run, left) : left);
  const [goesOn, stops] = operator === "||" ? [no, yes] : [yes, no];
  return run.merge([...run.from(stops, () => left), ...run.from(goesOn, evaluateRight)], writes);
}

function arithmetic(run: Analysis, node: ts.BinaryExpression, operator: Operator, a: Term, b: Term): Term {
  if (operator === "/" || operator === "%") run.observe({ node, aspect: "divisor", term: b, related: a });
  return operate(run, operator, a, b);
}

function assign(run: Analysis, node: ts.BinaryExpression): Term {
  const { syntax } = run.tools;
  if (syntax.entriesOf(node.left)) {
    const value = reference(run, node.right);
    assignPattern(run, node.left, value);
    return value.term;
  }
  const token = withoutAssignment(syntax.kindOf(node.operatorToken));
  const [operator, logical] = [binaryOperators[token], logicalOperators[token]];
  const place = placeOf(run, node.left);
  const store = (term: Term): Term => {
    run.observe({ node, aspect: "stored", term, variants: place.variants });
    if (!operator && syntax.is(node.left, "Identifier")) narrowByAssignment(run, node.left, term, node.right);
    return place.write(term);
  };
  if (logical) return shortCircuit(run, logical, place.read(), () => store(run.borrow(node.right)));
  return store(
    operator ? arithmetic(run, node, operator, place.read(), run.borrow(node.right)) : run.borrow(node.right),
  );
}

/** `instanceof` and `in`. As with a getter behind an interface, a proxy or a `Symbol.hasInstance` is taken to write nothing. */
function typeTest(run: Analysis, node: ts.BinaryExpression, token: KindName, left: Term): Term {
  const { compiler, types, declared } = run.tools;
  const right = token === "InKeyword" ? reference(run, node.right) : { term: run.evaluate(node.right), type: [] };
  if (token === "InKeyword") convert(run, left);
  const key = textOf(run.rangeOf(left));
  const prototype = token === "InKeyword" ? undefined : types.property(compiler.typeAt(node.right))("prototype");
  if (prototype) {
    const value = { term: left, type: narrowedType(run, left, declared.typeOf(node.left)) };
    return run.terms.test([left], (known, outcome) => narrowToType(run, known, value, prototype, outcome));
  }
  if (token !== "InKeyword" || key === undefined) return run.terms.symbol(booleans, { operands: [left, right.term] });
  return run.terms.test([right.term], (known, outcome) => narrowByKey(run, known, right, key, outcome));
}

/** One operator, given its left operand's value. */
function apply(run: Analysis, node: ts.BinaryExpression, a: Term): Term {
  const token = run.tools.syntax.kindOf(node.operatorToken);
  const [operator, logical, order, equal] = [
    binaryOperators[token],
    logicalOperators[token],
    orderOperators[token],
    equalityOperators[token],
  ];
  if (logical) return shortCircuit(run, logical, a, () => run.borrow(node.right));
  if (token === "InKeyword" || token === "InstanceOfKeyword") return typeTest(run, node, token, a);
  const b = run.borrow(node.right);
  if (token === "CommaToken") return b;
  if (operator) return arithmetic(run, node, operator, a, b);
  run.hint(node, () => [run.rangeOf(a), run.rangeOf(b)]);
  if (order) {
    convert(run, a, b);
    return comparison(run, a, order, b);
  }
  if (equal) {
    const test = (equal.isLoose ? looseEquality : equality)(run, a, b);
    return equal.isNegated ? not(run, test) : test;
  }
  run.callUnknown(a, b);
  return run.terms.symbol(anything);
}

export function binary(run: Analysis, root: ts.BinaryExpression): Term {
  const { syntax, variables } = run.tools;
  if (variables.isAssignment(root)) return assign(run, root);
  // A long sum nests to the left, so that side is walked without recursion.
  const chain = [root];
  for (let { left } = root; syntax.is(left, "BinaryExpression") && !variables.isAssignment(left); { left } = left)
    chain.push(left);
  let term = run.borrow((chain.at(-1) as ts.BinaryExpression).left);
  for (const node of chain.reverse()) {
    term = apply(run, node, term);
    if (node !== root) run.observe({ node, aspect: "value", term });
  }
  return term;
}
