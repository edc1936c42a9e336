// One attempt in the search for an example: an analysis in which some inputs have chosen values.
import type ts from "typescript";
import type { Member } from "../../program/types.js";
import {
  anything,
  has,
  integers,
  isEmpty,
  isNumeric,
  join,
  meet,
  only,
  type Range,
  without,
} from "../../range/range.js";
import { isLocal } from "../state/heap.js";
import type { State } from "../state/state.js";
import { ancestors, type Term, type Traits } from "../state/terms.js";
import { rangeOfType } from "../typed.js";
import type { Analysis, Observation } from "./analysis.js";

/** A parameter, a part of one, or the result of a search. */
export interface Input {
  /** As it is written in the example. */
  readonly label: string;
  readonly range: Range;
  readonly kind: "value" | "length" | "search" | "text";
}

/** Thrown to end a trial: with the terms that decide how it goes on, or with none if it need not go on. */
export class Stop {
  constructor(readonly undecided: readonly Term[]) {}
}

/** Engines allow longer strings and more keys, but no example needs them. */
const lengths = integers(0, 1e6);

const isUnder = (label: string, owner: string): boolean =>
  label.startsWith(owner) && /^([.[]|$)/.test(label.slice(owner.length));

const keyCountOf = (owner: string): string => `Object.keys(${owner}).length`;

export class Trial {
  readonly inputs = new Map<Term, Input>();
  /** The values that were given to code that the analysis cannot see, and which that code might have refused. */
  readonly unseen: Term[] = [];
  steps = 0;
  /** The labels of the inputs that the code may have changed. */
  private readonly changed = new Set<string>();
  /** The labels of the objects whose keys have been counted. */
  private readonly counted = new Set<string>();

  constructor(
    readonly choices: ReadonlyMap<string, Range>,
    readonly maxSteps: number,
    /** The function or file that the example gives inputs to, and the place in it that the example must reach. */
    readonly root: ts.Node,
    readonly site: ts.Node,
    readonly observe: (observation: Observation) => void,
  ) {}

  encloses({ pos, end }: ts.Node): boolean {
    return pos <= this.site.pos && this.site.end <= end;
  }

  /** Whether the code cannot get back to the site from a statement, so that the rest makes no difference. */
  hasPassed(run: Analysis, statement: ts.Statement): boolean {
    const isAfter = statement.pos >= this.site.end && this.encloses(statement.parent);
    return isAfter && run.unit === this.root && run.frames.length === 1 && !run.loopDepth;
  }

  /** A symbol for an input. An example gives each input an object of its own, so an object is local. */
  input(
    run: Analysis,
    label: string,
    declared: Range,
    type: readonly Member[],
    traits: Traits = {},
    kind: Input["kind"] = "value",
  ): Term {
    const hasObjects = type.some(({ is }) => is === "object");
    const primitives = type.filter(({ is }) => is !== "object");
    const possible = hasObjects ? join(only("object"), primitives.length ? rangeOfType(primitives) : only()) : anything;
    const range = without(meet(declared, possible), "missing");
    const chosen = this.choices.get(label) ?? range;
    const isText = has(chosen, "string") && !chosen.spans.some(({ texts }) => texts) && !has(range, "object");
    const length = isText ? this.input(run, `${label}.length`, lengths, [], {}, "length") : undefined;
    const term = run.terms.symbol(chosen, { ...traits, type, length });
    this.inputs.set(term, { label, range, kind });
    if (hasObjects) run.update((state) => ({ ...state, locals: [...state.locals, term] }), "variable");
    return term;
  }

  /** The label of a part of an input, unless the code may have changed that part. */
  labelOf(state: State | undefined, owner: Term, step: string): string | undefined {
    const root = state && isLocal(state, owner) ? this.inputs.get(owner)?.label : undefined;
    const label = root === undefined || (step && this.counted.has(root)) ? undefined : root + step;
    return label === undefined || [...this.changed].some((each) => isUnder(label, each)) ? undefined : label;
  }

  /** The input for the number of an object's keys, unless the code has read or changed its properties. */
  keyCount(run: Analysis, owner: Term): Term | undefined {
    const label = this.labelOf(run.state, owner, "");
    if (label === undefined) return undefined;
    const isUsed = (other: string): boolean => other !== label && isUnder(other, label);
    if ([...this.changed].some(isUsed) || [...this.inputs.values()].some((input) => isUsed(input.label)))
      return undefined;
    this.counted.add(label);
    return this.input(run, keyCountOf(label), lengths, [], {}, "length");
  }

  /** The code writes a part of an object, or any part. */
  change(owner: Term, step = ""): void {
    const label = this.inputs.get(owner)?.label;
    if (label !== undefined) this.changed.add(label + step);
  }

  /** With an input, the objects inside it escape too. */
  escape(state: State, term: Term): State | undefined {
    const owner = this.inputs.get(term)?.label;
    if (owner === undefined) return undefined;
    this.change(term);
    return { ...state, locals: state.locals.filter((local) => !isUnder(this.inputs.get(local)?.label ?? "", owner)) };
  }

  /** The inputs that some terms come from, and that have no value yet. */
  openInputs(terms: readonly Term[]): Input[] {
    const all = [...ancestors(terms)].flatMap((term) =>
      term.is === "symbol" && term.length ? [term, term.length] : [term],
    );
    const isOpen = ({ label, range }: Input): boolean =>
      !this.choices.has(label) &&
      !isEmpty(range) &&
      (isNumeric(range) || range.spans.length > 1 || (range.spans[0]?.texts?.length ?? 0) > 1);
    return all
      .sort((a, b) => a.id - b.id)
      .flatMap((term) => this.inputs.get(term) ?? [])
      .filter(isOpen);
  }

  /** The strings that some terms come from, and of which at most the length has been chosen. */
  openTexts(terms: readonly Term[]): Input[] {
    return [...ancestors(terms)].flatMap((term) => {
      const input = term.is === "symbol" && term.length ? this.inputs.get(term) : undefined;
      return input ? [{ ...input, kind: "text" as const }] : [];
    });
  }

  /** Ends the trial if choosing more inputs could decide these terms. */
  require(...terms: readonly Term[]): void {
    if (this.openInputs(terms).length) throw new Stop(terms);
  }

  /** Whether code that we cannot see was given a chosen input, or an object that holds one. */
  isDoubtful(): boolean {
    const given = [...ancestors(this.unseen)].flatMap((term) => this.inputs.get(term)?.label ?? []);
    return [...this.choices.keys()].some((label) =>
      given.some((owner) => isUnder(label, owner) || label === keyCountOf(owner)),
    );
  }
}
