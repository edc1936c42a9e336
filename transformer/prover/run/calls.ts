// Calls: the pure functions that the prover knows, the companions, and all others by their signatures.
import type ts from "typescript";
import { holds } from "../../program/refinement.js";
import { type Member, refinements } from "../../program/types.js";
import { clamped } from "../../range/domains.js";
import { anything, has, isNumeric, join, meet, only, type Range } from "../../range/range.js";
import type { Guard } from "../callees.js";
import { rangeOfType } from "../typed.js";
import { booleanOf, branch, membership } from "./conditions.js";
import { callGlobal } from "./globals.js";
import { callMath } from "./package-math.js";
import { mention, orMissing } from "./reads.js";
import type { Run } from "./run.js";
import type { Value } from "./value.js";

function typed(run: Run, call: ts.Expression): Range {
  const { syntax, types, compiler } = run.tools;
  if (run.mode === "constant" || syntax.is(call.parent, "ExpressionStatement")) return anything;
  return orMissing(run, rangeOfType(types.membersOf(compiler.typeAt(call))));
}

function callCompanion(run: Run, name: string, target: readonly Member[], argument: Value): Value {
  const [own, ...others] = refinements(target);
  const valid = rangeOfType(target);
  const mark = run.effects.length;
  // A predicate is the user's code.
  if (refinements(target).some(({ opaque }) => opaque.length)) run.disturb();
  const value = run.since(mark, argument);
  if (name === "isValid")
    return booleanOf(
      membership(run, value, valid, (range) => own !== undefined && !others.length && holds(own, range)),
    );
  if (run.mode === "constant") {
    if (name !== "") run.disturb();
    return { range: name === "" ? value.range : anything };
  }
  const passed = meet(value.range, valid);
  if (name === "from")
    return {
      range: join(passed, only("undefined")),
      implies: (result) => [value, has(result, "undefined") ? anything : result],
    };
  if (name === "clamp") {
    const isExact = own && !others.length && !own.opaque.length && isNumeric(value.range);
    return { range: isExact ? meet(clamped(value.range, own.domains[0]), valid) : valid };
  }
  // The literal call may be erased, so it narrows nothing.
  if (name === "ensuringValid" && passed.spans.length) run.state = run.narrowed(run.state, value, passed);
  return { range: passed.spans.length ? passed : valid };
}

/** A type guard or an assertion of a type, which is taken at its word. Its failing says nothing. */
function callGuard(run: Run, { asserts, type }: Guard, value: Value): Value {
  const passed = meet(value.range, rangeOfType(run.tools.types.membersOf(type)));
  const mark = run.effects.length;
  run.disturb();
  const yes = passed.spans.length ? run.narrowed(run.state, run.since(mark, value), passed) : run.state;
  if (!asserts) return booleanOf({ yes, no: run.state });
  run.state = yes;
  return { range: anything };
}

/** `assert(condition, message)`. The message is evaluated whether the condition holds or not. */
function callAssert(run: Run, condition: ts.Expression, rest: readonly ts.Expression[]): Value {
  const { yes, no } = branch(run, condition);
  for (const state of [no, yes]) {
    run.state = state;
    run.evaluateAll(rest);
  }
  run.disturb();
  return { range: anything };
}

export function call(run: Run, node: ts.CallExpression): Value {
  const { syntax, compiler, calleeAt, properties } = run.tools;
  const callee = calleeAt(node);
  const target = syntax.unwrap(node.expression);
  // A standard function's name needs no reading, nor does that of a companion's member.
  if (callee.is !== "global")
    mention(run, callee.is === "companion" && syntax.isAccess(target) ? target.expression : node.expression);

  const nodes = [...node.arguments];
  if (node.flags & compiler.NodeFlags.OptionalChain) {
    run.maybe(() => run.evaluateAll(nodes));
    run.disturb();
    return {
      range: callee.is === "method" ? join(callee.result, only("undefined")) : orMissing(run, typed(run, node), true),
    };
  }
  const hasSpread = nodes.some((argument) => syntax.is(argument, "SpreadElement"));
  const predicate = callee.is === "other" && !hasSpread ? callee.predicate : undefined;
  if (predicate?.parameter === 0 && !predicate.type && nodes[0]) return callAssert(run, nodes[0], nodes.slice(1));

  const values = run.evaluateAll(nodes).map((value, index): Value => {
    const argument = nodes[index] as ts.Expression;
    return syntax.is(argument, "SpreadElement")
      ? { range: anything, elements: properties.elementsOf(argument.expression) }
      : value;
  });
  const [first] = values;
  if (callee.is === "companion" && first && !hasSpread) return callCompanion(run, callee.name, callee.target, first);
  const list = (): Range => properties.elementsOf(nodes[0] as ts.Expression);
  const result =
    (callee.is === "global" && callGlobal(run, node, callee.name, values, hasSpread)) ||
    (callee.is === "math" && !hasSpread && callMath(run, callee.name, values, typed(run, node), list));
  if (result) return result;
  const guarded = predicate?.type && run.mode !== "constant" && values[predicate.parameter];
  if (guarded) return callGuard(run, predicate, guarded);

  run.disturb();
  if (callee.is === "other" && callee.neverReturns) run.state = undefined;
  return { range: callee.is === "method" && run.mode !== "constant" ? callee.result : typed(run, node) };
}
