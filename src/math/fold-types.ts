// The result types of `sum` and `mean`. They take all the parts at once, since elements can differ.

import type { Carried, EachPair, Floating } from "./operator-types.js";
import type { Big, If, Int32, NotANumber, Part, Parts, Safe, Sign } from "./parts.js";

/**
 * The sum of many values of one part. It grows by only one size, because after that each addend is lost in rounding.
 */
type Piled<A> = A extends Part<infer S extends "+" | "-", infer Z> ? Parts<S, Carried<If<Z, Safe, "SafeInt", Z>>> : A;

type Sum<A> = Piled<A> | EachPair<"add", Piled<A>, A>;

/** The signs between the least element and the greatest. */
type Spanned<S extends Sign> = If<"+" | "-", S, Sign, S>;

/**
 * With zero or both signs among the elements, a mean of Floats can be too small for a Float, and a mean of Doubles can
 * underflow.
 */
type Finer<A extends Part, S extends Sign = Spanned<A["sign"]>> =
  Parts<S, Floating<A>["size"]> | If<["0", "FiniteFloat"], [S, A["size"]], Parts<S, "FiniteDouble">>;

type Mean<A extends Part> = [A["size"]] extends [Big]
  ? Parts<Spanned<A["sign"]>, A["size"]>
  : Finer<A> | If<Parts<"+" | "-", "Infinite">, A, NotANumber>;

export interface Folds<A extends Part> {
  sum: Sum<A>;
  /** A tuple has too few elements for a sum of Ints to overflow SafeInt. */
  sumOfTuple: If<A["size"], Int32, Parts<Spanned<A["sign"]>, "SafeInt">, Sum<A>>;
  mean: Mean<A>;
}
