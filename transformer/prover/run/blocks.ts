// Lists of statements, and those of `switch` and `try`.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { declare } from "./declarations.js";
import { equality } from "./equality.js";
import { madeHere } from "./expressions.js";
import type { Run } from "./run.js";
import { joined, known, type State } from "./state.js";
import type { Value } from "./value.js";

/** Function declarations are made as their block is entered. */
function hoist(run: Run, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (run.tools.syntax.is(statement, "FunctionDeclaration")) madeHere(run, statement);
}

function executeAll(run: Run, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (!run.tools.syntax.is(statement, "FunctionDeclaration")) run.execute(statement);
}

export function block(run: Run, { statements }: { statements: readonly ts.Statement[] }): void {
  hoist(run, statements);
  executeAll(run, statements);
}

/** Whether the cases name each string that the subject is declared to be. */
function isExhaustive(
  { tools: { syntax, compiler, types } }: Run,
  { expression, caseBlock }: ts.SwitchStatement,
): boolean {
  const labels = caseBlock.clauses.flatMap((clause) =>
    syntax.is(clause, "CaseClause") && syntax.is(clause.expression, "StringLiteral") ? [clause.expression] : [],
  );
  const members = labels.length ? types.membersOf(compiler.declaredTypeAt(expression)) : [];
  const isNamed = (type: Type): boolean => labels.some((label) => compiler.isAssignable(type, compiler.typeAt(label)));
  return members.length > 0 && members.every((member) => member.is === "other" && isNamed(member.type));
}

export function switchStatement(run: Run, node: ts.SwitchStatement): void {
  const { syntax } = run.tools;
  const clauses = [...node.caseBlock.clauses];
  const { range, term, typeOf } = run.evaluate(node.expression);
  let subject = { range, term, ...(typeOf && { typeOf }) } as Value;
  for (const { statements } of clauses) hoist(run, statements);

  const matches = clauses.map((clause) => {
    if (!syntax.is(clause, "CaseClause")) return undefined;
    const mark = run.effects.length;
    const value = run.evaluate(clause.expression);
    subject = refreshed(run, run.since(mark, subject));
    const { yes, no } = equality(run, [node.expression, subject], [clause.expression, value], false);
    run.state = no;
    return yes;
  });
  const unmatched = run.state;
  run.state = undefined;
  const jumps = run.jumpsOf(() => {
    for (const [index, clause] of clauses.entries()) {
      run.state = joined(run.state, syntax.is(clause, "CaseClause") ? matches[index] : unmatched);
      executeAll(run, clause.statements);
    }
    run.land("break");
  });
  if (clauses.every((clause) => syntax.is(clause, "CaseClause")) && !isExhaustive(run, node))
    run.state = joined(run.state, unmatched);
  for (const [kind, state] of jumps) run.jump(kind, state);
}

/** A value with what the cases so far have ruled out. */
function refreshed(run: Run, value: Value): Value {
  const range = value.term && run.state && known(run.state, value.term);
  return { ...value, range: range ?? value.range, ...(value.typeOf && { typeOf: refreshed(run, value.typeOf) }) };
}

export function tryStatement(run: Run, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
  const outer = run.thrown;
  run.thrown = run.state;
  /** Starts from any state in which something may have been thrown, perhaps half way through a call. */
  const fromThrow = (thrown: State | undefined): void => {
    run.state = thrown;
    run.disturb();
  };
  const jumps = run.jumpsOf(() => {
    run.execute(tryBlock);
    if (!catchClause) return;
    const after = run.state;
    fromThrow(run.thrown);
    if (catchClause.variableDeclaration) declare(run, catchClause.variableDeclaration.name);
    run.execute(catchClause.block);
    run.state = joined(after, run.state);
  });
  const { state: after, thrown } = run;
  run.thrown = outer && joined(outer, thrown);
  for (const [kind, state] of jumps) {
    run.state = state;
    if (finallyBlock) run.execute(finallyBlock);
    run.jump(kind, run.state);
  }
  if (finallyBlock) {
    fromThrow(thrown);
    run.execute(finallyBlock);
  }
  run.state = after;
  if (finallyBlock) run.execute(finallyBlock);
}
