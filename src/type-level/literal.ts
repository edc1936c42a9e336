import type { IntegerKind, KindName, Kinds } from "../domain/facts.js";
import type { Numeric, singleMagnitude } from "../domain/guards.js";
import type { Primitive } from "./brand.js";
import type { Magnitudes } from "./compare.js";
import type { IsMultiple } from "./multiple.js";
import type { Keeps, Spec, SpecOf } from "./spec.js";

/** What the text of a literal starts with. That of `number`, of a branded number and of NaN does not. */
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

/** Whether a number's text is of a kind, the ends of an integer kind aside: they are among its bounds. */
type OfKind<Text, K extends KindName> = K extends IntegerKind
  ? Text extends `${bigint}`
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

type Clause<Bound> = Bound extends `${infer Operator}${infer Rest}`
  ? ` ${Operator extends ">" ? "greater" : "less"} than ${Rest extends `=${infer Limit}` ? `or equal to ${Limit}` : Rest}`
  : "";

type Ends<L, U> = [L, U] extends [`>=${infer Min}`, `<=${infer Max}`]
  ? ` from ${Min} to ${Max}`
  : `${Clause<L>}${"" extends L | U ? "" : " and"}${Clause<U>}`;

type ZeroClause<Zero> = Zero extends true ? "" : " other than 0";
type StepClause<Step extends string> = Step extends "" ? "" : ` that is a multiple of ${Step}`;

/** A domain in words, as its `requirement` has them at run time. */
type Requirement<S extends Spec> =
  `${Kinds[S["kind"]]["noun"]}${Ends<S["lower"], S["upper"]>}${ZeroClause<S["zero"]>}${StepClause<S["step"]>}`;

type Violation<S extends Spec, Got extends string> = `${S["name"]} must be ${Requirement<S>}, but got ${Got}`;

/** What `typeof` gives, for the types that are most often passed by mistake. */
type TypeOf<N> = N extends Numeric
  ? N extends number
    ? "number"
    : "bigint"
  : N extends string
    ? "string"
    : N extends undefined
      ? "undefined"
      : "another type";

/** `N` where it is a valid literal for the type with this id, else the error as a string type. */
export type Literal<N, Id extends string> =
  N extends Primitive<SpecOf<Id>>
    ? `${N}` extends LiteralText
      ? Holds<`${N}`, SpecOf<Id>> extends true
        ? N
        : Violation<SpecOf<Id>, `${N}`>
      : `${SpecOf<Id>["name"]} cannot check a value that is not a literal; use ${SpecOf<Id>["name"]}.from`
    : Violation<SpecOf<Id>, `${TypeOf<N>}, not ${TypeOf<Primitive<SpecOf<Id>>>}`>;
