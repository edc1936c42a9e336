import type ts from "typescript";
import type { Numeric } from "../../../src/domain/guards.js";
import { endsOf, includes, isEmpty, join, meet, nothing, only, type Range } from "../../range/range.js";
import type { Mode, Tools } from "../tools.js";
import { blank, forgetting, joined, learned, type State } from "./state.js";
import type { Term } from "./terms.js";
import type { Value } from "./value.js";

export interface Semantics {
  evaluate(run: Run, node: ts.Node): Value;
  execute(run: Run, node: ts.Node): void;
}

/** What earlier passes found at the head of a loop. */
export interface Invariant {
  readonly entry: State;
  readonly head: State;
  readonly passes: number;
}

const budget = { steps: 1_000_000, depth: 500 };

/** Thrown past the budget. */
export const tooComplex = Symbol("too complex");

/** Runs nest, through the constants that they read, and share one stack. */
let depth = 0;

const unreached: Value = { range: nothing };

/** One abstract run of a unit, or of an expression alone. */
export class Run {
  state: State | undefined = blank;
  /** Off while a loop's ranges have not settled. */
  isRecording = true;
  /** On while a constant's initializer is read again, so that this goes no deeper. */
  isRecalling = false;
  /** The states that wait for the end of a statement, by jump: `break`, `continue outer`, `return`. */
  jumps = new Map<string, State>();
  /** Within `try`: every state in which something may have been thrown. */
  thrown: State | undefined;
  /** Set after a `using`, whose disposal runs code wherever a block is left. */
  disposes = false;

  readonly ranges = new Map<ts.Node, Range>();
  /** What each `++` and `--` stored. */
  readonly stepped = new Map<ts.Node, Range>();
  /** For each node that the run came to, whether it ever had a state there. */
  readonly reached = new Map<ts.Node, boolean>();
  /** The state in which each inner unit was made. */
  readonly entries = new Map<ts.Node, State>();

  readonly invariants = new Map<ts.Node, Invariant>();
  /** Within a loop: the bounds that it tests, by the node that does. */
  hints: Map<ts.Node, Numeric[]> | undefined;
  /** Each effect so far, as a test for the terms that it may have changed. */
  readonly effects: ((term: Term) => boolean)[] = [];

  readonly file: ts.SourceFile;
  private steps = 0;

  constructor(
    readonly tools: Tools,
    private readonly semantics: Semantics,
    readonly unit: ts.Node,
    readonly mode: Mode,
  ) {
    this.file = unit.getSourceFile();
  }

  /** Counts a node against the budget, and tells whether it can be reached. */
  reaches(node: ts.Node): boolean {
    if (++this.steps > budget.steps || depth > budget.depth) throw tooComplex;
    if (this.isRecording && !this.reached.get(node)) this.reached.set(node, this.state !== undefined);
    return this.state !== undefined;
  }

  evaluate(node: ts.Node): Value {
    if (!this.reaches(node)) return unreached;
    depth++;
    try {
      return this.noted(node, this.semantics.evaluate(this, node));
    } finally {
      depth--;
    }
  }

  execute(node: ts.Node): void {
    if (!this.reaches(node)) return;
    depth++;
    try {
      this.semantics.execute(this, node);
    } finally {
      depth--;
    }
  }

  /** Records what a node gave. */
  noted(node: ts.Node, value: Value): Value {
    const [first, second] = value.range.spans;
    // The types' word is no longer taken for a value that is surely missing.
    const result = first?.part === "missing" && !second ? { range: only("undefined") } : value;
    this.record(this.ranges, node, result.range);
    return result;
  }

  record(ranges: Map<ts.Node, Range>, node: ts.Node, range: Range): void {
    if (this.isRecording) ranges.set(node, join(ranges.get(node) ?? nothing, range));
  }

  /** Evaluates nodes in order. A value whose term a later one may have changed loses it. */
  evaluateAll(nodes: readonly ts.Node[]): Value[] {
    const marked = nodes.map((node) => [this.evaluate(node), this.effects.length] as const);
    return marked.map(([value, mark]) => this.since(mark, value));
  }

  /** A value as it stands after the effects from `mark` on. */
  since(mark: number, value: Value): Value {
    if (mark === this.effects.length) return value;
    const { range, term } = value;
    const isStale =
      term && (this.effects.length - mark > 64 || this.effects.slice(mark).some((changes) => changes(term)));
    return isStale ? { range } : { range, term };
  }

  /** Runs what may be skipped. */
  maybe<R>(work: () => R): R {
    const before = this.state;
    const result = work();
    this.state = joined(before, this.state);
    return result;
  }

  /** Something has been written. `term`, if given, now has `range`. */
  change(isStale: (term: Term) => boolean, term?: Term, range?: Range): void {
    this.effects.push(isStale);
    if (!this.state) return;
    this.state = forgetting(this.state, isStale);
    if (term && this.keeps(term)) this.state = learned(this.state, term, range);
    this.thrown &&= joined(this.thrown, this.state);
  }

  /** Other code may have run. */
  disturb(): void {
    this.change(isVolatile);
  }

  keeps(term: Term): boolean {
    return !(term.isVolatile && this.disposes);
  }

  /** The state in which a value has only `range`, if there is one. */
  narrowed(state: State | undefined, value: Value, range: Range): State | undefined {
    if (!state || isEmpty(value.range)) return state;
    if (isEmpty(range)) return undefined;
    const { term, implies } = value;
    const next = term && !includes(range, value.range) && this.keeps(term) ? learned(state, term, range) : state;
    const [other, implied] = implies?.(range) ?? [];
    return other && implied ? this.narrowed(next, other, meet(other.range, implied)) : next;
  }

  jump(kind: string, state: State | undefined): void {
    if (state) this.jumps.set(kind, joined(state, this.jumps.get(kind)));
  }

  /** Runs `work` with no jumps waiting, and gives those that it made. */
  jumpsOf(work: () => void): Map<string, State> {
    const [outer, own] = [this.jumps, new Map<string, State>()];
    this.jumps = own;
    work();
    this.jumps = outer;
    return own;
  }

  /** Takes the states that waited for this point. */
  land(kind: string): void {
    this.state = joined(this.state, this.jumps.get(kind));
    this.jumps.delete(kind);
  }

  /** Notes the ends of values that a loop tests or is held to, as places where its ranges may settle. */
  hint(node: ts.Node, values: readonly Value[]): void {
    if (!this.hints || this.hints.has(node)) return;
    const around = (end: Numeric): Numeric[] =>
      typeof end === "bigint" ? [end - 1n, end, end + 1n] : [end - 1, end, end + 1];
    this.hints.set(node, values.flatMap(({ range }) => endsOf(range) ?? []).flatMap(around));
  }
}

export const isVolatile = (term: Term): boolean => term.isVolatile;
