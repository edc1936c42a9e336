// What each kind of statement does.
import type ts from "typescript";
import type { KindName, NodeOf } from "../../program/nodes.js";
import { branch } from "./conditions.js";
import { declare, declareAll } from "./declarations.js";
import { equality } from "./equality.js";
import { madeHere } from "./expressions.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import { type Run, tooComplex, type Value } from "./run.js";
import { joined, known, type State } from "./state.js";
import { forgetWrites } from "./writes.js";

/** Function declarations are made as their block is entered. */
function hoist(run: Run, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (run.tools.syntax.is(statement, "FunctionDeclaration")) madeHere(run, statement);
}

function executeAll(run: Run, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (!run.tools.syntax.is(statement, "FunctionDeclaration")) run.execute(statement);
}

function block(run: Run, { statements }: { statements: readonly ts.Statement[] }): void {
  hoist(run, statements);
  executeAll(run, statements);
}

function ifStatement(run: Run, first: ts.IfStatement): void {
  let after: State | undefined;
  let node: ts.Statement | undefined = first;
  // A long chain of `else if` is walked without recursion.
  for (; node && run.state && run.tools.syntax.is(node, "IfStatement"); node = node.elseStatement) {
    const { yes, no } = branch(run, node.expression);
    run.state = yes;
    run.execute(node.thenStatement);
    after = joined(after, run.state);
    run.state = no;
  }
  if (node) run.execute(node);
  run.state = joined(after, run.state);
}

/** Runs `work` with no jumps waiting, and gives those that it made. */
function jumpsOf(run: Run, work: () => void): Map<string, State> {
  const outer = run.jumps;
  const own = new Map<string, State>();
  run.jumps = own;
  work();
  run.jumps = outer;
  return own;
}

function switchStatement(run: Run, node: ts.SwitchStatement): void {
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
  const jumps = jumpsOf(run, () => {
    for (const [index, clause] of clauses.entries()) {
      run.state = joined(run.state, syntax.is(clause, "CaseClause") ? matches[index] : unmatched);
      executeAll(run, clause.statements);
    }
    run.land("break");
  });
  if (clauses.every((clause) => syntax.is(clause, "CaseClause"))) run.state = joined(run.state, unmatched);
  for (const [kind, state] of jumps) run.jump(kind, state);
}

/** A value with what the cases so far have ruled out. */
function refreshed(run: Run, value: Value): Value {
  const range = value.term && run.state && known(run.state, value.term);
  return { ...value, range: range ?? value.range, ...(value.typeOf && { typeOf: refreshed(run, value.typeOf) }) };
}

function tryStatement(run: Run, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
  const outer = run.thrown;
  run.thrown = run.state;
  /** Starts from any state in which something may have been thrown, perhaps half way through a call. */
  const fromThrow = (thrown: State | undefined): void => {
    run.state = thrown;
    run.disturb();
  };
  const jumps = jumpsOf(run, () => {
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

function leave(run: Run, kind: string): void {
  run.jump(kind, run.state);
  run.state = undefined;
}

/** Of a type guard, only the returns that say yes are kept. */
function returnValue(run: Run, expression: ts.Expression | undefined): void {
  const { type } = run.unit as ts.SignatureDeclaration;
  const predicate = type && run.tools.syntax.is(type, "TypePredicate") ? type : undefined;
  if (expression && predicate && !predicate.assertsModifier) run.state = branch(run, expression).yes;
  else if (expression) run.evaluate(expression);
  if (predicate && (expression || predicate.assertsModifier)) leave(run, "return");
  run.state = undefined;
}

const skip = (): void => {};

const handlers: { [Name in KindName]?: (run: Run, node: NodeOf<Name>) => unknown } = {
  Block: block,
  ModuleBlock: block,
  ExpressionStatement: (run, node) => run.evaluate(node.expression),
  ExportAssignment: (run, node) => run.evaluate(node.expression),
  VariableStatement: (run, node) => declareAll(run, node.declarationList),
  IfStatement: ifStatement,
  SwitchStatement: switchStatement,
  TryStatement: tryStatement,
  WhileStatement: whileLoop,
  DoStatement: doLoop,
  ForStatement: forLoop,
  ForInStatement: forEachLoop,
  ForOfStatement: forEachLoop,
  BreakStatement: (run, { label }) => leave(run, label ? `break ${label.text}` : "break"),
  ContinueStatement: (run, { label }) => leave(run, label ? `continue ${label.text}` : "continue"),
  ReturnStatement: (run, node) => returnValue(run, node.expression),
  ThrowStatement(run, node) {
    run.evaluate(node.expression);
    run.state = undefined;
  },
  LabeledStatement(run, node) {
    run.execute(node.statement);
    run.land(`break ${node.label.text}`);
  },
  EmptyStatement: skip,
  DebuggerStatement: skip,
  ImportDeclaration: skip,
  ExportDeclaration: skip,
  InterfaceDeclaration: skip,
  TypeAliasDeclaration: skip,
};

export function execute(run: Run, node: ts.Node): void {
  const { syntax, variables } = run.tools;
  const handler = handlers[syntax.kindOf(node)];
  if (handler) handler(run, node as never);
  else if (variables.isUnit(node)) madeHere(run, node);
  // The jumps within `with` would be lost.
  else if (syntax.is(node, "WithStatement")) throw tooComplex;
  else forgetWrites(run, node);
}

/** Runs the code of the run's unit. */
export function executeUnit(run: Run): void {
  const { unit, state: entry, tools } = run;
  const { is, isFunction } = tools.syntax;
  if (is(unit, "SourceFile")) block(run, unit);
  else if (is(unit, "ClassDeclaration", "ClassExpression"))
    for (const member of unit.members) {
      run.state = entry;
      if (tools.variables.isUnit(member)) madeHere(run, member);
      else if (is(member, "PropertyDeclaration") && member.initializer) run.evaluate(member.initializer);
    }
  else if (is(unit, "ModuleDeclaration", "ClassStaticBlockDeclaration") && unit.body) run.execute(unit.body);
  else if (isFunction(unit) && unit.body) {
    for (const { name, initializer } of unit.parameters) {
      if (initializer) run.maybe(() => run.evaluate(initializer));
      declare(run, name);
    }
    // A generator's body starts later than its parameters are read.
    run.disturb();
    if (is(unit.body, "Block")) run.execute(unit.body);
    else returnValue(run, unit.body);
    returnValue(run, undefined);
  }
}
