// Reads a type's id. An id is a built-in name, or a user's definition over another id:
//   PosInt    Port[>=1, <=65535] of Int    Low[, <1024] of Port[>=1, <=65535] of Int    Even[*, *] of PosInt
//   Price[, <=1000000000, %0.01] of PosZFiniteDouble
// An empty bound is the base's, "?" is one that is not a literal, and "*" marks a predicate. A third slot is a stated
// `multipleOf`. Ids stand in users' .d.ts files, so this grammar may grow but never change.

import type { BoundedKind, IntegerKind, KindFact, KindName, Kinds, Sign, SignFact } from "../domain/facts.js";
import type { Compare } from "./compare.js";
import type { IsDecidable, IsMultiple } from "./multiple.js";

/** The type-level form of a domain. A bound is an operator followed by a number, or is empty. */
export interface Spec {
  readonly name: string;
  readonly kind: KindName;
  readonly lower: string;
  readonly upper: string;
  readonly zero: boolean;
  /** What its values are multiples of, as "0.01" or "2 and 3", or empty. */
  readonly step: string;
  /** True if types cannot check a literal, because of a predicate, a limit that is not a literal, or a long step. */
  readonly opaque: boolean;
  readonly facts: string;
}

/** Whether a number's text satisfies a bound. */
export type Keeps<Text extends string, Bound> = Bound extends `>=${infer Limit}`
  ? Compare<Text, Limit> extends "<"
    ? false
    : true
  : Bound extends `<=${infer Limit}`
    ? Compare<Text, Limit> extends ">"
      ? false
      : true
    : Bound extends `${infer Operator}${infer Limit}`
      ? Compare<Text, Limit> extends Operator
        ? true
        : false
      : true;

type Lower<S, K extends KindName> = S extends "PosZ"
  ? ">=0"
  : S extends "Pos"
    ? K extends IntegerKind
      ? ">=1"
      : ">0"
    : K extends BoundedKind
      ? `>=${Kinds[K]["lo"]}`
      : "";

type Upper<S, K extends KindName> = S extends "NegZ"
  ? "<=0"
  : S extends "Neg"
    ? K extends IntegerKind
      ? "<=-1"
      : "<0"
    : K extends BoundedKind
      ? `<=${Kinds[K]["hi"]}`
      : "";

type BuiltIn<S extends Sign, K extends KindName> = {
  name: `${S}${K}`;
  sign: S;
  kind: K;
  lower: Lower<S, K>;
  upper: Upper<S, K>;
  zero: S extends "NonZero" ? false : true;
  step: "";
  opaque: false;
  facts: SignFact<S> | KindFact<K>;
};

/** The specs of the built-in types, by name. */
export type BuiltIns = {
  [Pair in { [S in Sign]: { [K in KindName]: [S, K] }[KindName] }[Sign] as `${Pair[0]}${Pair[1]}`]: BuiltIn<
    Pair[0],
    Pair[1]
  >;
};

/** `Fact`, if the bounds exclude both `Low` (so all below it) and `High` (so all above it). "" skips that side. */
type IfShut<L, U, Low extends string, High extends string, Fact> = true extends
  | (Low extends "" ? false : Keeps<Low, L>)
  | (High extends "" ? false : Keeps<High, U>)
  ? never
  : Fact;

type SignsProven<L, U, Step extends string> =
  | IfShut<L, U, `-${Step}`, "", ">=0">
  | IfShut<L, U, "", Step, "<=0">
  | IfShut<L, U, "0", "", "!=0">
  | IfShut<L, U, "", "0", "!=0">;

// The numbers are the first outside Int and SafeInt, and the first that Math.fround turns into infinity and into zero.
type KindsProven<L, U, K> = K extends "Long"
  ? never
  : K extends IntegerKind
    ?
        | IfShut<L, U, "-2147483649", "2147483648", "Int">
        | (K extends "Whole"
            ?
                | IfShut<L, U, "-9007199254740992", "9007199254740992", "SafeInt">
                | IfShut<L, U, "-3.4028235677973366e+38", "3.4028235677973366e+38", "Float">
            : never)
    :
        | IfShut<L, U, "-Infinity", "Infinity", "finite">
        | IfShut<L, U, "7.006492321624085e-46", "3.4028235677973366e+38", "Float">
        | IfShut<L, U, "-3.4028235677973366e+38", "-7.006492321624085e-46", "Float">;

type Inherit<Own, FromBase> = Own extends "" | "?" | "*" ? FromBase : Own;

/** A stated step is added to the base's step, or replaces it if it is a multiple of it. */
type Step<Own extends string, Base extends Spec> = Own extends ""
  ? Base["step"]
  : Base["step"] extends ""
    ? Own
    : [Base["opaque"], IsDecidable<Own>] extends [false, true]
      ? IsMultiple<Own, Base["step"]> extends true
        ? Own
        : `${Base["step"]} and ${Own}`
      : "?";

type Defined<
  Id,
  Name,
  OwnLower,
  OwnUpper,
  OwnStep extends string,
  Base extends Spec,
  L = Inherit<OwnLower, Base["lower"]>,
  U = Inherit<OwnUpper, Base["upper"]>,
> = {
  name: Name;
  kind: Base["kind"];
  lower: L;
  upper: U;
  zero: Base["zero"];
  step: Step<OwnStep, Base>;
  opaque: [Extract<OwnLower | OwnUpper, "?" | "*">, IsDecidable<OwnStep>] extends [never, true] ? Base["opaque"] : true;
  facts:
    | Base["facts"]
    | SignsProven<L, U, `${Kinds[Base["kind"]]["step"]}`>
    | KindsProven<L, U, Base["kind"]>
    // A type with a step is finite, because infinity is not a multiple of anything.
    | (OwnStep extends "" ? never : Base["kind"] extends "Long" ? never : "finite")
    | Id;
};

export type SpecOf<Id extends string> = (
  Id extends keyof BuiltIns
    ? BuiltIns[Id]
    : Id extends `${infer Name}[${infer L}, ${infer Rest}] of ${infer Base}`
      ? Rest extends `${infer U}, %${infer Stated}`
        ? Defined<Id, Name, L, U, Stated, SpecOf<Base>>
        : Defined<Id, Name, L, Rest, "", SpecOf<Base>>
      : never
) extends infer S extends Spec
  ? S
  : never;
