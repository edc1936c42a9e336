// One name cannot be both re-exported and declared, so each companion is given again as a constant.
// The `number &` is for Vue's `defineProps`, which reads only syntax.
import * as branded from "../types/built-in.js";
import type { Companion } from "../types/companion.js";
import type { Implicit } from "./marker.js";

/** An integer from −2³¹ to 2³¹−1. */
export type Int = number & Implicit<"Int">;
export const Int: Companion<"Int"> = branded.Int;

/** An integer from 1 to 2³¹−1. */
export type PosInt = number & Implicit<"PosInt">;
export const PosInt: Companion<"PosInt"> = branded.PosInt;

/** An integer from 0 to 2³¹−1. */
export type PosZInt = number & Implicit<"PosZInt">;
export const PosZInt: Companion<"PosZInt"> = branded.PosZInt;

/** An integer from −2³¹ to −1. */
export type NegInt = number & Implicit<"NegInt">;
export const NegInt: Companion<"NegInt"> = branded.NegInt;

/** An integer from −2³¹ to 0. */
export type NegZInt = number & Implicit<"NegZInt">;
export const NegZInt: Companion<"NegZInt"> = branded.NegZInt;

/** An integer from −2³¹ to 2³¹−1, other than 0. */
export type NonZeroInt = number & Implicit<"NonZeroInt">;
export const NonZeroInt: Companion<"NonZeroInt"> = branded.NonZeroInt;

/** An integer from −(2⁵³−1) to 2⁵³−1. */
export type SafeInt = number & Implicit<"SafeInt">;
export const SafeInt: Companion<"SafeInt"> = branded.SafeInt;

/** An integer from 1 to 2⁵³−1. */
export type PosSafeInt = number & Implicit<"PosSafeInt">;
export const PosSafeInt: Companion<"PosSafeInt"> = branded.PosSafeInt;

/** An integer from 0 to 2⁵³−1. */
export type PosZSafeInt = number & Implicit<"PosZSafeInt">;
export const PosZSafeInt: Companion<"PosZSafeInt"> = branded.PosZSafeInt;

/** An integer from −(2⁵³−1) to −1. */
export type NegSafeInt = number & Implicit<"NegSafeInt">;
export const NegSafeInt: Companion<"NegSafeInt"> = branded.NegSafeInt;

/** An integer from −(2⁵³−1) to 0. */
export type NegZSafeInt = number & Implicit<"NegZSafeInt">;
export const NegZSafeInt: Companion<"NegZSafeInt"> = branded.NegZSafeInt;

/** An integer from −(2⁵³−1) to 2⁵³−1, other than 0. */
export type NonZeroSafeInt = number & Implicit<"NonZeroSafeInt">;
export const NonZeroSafeInt: Companion<"NonZeroSafeInt"> = branded.NonZeroSafeInt;

/** An integer of any size that a `number` can hold. Arithmetic on it is not exact beyond 2⁵³. */
export type Whole = number & Implicit<"Whole">;
export const Whole: Companion<"Whole"> = branded.Whole;

/** An integer that is 1 or greater. Arithmetic on it is not exact beyond 2⁵³. */
export type PosWhole = number & Implicit<"PosWhole">;
export const PosWhole: Companion<"PosWhole"> = branded.PosWhole;

/** An integer that is 0 or greater. Arithmetic on it is not exact beyond 2⁵³. */
export type PosZWhole = number & Implicit<"PosZWhole">;
export const PosZWhole: Companion<"PosZWhole"> = branded.PosZWhole;

/** An integer that is −1 or less. Arithmetic on it is not exact beyond 2⁵³. */
export type NegWhole = number & Implicit<"NegWhole">;
export const NegWhole: Companion<"NegWhole"> = branded.NegWhole;

/** An integer that is 0 or less. Arithmetic on it is not exact beyond 2⁵³. */
export type NegZWhole = number & Implicit<"NegZWhole">;
export const NegZWhole: Companion<"NegZWhole"> = branded.NegZWhole;

/** An integer other than 0. Arithmetic on it is not exact beyond 2⁵³. */
export type NonZeroWhole = number & Implicit<"NonZeroWhole">;
export const NonZeroWhole: Companion<"NonZeroWhole"> = branded.NonZeroWhole;

/** A `bigint` from −2⁶³ to 2⁶³−1. */
export type Long = Implicit<"Long">;
export const Long: Companion<"Long"> = branded.Long;

/** A `bigint` from 1 to 2⁶³−1. */
export type PosLong = Implicit<"PosLong">;
export const PosLong: Companion<"PosLong"> = branded.PosLong;

/** A `bigint` from 0 to 2⁶³−1. */
export type PosZLong = Implicit<"PosZLong">;
export const PosZLong: Companion<"PosZLong"> = branded.PosZLong;

/** A `bigint` from −2⁶³ to −1. */
export type NegLong = Implicit<"NegLong">;
export const NegLong: Companion<"NegLong"> = branded.NegLong;

/** A `bigint` from −2⁶³ to 0. */
export type NegZLong = Implicit<"NegZLong">;
export const NegZLong: Companion<"NegZLong"> = branded.NegZLong;

/** A `bigint` from −2⁶³ to 2⁶³−1, other than 0. */
export type NonZeroLong = Implicit<"NonZeroLong">;
export const NonZeroLong: Companion<"NonZeroLong"> = branded.NonZeroLong;

/** A number that survives `Math.fround`, both infinities included. Never NaN. */
export type Float = number & Implicit<"Float">;
export const Float: Companion<"Float"> = branded.Float;

/** A number that survives `Math.fround` and is greater than 0, `Infinity` included. */
export type PosFloat = number & Implicit<"PosFloat">;
export const PosFloat: Companion<"PosFloat"> = branded.PosFloat;

/** A number that survives `Math.fround` and is 0 or greater, `Infinity` included. */
export type PosZFloat = number & Implicit<"PosZFloat">;
export const PosZFloat: Companion<"PosZFloat"> = branded.PosZFloat;

/** A number that survives `Math.fround` and is less than 0, `-Infinity` included. */
export type NegFloat = number & Implicit<"NegFloat">;
export const NegFloat: Companion<"NegFloat"> = branded.NegFloat;

/** A number that survives `Math.fround` and is 0 or less, `-Infinity` included. */
export type NegZFloat = number & Implicit<"NegZFloat">;
export const NegZFloat: Companion<"NegZFloat"> = branded.NegZFloat;

/** A number that survives `Math.fround` and is other than 0, both infinities included. Never NaN. */
export type NonZeroFloat = number & Implicit<"NonZeroFloat">;
export const NonZeroFloat: Companion<"NonZeroFloat"> = branded.NonZeroFloat;

/** A finite number that survives `Math.fround`. Never NaN. */
export type FiniteFloat = number & Implicit<"FiniteFloat">;
export const FiniteFloat: Companion<"FiniteFloat"> = branded.FiniteFloat;

/** A finite number that survives `Math.fround` and is greater than 0. */
export type PosFiniteFloat = number & Implicit<"PosFiniteFloat">;
export const PosFiniteFloat: Companion<"PosFiniteFloat"> = branded.PosFiniteFloat;

/** A finite number that survives `Math.fround` and is 0 or greater. */
export type PosZFiniteFloat = number & Implicit<"PosZFiniteFloat">;
export const PosZFiniteFloat: Companion<"PosZFiniteFloat"> = branded.PosZFiniteFloat;

/** A finite number that survives `Math.fround` and is less than 0. */
export type NegFiniteFloat = number & Implicit<"NegFiniteFloat">;
export const NegFiniteFloat: Companion<"NegFiniteFloat"> = branded.NegFiniteFloat;

/** A finite number that survives `Math.fround` and is 0 or less. */
export type NegZFiniteFloat = number & Implicit<"NegZFiniteFloat">;
export const NegZFiniteFloat: Companion<"NegZFiniteFloat"> = branded.NegZFiniteFloat;

/** A finite number that survives `Math.fround` and is other than 0. Never NaN. */
export type NonZeroFiniteFloat = number & Implicit<"NonZeroFiniteFloat">;
export const NonZeroFiniteFloat: Companion<"NonZeroFiniteFloat"> = branded.NonZeroFiniteFloat;

/** A number, both infinities included. Never NaN. */
export type Double = number & Implicit<"Double">;
export const Double: Companion<"Double"> = branded.Double;

/** A number that is greater than 0, `Infinity` included. */
export type PosDouble = number & Implicit<"PosDouble">;
export const PosDouble: Companion<"PosDouble"> = branded.PosDouble;

/** A number that is 0 or greater, `Infinity` included. */
export type PosZDouble = number & Implicit<"PosZDouble">;
export const PosZDouble: Companion<"PosZDouble"> = branded.PosZDouble;

/** A number that is less than 0, `-Infinity` included. */
export type NegDouble = number & Implicit<"NegDouble">;
export const NegDouble: Companion<"NegDouble"> = branded.NegDouble;

/** A number that is 0 or less, `-Infinity` included. */
export type NegZDouble = number & Implicit<"NegZDouble">;
export const NegZDouble: Companion<"NegZDouble"> = branded.NegZDouble;

/** A number that is other than 0, both infinities included. Never NaN. */
export type NonZeroDouble = number & Implicit<"NonZeroDouble">;
export const NonZeroDouble: Companion<"NonZeroDouble"> = branded.NonZeroDouble;

/** A finite number. Never NaN. */
export type FiniteDouble = number & Implicit<"FiniteDouble">;
export const FiniteDouble: Companion<"FiniteDouble"> = branded.FiniteDouble;

/** A finite number that is greater than 0. */
export type PosFiniteDouble = number & Implicit<"PosFiniteDouble">;
export const PosFiniteDouble: Companion<"PosFiniteDouble"> = branded.PosFiniteDouble;

/** A finite number that is 0 or greater. */
export type PosZFiniteDouble = number & Implicit<"PosZFiniteDouble">;
export const PosZFiniteDouble: Companion<"PosZFiniteDouble"> = branded.PosZFiniteDouble;

/** A finite number that is less than 0. */
export type NegFiniteDouble = number & Implicit<"NegFiniteDouble">;
export const NegFiniteDouble: Companion<"NegFiniteDouble"> = branded.NegFiniteDouble;

/** A finite number that is 0 or less. */
export type NegZFiniteDouble = number & Implicit<"NegZFiniteDouble">;
export const NegZFiniteDouble: Companion<"NegZFiniteDouble"> = branded.NegZFiniteDouble;

/** A finite number that is other than 0. Never NaN. */
export type NonZeroFiniteDouble = number & Implicit<"NonZeroFiniteDouble">;
export const NonZeroFiniteDouble: Companion<"NonZeroFiniteDouble"> = branded.NonZeroFiniteDouble;
