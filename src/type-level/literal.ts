// The check of a literal call, and its errors in words.
import type { Kinds } from "../domain/facts.js";
import type { Numeric } from "../domain/guards.js";
import type { Primitive } from "./brand.js";
import type { Holds, LiteralText } from "./holds.js";
import type { Spec, SpecOf } from "./spec.js";

type Clause<Bound> = Bound extends `${infer Operator}${infer Rest}`
  ? ` ${Operator extends ">" ? "greater" : "less"} than ${Rest extends `=${infer Limit}` ? `or equal to ${Limit}` : Rest}`
  : "";

type Ends<L, U> = [L, U] extends [`>=${infer Min}`, `<=${infer Max}`]
  ? ` from ${Min} to ${Max}`
  : `${Clause<L>}${"" extends L | U ? "" : " and"}${Clause<U>}`;

type ZeroClause<Zero> = Zero extends true ? "" : " other than 0";
type StepClause<Step extends string> = Step extends "" ? "" : ` that is a multiple of ${Step}`;

/** Describes a domain in the same words as its `requirement` at run time. */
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
