// `number &` is for tools that read only syntax: from it, Vue's `defineProps` infers `Number`.
import * as kinds from "../domain/kinds.js";
import type { Refined } from "../type-level/brand.js";
import type { Companion } from "./companion.js";
import { floating } from "./floating.js";
import { integer, long } from "./integer.js";

/** An integer from −2³¹ to 2³¹−1. */
export type Int = number & Refined<"Int">;
export const Int: Companion<"Int"> = /* @__PURE__ */ integer("", kinds.Int);

/** An integer from 1 to 2³¹−1. */
export type PosInt = number & Refined<"PosInt">;
export const PosInt: Companion<"PosInt"> = /* @__PURE__ */ integer("Pos", kinds.Int);

/** An integer from 0 to 2³¹−1. */
export type PosZInt = number & Refined<"PosZInt">;
export const PosZInt: Companion<"PosZInt"> = /* @__PURE__ */ integer("PosZ", kinds.Int);

/** An integer from −2³¹ to −1. */
export type NegInt = number & Refined<"NegInt">;
export const NegInt: Companion<"NegInt"> = /* @__PURE__ */ integer("Neg", kinds.Int);

/** An integer from −2³¹ to 0. */
export type NegZInt = number & Refined<"NegZInt">;
export const NegZInt: Companion<"NegZInt"> = /* @__PURE__ */ integer("NegZ", kinds.Int);

/** An integer from −2³¹ to 2³¹−1, other than 0. */
export type NonZeroInt = number & Refined<"NonZeroInt">;
export const NonZeroInt: Companion<"NonZeroInt"> = /* @__PURE__ */ integer("NonZero", kinds.Int);

/** An integer from −(2⁵³−1) to 2⁵³−1. */
export type SafeInt = number & Refined<"SafeInt">;
export const SafeInt: Companion<"SafeInt"> = /* @__PURE__ */ integer("", kinds.SafeInt);

/** An integer from 1 to 2⁵³−1. */
export type PosSafeInt = number & Refined<"PosSafeInt">;
export const PosSafeInt: Companion<"PosSafeInt"> = /* @__PURE__ */ integer("Pos", kinds.SafeInt);

/** An integer from 0 to 2⁵³−1. */
export type PosZSafeInt = number & Refined<"PosZSafeInt">;
export const PosZSafeInt: Companion<"PosZSafeInt"> = /* @__PURE__ */ integer("PosZ", kinds.SafeInt);

/** An integer from −(2⁵³−1) to −1. */
export type NegSafeInt = number & Refined<"NegSafeInt">;
export const NegSafeInt: Companion<"NegSafeInt"> = /* @__PURE__ */ integer("Neg", kinds.SafeInt);

/** An integer from −(2⁵³−1) to 0. */
export type NegZSafeInt = number & Refined<"NegZSafeInt">;
export const NegZSafeInt: Companion<"NegZSafeInt"> = /* @__PURE__ */ integer("NegZ", kinds.SafeInt);

/** An integer from −(2⁵³−1) to 2⁵³−1, other than 0. */
export type NonZeroSafeInt = number & Refined<"NonZeroSafeInt">;
export const NonZeroSafeInt: Companion<"NonZeroSafeInt"> = /* @__PURE__ */ integer("NonZero", kinds.SafeInt);

/** An integer of any size that a `number` can hold. Arithmetic on it is not exact beyond 2⁵³. */
export type Whole = number & Refined<"Whole">;
export const Whole: Companion<"Whole"> = /* @__PURE__ */ integer("", kinds.Whole);

/** An integer that is 1 or greater. Arithmetic on it is not exact beyond 2⁵³. */
export type PosWhole = number & Refined<"PosWhole">;
export const PosWhole: Companion<"PosWhole"> = /* @__PURE__ */ integer("Pos", kinds.Whole);

/** An integer that is 0 or greater. Arithmetic on it is not exact beyond 2⁵³. */
export type PosZWhole = number & Refined<"PosZWhole">;
export const PosZWhole: Companion<"PosZWhole"> = /* @__PURE__ */ integer("PosZ", kinds.Whole);

/** An integer that is −1 or less. Arithmetic on it is not exact beyond 2⁵³. */
export type NegWhole = number & Refined<"NegWhole">;
export const NegWhole: Companion<"NegWhole"> = /* @__PURE__ */ integer("Neg", kinds.Whole);

/** An integer that is 0 or less. Arithmetic on it is not exact beyond 2⁵³. */
export type NegZWhole = number & Refined<"NegZWhole">;
export const NegZWhole: Companion<"NegZWhole"> = /* @__PURE__ */ integer("NegZ", kinds.Whole);

/** An integer other than 0. Arithmetic on it is not exact beyond 2⁵³. */
export type NonZeroWhole = number & Refined<"NonZeroWhole">;
export const NonZeroWhole: Companion<"NonZeroWhole"> = /* @__PURE__ */ integer("NonZero", kinds.Whole);

/** A `bigint` from −2⁶³ to 2⁶³−1. */
export type Long = Refined<"Long">;
export const Long: Companion<"Long"> = /* @__PURE__ */ long("", kinds.Long);

/** A `bigint` from 1 to 2⁶³−1. */
export type PosLong = Refined<"PosLong">;
export const PosLong: Companion<"PosLong"> = /* @__PURE__ */ long("Pos", kinds.Long);

/** A `bigint` from 0 to 2⁶³−1. */
export type PosZLong = Refined<"PosZLong">;
export const PosZLong: Companion<"PosZLong"> = /* @__PURE__ */ long("PosZ", kinds.Long);

/** A `bigint` from −2⁶³ to −1. */
export type NegLong = Refined<"NegLong">;
export const NegLong: Companion<"NegLong"> = /* @__PURE__ */ long("Neg", kinds.Long);

/** A `bigint` from −2⁶³ to 0. */
export type NegZLong = Refined<"NegZLong">;
export const NegZLong: Companion<"NegZLong"> = /* @__PURE__ */ long("NegZ", kinds.Long);

/** A `bigint` from −2⁶³ to 2⁶³−1, other than 0. */
export type NonZeroLong = Refined<"NonZeroLong">;
export const NonZeroLong: Companion<"NonZeroLong"> = /* @__PURE__ */ long("NonZero", kinds.Long);

/** A number that survives `Math.fround`, both infinities included. Never NaN. */
export type Float = number & Refined<"Float">;
export const Float: Companion<"Float"> = /* @__PURE__ */ floating("", kinds.Float);

/** A number that survives `Math.fround` and is greater than 0, `Infinity` included. */
export type PosFloat = number & Refined<"PosFloat">;
export const PosFloat: Companion<"PosFloat"> = /* @__PURE__ */ floating("Pos", kinds.Float);

/** A number that survives `Math.fround` and is 0 or greater, `Infinity` included. */
export type PosZFloat = number & Refined<"PosZFloat">;
export const PosZFloat: Companion<"PosZFloat"> = /* @__PURE__ */ floating("PosZ", kinds.Float);

/** A number that survives `Math.fround` and is less than 0, `-Infinity` included. */
export type NegFloat = number & Refined<"NegFloat">;
export const NegFloat: Companion<"NegFloat"> = /* @__PURE__ */ floating("Neg", kinds.Float);

/** A number that survives `Math.fround` and is 0 or less, `-Infinity` included. */
export type NegZFloat = number & Refined<"NegZFloat">;
export const NegZFloat: Companion<"NegZFloat"> = /* @__PURE__ */ floating("NegZ", kinds.Float);

/** A number that survives `Math.fround` and is other than 0, both infinities included. Never NaN. */
export type NonZeroFloat = number & Refined<"NonZeroFloat">;
export const NonZeroFloat: Companion<"NonZeroFloat"> = /* @__PURE__ */ floating("NonZero", kinds.Float);

/** A finite number that survives `Math.fround`. Never NaN. */
export type FiniteFloat = number & Refined<"FiniteFloat">;
export const FiniteFloat: Companion<"FiniteFloat"> = /* @__PURE__ */ floating("", kinds.FiniteFloat);

/** A finite number that survives `Math.fround` and is greater than 0. */
export type PosFiniteFloat = number & Refined<"PosFiniteFloat">;
export const PosFiniteFloat: Companion<"PosFiniteFloat"> = /* @__PURE__ */ floating("Pos", kinds.FiniteFloat);

/** A finite number that survives `Math.fround` and is 0 or greater. */
export type PosZFiniteFloat = number & Refined<"PosZFiniteFloat">;
export const PosZFiniteFloat: Companion<"PosZFiniteFloat"> = /* @__PURE__ */ floating("PosZ", kinds.FiniteFloat);

/** A finite number that survives `Math.fround` and is less than 0. */
export type NegFiniteFloat = number & Refined<"NegFiniteFloat">;
export const NegFiniteFloat: Companion<"NegFiniteFloat"> = /* @__PURE__ */ floating("Neg", kinds.FiniteFloat);

/** A finite number that survives `Math.fround` and is 0 or less. */
export type NegZFiniteFloat = number & Refined<"NegZFiniteFloat">;
export const NegZFiniteFloat: Companion<"NegZFiniteFloat"> = /* @__PURE__ */ floating("NegZ", kinds.FiniteFloat);

/** A finite number that survives `Math.fround` and is other than 0. Never NaN. */
export type NonZeroFiniteFloat = number & Refined<"NonZeroFiniteFloat">;
export const NonZeroFiniteFloat: Companion<"NonZeroFiniteFloat"> = /* @__PURE__ */ floating(
  "NonZero",
  kinds.FiniteFloat,
);

/** A number, both infinities included. Never NaN. */
export type Double = number & Refined<"Double">;
export const Double: Companion<"Double"> = /* @__PURE__ */ floating("", kinds.Double);

/** A number that is greater than 0, `Infinity` included. */
export type PosDouble = number & Refined<"PosDouble">;
export const PosDouble: Companion<"PosDouble"> = /* @__PURE__ */ floating("Pos", kinds.Double);

/** A number that is 0 or greater, `Infinity` included. */
export type PosZDouble = number & Refined<"PosZDouble">;
export const PosZDouble: Companion<"PosZDouble"> = /* @__PURE__ */ floating("PosZ", kinds.Double);

/** A number that is less than 0, `-Infinity` included. */
export type NegDouble = number & Refined<"NegDouble">;
export const NegDouble: Companion<"NegDouble"> = /* @__PURE__ */ floating("Neg", kinds.Double);

/** A number that is 0 or less, `-Infinity` included. */
export type NegZDouble = number & Refined<"NegZDouble">;
export const NegZDouble: Companion<"NegZDouble"> = /* @__PURE__ */ floating("NegZ", kinds.Double);

/** A number that is other than 0, both infinities included. Never NaN. */
export type NonZeroDouble = number & Refined<"NonZeroDouble">;
export const NonZeroDouble: Companion<"NonZeroDouble"> = /* @__PURE__ */ floating("NonZero", kinds.Double);

/** A finite number. Never NaN. */
export type FiniteDouble = number & Refined<"FiniteDouble">;
export const FiniteDouble: Companion<"FiniteDouble"> = /* @__PURE__ */ floating("", kinds.FiniteDouble);

/** A finite number that is greater than 0. */
export type PosFiniteDouble = number & Refined<"PosFiniteDouble">;
export const PosFiniteDouble: Companion<"PosFiniteDouble"> = /* @__PURE__ */ floating("Pos", kinds.FiniteDouble);

/** A finite number that is 0 or greater. */
export type PosZFiniteDouble = number & Refined<"PosZFiniteDouble">;
export const PosZFiniteDouble: Companion<"PosZFiniteDouble"> = /* @__PURE__ */ floating("PosZ", kinds.FiniteDouble);

/** A finite number that is less than 0. */
export type NegFiniteDouble = number & Refined<"NegFiniteDouble">;
export const NegFiniteDouble: Companion<"NegFiniteDouble"> = /* @__PURE__ */ floating("Neg", kinds.FiniteDouble);

/** A finite number that is 0 or less. */
export type NegZFiniteDouble = number & Refined<"NegZFiniteDouble">;
export const NegZFiniteDouble: Companion<"NegZFiniteDouble"> = /* @__PURE__ */ floating("NegZ", kinds.FiniteDouble);

/** A finite number that is other than 0. Never NaN. */
export type NonZeroFiniteDouble = number & Refined<"NonZeroFiniteDouble">;
export const NonZeroFiniteDouble: Companion<"NonZeroFiniteDouble"> = /* @__PURE__ */ floating(
  "NonZero",
  kinds.FiniteDouble,
);
