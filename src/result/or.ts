import { bad, force, good } from "./case.js";
import type { One } from "./every.js";
import type { Either, Try, Validation } from "./plain.js";

/** A good value or an error. Narrow it on `isGood`, `isBad` or `_tag`. */
export type Or<G, B> = Good<G> | Bad<B>;

export type AnyOr = Or<unknown, unknown>;
export type GoodOf<O> = O extends { readonly _tag: "Good"; readonly value: infer G } ? G : never;
export type BadOf<O> = O extends { readonly _tag: "Bad"; readonly error: infer B } ? B : never;

/**
 * Methods are generic in `this`, so that they can be called on any union of `Good` and `Bad` cases.
 * That is what a function with several `return` statements gives.
 */
interface Methods {
  /** The good value. Throws on a `Bad`, with its error as the `cause`. */
  get<O extends AnyOr>(this: O): GoodOf<O>;
  /**
   * The good value, or `fallback`. To compute a fallback only when needed, use `valueOr`.
   * @example
   * ```ts
   * PosInt.parseString("x").getOrElse(20); // => 20
   * ```
   */
  getOrElse<O extends AnyOr, H>(this: O, fallback: H): GoodOf<O> | H;
  /**
   * The good value, or `f(error)`.
   * @example
   * ```ts
   * PosInt.parseString("0").valueOr((issue) => issue.code); // => "range"
   * ```
   */
  valueOr<O extends AnyOr, H>(this: O, f: (error: BadOf<O>) => H): GoodOf<O> | H;
  /** Returns this if it is a `Good`, and the alternative otherwise. A function is called only when needed. */
  orElse<O extends AnyOr, R extends AnyOr>(this: O, alternative: R | (() => R)): Or<GoodOf<O> | GoodOf<R>, BadOf<R>>;
  /**
   * Transforms the value of a `Good`. A `Bad` is returned unchanged.
   * @example
   * ```ts
   * PosInt.parseString("21").map((n) => n * 2); // => Good(42)
   * ```
   */
  map<O extends AnyOr, H>(this: O, f: (value: GoodOf<O>) => H): Or<H, BadOf<O>>;
  /**
   * Transforms the error of a `Bad`. A `Good` is returned unchanged.
   * @example
   * ```ts
   * PosInt.parseString("0").badMap((issue) => issue.code); // => Bad("range")
   * ```
   */
  badMap<O extends AnyOr, C>(this: O, f: (error: BadOf<O>) => C): Or<GoodOf<O>, C>;
  /** Transforms the value or the error, whichever is present. */
  bimap<O extends AnyOr, H, C>(this: O, good: (value: GoodOf<O>) => H, bad: (error: BadOf<O>) => C): Or<H, C>;
  /**
   * Continues a `Good` with a step that may fail. A `Bad` is returned unchanged.
   * @example
   * ```ts
   * Good("42").flatMap(PosInt.parseString); // => Good(42)
   * ```
   */
  flatMap<O extends AnyOr, R extends AnyOr>(this: O, f: (value: GoodOf<O>) => R): Or<GoodOf<R>, BadOf<O> | BadOf<R>>;
  /** Turns a `Good` into a `Bad` when `check` gives a `Fail`. */
  filter<O extends AnyOr, V extends Validation<unknown>>(
    this: O,
    check: (value: GoodOf<O>) => V,
  ): Or<GoodOf<O>, BadOf<O> | FailOf<V>>;
  /** Turns a `Good` into a `Bad` when `predicate` is false. A type guard narrows the value. */
  ensure<O extends AnyOr, H extends GoodOf<O>, C>(
    this: O,
    predicate: (value: GoodOf<O>) => value is H,
    error: (value: GoodOf<O>) => C,
  ): Or<H, BadOf<O> | C>;
  ensure<O extends AnyOr, C>(
    this: O,
    predicate: (value: GoodOf<O>) => boolean,
    error: (value: GoodOf<O>) => C,
  ): Or<GoodOf<O>, BadOf<O> | C>;
  /** Turns a `Bad` into a `Good`. */
  recover<O extends AnyOr, H>(this: O, f: (error: BadOf<O>) => H): Or<GoodOf<O> | H, never>;
  /** Replaces a `Bad` with the result of `f`. */
  recoverWith<O extends AnyOr, R extends AnyOr>(
    this: O,
    f: (error: BadOf<O>) => R,
  ): Or<GoodOf<O> | GoodOf<R>, BadOf<R>>;
  /**
   * Calls the first function for a `Good` or the second for a `Bad`, and returns its result.
   * @example
   * ```ts
   * PosInt.parseString("").fold(String, (issue) => issue.code); // => "empty"
   * ```
   */
  fold<O extends AnyOr, H, C>(this: O, good: (value: GoodOf<O>) => H, bad: (error: BadOf<O>) => C): H | C;
  /** Like `fold`, for two functions that each give an `Or`. */
  transform<O extends AnyOr, R extends AnyOr, S extends AnyOr>(
    this: O,
    good: (value: GoodOf<O>) => R,
    bad: (error: BadOf<O>) => S,
  ): Or<GoodOf<R | S>, BadOf<R | S>>;
  swap<O extends AnyOr>(this: O): Or<BadOf<O>, GoodOf<O>>;
  /** False for a `Bad`. */
  exists<O extends AnyOr>(this: O, predicate: (value: GoodOf<O>) => boolean): boolean;
  /** True for a `Bad`. */
  forall<O extends AnyOr>(this: O, predicate: (value: GoodOf<O>) => boolean): boolean;
  forEach<O extends AnyOr>(this: O, f: (value: GoodOf<O>) => void): void;
  toOption<O extends AnyOr>(this: O): GoodOf<O> | undefined;
  toArray<O extends AnyOr>(this: O): GoodOf<O>[];
  toEither<O extends AnyOr>(this: O): Either<BadOf<O>, GoodOf<O>>;
  toTry<O extends AnyOr>(this: O): Try<GoodOf<O>, BadOf<O>>;
  /** Wraps the error in a `One`, so that it accumulates as a single error even if it is an array. */
  accumulating<O extends AnyOr>(this: O): Or<GoodOf<O>, One<BadOf<O>>>;
  /** Prints it as the call that creates it, such as `Good(42)`. */
  toString(): string;
}

export type FailOf<V> = V extends { readonly _tag: "Fail"; readonly error: infer E } ? E : never;

/** The case of `Or` that holds a value. */
export interface Good<G> extends Methods {
  readonly _tag: "Good";
  /** Whether this is a `Good`. Test it before you read `value`. */
  readonly isGood: true;
  /** Whether this is a `Bad`. Test it before you read `error`. */
  readonly isBad: false;
  readonly value: G;
  /** For `yield*` inside `Or.gen`. */
  [Symbol.iterator](): Iterator<Either<never, unknown>, G>;
}

/** The case of `Or` that holds an error. */
export interface Bad<B> extends Methods {
  readonly _tag: "Bad";
  readonly isGood: false;
  readonly isBad: true;
  readonly error: B;
  /** For `yield*` inside `Or.gen`. */
  [Symbol.iterator](): Iterator<Either<B, unknown>, never>;
}

export const Good = good as <G>(value: G) => Good<G>;
export const Bad = bad as <B>(error: B) => Bad<B>;

/** An `Or` that has lost its methods by going through JSON or `structuredClone`. */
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
