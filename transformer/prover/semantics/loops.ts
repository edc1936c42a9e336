// Loops. A pass goes from the head round to the head, and passes are repeated until the invariant holds.
import type ts from "typescript";
import type { Numeric } from "../../../src/domain/guards.js";
import { join } from "../../range/range.js";
import { cellAt, isTermKey, withForeignCell } from "../state/heap.js";
import { guessTemplates, headOf, type Invariant, narrow, unchanged, valueAt, weaken } from "../state/invariant.js";
import { tightRange } from "../state/join.js";
import { allElements, type State } from "../state/state.js";
import type { Term } from "../state/terms.js";
import type { Analysis, Seed } from "./analysis.js";

/** The passes that guess relations, that only join ranges, that widen to the loop's own bounds, and that keep relations. */
const passes = { guessing: 3, joining: 2, hinted: 14, relational: 24 };

/** How many turns the search for an example runs one by one. */
const maxTurns = 300;

/** A loop may read a place that was there before it. Reading that place on entry too lets an invariant speak of it. */
function withEarlyReads(entry: State, back: State, start: number): State {
  const isOld = (term: Term | undefined): boolean => !term || term.birth <= start;
  return back.cells.reduce((state, cell) => {
    const { owner, key, declared } = cell;
    if (
      key === allElements ||
      !isOld(owner) ||
      (isTermKey(key) && !isOld(key)) ||
      cellAt(state, owner, key) ||
      state.cells.length > 48
    )
      return state;
    const { type } = cell.value as { type?: never };
    return withForeignCell(state, { ...cell, value: state.known.terms.symbol(declared, { birth: start, type }) });
  }, entry);
}

/** An inner loop starts from the ranges that it found last time, or nested loops would take exponential time. */
function fromLastRanges(entry: State, { ranges, changesHeap }: Seed): Invariant {
  const places = [...ranges].flatMap(([slot, range]) => {
    const term = valueAt(entry, slot);
    return term ? [[slot, { range: join(range, tightRange(entry.known, term)) }] as const] : [];
  });
  return { ...unchanged, places: new Map(places), lost: new Set(changesHeap ? entry.cells : []) };
}

function findInvariant(run: Analysis, node: ts.Node, first: State, turn: () => void): void {
  const { observations, jumps, thrown, isRelational } = run;
  const marks = [observations.length, jumps.length, thrown?.length ?? 0] as const;
  // Only the last pass counts, since it covers every turn.
  function pass(head: State): State | undefined {
    [observations.length, jumps.length] = marks;
    if (thrown) thrown.length = marks[2];
    run.resume(head);
    turn();
    return run.state;
  }

  const start = run.terms.count;
  const seed = isRelational || run.loopDepth < 2 ? undefined : run.seeds.get(node);
  const tried = new Set<string>();
  let [entry, invariant, count] = [first, seed ? fromLastRanges(first, seed) : unchanged, seed?.passes ?? 0];
  for (; ; count++) {
    const head = invariant === unchanged ? entry : headOf(entry, invariant);
    const back = pass(head);
    if (!back) break;
    const isGuessing = isRelational && count < passes.guessing;
    const complete = isGuessing ? withEarlyReads(entry, back, start) : entry;
    if (complete !== entry) {
      entry = complete;
      continue;
    }
    const stops: Numeric[] = count < passes.hinted ? [...(run.hints?.values() ?? [])].flat() : [];
    const weaker = weaken(invariant, { entry, head, back }, count < passes.joining ? undefined : stops);
    const guesses =
      isRelational && count < 2 * passes.guessing ? guessTemplates(weaker, { entry, head, back }, start, tried) : [];
    if (weaker === invariant && !guesses.length) {
      const narrower = run.loopDepth <= 3 ? narrow(invariant, { entry, head, back }) : invariant;
      if (narrower !== invariant) pass(headOf(entry, narrower));
      break;
    }
    invariant = { ...weaker, templates: count < passes.relational ? [...weaker.templates, ...guesses] : [] };
  }
  const ranges = [...invariant.places].flatMap(([place, { range }]) =>
    typeof place === "number" ? [[place, range] as const] : [],
  );
  const changesHeap = [...invariant.lost, ...invariant.places.keys()].some((place) => typeof place !== "number");
  run.seeds.set(node, {
    ranges: new Map(ranges),
    passes: count,
    changesHeap: changesHeap || Boolean(seed?.changesHeap),
  });
}

/** In the search for an example, turns run one by one while it is sure that the next one comes. */
function unroll(run: Analysis, node: ts.Node, turn: () => void): void {
  const { weight } = run.state as State;
  for (let count = 0; run.state?.weight === weight && count < maxTurns; count++) turn();
  const { state, trial, jumps, frame } = run;
  if (!state || !trial) return;
  for (let { doubt } = state; doubt && doubt.weight <= weight; doubt = doubt.earlier) trial.require(doubt.condition);

  // The turns that are left are covered by an invariant, and nothing in them is sure to happen.
  const mark = jumps.length;
  run.frames.splice(-1, 1, { ...frame, isObserved: false });
  findInvariant(run, node, state, turn);
  run.frames.splice(-1, 1, frame);
  const exits = jumps.splice(mark);
  const surelyEnds =
    !run.tools.syntax.is(node, "WhileStatement", "DoStatement") &&
    exits.every(({ target, kind }) => target === node && kind === "break");
  const last = exits.at(-1);
  jumps.push(
    ...exits.map((exit) => ({
      ...exit,
      state: { ...exit.state, doubt: state.doubt, weight: exit === last && surelyEnds ? state.weight : 0 },
    })),
  );
}

/** Runs a loop, and gives the value of its exits. `turn` jumps to `node` by "break" where the loop ends. */
export function loop(run: Analysis, node: ts.Node, turn: () => void): Term {
  const { state, hints } = run;
  if (!state) return run.undefined;
  run.hints = hints ?? new Map();
  run.loopDepth++;
  if (run.trial) unroll(run, node, turn);
  else findInvariant(run, node, state, turn);
  const value = run.merge(run.takeJumps("break", node));
  run.loopDepth--;
  run.hints = hints;
  return value;
}
