// Finds the most common casts in the program as written, so that the branded view is usually checked once, not twice.
// This only saves time: the view's errors call for any cast that is missing, and every cast is proved.
import type ts from "typescript";
import { isNumeric, type Member, refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";
import { searchCompound } from "../rules/mismatches/assignments.js";
import type { NumberMismatch } from "../rules/mismatches/mismatch.js";
import { branchesOf, isCompoundAssignment, isPlainAssignment, resultsOf } from "../rules/suspects.js";
import { castFor } from "./casts.js";
import { type ViewText, viewTextOf } from "./view-text.js";

/** Whether the arguments of a call play no part in choosing its parameter types. */
function hasFixedParameters({ compiler }: Context, callee: ts.Node): boolean {
  const [only, other] = compiler.signatures(compiler.typeAt(callee));
  return only !== undefined && !other && !compiler.isGeneric(only);
}

/** The values in a node whose expected type is declared, and so is the same in both programs. */
function valuesIn(context: Context, node: ts.Node): readonly (ts.Expression | undefined)[] {
  const { syntax } = context;
  if (syntax.is(node, "VariableDeclaration", "PropertyDeclaration", "Parameter"))
    return node.type ? [node.initializer] : [];
  if (syntax.isFunction(node)) return node.type ? resultsOf(context, node) : [];
  if (syntax.is(node, "BinaryExpression")) return isPlainAssignment(context, node) ? [node.right] : [];
  if (syntax.is(node, "CallExpression"))
    return node.arguments.length && hasFixedParameters(context, node.expression) ? node.arguments : [];
  if (!syntax.is(node, "JsxAttribute") || !node.initializer || !syntax.is(node.initializer, "JsxExpression")) return [];
  return hasFixedParameters(context, node.parent.parent.tagName) ? [node.initializer.expression] : [];
}

/** Whether this is one refined type and nothing else, apart from null and undefined. */
const isPlainTarget = (target: readonly Member[]): boolean =>
  refinements(target).length === 1 &&
  target.every((member) => member.is === "nullish" || (member.is === "refined" && !member.more));

function mismatchesIn(context: Context, node: ts.Expression): NumberMismatch[] {
  const { compiler, syntax, types } = context;
  if (syntax.isFunction(node) || syntax.is(node, "SpreadElement")) return [];
  const parts = syntax.entriesOf(node);
  if (parts) return parts.flatMap(({ value, spread }) => (spread ? [] : mismatchesIn(context, value)));
  const expected = compiler.contextualType(node);
  const target = types.membersOf(expected);
  if (!expected || !isPlainTarget(target)) return [];
  const branches = branchesOf(context, node, target);
  if (branches.length) return branches.flatMap((branch) => mismatchesIn(context, branch));
  // The view may infer or narrow these to another type, which needs no cast.
  const source = types.membersOf(compiler.typeAt(node));
  const mayDiffer =
    refinements(source).length || (syntax.is(node, "CallExpression") && !hasFixedParameters(context, node.expression));
  return source.length && source.every(isNumeric) && !mayDiffer ? [{ is: "number", node, expected }] : [];
}

/** The first text of a file in the branded view, if it needs casts. `context` reads markers in the program as written. */
export function withFirstCasts(context: Context, file: ts.SourceFile): ViewText | undefined {
  const mismatches: NumberMismatch[] = [];
  context.syntax.walk(file, (node) => {
    if (isCompoundAssignment(context, node))
      mismatches.push(...searchCompound(context, node).mismatches.filter((each) => each.is !== "nested"));
    for (const value of valuesIn(context, node)) if (value) mismatches.push(...mismatchesIn(context, value));
  });
  const casts = new Map(mismatches.map((mismatch) => [mismatch.node, castFor(context, mismatch)]));
  const found = [...casts.values()].flatMap((cast) => cast ?? []);
  return found.length ? viewTextOf(file.text, found) : undefined;
}
