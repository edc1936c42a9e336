// At the type level, a number is a union of parts. A part is one sign and one size, such as the positive Ints. An
// operation maps parts to parts, and its result is the narrowest built-in type that contains them all.
import type { Numeric } from "../domain/guards.js";
import type { Holds, LiteralText } from "../type-level/holds.js";
import type { SpecOf } from "../type-level/spec.js";
import type { ValueOf } from "../types/companion.js";
import type { Named } from "../types/names.js";

export type Sign = "+" | "0" | "-";

// Each finite size holds those before it. Only literals are "One" (±1), "OneLong" (±1n) or "Small" (below 2²², so that
// its product with an Int is a SafeInt).
export type Int32 = "One" | "Small" | "Int";
export type Safe = Int32 | "SafeInt";
export type Single = Safe | "FiniteFloat";
/** A Whole can be larger than any Float, and a Float can be a fraction, so only FiniteDouble holds both. */
export type Integer = Safe | "Whole";
export type Int64 = "OneLong" | "Long";
export type Big = Int64 | "bigint";
export type Size = Single | "Whole" | "FiniteDouble" | "Infinite" | "NaN" | Big;

export interface Part<S extends Sign = Sign, Z extends Size = Size> {
  sign: S;
  size: Z;
}

/** A part for each of these signs with each of these sizes. */
export type Parts<S extends Sign, Z extends Size> = S extends Sign ? (Z extends Size ? Part<S, Z> : never) : never;

/** The parts of the same JavaScript type as `A`. */
export type Alike<A extends Part> = Part<Sign, A["size"] extends Big ? Big : Exclude<Size, Big>>;

export type NotANumber = Part<"0", "NaN">;

/** `Then` if every member of `T` is a `U`. */
export type If<T, U, Then, Else = never> = [T] extends [U] ? Then : Else;

/** Whether `T` is of a named type, or is a literal that the type holds. */
export type Is<T extends Numeric, Name extends keyof Named> = [T] extends [Named[Name]]
  ? true
  : `${T}` extends LiteralText
    ? Holds<`${T}`, SpecOf<Name>>
    : false;

/** `Then`, unless `T` is surely of a named type. */
type Unless<T extends Numeric, Name extends keyof Named, Then> = Is<T, Name> extends true ? never : Then;

type SignsOf<T extends Numeric, K extends "Double" | "Long"> =
  Unless<T, `NegZ${K}`, "+"> | Unless<T, `NonZero${K}`, "0"> | Unless<T, `PosZ${K}`, "-">;

type IntSize<T extends Numeric> = `${T}` extends LiteralText
  ? If<T, 1 | -1, "One", If<Holds<`${T}`, SpecOf<"Small[>-4194304, <4194304] of Int">>, true, "Small", "Int">>
  : "Int";

type FloatingSize<T extends Numeric> = If<Is<T, "Float">, true, "FiniteFloat", "FiniteDouble">;

type FiniteSize<T extends Numeric> =
  Is<T, "Int"> extends true
    ? IntSize<T>
    : Is<T, "SafeInt"> extends true
      ? "SafeInt"
      : If<T, Named["Whole"], If<`${T}`, LiteralText, FloatingSize<T>, "Whole">, FloatingSize<T>>;

type NumberParts<T extends Numeric, S extends Sign = SignsOf<T, "Double">> =
  | Parts<S, FiniteSize<T>>
  | Unless<T, "FiniteDouble", Parts<Exclude<S, "0">, "Infinite">>
  | Unless<T, "Double", NotANumber>;

type BigintParts<T extends Numeric> = Parts<
  SignsOf<T, "Long">,
  If<Is<T, "Long">, true, If<T, 1n | -1n, "OneLong", "Long">, "bigint">
>;

type MemberParts<T> = T extends number ? NumberParts<T> : T extends bigint ? BigintParts<T> : never;

/**
 * The parts of an operand. A refined type is not split into its members, because with bare literals it is a large
 * union.
 */
export type PartsOf<T extends Numeric> = unknown extends T
  ? MemberParts<Numeric>
  : `${T}` extends LiteralText
    ? MemberParts<T>
    : [T] extends [Named["Double"]]
      ? NumberParts<T>
      : [T] extends [Named["Long"]]
        ? BigintParts<T>
        : MemberParts<T>;

type SignName<S> = "-" extends S
  ? "+" extends S
    ? If<"0", S, "", "NonZero">
    : If<"0", S, "NegZ", "Neg">
  : If<"0", S, "PosZ", "Pos">;

type KindName<Z> = [Z] extends [Integer | Int64]
  ? If<Z, Int64, "Long", If<Z, Int32, "Int", If<Z, Safe, "SafeInt", "Whole">>>
  : `${If<"Infinite", Z, "", "Finite">}${If<Z, Single | "Infinite", "Float", "Double">}`;

type NameFor<P extends Part> = [P] extends [never]
  ? never
  : "NaN" extends P["size"]
    ? number
    : "bigint" extends P["size"]
      ? bigint
      : ValueOf<`${SignName<P["sign"]>}${KindName<P["size"]>}`>;

/** The tightest type that holds these parts. */
export type Tightest<P extends Part> = [Extract<P["size"], Big>] extends [never]
  ? NameFor<P>
  : If<P["size"], Big, NameFor<P>, number | bigint>;
