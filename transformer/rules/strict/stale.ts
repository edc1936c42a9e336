// Types that the compiler has narrowed too far. It keeps a narrowing across `++`, `--` and calls that may write the value.
import type ts from "typescript";
import { constraints, fits, isNumeric, type Member, nonNumeric, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { subjectOf } from "../messages/code.js";
import * as messages from "../messages/strict.js";

/** Whether code that a library may call back can write a place: it belongs to a module, or a stored function writes it. */
function isWrittenElsewhere({ syntax, prover }: Context, use: ts.Expression): boolean {
  const { unitOf, isTarget, isSamePlace, variableAt, thisAt } = prover.variables;
  let root = syntax.unwrap(use);
  while (syntax.isAccess(root)) root = syntax.unwrap(root.expression);
  const scope = syntax.is(root, "Identifier") ? variableAt(root)?.unit : thisAt(root).unit.parent;
  if (!scope || syntax.is(scope, "SourceFile")) return true;
  const isStored = (unit: ts.Node): boolean =>
    unit !== unitOf(use) && !syntax.is(unit, "Constructor") && (!prover.runsInPlace(unit) || isStored(unitOf(unit)));
  // Two methods of a class share their object, though each has a `this` of its own.
  const isUse = (node: ts.Node): boolean =>
    isSamePlace(node, use) || (syntax.isAccess(node) && node.getText() === use.getText());
  let isWritten = false;
  syntax.walk(scope, (node) => {
    isWritten ||= node.kind === use.kind && isTarget(node) && isUse(node) && isStored(unitOf(node));
  });
  return isWritten;
}

/** `n && size` is 0 if `n` is, but has the type of `size`. */
export function checkConjunction(context: Context, node: ts.BinaryExpression, site: ts.Expression): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const { parent } = syntax.outermost(node);
  // On the left of `||` or `&&`, it is only tested.
  const isTested = syntax.is(parent, "BinaryExpression") && syntax.unwrap(parent.left) === node;
  if ((isTested && syntax.kindOf(parent.operatorToken) !== "QuestionQuestionToken") || !prover.declared.dropsZero(node))
    return [];
  const stated = types.membersOf(compiler.typeAt(node));
  const wanted = types.membersOf(compiler.contextualType(site) ?? compiler.typeAt(node));
  if (!refinements(wanted).length || !stated.filter(isNumeric).every((member) => fits(member, wanted))) return [];
  const verdict = prover.prove({ value: node, target: [...constraints(wanted), ...nonNumeric(stated)] });
  return verdict.is === "proved"
    ? []
    : [{ rule: "staleNarrowing", node, message: messages.conjunction(subjectOf(node), verdict, wanted) }];
}

/** A name or a property that is used at `site` as a refined value, though only a narrowing gives it that type. */
export function checkNarrowing(
  context: Context,
  use: ts.Identifier | ts.AccessExpression,
  site: ts.Expression,
): Finding[] {
  const { compiler, types, prover } = context;
  const narrowed = types.membersOf(compiler.typeAt(use));
  if (!narrowed.some(({ is }) => is === "refined" || is === "literal") || prover.declared.isReliable(use)) return [];
  // Where nothing is expected of it, a literal or an inferred result takes its type.
  const expected = compiler.contextualType(site);
  const wanted = expected ? types.membersOf(expected) : narrowed;
  const guarantees = (members: readonly Member[]): boolean =>
    members.length > 0 && members.every((member) => fits(member, wanted));
  const declared = prover.declared.ownType(use);
  if (!refinements(wanted).length || !guarantees(narrowed.filter(isNumeric)) || guarantees(declared)) return [];

  // Only numbers are in question: the compiler's word is taken for the rest, and a type parameter is its constraint.
  const target = [...constraints(wanted), ...nonNumeric(declared)];
  if (prover.isProved({ value: use, target })) return [];
  const verdict = prover.prove({ value: use, target, trustsLibraries: !isWrittenElsewhere(context, use) });
  return verdict.is === "proved"
    ? []
    : [{ rule: "staleNarrowing", node: use, message: messages.staleNarrowing(subjectOf(use), verdict, wanted) }];
}
