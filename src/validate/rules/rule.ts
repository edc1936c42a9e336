import { findSuccess } from "../../result/accumulate.js";
import type { Every } from "../../result/every.js";
import type { AnyOr, Or } from "../../result/or.js";
import { callback, selector, toVerdict } from "./callback.js";
import { keepingInput, Run, type Step } from "./run.js";

// Helper types are not exported, so that a consumer's declaration file spells them out and needs no private name.

// As the type of `this`, these let an argument be left out when no part of the rule needs it.
type NeedsNoContext = { readonly "~types"?: (input: never, context: undefined) => unknown };
type NeedsNoInput = { readonly "~types"?: (input: undefined, context: undefined) => unknown };

type Condition<T, C> = boolean | ((input: T, context: C) => boolean);

/**
 * An immutable check of an input `T`, in a context `C`, that gives a result `R` or every error `E`.
 * A combined rule has the intersection of the inputs and of the contexts, and the union of the errors.
 */
export interface Rule<in T, out E = string, in C = unknown, out R = T> {
  /** Exists only at compile time. */
  readonly "~types"?: (input: T, context: C) => { readonly error: E; readonly result: R };
  /** Returns the result, or all the errors in order, for a rule that needs no input. */
  evaluate(this: NeedsNoInput): Or<R, Every<E>>;
  /** The result, or every error in order. */
  evaluate(this: NeedsNoContext, input: T): Or<R, Every<E>>;
  /** The result, or every error in order. Each function in the rule gets the context after the input. */
  evaluate(input: T, context: C): Or<R, Every<E>>;
  /** Runs both, and gives the input or the errors of both. */
  and<U, F, D>(other: Rule<U, F, D, unknown>): Rule<T & U, E | F, C & D>;
  /** The result of the first that passes, or the errors of both. */
  or<U, F, D, S>(other: Rule<U, F, D, S>): Rule<T & U, E | F, C & D, R | S>;
  /** If this rule passes, runs `next` and returns its outcome. Otherwise returns this rule's errors. */
  ifTrue<U, F, D, S>(next: Rule<U, F, D, S>): Rule<T & U, E | F, C & D, S>;
  /** If this rule fails, discards its errors and runs `next`. Otherwise returns this rule's result. */
  ifFalse<U, F, D, S>(next: Rule<U, F, D, S>): Rule<T & U, F, C & D, R | S>;
  /** Applies only when the condition is true. Gives the input. */
  when<U, D>(condition: Condition<T & U, C & D>): Rule<T & U, E, C & D>;
  /** Applies only when the condition is false. Gives the input. */
  unless<U, D>(condition: Condition<T & U, C & D>): Rule<T & U, E, C & D>;
  /** Changes the result. */
  map<S, D>(f: (result: R, context: C & D) => S): Rule<T, E, C & D, S>;
  /** If this rule passes, calls `f` with the result, and runs the rule that it returns on the original input. */
  flatMap<U, F, D, S, X>(f: (result: R, context: C & X) => Rule<U, F, D, S>): Rule<T & U, E | F, C & D & X, S>;
  /** If this rule passes, returns `f(result)`, which is an `Or`. A non-empty array counts as several errors. */
  flatMap<O extends Or<unknown, unknown>, D>(
    f: (result: R, context: C & D) => O,
  ): Rule<T, E | ErrorsOf<O>, C & D, Extract<O, { readonly _tag: "Good" }>["value"]>;
}

/** The errors that an `Or` adds, as accumulation counts them. */
type ErrorsOf<O> = O extends { readonly _tag: "Bad"; readonly error: infer B }
  ? B extends Every<infer E>
    ? E
    : B extends readonly (infer E)[]
      ? E | readonly []
      : B
  : never;

/** Finds a rule's step by its key, so that a rule from another copy of the package works too. */
export function stepOf(rule: unknown, user: string, wanted = "a rule"): Step {
  const step = (rule as Partial<Combinable> | undefined)?.["~step"];
  if (!step) throw new TypeError(`${user} needs ${wanted}; a chain of predicates becomes a rule with otherwise(error)`);
  return step;
}

const pass: Step = (input, run) => {
  run.result = input;
};

function branch(condition: unknown, yes: Step, no: Step): Step {
  const holds = selector(condition);
  return (input, run) => run.call(toVerdict(holds(input, run.context)) ? yes : no, input);
}

function takeResult(or: AnyOr, run: Run): void {
  const accumulated = findSuccess(or);
  if (accumulated._tag === "Good") run.result = accumulated.value;
  else for (const error of accumulated.error) run.errors.push(error);
}

// One untyped class serves every rule: `Rule` carries the types.
export class Combinable implements Record<Exclude<keyof Rule<unknown>, "~types">, unknown> {
  declare readonly "~step": Step;

  constructor(step: Step) {
    this["~step"] = step;
    Object.freeze(this);
  }
  #then(next: (input: unknown, run: Run, passed: boolean, start: number) => void): Combinable {
    return new Combinable((input, run) =>
      run.call(this["~step"], input, (passed, start) => next(input, run, passed, start)),
    );
  }
  // Bound, for `inputs.map(rule.evaluate)`.
  readonly evaluate = (input: unknown, context: unknown): AnyOr => {
    const run = new Run(context);
    run.call(this["~step"], input);
    return run.finish();
  };
  and(other: unknown): Combinable {
    const step = keepingInput(stepOf(other, "and"));
    return this.#then((input, run) => run.call(step, input));
  }
  or(other: unknown): Combinable {
    const step = stepOf(other, "or");
    return this.#then((input, run, passed, start) => {
      if (!passed)
        run.call(step, input, (rescued) => {
          if (rescued) run.errors.length = start;
        });
    });
  }
  ifTrue(next: unknown): Combinable {
    const step = stepOf(next, "ifTrue");
    return this.#then((input, run, passed) => {
      if (passed) run.call(step, input);
    });
  }
  ifFalse(next: unknown): Combinable {
    const step = stepOf(next, "ifFalse");
    return this.#then((input, run, passed, start) => {
      if (passed) return;
      run.errors.length = start;
      run.call(step, input);
    });
  }
  when(condition: unknown): Combinable {
    return new Combinable(branch(condition, keepingInput(this["~step"]), pass));
  }
  unless(condition: unknown): Combinable {
    return new Combinable(branch(condition, pass, keepingInput(this["~step"])));
  }
  map(f: unknown): Combinable {
    const change = callback(f, "map");
    return this.#then((_, run, passed) => {
      if (passed) run.result = change(run.result, run.context);
    });
  }
  flatMap(f: unknown): Combinable {
    const make = callback(f, "flatMap");
    return this.#then((input, run, passed) => {
      if (!passed) return;
      const next = make(run.result, run.context) as AnyOr | undefined;
      if (next?._tag === "Good" || next?._tag === "Bad") takeResult(next, run);
      else run.call(stepOf(next, "flatMap", "a function that gives a rule or an Or"), input);
    });
  }
}

/** Runs `ifTrue` if the condition holds, and `ifFalse` otherwise. */
export function conditional<T, E, C, R, U, F, D, S, V, X>(
  condition: Condition<NoInfer<T & U> & V, NoInfer<C & D> & X>,
  ifTrue: Rule<T, E, C, R>,
  ifFalse: Rule<U, F, D, S>,
): Rule<T & U & V, E | F, C & D & X, R | S>;
export function conditional(condition: unknown, ifTrue: unknown, ifFalse: unknown): unknown {
  return new Combinable(branch(condition, stepOf(ifTrue, "conditional"), stepOf(ifFalse, "conditional")));
}
