import type ts from "typescript";
import { isBigint } from "../../src/domain/domain.js";
import { holds, type Refinement } from "../program/refinement.js";
import { type Member, refinements } from "../program/types.js";
import { operators } from "../range/operators.js";
import { point } from "../range/range.js";
import type { Context } from "./context.js";
import { stepResult } from "./explain.js";
import type { Finding } from "./finding.js";
import { admits, nameOf } from "./verdict.js";

export type Step = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

/** Whether no value of a type can step out of it, as with `++` on a `PosDouble`. */
function survives(refinement: Refinement, operator: "+" | "-"): boolean {
  const one = point(isBigint(refinement.domains[0].kind) ? 1n : 1);
  return holds(refinement, operators[operator](refinement.range, one));
}

/**
 * A guard narrows a plain number, and the compiler keeps that narrowing across a step. Gives the refined type
 * that the stepped value is then passed as unproved, unless it is checked or assigned again first.
 */
function laterUse({ compiler, syntax, types, prover }: Context, step: Step, operand: ts.Expression): readonly Member[] {
  const { Block, SourceFile, CaseClause, DefaultClause, EqualsToken } = compiler.SyntaxKind;
  let block: ts.Node = step;
  while (![Block, SourceFile, CaseClause, DefaultClause].includes(block.kind)) block = block.parent;
  const text = operand.getText();
  const uses: ts.Expression[] = [];
  syntax.walk(block, (node, kind) => {
    if (kind === operand.kind && node.pos >= step.end && node.getText() === text) uses.push(node as ts.Expression);
  });
  for (const use of uses.sort((a, b) => a.pos - b.pos)) {
    const { parent } = use;
    if (syntax.is(parent, "CallExpression") && parent.expression.getText().endsWith("isValid")) break;
    if (syntax.is(parent, "BinaryExpression") && parent.left === use && parent.operatorToken.kind === EqualsToken)
      break;
    // Where nothing is expected of it, a variable or an inferred result takes its type.
    const contextual = compiler.contextualType(use);
    const isKept = syntax.passesOn(parent) || syntax.is(parent, "VariableDeclaration", "ReturnStatement");
    const isCondition = syntax.is(parent, "ConditionalExpression") && parent.condition === use;
    const taken = types.membersOf(contextual ?? (isKept && !isCondition ? compiler.typeAt(operand) : undefined));
    if (!refinements(taken).length || compiler.declarationOf(use) !== compiler.declarationOf(operand)) continue;
    const range = prover.rangeAt(use, (found) => admits(taken, found));
    if (!range || !admits(taken, range)) return taken;
  }
  return [];
}

/** The rule for `++` and `--`, which keep the operand's type whatever they do to its value. */
export function checkStep(context: Context, step: Step): Finding | undefined {
  const { compiler, syntax, types, prover } = context;
  const operand = syntax.unwrap(step.operand);
  const current = types.membersOf(compiler.typeAt(operand));
  if (!current.some((member) => member.is === "refined" || (member.is === "literal" && member.bare))) return undefined;

  const up = step.operator === compiler.SyntaxKind.PlusPlusToken;
  const leaves = (members: readonly Member[]): boolean =>
    !members.some(({ is }) => is === "number" || is === "bigint") &&
    refinements(members).some((each) => !survives(each, up ? "+" : "-"));
  const declaredType = compiler.declaredTypeAt(operand);
  const declared = declaredType ? types.membersOf(declaredType) : current;
  const target = leaves(declared) ? declared : laterUse(context, step, operand);
  if (!leaves(target)) return undefined;
  const range = prover.steppedAt(step, (found) => admits(target, found));
  if (target === declared && range && admits(target, range)) return undefined;

  const name = nameOf(target);
  const [{ domains, opaque }] = refinements(target) as [Refinement];
  const mend = domains[0].kind.integer && !opaque.length ? (up ? "succ" : "pred") : "from";
  const message = `${up ? "++" : "--"} can step out of ${name}; use ${name}.${mend}, or count in a plain ${typeof domains[0].lo}.`;
  return { rule: "step", node: step, message: `${message} ${stepResult(range, target)}`.trim() };
}
