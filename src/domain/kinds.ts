// Each kind is its own export, so that a bundle holds only those it uses. Import this file as a namespace.
import { type Bounds, endsInWords, inWords } from "./bounds.js";
import {
  bigintGuard,
  doubleGuard,
  type GuardMaker,
  integerGuard,
  type Numeric,
  singleGuard,
  singleMagnitude,
} from "./guards.js";

export interface Kind {
  readonly name: string;
  readonly noun: string;
  readonly integer: boolean;
  /** The least and the greatest value. */
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** The least positive value of its JavaScript type. */
  readonly step: Numeric;
  readonly guard: GuardMaker;
  /** Describes the bounds of one of its types, in words that follow the noun. */
  readonly boundsInWords: (bounds: Bounds) => string;
  /** For a bigint kind, computes the exact integer from the text's digits and the position of its decimal point. */
  readonly exact?: (rounded: number, digits: string, point: number) => bigint;
  /** Set for an integer kind that goes past 2⁵³, where a `number` cannot hold every integer. */
  readonly inexact?: true;
  /** For single precision, the magnitudes that it holds besides zero and infinity. */
  readonly single?: typeof singleMagnitude;
}

export const Int = {
  name: "Int",
  noun: "an integer",
  integer: true,
  lo: -2147483648,
  hi: 2147483647,
  step: 1,
  guard: integerGuard,
  boundsInWords: endsInWords,
} as const satisfies Kind;

export const SafeInt = {
  name: "SafeInt",
  noun: "an integer",
  integer: true,
  lo: -9007199254740991,
  hi: 9007199254740991,
  step: 1,
  guard: integerGuard,
  boundsInWords: endsInWords,
} as const satisfies Kind;

export const Whole = {
  name: "Whole",
  noun: "an integer",
  integer: true,
  lo: -1.7976931348623157e308,
  hi: 1.7976931348623157e308,
  step: 1,
  guard: integerGuard,
  boundsInWords: inWords,
  inexact: true,
} as const satisfies Kind;

export const Long = {
  name: "Long",
  noun: "an integer",
  integer: true,
  lo: -9223372036854775808n,
  hi: 9223372036854775807n,
  step: 1n,
  guard: bigintGuard,
  boundsInWords: endsInWords,
  exact(rounded: number, digits: string, point: number): bigint {
    if (rounded === 0) return 0n;
    // Infinity becomes an arbitrary bigint outside the kind. For a finite value, the padding has a limited length.
    const size = Number.isFinite(rounded) ? BigInt(digits.slice(0, point).padEnd(point, "0")) : 2n ** 64n;
    return rounded < 0 ? -size : size;
  },
} as const satisfies Kind;

export const Float = {
  name: "Float",
  noun: "a single-precision number",
  integer: false,
  lo: -Infinity,
  hi: Infinity,
  step: 5e-324,
  guard: singleGuard,
  boundsInWords: inWords,
  single: singleMagnitude,
} as const satisfies Kind;

export const FiniteFloat = {
  name: "FiniteFloat",
  noun: "a finite single-precision number",
  integer: false,
  lo: -1.7976931348623157e308,
  hi: 1.7976931348623157e308,
  step: 5e-324,
  guard: singleGuard,
  boundsInWords: inWords,
  single: singleMagnitude,
} as const satisfies Kind;

export const Double = {
  name: "Double",
  noun: "a number",
  integer: false,
  lo: -Infinity,
  hi: Infinity,
  step: 5e-324,
  guard: doubleGuard,
  boundsInWords: inWords,
} as const satisfies Kind;

export const FiniteDouble = {
  name: "FiniteDouble",
  noun: "a finite number",
  integer: false,
  lo: -1.7976931348623157e308,
  hi: 1.7976931348623157e308,
  step: 5e-324,
  guard: doubleGuard,
  boundsInWords: inWords,
} as const satisfies Kind;
