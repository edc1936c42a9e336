// Whether a domain holds a literal, judged by the literal's text.
import type { IntegerKind, KindName } from "../domain/facts.js";
import type { singleMagnitude } from "../domain/guards.js";
import type { Magnitudes } from "./compare.js";
import type { IsMultiple } from "./multiple.js";
import type { Keeps, Spec } from "./spec.js";

/** Matches the text of a numeric literal, but not that of `number`, a branded number or NaN. */
export type LiteralText = `${"-" | "I" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`;

type Size<Text> = Text extends `-${infer Rest}` ? Rest : Text;

/** Whether a magnitude survives `Math.fround`. Only those printed with an exponent can fail. */
type Single<Text> = Text extends `${string}e${string}`
  ? Magnitudes<Text, `${typeof singleMagnitude.minimum}`> extends "<"
    ? false
    : Magnitudes<Text, `${typeof singleMagnitude.maximum}`> extends ">"
      ? false
      : true
  : true;

/** Whether a number's text belongs to a kind. The range of an integer kind is checked separately, with the bounds. */
type OfKind<Text, K extends KindName> = K extends IntegerKind
  ? Text extends `${bigint}` | `${string}e+${string}`
    ? true
    : false
  : [Size<Text>, K] extends ["Infinity", `Finite${string}`]
    ? false
    : K extends `${string}Float`
      ? Single<Size<Text>>
      : true;

/** Whether a literal's text is in a domain. */
export type Holds<Text extends string, S extends Spec> = false extends
  | OfKind<Text, S["kind"]>
  | Keeps<Text, S["lower"]>
  | Keeps<Text, S["upper"]>
  | (Text extends "0" ? S["zero"] : true)
  | (S["step"] extends "" ? true : S["opaque"] extends true ? false : IsMultiple<Text, S["step"]>)
  ? false
  : true;
