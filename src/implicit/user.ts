import type { Refined } from "../type-level/brand.js";
import type { LiteralText } from "../type-level/holds.js";
import type { BuiltIns, Keeps, Spec, SpecOf } from "../type-level/spec.js";
import type { Implicit } from "./marker.js";

/**
 * The implicit type of a companion's values.
 *
 * @example
 * ```ts
 * import type { Infer } from "anyvals/implicit";
 *
 * const Port = defineRange("Port", Int, { min: 1, max: 65535 });
 * const port: Infer<typeof Port> = 8080;
 * ```
 */
export type Infer<C extends { readonly "~anyvals.id"?: string; readonly isValid: unknown }> = Implicit<
  NonNullable<C["~anyvals.id"]>
>;

/** The keys of a branded or an implicit type's marker. A user's type has its id among them. */
type KeysOf<T> = T extends { readonly "~anyvals": infer Facts }
  ? keyof Facts
  : "~anyvals.implicit" extends keyof T
    ? keyof NonNullable<T["~anyvals.implicit"]>
    : never;

/** Those of the ids that stand for exactly `T`. Implicit types are all assignable to each other, so keys are compared. */
type Matching<T, Id> = Id extends string
  ? [T, Refined<Id>] extends [Refined<Id>, T]
    ? Id
    : [KeysOf<T>, KeysOf<Implicit<Id>>, Implicit<Id>] extends [KeysOf<Implicit<Id>>, KeysOf<T>, T]
      ? Id
      : never
  : never;

/** `never` for a type that has no single id, such as `number` or `PosInt & Even`. */
type IdOf<T> = Matching<T, keyof BuiltIns | Extract<KeysOf<T>, `${string}] of ${string}`>>;

type BaseId<T> = [IdOf<T>] extends [never] ? (T extends bigint ? "Long" : "Double") : IdOf<T>;

/** Nothing can be proved against "?", which stands for a bound that is not a literal. */
type TextOf<N extends number | bigint> = `${N}` extends LiteralText ? `${N}` : "?";

/** A bound, as it is written in an id. It is left out if the base type's own bound is tighter. */
type Bound<Operator extends string, Text extends string, OfBase> = Text extends "?"
  ? Text
  : Keeps<Text, OfBase> extends true
    ? `${Operator}${Text}`
    : "";

type BetweenId<
  Id extends string,
  Min extends string,
  Max extends string,
  S extends Spec = SpecOf<Id>,
> = `Between<${S["name"]}, ${Min}, ${Max}>[${Bound<">=", Min, S["lower"]>}, ${Bound<"<=", Max, S["upper"]>}] of ${Id}`;

/**
 * The values of `Base` from `Min` to `Max`, both included. It has no companion, so it needs nothing at run time.
 *
 * @example
 * ```ts
 * import type { Between } from "anyvals/implicit";
 *
 * type Percent = Between<Int, 0, 100>;
 * const half: Percent = 50;
 * ```
 */
export type Between<
  Base extends number | bigint,
  Min extends Base extends bigint ? bigint : number,
  Max extends Base extends bigint ? bigint : number,
> = Implicit<BetweenId<BaseId<Base>, TextOf<Min>, TextOf<Max>>> & ([IdOf<Base>] extends [never] ? Base : unknown);
