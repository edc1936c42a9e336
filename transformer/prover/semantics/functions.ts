// Functions: making one, running a unit, and running a helper or a callback with a caller's arguments.
import type ts from "typescript";
import { anything, only } from "../../range/range.js";
import { invalidateHeap, keepCells } from "../state/heap.js";
import type { State } from "../state/state.js";
import { write } from "../state/table.js";
import type { Term } from "../state/terms.js";
import type { Variable } from "../variables.js";
import { Analysis, type Frame, tooComplex } from "./analysis.js";
import { declare, withDefault } from "./assignments.js";
import { fork } from "./conditions.js";
import { arrayOf } from "./literals.js";
import { bind, declaredRange, escapeNamed, readVariable, termsNamedIn } from "./variables.js";

/** Past `calls` steps a helper calls no further helpers, and past `steps` it is given up. */
const helperLimits = {
  quick: { depth: 8, calls: 200, steps: 300, total: 10_000 },
  thorough: { depth: 8, calls: 1500, steps: 10_000, total: 60_000 },
};

const object = only("object");

/** A function or a class, whose code is a unit of its own. The observation holds the state in which it was made. */
export function makeClosure(run: Analysis, node: ts.Node): Term {
  const { syntax } = run.tools;
  const { name } = node as ts.NamedDeclaration;
  const { state, trial } = run;
  if (state && run.frame.isObserved && trial?.encloses(node) && !syntax.is(node, "FunctionDeclaration"))
    enterInTrial(run, node, state);
  escapeNamed(run, node);
  // A method may be called unseen, and change the inputs that it names.
  const isMember =
    !syntax.is(node, "ArrowFunction", "FunctionExpression") || syntax.is(node.parent, "PropertyAssignment");
  if (trial && isMember && !trial.encloses(node)) run.escape(...termsNamedIn(run, node));
  if (!syntax.isFunction(node) || (name && syntax.is(name, "ComputedPropertyName"))) run.callUnknown();
  const isFollowed = syntax.is(node, "ArrowFunction", "FunctionExpression") && !isInLoopHead(run, node);
  return run.terms.symbol(object, { closure: isFollowed ? { node, frame: run.frame } : undefined });
}

/** Each turn of `for (let …)` has its own variables, and a function that is made in the head keeps an earlier turn's. */
function isInLoopHead({ tools: { syntax }, frame }: Analysis, node: ts.Node): boolean {
  for (let inner = node; inner.parent && inner !== frame.unit; inner = inner.parent)
    if (syntax.is(inner.parent, "ForStatement") && inner.parent.initializer === inner) return true;
  return false;
}

/** An example may call a function as soon as it has been made. */
export function enterInTrial(run: Analysis, unit: ts.Node, state: State): void {
  const inner = new Analysis(run.setup, unit, invalidateHeap(state));
  inner.steps = run.steps;
  executeUnit(inner);
  run.steps = inner.steps;
}

export function returnValue(run: Analysis, value: Term): void {
  const { unit } = run.frame;
  const { type, parameters } = unit as ts.SignatureDeclaration;
  const { syntax } = run.tools;
  if (type && syntax.is(type, "TypePredicate") && run.frames.length === 1) {
    const name = parameters
      .map((each) => each.name)
      .find((each) => syntax.keyOf(each) === syntax.keyOf(type.parameterName));
    if (!type.assertsModifier) run.resume(fork(run, value).yes);
    // A guard speaks of the value that it was given, which a parameter that is written no longer holds.
    const isKept = name && !run.tools.variables.variableAt(name as ts.Identifier)?.isWritten;
    run.observe({
      node: type,
      aspect: "guarded",
      term: isKept ? readVariable(run, name as ts.Identifier) : run.terms.symbol(anything),
    });
  }
  run.leave("return", unit, value);
}

function executeBody(run: Analysis, body: ts.ConciseBody): void {
  if (run.tools.syntax.is(body, "Block")) run.execute(body);
  returnValue(run, run.tools.syntax.is(body, "Block") ? run.undefined : run.borrow(body));
}

const parametersOf = ({ tools }: Analysis, { parameters }: ts.FunctionLikeDeclaration): ts.ParameterDeclaration[] =>
  parameters.filter(({ name }) => tools.syntax.keyOf(name) !== "this");

/** In the search for an example, each name among the parameters is an input. */
function declareInputs(run: Analysis, declaration: ts.ParameterDeclaration | ts.BindingElement): void {
  const { syntax, variables, declared } = run.tools;
  const { name } = declaration;
  if (!syntax.is(name, "Identifier")) {
    for (const element of name.elements)
      if (syntax.is(element, "BindingElement") && element.name) declareInputs(run, element);
    return;
  }
  const variable = variables.variableAt(name);
  // The caller of a callback that is written in place chooses its arguments, and an example cannot.
  const isChosen =
    !syntax.is(syntax.outermost(variables.rootOf(declaration).parent).parent, "CallExpression", "NewExpression") ||
    (variables.rootOf(declaration) as ts.ParameterDeclaration).type;
  const range = variable && declaredRange(run, name, { ...variable, isWritten: false });
  const term = range && isChosen ? run.trial?.input(run, name.text, range, declared.ownType(name)) : undefined;
  declare(run, declaration, term && { term, type: [] });
}

/** Runs the unit of an analysis, with its parameters as they are declared. */
export function executeUnit(run: Analysis): void {
  const { unit, state: entry, tools } = run;
  const { is, isFunction } = tools.syntax;
  if (is(unit, "SourceFile")) run.execute(unit);
  else if (is(unit, "ClassDeclaration", "ClassExpression"))
    for (const member of unit.members) {
      run.resume(entry);
      if (tools.variables.isUnit(member)) run.evaluate(member);
      else if (is(member, "PropertyDeclaration") && member.initializer) run.evaluate(member.initializer);
    }
  else if (is(unit, "ModuleDeclaration", "ClassStaticBlockDeclaration") && unit.body) run.execute(unit.body);
  else if (isFunction(unit) && unit.body) {
    for (const parameter of parametersOf(run, unit)) {
      const { name, initializer } = parameter;
      if (run.trial && !(initializer && run.trial.encloses(initializer))) declareInputs(run, parameter);
      else {
        if (initializer) withDefault(run, run.terms.symbol(anything), initializer);
        // One that never changes gets its term when it is first read.
        if (!is(name, "Identifier")) declare(run, parameter);
        else if (tools.variables.variableAt(name)?.isWritten) declareWritten(run, parameter, name);
      }
    }
    // A generator's body starts later than its parameters are read.
    run.callUnknown();
    executeBody(run, unit.body);
  }
}

function declareWritten(run: Analysis, parameter: ts.ParameterDeclaration, name: ts.Identifier): void {
  const variable = run.tools.variables.variableAt(name) as Variable;
  declare(run, parameter, {
    term: run.terms.symbol(declaredRange(run, name, { ...variable, isWritten: false })),
    type: [],
  });
}

/** Drops the variables of a function that has returned. */
function withoutFrame(run: Analysis, state: State, { variables }: Frame): State {
  const slots = [...variables].reduce(
    (table, variable) => write(table, run.slotOf(variable), undefined),
    state.variables,
  );
  return { ...keepCells(state, ({ key }) => !variables.has(key as Variable)), variables: slots };
}

export interface Invocation {
  readonly args: readonly Term[];
  readonly thisValue?: Term | undefined;
  /** True for a callback that is written in place and runs nowhere else, so that its claims are judged here. */
  readonly isOnlyCall?: boolean | undefined;
}

function runFrame(run: Analysis, node: ts.FunctionLikeDeclaration, { args, thisValue, isOnlyCall }: Invocation): Term {
  const { syntax, variables } = run.tools;
  const { writes } = run;
  const frame: Frame = { unit: node, isObserved: Boolean(isOnlyCall) && run.frame.isObserved, variables: new Set() };
  if (isOnlyCall) run.observe({ node, aspect: "call", term: run.undefined });
  run.frames.push(frame);
  if (!syntax.is(node, "ArrowFunction")) {
    frame.variables.add(variables.thisOf(node));
    bind(run, variables.thisOf(node), thisValue ?? run.terms.symbol(anything));
    if (thisValue && !run.trial?.inputs.has(thisValue)) run.escape(thisValue);
  }
  for (const [index, parameter] of parametersOf(run, node).entries()) {
    const given = parameter.dotDotDotToken ? arrayOf(run, args.slice(index)) : (args[index] ?? run.undefined);
    declare(run, parameter, { term: withDefault(run, given, parameter.initializer), type: [] });
  }
  executeBody(run, node.body as ts.ConciseBody);
  run.frames.pop();
  const outcomes = run
    .takeJumps("return", node)
    .map(({ state, value }) => ({ state: withoutFrame(run, state, frame), value }));
  return run.merge(outcomes, writes);
}

/** A function's variables have one slot each, so it cannot run while another activation of it is in sight. */
function isActive({ frames, unit }: Analysis, node: ts.Node): boolean {
  const isAround = node.getSourceFile() === unit.getSourceFile() && node.pos <= unit.pos && unit.end <= node.end;
  return isAround || frames.some((frame) => frame.unit === node);
}

/** Runs a function with a caller's arguments. Gives undefined, and changes nothing, past the limits and for recursion. */
export function inline(run: Analysis, node: ts.FunctionLikeDeclaration, invocation: Invocation): Term | undefined {
  const { helperSteps, frames, jumps, maxSteps, state, thrown, hints, loopDepth } = run;
  if (isActive(run, node)) return undefined;
  if (invocation.isOnlyCall) return runFrame(run, node, invocation);
  const limits = run.setup.precision === "relational" || run.trial ? helperLimits.thorough : helperLimits.quick;
  const { givenUp } = run.setup.scope;
  if (frames.length > limits.depth || helperSteps.total > limits.total || givenUp.has(node)) return undefined;
  if (!run.frame.isObserved)
    return run.steps - helperSteps.start > limits.calls ? undefined : runFrame(run, node, invocation);

  const [frameCount, jumpCount] = [frames.length, jumps.length];
  helperSteps.start = run.steps;
  run.maxSteps = Math.min(maxSteps, run.steps + limits.steps);
  try {
    return runFrame(run, node, invocation);
  } catch (error) {
    if (error !== tooComplex) throw error;
    givenUp.add(node);
    [frames.length, jumps.length] = [frameCount, jumpCount];
    Object.assign(run, { thrown, hints, loopDepth });
    run.resume(state);
    return undefined;
  } finally {
    helperSteps.total += run.steps - helperSteps.start;
    run.maxSteps = maxSteps;
  }
}

/** The code of a function that was passed as a value, while the activation that made it is still running. */
export function closureOf(run: Analysis, term: Term): ts.FunctionLikeDeclaration | undefined {
  const closure = term.is === "symbol" ? term.closure : undefined;
  return closure && run.frames.includes(closure.frame as Frame) && run.tools.callees.canInline(closure.node)
    ? closure.node
    : undefined;
}
