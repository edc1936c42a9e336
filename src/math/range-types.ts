// What `to` and `until` yield, for one part each of the start, the end and the step.
import type { Big, If, Integer, Part, Safe, Sign, Single, Size } from "./parts.js";

/** What lies from `Low` up to `High`: each side of zero is as large as the end on that side. */
type Between<Low extends Part, High extends Part> =
  | Extract<Low, Part<"-">>
  | Extract<High, Part<"+">>
  | If<[Low["sign"], High["sign"]], ["-" | "0", "0" | "+"], Part<"0", If<Low["size"], Big, "Long", "Int">>>;

/** Integers no larger than `Limit`. A walk with a safe start and step throws before it leaves the safe integers. */
type Integers<A, Limit extends Size> = A extends Part<infer S, Exclude<Size, Safe | Big>> ? Part<S, Limit> : A;

/** Whether a fractional walk can come nearer to zero than any Float, without being zero. */
type Tiny<Start extends Part, End extends Part, Step extends Part> = Start["sign"] extends "0"
  ? If<Step["size"], Single, false, true>
  : Start["size"] extends "FiniteFloat"
    ? Step extends Part<Start["sign"]> | Part<Sign, Integer>
      ? false
      : If<End, Part<Start["sign"], Single | "Infinite">, false, true>
    : If<Start["size"], Safe, false, true>;

/** Fractions are Floats where the end on their side of zero is within `Limit`, and none is tiny. */
type Fractional<A, Limit, IsTiny> =
  A extends Part<infer S, infer Z> ? Part<S, If<[Z, IsTiny], [Limit, false], "FiniteFloat", "FiniteDouble">> : never;

/** Safe integer steps are too small to carry a Float past the greatest, whatever the end. */
type Sized<A, Start extends Part, End extends Part, Step extends Part> = If<
  Start["size"] | Step["size"],
  Integer | Big,
  Integers<A, If<"Whole", Start["size"] | Step["size"], "Whole", "SafeInt">>,
  Fractional<A, If<Step["size"], Safe, Size, Single>, Tiny<Start, End, Step>>
>;

/** Nothing, where the range is refused. */
type Walked<Start extends Part, End extends Part, Step extends Part> = [
  Extract<Start["size"] | Step["size"], "Infinite" | "NaN"> | Extract<End["size"], "NaN">,
] extends [never]
  ? Sized<{ "+": Between<Start, End>; "0": never; "-": Between<End, Start> }[Step["sign"]], Start, End, Step>
  : never;

export interface Ranges<Start extends Part, End extends Part, Step extends Part> {
  to: Walked<Start, End, Step>;
  until: Exclude<Walked<Start, End, Step>, If<End["sign"], "0", Part<"0">>>;
}
