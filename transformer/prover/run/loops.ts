// Loops. The ranges at the head are widened until a pass adds nothing; a last pass then starts from the narrower
// ranges that this pass gave, and is the one that counts.
import type ts from "typescript";
import { anything } from "../../range/range.js";
import { widen } from "../../range/widen.js";
import { branch } from "./conditions.js";
import { declare, declareAll } from "./declarations.js";
import { isVolatile, type Run } from "./run.js";
import { forgetting, joined, type State, seeded, widened } from "./state.js";
import { placeOf } from "./writes.js";

/** Passes that only join, then those that stop at the loop's own bounds. After them only landmarks stop a range. */
const joiningPasses = 2;
const hintedPasses = 14;

/** Runs a loop. `turn` goes from the head round to the head, and jumps by "break" where the loop ends. */
function repeat(run: Run, node: ts.IterationStatement, turn: () => void): void {
  const { state: entry, isRecording, jumps, thrown, hints } = run;
  if (!entry) return;
  const ownHints = hints ?? new Map();
  const pass = (head: State, isLast: boolean): State => {
    Object.assign(run, { state: head, isRecording: isLast, jumps: new Map(), thrown, hints: ownHints });
    turn();
    return joined(entry, run.state);
  };

  // An inner loop starts from what it found last time, or nested loops would take exponential time.
  const last = isRecording ? undefined : run.invariants.get(node);
  let head = last ? seeded(entry, last.entry, last.head) : entry;
  let passes = last?.passes ?? 0;
  let next = pass(head, false);
  for (let grown = joined(head, next); grown !== head; grown = joined(head, next)) {
    const stops = ++passes <= hintedPasses ? [...ownHints.values()].flat() : [];
    head = passes <= joiningPasses ? grown : widened(head, grown, (before, after) => widen(before, after, stops));
    next = pass(head, false);
  }
  run.invariants.set(node, { entry, head, passes });
  if (isRecording) pass(next, true);

  const passing = run.jumps;
  run.state = passing.get("break");
  passing.delete("break");
  Object.assign(run, { isRecording, jumps, hints });
  for (const [kind, state] of passing) run.jump(kind, state);
}

function test(run: Run, condition: ts.Expression): void {
  const { yes, no } = branch(run, condition);
  run.jump("break", no);
  run.state = yes;
}

function body(run: Run, node: ts.IterationStatement): void {
  run.execute(node.statement);
  run.land("continue");
  for (let { parent } = node as ts.Node; run.tools.syntax.is(parent, "LabeledStatement"); { parent } = parent)
    run.land(`continue ${parent.label.text}`);
}

export const whileLoop = (run: Run, node: ts.WhileStatement): void =>
  repeat(run, node, () => {
    test(run, node.expression);
    body(run, node);
  });

export const doLoop = (run: Run, node: ts.DoStatement): void =>
  repeat(run, node, () => {
    body(run, node);
    test(run, node.expression);
  });

export function forLoop(run: Run, node: ts.ForStatement): void {
  const { initializer, condition, incrementor } = node;
  if (initializer && run.tools.syntax.is(initializer, "VariableDeclarationList")) declareAll(run, initializer);
  else if (initializer) run.evaluate(initializer);
  repeat(run, node, () => {
    if (condition) test(run, condition);
    body(run, node);
    if (incrementor) run.evaluate(incrementor);
  });
}

export function forEachLoop(run: Run, node: ts.ForInOrOfStatement): void {
  const { syntax, compiler } = run.tools;
  const { initializer } = node;
  const { elements } = run.evaluate(node.expression);
  run.disposes ||= (initializer.flags & compiler.NodeFlags.Using) !== 0;
  repeat(run, node, () => {
    // An iterator runs code at each turn, and as the loop is left.
    run.disturb();
    run.jump("break", run.state);
    if (!syntax.is(initializer, "VariableDeclarationList")) placeOf(run, initializer).write({ range: anything });
    else
      for (const { name } of initializer.declarations)
        declare(run, name, elements && syntax.is(node, "ForOfStatement") ? { range: elements } : undefined, true);
    body(run, node);
    for (const [kind, state] of run.jumps) run.jumps.set(kind, forgetting(state, isVolatile));
  });
}
