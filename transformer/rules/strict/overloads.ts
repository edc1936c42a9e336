// The compiler accepts an overload whose result is narrower than that of its implementation.
import type ts from "typescript";
import { constraints, fits, nonNumeric, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare } from "../gaps.js";
import * as messages from "../messages/strict.js";
import { resultsOf } from "../suspects.js";

export function checkOverload(
  context: Context,
  overload: ts.FunctionDeclaration | ts.MethodDeclaration,
  type: ts.TypeNode,
): Finding[] {
  const { compiler, types, prover, shapes } = context;
  const promised = compiler.typeAt(type);
  const implementation = shapes.heldBy(promised) && prover.callees.implementationOf(overload);
  if (!implementation) return [];
  const target = constraints(types.membersOf(promised));
  const stated = implementation.type && compiler.typeAt(implementation.type);
  const results = resultsOf(context, implementation);
  const gapOf = (source: typeof promised) =>
    compare(context, source, promised, false).gaps.find((gap) => gap.source.length > 0);
  if (!refinements(target).length) {
    const gap = (stated ? [stated] : results.map(compiler.typeAt)).map(gapOf).find(Boolean);
    return gap ? [{ rule: "looseOverload", node: type, message: messages.looseOverload(gap.target) }] : [];
  }
  // The results that are not numbers belong to other overloads.
  const isKept = (value: ts.Expression): boolean =>
    prover.isProved({ value, target: [...target, ...nonNumeric(prover.declared.typeOf(value))] });
  const isStated =
    stated && types.membersOf(stated).every((member) => fits(member, target) || nonNumeric([member]).length > 0);
  return isStated || results.every(isKept)
    ? []
    : [{ rule: "looseOverload", node: type, message: messages.looseOverload(target) }];
}
