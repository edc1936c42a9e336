// What `to` and `until` yield, for one part each of the start, the end and the step.
import type { Big, If, Integer, Part, Safe, Sign, Single, Size } from "./parts.js";

/** The parts between `Low` and `High`. Each side of zero has the size of the end on that side. */
type Between<Low extends Part, High extends Part> =
  | Extract<Low, Part<"-">>
  | Extract<High, Part<"+">>
  | If<[Low["sign"], High["sign"]], ["-" | "0", "0" | "+"], Part<"0", If<Low["size"], Big, "Long", "Int">>>;

/** Integers no larger than `Limit`. A range with a safe start and step throws before it leaves the safe integers. */
type Integers<A, Limit extends Size> = A extends Part<infer S, Exclude<Size, Safe | Big>> ? Part<S, Limit> : A;

/** Whether a fractional range can have a non-zero element that is too small for a Float. */
type Tiny<Start extends Part, End extends Part, Step extends Part> = Start["sign"] extends "0"
  ? If<Step["size"], Single, false, true>
  : Start["size"] extends "FiniteFloat"
    ? Step extends Part<Start["sign"]> | Part<Sign, Integer>
      ? false
      : If<End, Part<Start["sign"], Single | "Infinite">, false, true>
    : If<Start["size"], Safe, false, true>;

/** Fractional elements are Floats if the end on their side of zero is within `Limit`, and none is too small. */
type Fractional<A, Limit, IsTiny> =
  A extends Part<infer S, infer Z> ? Part<S, If<[Z, IsTiny], [Limit, false], "FiniteFloat", "FiniteDouble">> : never;

/** Steps that are safe integers are too small to take a Float beyond the greatest Float, whatever the end is. */
type Sized<A, Start extends Part, End extends Part, Step extends Part> = If<
  Start["size"] | Step["size"],
  Integer | Big,
  Integers<A, If<"Whole", Start["size"] | Step["size"], "Whole", "SafeInt">>,
  Fractional<A, If<Step["size"], Safe, Size, Single>, Tiny<Start, End, Step>>
>;

/** The parts of the elements, or `never` if the call would throw. */
type Walked<Start extends Part, End extends Part, Step extends Part> = [
  Extract<Start["size"] | Step["size"], "Infinite" | "NaN"> | Extract<End["size"], "NaN">,
] extends [never]
  ? Sized<{ "+": Between<Start, End>; "0": never; "-": Between<End, Start> }[Step["sign"]], Start, End, Step>
  : never;

export interface Ranges<Start extends Part, End extends Part, Step extends Part> {
  to: Walked<Start, End, Step>;
  until: Exclude<Walked<Start, End, Step>, If<End["sign"], "0", Part<"0">>>;
}
