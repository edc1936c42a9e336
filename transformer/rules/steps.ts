// The rule for `++` and `--`, which keep the operand's type whatever they do to its value.
import type ts from "typescript";
import { isBigint } from "../../src/domain/domain.js";
import { holds, type Refinement } from "../program/refinement.js";
import { type Member, refinements } from "../program/types.js";
import { operators } from "../range/operators.js";
import { point } from "../range/range.js";
import type { Context } from "./context.js";
import type { Finding } from "./finding.js";
import * as messages from "./messages/rules.js";
import type { Rule } from "./rule.js";

type Update = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

/** Whether no value of a type can step out of it, as with `++` on a `PosDouble`. */
function survives(refinement: Refinement, operator: "+" | "-"): boolean {
  const one = point(isBigint(refinement.domains[0].kind) ? 1n : 1);
  return holds(refinement, operators[operator](refinement.range, one));
}

/**
 * A guard narrows a plain number, and the compiler keeps that narrowing across a step. Gives the refined type as which
 * the rest of the block then uses the value without proof. Strict flow finds the uses elsewhere.
 */
function laterUse(
  { compiler, syntax, types, prover }: Context,
  update: Update,
  operand: ts.Expression,
): readonly Member[] {
  let block: ts.Node = update;
  while (!(block as ts.Block).statements) block = block.parent;
  const uses: ts.Expression[] = [];
  syntax.walk(block, (node) => {
    if (
      node.kind === operand.kind &&
      node.pos >= update.end &&
      prover.variables.isSamePlace(node as ts.Expression, operand)
    )
      uses.push(node as ts.Expression);
  });
  for (const use of uses.sort((a, b) => a.pos - b.pos)) {
    const { parent } = use;
    // A new test or a new value gives a new narrowing, for which this step is not to blame.
    const callee = syntax.is(parent, "CallExpression") ? prover.callees.calleeOf(parent.expression) : undefined;
    if (callee?.is === "companion" && callee.name === "isValid") break;
    if (
      syntax.is(parent, "BinaryExpression") &&
      parent.left === use &&
      syntax.kindOf(parent.operatorToken) === "EqualsToken"
    )
      break;
    // Where nothing is expected of it, a variable or an inferred result takes its type.
    const isKept = syntax.passesOn(parent) || syntax.is(parent, "VariableDeclaration", "ReturnStatement");
    const isCondition = syntax.is(parent, "ConditionalExpression") && parent.condition === use;
    const target = types.membersOf(
      compiler.contextualType(use) ?? (isKept && !isCondition ? compiler.typeAt(operand) : undefined),
    );
    if (refinements(target).length && !prover.isProved({ value: use, target })) return target;
  }
  return [];
}

function checkStep(context: Context, update: Update): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const operand = syntax.unwrap(update.operand);
  const operator = update.operator === compiler.SyntaxKind.PlusPlusToken ? "+" : "-";
  const canLeave = (members: readonly Member[]): boolean =>
    !members.some(({ is }) => is === "number" || is === "bigint") &&
    refinements(members).some((each) => !survives(each, operator));
  const report = (target: readonly Member[], isVariant: boolean): Finding[] => {
    const verdict = prover.prove({ value: update, aspect: "stored", target, isVariant });
    return [{ rule: "step", node: update, message: messages.step(`${operator}${operator}` as "++", verdict, target) }];
  };

  // The compiler merges the types that a property has in the members of a union.
  const variants = syntax.isAccess(operand) ? prover.declared.propertyAt(operand).variants : [];
  const current = types.membersOf(compiler.typeAt(operand));
  const isRefined = current.some((member) => member.is === "refined" || (member.is === "literal" && member.bare));
  const isVariant = variants.length > 1 && syntax.isAccess(operand) && syntax.accessKey(operand) !== undefined;
  const declared = isVariant
    ? variants
    : isRefined
      ? [types.membersOf(compiler.declaredTypeAt(operand) ?? compiler.typeAt(operand))]
      : [];
  const target = declared
    .filter(canLeave)
    .find((each) => !prover.isProved({ value: update, aspect: "stored", target: each, isVariant }));
  if (target) return report(target, isVariant);
  const used = isRefined && !declared.some(canLeave) ? laterUse(context, update, operand) : [];
  return canLeave(used) ? report(used, false) : [];
}

export const stepRule: Rule = {
  kinds: ["PrefixUnaryExpression", "PostfixUnaryExpression"],
  checkFor(context, node: Update) {
    if (!context.prover.variables.isUpdate(node)) return undefined;
    context.compiler.expect(node.operand, "type");
    return () => checkStep(context, node);
  },
};
