// What each kind of statement does.
import type ts from "typescript";
import type { KindName, NodeOf } from "../../program/nodes.js";
import { anything, integers, only } from "../../range/range.js";
import { isList } from "../platform.js";
import { invalidateHeap } from "../state/heap.js";
import type { Outcome } from "../state/state.js";
import type { Term } from "../state/terms.js";
import { lengthTerm, reference } from "./access.js";
import { type Analysis, tooComplex } from "./analysis.js";
import { declare, declareAll, placeOf } from "./assignments.js";
import { lengthUpTo, textOfLength } from "./collections.js";
import { branch, equality, fork } from "./conditions.js";
import { iteratesCollection } from "./effects.js";
import { enterInTrial, returnValue } from "./functions.js";
import { countUp, elementAt } from "./iteration.js";
import { arrayOf, listIn } from "./literals.js";
import { loop } from "./loops.js";
import type { Reference } from "./narrowing.js";
import { Stop } from "./trial.js";
import { forgetWrites } from "./variables.js";

/** Function declarations are made as their block is entered. */
function hoist(run: Analysis, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (run.tools.syntax.is(statement, "FunctionDeclaration")) run.evaluate(statement);
}

function executeAll(run: Analysis, statements: readonly ts.Statement[]): void {
  for (const statement of statements)
    if (run.trial?.hasPassed(run, statement)) throw new Stop([]);
    else if (!run.tools.syntax.is(statement, "FunctionDeclaration")) run.execute(statement);
    // The tests above a function may be there to protect it, so an example calls it only after them.
    else if (run.state && run.frame.isObserved && run.trial?.encloses(statement))
      enterInTrial(run, statement, run.state);
}

function block(run: Analysis, { statements }: { statements: readonly ts.Statement[] }): void {
  hoist(run, statements);
  executeAll(run, statements);
}

function ifStatement(run: Analysis, first: ts.IfStatement): void {
  const outcomes: Outcome[] = [];
  let node: ts.Statement | undefined = first;
  // A long chain of `else if` is walked without recursion.
  for (; node && run.state && run.tools.syntax.is(node, "IfStatement"); node = node.elseStatement) {
    const { thenStatement } = node;
    const { yes, no } = branch(run, node.expression);
    outcomes.push(...run.from(yes, () => run.execute(thenStatement)));
    run.resume(no);
  }
  if (node) run.execute(node);
  run.merge([...outcomes, ...run.outcome()]);
}

function switchStatement(run: Analysis, node: ts.SwitchStatement): void {
  const { is } = run.tools.syntax;
  const clauses = [...node.caseBlock.clauses];
  const subject = run.borrow(node.expression);
  for (const { statements } of clauses) hoist(run, statements);
  const matches = clauses.map((clause) => {
    if (!is(clause, "CaseClause")) return undefined;
    const { yes, no } = fork(run, equality(run, subject, run.borrow(clause.expression)));
    run.resume(no);
    return yes;
  });
  const unmatched = run.outcome();
  run.resume(undefined);
  for (const [index, clause] of clauses.entries()) {
    const state = matches[index];
    run.merge([...run.outcome(), ...(is(clause, "CaseClause") ? (state ? [{ state }] : []) : unmatched.splice(0))]);
    executeAll(run, clause.statements);
  }
  run.merge([...run.outcome(), ...run.takeJumps("break", node), ...unmatched]);
}

function tryStatement(run: Analysis, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
  const { thrown: outer, jumps, trial } = run;
  const mark = jumps.length;
  // Anything may throw, so each state that the block goes through may reach the handler. An example throws only by `throw`.
  const startCollecting = (): void => {
    run.thrown = trial ? [] : run.outcome().map(({ state }) => state);
  };
  const resumeThrown = (): void => void run.merge((run.thrown ?? []).map((state) => ({ state })));

  startCollecting();
  run.execute(tryBlock);
  const ends = run.outcome();
  if (catchClause) {
    resumeThrown();
    startCollecting();
    if (catchClause.variableDeclaration) declare(run, catchClause.variableDeclaration);
    run.execute(catchClause.block);
    ends.push(...run.outcome());
  }
  const uncaught = run.thrown ?? [];
  run.thrown = outer;
  if (finallyBlock) {
    for (const jump of jumps.splice(mark))
      for (const { state } of run.from(jump.state, () => run.execute(finallyBlock)))
        run.jump(jump.kind, jump.target, state, jump.value);
    run.merge(uncaught.map((state) => ({ state })));
    run.execute(finallyBlock);
    outer?.push(...run.outcome().map(({ state }) => state));
  } else outer?.push(...uncaught);
  run.merge(ends);
  if (finallyBlock) run.execute(finallyBlock);
}

const isLoop = ({ tools }: Analysis, node: ts.Node): boolean =>
  tools.syntax.is(node, "ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoStatement");

function jump(run: Analysis, kind: "break" | "continue", { parent, label }: ts.BreakOrContinueStatement): void {
  const { is } = run.tools.syntax;
  const isTarget = (node: ts.Node): boolean =>
    label
      ? is(node, "LabeledStatement") && node.label.text === label.text
      : isLoop(run, node) || (kind === "break" && is(node, "SwitchStatement"));
  let target = parent;
  while (target.parent && !isTarget(target)) target = target.parent;
  while (kind === "continue" && is(target, "LabeledStatement")) target = target.statement;
  run.leave(kind, target);
}

function test(run: Analysis, node: ts.Node, condition: ts.Expression): void {
  const { yes, no } = branch(run, condition);
  run.jump("break", node, no);
  run.resume(yes);
}

function body(run: Analysis, node: ts.IterationStatement): void {
  run.execute(node.statement);
  run.merge([...run.outcome(), ...run.takeJumps("continue", node)]);
}

function forStatement(run: Analysis, node: ts.ForStatement): void {
  const { initializer, condition, incrementor } = node;
  if (initializer && run.tools.syntax.is(initializer, "VariableDeclarationList")) declareAll(run, initializer);
  else if (initializer) run.borrow(initializer);
  loop(run, node, () => {
    if (condition) test(run, node, condition);
    body(run, node);
    if (incrementor) run.borrow(incrementor);
  });
}

function turnWith(run: Analysis, node: ts.ForInOrOfStatement, value: Reference | undefined): void {
  const { initializer } = node;
  if (!run.tools.syntax.is(initializer, "VariableDeclarationList"))
    placeOf(run, initializer).write(value?.term ?? run.terms.symbol(anything));
  else for (const declaration of initializer.declarations) declare(run, declaration, value);
  body(run, node);
}

/** A string has at most as many characters as code units, and each character has one or two. */
function forEachCharacter(run: Analysis, node: ts.ForOfStatement): void {
  const count = lengthUpTo(run, lengthTerm(run, reference(run, node.expression)), "String");
  const character = (): Term => textOfLength(run, run.terms.symbol(integers(1, 2)));
  countUp(
    run,
    node,
    () => count,
    () => turnWith(run, node, { term: character(), type: [] }),
  );
}

function forEachStatement(run: Analysis, node: ts.ForInOrOfStatement): void {
  const { syntax, compiler, declared, properties } = run.tools;
  run.disposes ||= (node.initializer.flags & compiler.NodeFlags.Using) !== 0;
  const isPlainForOf = syntax.is(node, "ForOfStatement") && !node.awaitModifier;
  if (isPlainForOf && properties.listKindOf(declared.typeOf(node.expression)) === "String") {
    forEachCharacter(run, node);
    return;
  }
  // A loop over a standard list counts through its indexes.
  const listed = isPlainForOf ? listIn(run, node.expression) : undefined;
  const list = reference(run, listed?.list ?? node.expression);
  // A test may have narrowed the declared type to a list.
  if (listed || (isPlainForOf && isList(properties.listKindOf(list.type)))) {
    countUp(
      run,
      node,
      () => lengthTerm(run, list),
      (index) => {
        const element = listed?.view === "keys" ? { term: index, type: [] } : elementAt(run, list, index);
        turnWith(
          run,
          node,
          listed?.view === "entries" ? { term: arrayOf(run, [index, element.term]), type: [] } : element,
        );
      },
    );
    return;
  }
  const source = list.term;
  run.escape(source);
  const yields = syntax.is(node, "ForInStatement")
    ? only("string")
    : source.is === "symbol"
      ? source.yields
      : undefined;
  const mark = run.jumps.length;
  // An iterator runs code at each turn, and as the loop is left.
  const runsCode = syntax.is(node, "ForOfStatement") && !(isPlainForOf && iteratesCollection(run, node.expression));
  loop(run, node, () => {
    if (runsCode) run.callUnknown();
    const { yes, no } = fork(run, run.terms.symbol(anything));
    run.jump("break", node, no);
    run.resume(yes);
    turnWith(run, node, yields && { term: run.terms.symbol(yields), type: [] });
    if (runsCode)
      run.jumps.push(...run.jumps.splice(mark).map((each) => ({ ...each, state: invalidateHeap(each.state) })));
  });
}

const skip = (): void => {};

const handlers: { [Name in KindName]?: (run: Analysis, node: NodeOf<Name>) => unknown } = {
  SourceFile: block,
  Block: block,
  ModuleBlock: block,
  ExpressionStatement: (run, node) => run.borrow(node.expression),
  ExportAssignment: (run, node) => run.evaluate(node.expression),
  VariableStatement: (run, node) => declareAll(run, node.declarationList),
  IfStatement: ifStatement,
  SwitchStatement: switchStatement,
  TryStatement: tryStatement,
  WhileStatement: (run, node) =>
    loop(run, node, () => {
      test(run, node, node.expression);
      body(run, node);
    }),
  DoStatement: (run, node) =>
    loop(run, node, () => {
      body(run, node);
      test(run, node, node.expression);
    }),
  ForStatement: forStatement,
  ForInStatement: forEachStatement,
  ForOfStatement: forEachStatement,
  BreakStatement: (run, node) => jump(run, "break", node),
  ContinueStatement: (run, node) => jump(run, "continue", node),
  ReturnStatement: (run, { expression }) => returnValue(run, expression ? run.borrow(expression) : run.undefined),
  ThrowStatement(run, node) {
    run.evaluate(node.expression);
    run.thrown?.push(...run.outcome().map(({ state }) => state));
    run.resume(undefined);
  },
  LabeledStatement(run, node) {
    run.execute(node.statement);
    run.merge([...run.outcome(), ...run.takeJumps("break", node)]);
  },
  EmptyStatement: skip,
  DebuggerStatement: skip,
  ImportDeclaration: skip,
  ExportDeclaration: skip,
  InterfaceDeclaration: skip,
  TypeAliasDeclaration: skip,
};

export function execute(run: Analysis, node: ts.Node): void {
  const { syntax, variables } = run.tools;
  const handler = handlers[syntax.kindOf(node)];
  if (handler) handler(run, node as never);
  else if (variables.isUnit(node)) run.evaluate(node);
  // The jumps within `with` would be lost.
  else if (syntax.is(node, "WithStatement")) throw tooComplex;
  else forgetWrites(run, node);
}
