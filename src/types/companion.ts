import type { BoundedKind, IntegerKind, KindName, Sign } from "../domain/facts.js";
import type { Numeric } from "../domain/guards.js";
import type { Primitive, Refined } from "../type-level/brand.js";
import type { Holds } from "../type-level/holds.js";
import type { Literal } from "../type-level/literal.js";
import type { BuiltIns, Spec, SpecOf } from "../type-level/spec.js";
import type { Factories } from "./factories.js";
import type { Named } from "./names.js";

/** The type with this id, under its own name where it has one. */
export type ValueOf<Id extends string> = Id extends keyof Named ? Named[Id] : Refined<Id>;

interface Checked<T, Id extends string, P extends Numeric> {
  /**
   * Makes a value from a literal, which is checked at compile time. For any other value, use `from`.
   * @example
   * ```ts
   * PosInt(42); // => 42
   * PosInt(0); // error: PosInt must be an integer from 1 to 2147483647, but got 0
   * ```
   */
  <const N>(literal: T | Literal<N, Id>): T;
  /**
   * Returns the value if it is valid, and the fallback otherwise. A fallback function is called only when needed.
   * @example
   * ```ts
   * PosInt.fromOrElse(0, 20); // => 20
   * ```
   */
  readonly fromOrElse: <const N>(value: P | null | undefined, fallback: T | (() => T) | Literal<N, Id>) => T;
}

interface Unchecked<T, P> {
  /** Returns the value if it is valid, and the fallback otherwise. A fallback function is called only when needed. */
  readonly fromOrElse: (value: P | null | undefined, fallback: T | (() => T)) => T;
}

export interface Ends<T, P> {
  /** The least finite value. */
  readonly MinValue: T;
  /** The greatest finite value. */
  readonly MaxValue: T;
  /**
   * Returns the nearest valid value, or the greater of two that are equally near. Throws an `AssertionError` for NaN.
   * @example
   * ```ts
   * PosInt.clamp(-5); // => 1
   * PosInt.clamp(2.5); // => 3
   * ```
   */
  readonly clamp: (value: P) => T;
}

export interface Steps<T> {
  /** The next valid value, or `undefined` past the end. */
  readonly succ: (value: T) => T | undefined;
  /** The previous valid value, or `undefined` past the end. */
  readonly pred: (value: T) => T | undefined;
}

export interface Questions<T> {
  /** Whether it is finite and has no fraction. */
  readonly isWhole: (value: T) => boolean;
  readonly isFinite: (value: T) => boolean;
  readonly isPosInfinity: (value: T) => boolean;
  readonly isNegInfinity: (value: T) => boolean;
}

type Mirror = { "": ""; Pos: "Neg"; PosZ: "NegZ"; Neg: "Pos"; NegZ: "PosZ"; NonZero: "NonZero" };
type Ceiling = { "": ""; Pos: "Pos"; PosZ: "PosZ"; Neg: "NegZ"; NegZ: "NegZ"; NonZero: "" };
type Floor<S extends Sign> = Mirror[Ceiling[Mirror[S]]];
/** The sign of a value that may have become zero. */
type OrZero<S extends Sign> = Ceiling[Floor<S>];
type Unbounded<K> = K extends `Finite${infer Wide}` ? Wide : K;

/** Negating the least Int or Long gives a value outside its kind. */
type Negated<S extends Sign, K extends KindName> = [OrZero<S>, K] extends ["" | "NegZ", "Int" | "Long"]
  ? K extends "Int"
    ? ValueOf<`${Mirror[S]}SafeInt`>
    : bigint
  : ValueOf<`${Mirror[S]}${K}`>;

interface Negation<T, S extends Sign, K extends KindName> {
  /** The negated value, typed with the opposite sign. It never wraps around. */
  readonly negate: (value: T) => Negated<S, K>;
}

interface Rounding<T, S extends Sign, K extends KindName> {
  /** Rounds up. */
  readonly ceil: (value: T) => ValueOf<`${Ceiling[S]}${K}`>;
  /** Rounds down. */
  readonly floor: (value: T) => ValueOf<`${Floor<S>}${K}`>;
  /**
   * The nearest integer, with halves rounded up. It is clamped to the range of Int for a Float, or of Long for a
   * Double.
   */
  readonly round: (value: T) => ValueOf<`${OrZero<S>}${Unbounded<K> extends "Float" ? "Int" : "Long"}`>;
  /**
   * The sum in this kind's precision. If the type allows both infinities, the sum may be NaN, so it is a plain number.
   */
  readonly plus: (
    a: T,
    b: ValueOf<`${OrZero<S>}${OrZero<S> extends "" ? K : Unbounded<K>}`>,
  ) => OrZero<S> extends ""
    ? K extends Unbounded<K>
      ? number
      : ValueOf<Unbounded<K>>
    : ValueOf<`${S}${Unbounded<K>}`>;
}

type Constants<T, S extends Sign, K> = {
  readonly [Name in
    | (OrZero<S> extends "NegZ" ? never : "MinPositiveValue" | (K extends Unbounded<K> ? "PositiveInfinity" : never))
    | (OrZero<S> extends "PosZ" ? never : K extends Unbounded<K> ? "NegativeInfinity" : never)]: T;
};

/** The infinities that a user's type is known to include. */
type Infinities<T, S extends Spec> = S extends { opaque: false; step: ""; kind: "Float" | "Double" }
  ? (Holds<"Infinity", S> extends true ? { readonly PositiveInfinity: T } : unknown) &
      (Holds<"-Infinity", S> extends true ? { readonly NegativeInfinity: T } : unknown)
  : unknown;

/** The members whose result types are known only for a built-in type. A user's type has only its infinities. */
type Arithmetic<T, Id extends string> = Id extends keyof BuiltIns
  ? BuiltIns[Id] extends { sign: infer S extends Sign; kind: infer K extends KindName }
    ? Negation<T, S, K> & (K extends IntegerKind ? unknown : Rounding<T, S, K> & Constants<T, S, K>)
    : never
  : Infinities<T, SpecOf<Id>>;

/** The members that a type with a predicate cannot have, because its gaps are unknown. */
type Ranged<T, Id, S extends Spec> = Id extends `${string}[*, *]${string}`
  ? unknown
  : Ends<T, Primitive<S>> &
      (S["kind"] extends IntegerKind ? unknown : Questions<T>) &
      (S["kind"] extends BoundedKind ? Steps<T> : S["step"] extends "" ? unknown : Steps<T>);

type Members<Id extends string, T extends Numeric, S extends Spec> = Factories<T> &
  (S["opaque"] extends true ? Unchecked<T, Primitive<S>> : Checked<T, Id, Primitive<S>>) &
  Ranged<T, Id, S> &
  Arithmetic<T, Id>;

/** The value that shares a refined type's name, and makes values of it. This name is for hovers and declaration files. */
export type Companion<Id extends string> = { readonly "~anyvals.id"?: Id } & Members<Id, ValueOf<Id>, SpecOf<Id>>;
