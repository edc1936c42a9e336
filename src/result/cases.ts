import type { One } from "./every.js";
import type { Or } from "./or.js";
import { type Either, Pass, type Try, type Validation } from "./plain.js";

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
  /** The good value, or `fallback`. To compute a fallback only when needed, use `valueOr`. */
  getOrElse<O extends AnyOr, H>(this: O, fallback: H): GoodOf<O> | H;
  /** The good value, or what `f` makes of the error. */
  valueOr<O extends AnyOr, H>(this: O, f: (error: BadOf<O>) => H): GoodOf<O> | H;
  /** This if it is good, else the alternative. A function is called only when needed. */
  orElse<O extends AnyOr, R extends AnyOr>(this: O, alternative: R | (() => R)): Or<GoodOf<O> | GoodOf<R>, BadOf<R>>;
  map<O extends AnyOr, H>(this: O, f: (value: GoodOf<O>) => H): Or<H, BadOf<O>>;
  badMap<O extends AnyOr, C>(this: O, f: (error: BadOf<O>) => C): Or<GoodOf<O>, C>;
  bimap<O extends AnyOr, H, C>(this: O, good: (value: GoodOf<O>) => H, bad: (error: BadOf<O>) => C): Or<H, C>;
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
}

export type FailOf<V> = V extends { readonly _tag: "Fail"; readonly error: infer E } ? E : never;

/** The case of `Or` that holds a value. */
export interface Good<G> extends Methods {
  readonly _tag: "Good";
  readonly isGood: true;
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

type Step<R = unknown> = (input: unknown) => R;

// One untyped class serves both cases: `Methods` carries the types, and the bundle stays small. The methods stand
// in the order that compresses best. V8 is quickest with `in` rather than the tag, and with a `const` that is not
// exported; a bundler would turn a class declaration into a `var`.
const Case = class {
  declare _tag: "Good" | "Bad";
  declare value?: unknown;
  declare error?: unknown;

  get isGood(): boolean {
    return "value" in this;
  }
  get isBad(): boolean {
    return "error" in this;
  }
  badMap(f: Step): unknown {
    return "value" in this ? this : bad(f(this.error));
  }
  recover(f: Step): unknown {
    return "value" in this ? this : good(f(this.error));
  }
  recoverWith(f: Step): unknown {
    return "value" in this ? this : f(this.error);
  }
  map(f: Step): unknown {
    return "value" in this ? good(f(this.value)) : this;
  }
  bimap(f: Step, g: Step): unknown {
    return "value" in this ? good(f(this.value)) : bad(g(this.error));
  }
  accumulating(): unknown {
    return "value" in this ? this : bad([this.error]);
  }
  ensure(f: Step, g: Step): unknown {
    return "value" in this && !f(this.value) ? bad(g(this.value)) : this;
  }
  valueOr(f: Step): unknown {
    return "value" in this ? this.value : f(this.error);
  }
  flatMap(f: Step): unknown {
    return "value" in this ? f(this.value) : this;
  }
  getOrElse(fallback: unknown): unknown {
    return "value" in this ? this.value : fallback;
  }
  exists(f: Step): unknown {
    return "value" in this && f(this.value);
  }
  swap(): unknown {
    return "value" in this ? bad(this.value) : good(this.error);
  }
  fold(f: Step, g: Step): unknown {
    return "value" in this ? f(this.value) : g(this.error);
  }
  forEach(f: Step): void {
    if ("value" in this) f(this.value);
  }
  toArray(): unknown {
    return "value" in this ? [this.value] : [];
  }
  orElse(alternative: unknown): unknown {
    return "value" in this ? this : force(alternative);
  }
  toTry(): unknown {
    return "value" in this ? { _tag: "Success", value: this.value } : { _tag: "Failure", error: this.error };
  }
  toEither(): unknown {
    return "value" in this ? { _tag: "Right", right: this.value } : { _tag: "Left", left: this.error };
  }
  toOption(): unknown {
    return this.value;
  }
  get(): unknown {
    if ("value" in this) return this.value;
    throw new Error("Not a Good", { cause: this.error });
  }
  forall(f: Step): unknown {
    return "error" in this || f(this.value);
  }
  transform(f: Step, g: Step): unknown {
    return "value" in this ? f(this.value) : g(this.error);
  }
  filter(f: Step<Validation<unknown>>): unknown {
    const verdict = "value" in this ? f(this.value) : Pass;
    if (verdict?._tag === "Pass") return this;
    if (verdict?._tag === "Fail") return bad(verdict.error);
    throw new Error("Not a Pass or Fail");
  }
  // A Good yields too: test libraries compare iterables by what they yield.
  *[Symbol.iterator](): Iterator<unknown> {
    yield this.toEither();
    return this.value;
  }
};

const good = (value: unknown): unknown => {
  const or = new Case();
  or._tag = "Good";
  or.value = value;
  return or;
};
const bad = (error: unknown): unknown => {
  const or = new Case();
  or._tag = "Bad";
  or.error = error;
  return or;
};

export const Good = good as <G>(value: G) => Good<G>;
export const Bad = bad as <B>(error: B) => Bad<B>;

/** Resolves an argument that may be given lazily. `T` must not be a function. */
export const force = <T>(lazy: T | (() => T)): T => (typeof lazy === "function" ? (lazy as () => T)() : lazy);
