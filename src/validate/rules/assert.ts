import { isAbsent } from "../absent.js";
import { type Callback, misuseError, selector } from "./callback.js";
import type { Chain, Subject } from "./chain.js";
import { putUnder } from "./field-error.js";
import { type Predicate, Predicates } from "./predicates.js";
import { Combinable, stepOf } from "./rule.js";
import { keepingInput, type Run, type Step } from "./run.js";

/** A linked list of predicates, last first. Chains share their earlier links, so adding a predicate copies nothing. */
type Links = { readonly last: Predicate; readonly before: Links } | undefined;

function inOrder(links: Links): Predicate[] {
  const predicates: Predicate[] = [];
  for (let link = links; link; link = link.before) predicates.push(link.last);
  return predicates.reverse();
}

interface Draft {
  readonly select: Callback;
  readonly links?: Links;
  readonly optional?: true;
  readonly field?: string | undefined;
  /** The alternatives before the last `orThat`. */
  readonly earlier?: Combinable;
}

/** Runs a sub-rule, and puts its errors under a field if there is one. */
function nest(run: Run, step: Step, value: unknown, field: string | undefined, next?: () => void): void {
  run.call(step, value, (_, start) => {
    if (field !== undefined) for (const error of run.errors.splice(start)) run.errors.push(putUnder(field, error));
    next?.();
  });
}

// One untyped class serves as both `Subject` and `Chain`.
class Builder extends Predicates<Builder> {
  readonly #draft: Draft;

  constructor(draft: Draft) {
    super();
    this.#draft = draft;
    Object.freeze(this);
  }
  protected add(predicate: Predicate): Builder {
    return new Builder({ ...this.#draft, links: { last: predicate, before: this.#draft.links } });
  }
  /**
   * Builds the rule that passes the value to `judge`, unless an earlier alternative passes or an optional value is
   * absent.
   */
  #rule(judge: (value: unknown, input: unknown, run: Run) => void): Combinable {
    const { select, optional, earlier } = this.#draft;
    const last = new Combinable(
      keepingInput((input, run) => {
        const value = select(input, run.context);
        if (!(optional && isAbsent(value))) judge(value, input, run);
      }),
    );
    return earlier?.ifFalse(last) ?? last;
  }
  /**
   * Returns the draft, or throws if `method` is misplaced. It would otherwise drop earlier predicates, or pass every
   * value.
   */
  #expect(method: string, place: "before" | "after"): Draft {
    if (Boolean(this.#draft.links) !== (place === "after"))
      throw new TypeError(
        `${method} must come ${place === "after" ? "after a" : "before any"} predicate, such as isTrue()`,
      );
    return this.#draft;
  }

  ifDefined(): Builder {
    return new Builder({ ...this.#expect("ifDefined", "before"), optional: true });
  }
  follows(rule: unknown): Combinable {
    const { field } = this.#expect("follows", "before");
    const step = stepOf(rule, "follows");
    return this.#rule((value, _, run) => nest(run, step, value, field));
  }
  eachFollows(rule: unknown): Combinable {
    const { field } = this.#expect("eachFollows", "before");
    const step = stepOf(rule, "eachFollows");
    return this.#rule((elements, _, run) => {
      // None of the user's errors describes this, and passing would hide the bug.
      if (!Array.isArray(elements)) throw misuseError("eachFollows", "an array", elements);
      const from = (index: number): void => {
        if (index < elements.length)
          nest(run, step, elements[index], field === undefined ? field : `${field}.${index}`, () => from(index + 1));
      };
      from(0);
    });
  }
  orThat(subject: unknown): Builder {
    const { field } = this.#expect("orThat", "after");
    return new Builder({ select: selector(subject), field, earlier: this.otherwise(undefined) });
  }
  otherwise(error: unknown): Combinable {
    const { links, field } = this.#expect("otherwise", "after");
    const predicates = inOrder(links);
    const make = selector(error);
    return this.#rule((value, input, { context, errors }) => {
      if (predicates.every((holds) => holds(value, input, context))) return;
      const made = make(input, context);
      errors.push(field === undefined ? made : putUnder(field, made));
    });
  }
}

/**
 * Starts a rule on the value that `select` takes from the input and the context.
 * @example
 * ```ts
 * const adult = assertThat((age: number) => age).isGreaterThan(17).otherwise("Too young");
 * adult.evaluate(15); // => Bad(["Too young"])
 * ```
 */
export function assertThat<V, T, C>(select: (input: T, context: C) => V): Subject<T, V, C>;
/** Starts a rule on a value. It needs no input: call `evaluate()`. */
export function assertThat<V>(value: V): Subject<unknown, V>;
export function assertThat(subject: unknown): unknown {
  return new Builder({ select: selector(subject) });
}

function assertField(field: string): unknown {
  if (typeof field !== "string") throw misuseError("assertField", "a field's name", field);
  // A class's getters count as fields. Members that every object inherits, such as `constructor`, do not.
  const select = (input: unknown): unknown =>
    isAbsent(input) || (field in Object.prototype && !Object.hasOwn(input as object, field))
      ? undefined
      : (input as Record<string, unknown>)[field];
  return new Builder({ select, field });
}

/** The ways to start a rule, for an input `T` and a context `C`: selectors need no annotation, and names are checked. */
export function rulesFor<T, C = unknown>(): {
  /** Starts a rule on a value, or on what a function takes from the input and the context. */
  readonly assertThat: Chain<T, unknown, C>["orThat"];
  /** Starts a rule on a field. Its errors are `FieldError`s. */
  readonly assertField: <F extends keyof T & string>(name: F) => Subject<T, T[F], C, F>;
};
export function rulesFor(): unknown {
  return { assertThat, assertField };
}
