import { Bad, type BadOf, force, Good, type GoodOf } from "./cases.js";
import type { Either, Try } from "./plain.js";

/** A good value or an error. Narrow it on `isGood`, `isBad` or `_tag`. */
export type Or<G, B> = Good<G> | Bad<B>;

/** What JSON and `structuredClone` leave of an `Or`. */
type Cloned = { readonly _tag: "Good"; readonly value: unknown } | { readonly _tag: "Bad"; readonly error: unknown };
type Source = Cloned | Either<unknown, unknown> | Try<unknown, unknown>;
type ValueOf<S> = GoodOf<S> | Field<S, "Right", "right"> | Field<S, "Success", "value">;
type ErrorOf<S> = BadOf<S> | Field<S, "Left", "left"> | Field<S, "Failure", "error">;
type Field<S, Tag, Key extends string> = S extends { readonly _tag: Tag } & Record<Key, infer T> ? T : never;

/** Converts an `Either`, a `Try`, or an `Or` that lost its methods to JSON or `structuredClone`. */
function from<S extends Source>(source: S): Or<ValueOf<S>, ErrorOf<S>>;
function from(source: Source): Or<unknown, unknown> {
  switch (source?._tag) {
    case "Good":
    case "Success":
      return Good(source.value);
    case "Bad":
    case "Failure":
      return Bad(source.error);
    case "Right":
      return Good(source.right);
    case "Left":
      return Bad(source.left);
    default:
      throw new TypeError("Or.from needs an Either, a Try or an Or, with its _tag");
  }
}

/** `Bad` for `undefined` and `null`. An error given as a function is made only when needed. */
function fromOption<G, B>(value: G, orElse: B): Or<NonNullable<G>, B extends () => infer Made ? Made : B>;
function fromOption(value: unknown, orElse: unknown): Or<unknown, unknown> {
  return value === undefined || value === null ? Bad(force(orElse)) : Good(value);
}

/** Runs a generator in which `yield* or` gives the good value, or stops at the first `Bad`. */
function gen<Y extends Either<unknown, unknown>, G>(body: () => Generator<Y, G>): Or<G, ErrorOf<Y>>;
function gen(body: () => Generator<Either<unknown, unknown>, unknown>): Or<unknown, unknown> {
  const steps = body();
  let bad: Bad<unknown> | undefined;
  let step = steps.next();
  while (!step.done) {
    if (step.value?._tag === "Right") step = steps.next();
    else if (step.value?._tag === "Left") {
      bad ??= Bad(step.value.left);
      // Leaves the body through its `finally` blocks, which may yield in turn.
      step = steps.return(undefined);
    } else throw new TypeError("Or.gen needs a synchronous generator that uses yield* on an Or");
  }
  return bad ?? Good(step.value);
}

export const Or = { from, fromOption, gen };

/** The result of `fn`, or whatever it throws. */
export function attempt<G>(fn: () => G): Or<G, unknown> {
  try {
    return Good(fn());
  } catch (error) {
    return Bad(error);
  }
}
