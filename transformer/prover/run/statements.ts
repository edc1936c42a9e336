// What each kind of statement does.
import type ts from "typescript";
import type { KindName, NodeOf } from "../../program/nodes.js";
import { block, switchStatement, tryStatement } from "./blocks.js";
import { branch } from "./conditions.js";
import { declare, declareAll } from "./declarations.js";
import { madeHere } from "./expressions.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import { type Run, tooComplex } from "./run.js";
import { joined, type State } from "./state.js";
import { forgetWrites } from "./writes.js";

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
