// A circular import, of types only: each name is also that of a companion, whose members give these types.
import type * as types from "./built-in.js";

/** The built-in types by name. A computed `Refined<"PosInt">` is the same type, but would not be shown as `PosInt`. */
export interface Named {
  Int: types.Int;
  PosInt: types.PosInt;
  PosZInt: types.PosZInt;
  NegInt: types.NegInt;
  NegZInt: types.NegZInt;
  NonZeroInt: types.NonZeroInt;
  SafeInt: types.SafeInt;
  PosSafeInt: types.PosSafeInt;
  PosZSafeInt: types.PosZSafeInt;
  NegSafeInt: types.NegSafeInt;
  NegZSafeInt: types.NegZSafeInt;
  NonZeroSafeInt: types.NonZeroSafeInt;
  Whole: types.Whole;
  PosWhole: types.PosWhole;
  PosZWhole: types.PosZWhole;
  NegWhole: types.NegWhole;
  NegZWhole: types.NegZWhole;
  NonZeroWhole: types.NonZeroWhole;
  Long: types.Long;
  PosLong: types.PosLong;
  PosZLong: types.PosZLong;
  NegLong: types.NegLong;
  NegZLong: types.NegZLong;
  NonZeroLong: types.NonZeroLong;
  Float: types.Float;
  PosFloat: types.PosFloat;
  PosZFloat: types.PosZFloat;
  NegFloat: types.NegFloat;
  NegZFloat: types.NegZFloat;
  NonZeroFloat: types.NonZeroFloat;
  FiniteFloat: types.FiniteFloat;
  PosFiniteFloat: types.PosFiniteFloat;
  PosZFiniteFloat: types.PosZFiniteFloat;
  NegFiniteFloat: types.NegFiniteFloat;
  NegZFiniteFloat: types.NegZFiniteFloat;
  NonZeroFiniteFloat: types.NonZeroFiniteFloat;
  Double: types.Double;
  PosDouble: types.PosDouble;
  PosZDouble: types.PosZDouble;
  NegDouble: types.NegDouble;
  NegZDouble: types.NegZDouble;
  NonZeroDouble: types.NonZeroDouble;
  FiniteDouble: types.FiniteDouble;
  PosFiniteDouble: types.PosFiniteDouble;
  PosZFiniteDouble: types.PosZFiniteDouble;
  NegFiniteDouble: types.NegFiniteDouble;
  NegZFiniteDouble: types.NegZFiniteDouble;
  NonZeroFiniteDouble: types.NonZeroFiniteDouble;
}
