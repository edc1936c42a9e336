// The result of each operation, for one part of each operand. A result with two sizes has the wider of them.
import type {
  Alike,
  Big,
  If,
  Int32,
  Int64,
  Integer,
  NotANumber,
  Part,
  Parts,
  Safe,
  Sign,
  Single,
  Size,
} from "./parts.js";

type Opposite = { "+": "-"; "0": "0"; "-": "+" };
type Times<A extends Part, B extends Part> = { "+": B["sign"]; "0": "0"; "-": Opposite[B["sign"]] }[A["sign"]];
type Sizes<A extends Part, B extends Part> = A["size"] | B["size"];

/** Negating the least Int or the least Long gives a value of the next size. */
type Negated<A extends Part> = Part<
  Opposite[A["sign"]],
  A extends Part<"-", "Int" | "Long"> ? If<A["size"], "Int", "SafeInt", "bigint"> : A["size"]
>;

/** The same value in a floating size, where it may be -0. */
export type Floating<A> =
  A extends Part<infer S, Safe | Int64>
    ? Part<S, "FiniteFloat">
    : A extends Part<infer S, "Whole">
      ? Part<S, "FiniteDouble">
      : A;

/**
 * The size of a sum of operands with the same sign. An operand of a narrower size is too small to make a wider floating
 * size overflow.
 */
export type Carried<Z extends Size> = [Z] extends [Big]
  ? "bigint"
  : [Z] extends [Safe]
    ? If<Z, "One" | "Small", "Int", If<Z, Int32, "SafeInt", "FiniteFloat">>
    : Z | If<Z, "FiniteFloat", "FiniteDouble"> | If<Z, "Whole" | "FiniteDouble", "Infinite">;

/** The sign of `A`, if its magnitude can exceed that of `B`. */
type Outweighing<A extends Part, B extends Part> = If<
  [A["size"], B["size"]],
  ["One" | "OneLong", Integer | Big],
  never,
  A["sign"]
>;

/** A sum of operands with opposite signs. The difference of two Floats can be too small for a Float. */
type Cancelled<A extends Part, B extends Part> = Parts<
  "0" | Outweighing<A, B> | Outweighing<B, A>,
  Sizes<A, B> | If<Sizes<A, B>, "FiniteFloat", "FiniteDouble">
>;

type Add<A extends Part, B extends Part, S extends Sign = A["sign"] | B["sign"]> =
  "Infinite" extends Sizes<A, B>
    ? If<[Sizes<A, B>, "+" | "-"], ["Infinite", S], NotANumber, Extract<A | B, Part<Sign, "Infinite">>>
    : "0" extends S
      ? Parts<If<S, "0", "0", Exclude<S, "0">>, Sizes<A, B>>
      : If<"+" | "-", S, Cancelled<A, B>, Parts<S, Carried<Sizes<A, B>>>>;

/** Zero minus the least Int is not an Int. For any other first operand, the rules for adding give the right size. */
type Subtract<A extends Part, B extends Part> = Add<
  A,
  A["sign"] extends "0" ? Negated<B> : Part<Opposite[B["sign"]], B["size"]>
>;

/** A product or quotient of finite numbers. It can underflow or overflow only if an operand is a Double. */
type Scaled<S extends Sign, Z, Under extends Sign, Over extends Size> = [Z] extends [Single]
  ? Parts<S, If<Z, Safe, "FiniteFloat", "FiniteDouble">>
  : Parts<S | Under, "FiniteDouble"> | Parts<S, Over>;

type Multiply<
  A extends Part,
  B extends Part,
  S extends Sign = Times<A, B>,
  Z extends Size = Sizes<A, B>,
> = "Infinite" extends Z
  ? If<S, "0", NotANumber, Part<S, "Infinite">>
  : S extends "0"
    ? Parts<S, Z>
    : [Z] extends [Big]
      ? Part<S, "bigint">
      : [Z, If<Z, "Int", false, true>] extends [Int32, true]
        ? Part<S, "SafeInt">
        : [Z, "One"] extends ["One" | "Whole", Z]
          ? Part<S, "Whole">
          : Scaled<S, Z, If<Z & Integer, never, "0">, "Infinite">;

/** A bigint quotient is truncated, and the least Long over -1 is not a Long. */
type Divide<A extends Part, B extends Part, S extends Sign = Times<A, B>> = A["size"] extends Big
  ? Parts<S | "0", If<B["sign"], "+", A["size"], Negated<A>["size"]>>
  : A["size"] extends "Infinite"
    ? If<B["size"], "Infinite", NotANumber, Part<S, "Infinite">>
    : S extends If<B["size"], "Infinite", Sign, "0">
      ? Part<"0", "FiniteFloat">
      : Scaled<S, Sizes<A, B>, If<A["size"], Integer, never, "0">, If<B["size"], Integer, never, "Infinite">>;

/** A remainder is no larger than either operand. With a fractional divisor, it can be too small for a Float. */
type Left<A extends Size, B extends Size> = B extends Integer | Big
  ? A extends Integer | Big
    ? If<B, Int32 | Int64, B, If<A, "Whole", B, A>>
    : A
  : "FiniteDouble";

type Remainder<A extends Part, B extends Part> = A["size"] extends "Infinite"
  ? NotANumber
  : If<B["size"], "Infinite", Floating<A>, Parts<A["sign"] | "0", Left<A["size"], B["size"]>>>;

export interface Binary<A extends Part, B extends Part> {
  add: Add<A, B>;
  subtract: Subtract<A, B>;
  multiply: Multiply<A, B>;
  divide: Divide<A, B>;
  remainder: Remainder<A, B>;
}

/** A number is truncated and clamped. A bigint wraps around unless it fits. */
type Truncated<A extends Part, To extends Size> = Parts<
  A["size"] extends Integer | "Infinite" | "OneLong" | To ? A["sign"] : If<A["size"], Big, Sign, A["sign"] | "0">,
  To
>;

/** A plain bigint can be of any size. */
type Widened<A extends Part> = A["size"] extends "bigint" ? Parts<A["sign"], "FiniteDouble" | "Infinite"> : Floating<A>;

type Rounded<A> =
  A extends Part<infer S extends "+" | "-", "FiniteDouble">
    ? Parts<S | "0", "FiniteFloat"> | Part<S, "Infinite">
    : A extends Part<"0", "FiniteDouble">
      ? Part<"0", "FiniteFloat">
      : A;

export interface Unary<A extends Part> {
  abs: If<A["sign"], "-", Negated<A>, A>;
  sqrt: If<A["size"], Big, never, Floating<A>>;
  toInt: Truncated<A, "Int">;
  toLong: Truncated<A, "Long">;
  toFloat: A extends Part<"+" | "-", "Whole"> ? Parts<A["sign"], "FiniteFloat" | "Infinite"> : Rounded<Widened<A>>;
  toDouble: Widened<A>;
  // Both conversions scale by about 57, so they have the same result types as scaling by an integer.
  toRadians: If<A["size"], Big | "NaN", NotANumber, Divide<A, Part<"+", "Int">>>;
  toDegrees: If<A["size"], Big | "NaN", NotANumber, Floating<Multiply<A, Part<"+", "Int">>>>;
}

/** Applies an operation to each pair of parts that have the same JavaScript type. A NaN operand gives NaN. */
export type EachPair<Op extends keyof Binary<Part, Part>, A, B> = A extends Part
  ? B extends Alike<A>
    ? If<"NaN", Sizes<A, B>, NotANumber, Binary<A, B>[Op]>
    : never
  : never;
