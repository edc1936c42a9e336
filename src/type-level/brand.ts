import type { Numeric } from "../domain/guards.js";
import type { Holds, LiteralText } from "./holds.js";
import type { KnownLiteral } from "./known-literals.js";
import type { Spec, SpecOf } from "./spec.js";

export type Primitive<S extends Spec> = S["kind"] extends "Long" ? bigint : number;

/**
 * Makes a bare literal more than a literal type. The compiler widens a union of plain literals to `number`
 * on the left of `x -= 1` and `x = x - 1`, which would let any value in.
 */
type Bare = { readonly "~anyvals.bare"?: never };

/** The known literals that a domain holds. */
type Known<S extends Spec, N = KnownLiteral> =
  N extends Primitive<S>
    ? `${N}` extends LiteralText
      ? [Holds<`${N}`, S>, S["opaque"]] extends [true, false]
        ? N & Bare
        : never
      : never
    : never;

/**
 * The fact "Whole" is written as `SafeInt: boolean`: an integer that may or may not be safe. A key of its own would be
 * missing from the Ints and SafeInts in older declaration files, and they must be Wholes too.
 */
type WholeFact<Facts> = "SafeInt" extends Facts ? unknown : "Whole" extends Facts ? { SafeInt: boolean } : unknown;

/**
 * A number that is known to be valid for the type with this id. At run time it is a plain `number` or `bigint`.
 * Write `PosInt` or `Infer<typeof Port>`; this name is for hovers and declaration files.
 */
// The intersection is outermost, and the brand is written in place, so that an alias of this type keeps its
// own name and a consumer's declaration file never needs a private one. The brand is a mapped type because Vue's
// `defineProps` reads only syntax, and infers `Object` from an object type.
export type Refined<Id extends string> = Primitive<SpecOf<Id>> &
  (
    | {
        readonly [_ in "~anyvals"]: Record<`${Exclude<SpecOf<Id>["facts"], "Whole">}`, true> &
          WholeFact<SpecOf<Id>["facts"]>;
      }
    | Known<SpecOf<Id>>
  );

type Bares<T> = T extends unknown ? ("~anyvals.bare" extends keyof T ? T : never) : never;

/** The type of a `V` after a guard has shown that it is a `T`. */
type Narrowed<V, T> = V extends T
  ? V
  : [T] extends [V]
    ? T
    : [Bares<V>] extends [never]
      ? V & Exclude<T, Bares<T>>
      : [Bares<T>] extends [never]
        ? V & T
        : never;

/**
 * A type guard for `T`. With bare literals two refined types share union members, and the compiler would
 * narrow to those alone, forgetting every other value. So there the guard computes the narrowed type itself.
 */
export type TypeGuard<T extends Numeric> = [KnownLiteral] extends [never]
  ? (value: unknown) => value is T
  : <V>(value: V) => value is Narrowed<V, T>;
