// One abstract run over a unit or an expression. It is the only writer of the current state.
import type ts from "typescript";
import type { Numeric } from "../../../src/domain/guards.js";
import type { Member } from "../../program/types.js";
import { endsOf, nothing, only, type Range } from "../../range/range.js";
import { cellAt, invalidateHeap, isLocal, markEscaped, withCell, withForeignCell } from "../state/heap.js";
import { joinOutcomes } from "../state/join.js";
import { type Knowledge, rangeIn } from "../state/knowledge.js";
import { allElements, type Cell, type Outcome, type State } from "../state/state.js";
import { type Term, Terms } from "../state/terms.js";
import type { Tools } from "../tools.js";
import type { Variable } from "../variables.js";
import type { Trial } from "./trial.js";

/**
 * How much work an analysis does. "expression" looks at one expression, and takes its variables as they are declared.
 * "flow" follows a whole unit. "relational" also keeps relations across joins and loops.
 */
export type Precision = "expression" | "flow" | "relational";

/** What an analysis shares with those of the functions inside its unit. */
export class Scope {
  readonly terms = new Terms();
  /** For variables, and for the hidden counters of loops. */
  readonly slots = new Map<object, number>();
  /** The values of the variables that never change and that no analysed code has declared. */
  readonly outer = new Map<Variable, Term>();
  /** The helpers that took too long, and that are now known by their signatures. */
  readonly givenUp = new Set<ts.Node>();
  /** The calls of helpers, each with the terms that it gave or tested. */
  readonly helperCalls: { readonly call: ts.CallExpression; readonly terms: readonly Term[] }[] = [];
}

export interface Setup {
  readonly tools: Tools;
  readonly precision: Precision;
  readonly scope: Scope;
  readonly trial?: Trial | undefined;
  /** See `TypeRequirement`. */
  readonly trustsLibraries?: boolean;
  evaluate(run: Analysis, node: ts.Node): Term;
  execute(run: Analysis, node: ts.Node): void;
  /** The range of a constant's initializer, whatever the code around it does. */
  rangeOfInitializer(node: ts.Expression): Range;
  /** A range that covers all that is ever stored in a variable. */
  rangeOfWrites(variable: Variable): Range;
}

/** What the analysis saw at a node. Without a state, it found that the node cannot be reached that way. */
export interface Observation {
  readonly node: ts.Node;
  /**
   * "stored" is what an assignment or a step wrote, and "guarded" a parameter where its type guard says yes. "call"
   * marks a callback that is analysed where it stands.
   */
  readonly aspect: "value" | "stored" | "index" | "divisor" | "guarded" | "call";
  readonly state: State | undefined;
  readonly term: Term;
  /** For "stored" on a property: its type in each member that the owner's union may still be. */
  readonly variants?: readonly (readonly Member[])[] | undefined;
  /** For "index": the length of the list, if the code has read it. For "divisor": the dividend. */
  readonly related?: Term | undefined;
}

/** A path that waits for the end of its target: a statement, a turn of a loop, a function or an optional chain. */
export interface Jump extends Outcome {
  readonly kind: "break" | "continue" | "return";
  readonly target: ts.Node;
}

/** The activation of a function. */
export interface Frame {
  readonly unit: ts.Node;
  /** False in a helper, whose claims are judged for all callers at once. */
  readonly isObserved: boolean;
  readonly variables: Set<Variable>;
}

/** What was found when a loop was last analysed: the ranges of its variables, by slot, and whether it changes a cell. */
export interface Seed {
  readonly ranges: ReadonlyMap<number, Range>;
  readonly changesHeap: boolean;
  readonly passes: number;
}

/** Thrown past the budget. */
export const tooComplex = Symbol("too complex");

const budgets = { expression: 1_000_000, flow: 1_000_000, relational: 200_000 };
const maxDepth = 500;
const maxRelationalLoops = 3;

/** Analyses nest, through the constants that they read, and share one stack. */
let depth = 0;

const undefinedRange = only("undefined");

export class Analysis {
  readonly tools: Tools;
  readonly terms: Terms;
  readonly trial: Trial | undefined;
  readonly observations: Observation[] = [];
  readonly jumps: Jump[] = [];
  readonly frames: Frame[];
  /** Within `try`: every state in which something may have been thrown. */
  thrown: State[] | undefined;
  /** Set after a `using`, whose disposal runs code wherever a block is left. */
  disposes = false;
  loopDepth = 0;
  /** Within a loop: the bounds that it tests, by the node that does. */
  hints: Map<ts.Node, Numeric[]> | undefined;
  readonly seeds = new Map<ts.Node, Seed>();
  /** Counts the changes to the heap. */
  writes = 0;
  steps = 0;
  maxSteps: number;
  /** The steps spent in helpers, and the step at which the outermost running one began. */
  readonly helperSteps = { total: 0, start: 0 };

  private current: State;
  private isDead = false;

  constructor(
    readonly setup: Setup,
    readonly unit: ts.Node,
    entry: State,
  ) {
    this.tools = setup.tools;
    this.terms = setup.scope.terms;
    this.trial = setup.trial;
    this.current = entry;
    this.maxSteps = setup.trial?.maxSteps ?? budgets[setup.precision];
    this.frames = [{ unit, isObserved: true, variables: new Set() }];
  }

  /** Undefined where the code cannot be reached. */
  get state(): State | undefined {
    return this.isDead ? undefined : this.current;
  }

  get known(): Knowledge {
    return this.current.known;
  }

  get frame(): Frame {
    return this.frames.at(-1) as Frame;
  }

  get isRelational(): boolean {
    return this.setup.precision === "relational" && this.loopDepth <= maxRelationalLoops;
  }

  get undefined(): Term {
    return this.terms.constant(undefinedRange);
  }

  rangeOf(term: Term): Range {
    return rangeIn(this.known, term);
  }

  slotOf(key: object): number {
    const { slots } = this.setup.scope;
    if (!slots.has(key)) slots.set(key, slots.size);
    return slots.get(key) as number;
  }

  // Changing the state.

  /** Goes on from a state, or from none. */
  resume(state: State | undefined): void {
    this.isDead = !state;
    this.current = state ?? this.current;
  }

  /** Goes on with more knowledge. Undefined means that this path is impossible. */
  learn(known: Knowledge | undefined): void {
    if (known !== this.known) this.resume(known && this.state && { ...this.current, known });
  }

  /** Changes what a variable or the heap holds. */
  update(change: (state: State) => State, place: "variable" | "heap" = "heap"): void {
    if (this.isDead) return;
    this.current = change(this.current);
    if (place === "heap") this.writes++;
    if (!this.trial) this.thrown?.push(this.current);
  }

  /** Notes the value of a place that has been read or written. */
  remember(cell: Cell): void {
    if (!this.disposes || isLocal(this.current, cell.owner)) this.current = withCell(this.current, cell);
  }

  /** Other code may refer to these objects from now on. */
  escape(...terms: readonly Term[]): void {
    for (const term of terms)
      if (isLocal(this.current, term))
        this.update((state) => this.trial?.escape(state, term) ?? markEscaped(state, term), "variable");
  }

  /** Code that the analysis does not see has run, and was given these values. */
  callUnknown(...terms: readonly Term[]): void {
    this.escape(...terms);
    this.update(invalidateHeap);
  }

  // Paths.

  /** The end of the current path, if there is one. */
  outcome(value?: Term): Outcome[] {
    return this.isDead ? [] : [{ state: this.current, value }];
  }

  /** Runs `work` from a state, and gives where it ends. */
  from(state: State | undefined, work: (() => Term | undefined) | (() => void)): Outcome[] {
    this.resume(state);
    return this.outcome(work() ?? undefined);
  }

  /**
   * Goes on from all of these paths, and gives their value. If nothing was written since `writes` was counted, what one
   * path has read is on the heap in all of them.
   */
  merge(outcomes: readonly Outcome[], writes?: number): Term {
    const cells = writes === this.writes && outcomes.length > 1 ? outcomes.flatMap(({ state }) => state.cells) : [];
    // The symbol for a join has a range that depends on the tests of its own paths.
    const isRead = ({ key, value }: Cell): boolean =>
      key !== allElements && value.is === "symbol" && !value.operands.length;
    const complete = (state: State, cell: Cell): State =>
      isRead(cell) && !cellAt(state, cell.owner, cell.key) ? withForeignCell(state, cell) : state;
    const [first, ...others] = outcomes.map((outcome) => ({
      ...outcome,
      state: cells.reduce(complete, outcome.state),
    }));
    const joined = first && others.reduce((a: Outcome, b) => joinOutcomes(a, b, this.isRelational), first);
    this.resume(joined?.state);
    return joined?.value ?? this.terms.constant(nothing);
  }

  jump(kind: Jump["kind"], target: ts.Node, state: State | undefined, value?: Term): void {
    if (state) this.jumps.push({ kind, target, state, value });
  }

  /** Ends the current path with a jump. */
  leave(kind: Jump["kind"], target: ts.Node, value?: Term): void {
    this.jump(kind, target, this.state, value);
    this.resume(undefined);
  }

  /** Takes the paths that have waited for this point. */
  takeJumps(kind: Jump["kind"], target: ts.Node): Jump[] {
    const isOwn = (jump: Jump): boolean => jump.kind === kind && jump.target === target;
    const own = this.jumps.filter(isOwn);
    if (own.length) this.jumps.splice(0, this.jumps.length, ...this.jumps.filter((jump) => !isOwn(jump)));
    return own;
  }

  // Visiting nodes.

  observe(observation: Omit<Observation, "state">, state = this.state): void {
    if (!this.frame.isObserved) return;
    if (this.trial) this.trial.observe({ ...observation, state });
    else this.observations.push({ ...observation, state });
  }

  /** Counts a node against the budget, and runs `work` for it if it can be reached. */
  visit<R>(node: ts.Node, work: () => R): R | undefined {
    if (this.trial) this.trial.steps++;
    if (++this.steps > this.maxSteps || depth > maxDepth) throw tooComplex;
    if (this.isDead) {
      this.observe({ node, aspect: "value", term: this.terms.constant(nothing) });
      return undefined;
    }
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  }

  /** Evaluates an expression for a use that the analysis follows, so that a local object stays local. */
  borrow(node: ts.Node): Term {
    const term = this.visit(node, () => this.setup.evaluate(this, node));
    if (term) this.observe({ node, aspect: "value", term });
    return term ?? this.terms.constant(nothing);
  }

  /** Evaluates an expression whose value may go anywhere. */
  evaluate(node: ts.Node): Term {
    const term = this.borrow(node);
    this.escape(term);
    return term;
  }

  execute(node: ts.Node): void {
    if (!this.isDead && !this.trial) this.observe({ node, aspect: "value", term: this.undefined });
    this.visit(node, () => this.setup.execute(this, node));
  }

  /** Notes the ends of ranges that a loop tests or is held to, as places where its own ranges may settle. */
  hint(node: ts.Node, ranges: () => readonly Range[]): void {
    if (!this.hints || this.hints.has(node)) return;
    const around = (end: Numeric): Numeric[] =>
      typeof end === "bigint" ? [end - 1n, end, end + 1n] : [end - 1, end, end + 1];
    this.hints.set(
      node,
      ranges()
        .flatMap((range) => endsOf(range) ?? [])
        .flatMap(around),
    );
  }
}
