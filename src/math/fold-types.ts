// The result types of `sum` and `mean`. They take all the parts at once, since elements can differ.

import type { Carried, EachPair, Floating } from "./operator-types.js";
import type { Big, If, Int32, NotANumber, Part, Parts, Safe, Sign } from "./parts.js";

/** Many values of one part, added up. It grows by one size: past that, rounding absorbs each addend. */
type Piled<A> = A extends Part<infer S extends "+" | "-", infer Z> ? Parts<S, Carried<If<Z, Safe, "SafeInt", Z>>> : A;

type Sum<A> = Piled<A> | EachPair<"add", Piled<A>, A>;

/** The signs between the least element and the greatest. */
type Spanned<S extends Sign> = If<"+" | "-", S, Sign, S>;

/** Beside zero or the other sign, a mean of Floats can be finer than any Float, and one of Doubles can underflow. */
type Finer<A extends Part, S extends Sign = Spanned<A["sign"]>> =
  Parts<S, Floating<A>["size"]> | If<["0", "FiniteFloat"], [S, A["size"]], Parts<S, "FiniteDouble">>;

type Mean<A extends Part> = [A["size"]] extends [Big]
  ? Parts<Spanned<A["sign"]>, A["size"]>
  : Finer<A> | If<Parts<"+" | "-", "Infinite">, A, NotANumber>;

export interface Folds<A extends Part> {
  sum: Sum<A>;
  /** A tuple type has too few elements for its Ints to leave SafeInt. */
  sumOfTuple: If<A["size"], Int32, Parts<Spanned<A["sign"]>, "SafeInt">, Sum<A>>;
  mean: Mean<A>;
}
