import type { Limits } from "../domain/bounds.js";
import { type Domain, domainOf, type HasDomain, isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { ends, predicateDomain, rangeDomain } from "../domain/narrow.js";
import type { Primitive } from "../type-level/brand.js";
import type { LiteralText } from "../type-level/holds.js";
import type { SpecOf } from "../type-level/spec.js";
import { floatingClamp, integerClamp, multipleClamp } from "./clamp.js";
import type { Companion, ValueOf } from "./companion.js";
import { digitsSchema } from "./digits-schema.js";
import { companion } from "./factories.js";
import { held, infinities, questions } from "./floating.js";
import { multipleSteps, steps } from "./integer.js";
import { type Describer, floatingSchema, integerSchema } from "./json-schema.js";

/** The type of the values that a companion, or a `fields` record, gives: `type Port = Infer<typeof Port>`. */
// Intersecting with a deferred `unknown` changes nothing, but lets the user's alias keep its own name in errors.
// `| never` makes Vue skip its own check of a prop such as `Port | "auto"`, which it would take for a string.
export type Infer<S extends { readonly "~standard": { readonly types?: { readonly output: unknown } | undefined } }> =
  (NonNullable<S["~standard"]["types"]>["output"] & (S extends unknown ? unknown : never)) | never;

/** A companion with its id, which `Factories` does not include. */
type Base<Id> = { readonly "~anyvals.id"?: Id } & HasDomain &
  (string extends Id ? "the base must be a refined type itself, such as Int" : unknown);

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The name is the type's identity, so it must be one string, known at compile time. */
type OneName<Name extends string> = [Record<never, never> extends Record<Name, 1> ? true : IsUnion<Name>] extends [
  false,
]
  ? Name
  : "the name must be a string literal";

/** One bound as it is written in an id: empty if it is absent, and "?" unless it is known to be a single literal. */
type Bound<B, Key extends string, Operator extends string> = Key extends keyof B
  ? [B, IsUnion<B[Key]>] extends [Record<Key, infer N extends number | bigint>, false]
    ? `${N}` extends LiteralText
      ? `${Operator}${N}`
      : "?"
    : "?"
  : "";

type Side<Closed extends string, Open extends string> = Closed extends "" ? Open : Open extends "" ? Closed : "?";

type Lower<B> = Side<Bound<B, "min", ">=">, Bound<B, "above", ">">>;
type Upper<B> = Side<Bound<B, "max", "<=">, Bound<B, "below", "<">>;

/** The text between an id's brackets. A third slot guarantees a step, so it is left out if the step may be absent. */
type Slots<B> =
  true extends IsUnion<B>
    ? "?, ?"
    : "multipleOf" extends keyof B
      ? undefined extends B["multipleOf"]
        ? "?, ?"
        : `${Lower<B>}, ${Upper<B>}, %${Bound<B, "multipleOf", "">}`
      : `${Lower<B>}, ${Upper<B>}`;

type RangeId<Name extends string, B, Id extends string> = `${Name}[${Slots<B>}] of ${Id}`;

/** The members that a user's type has besides the factories. A type with a predicate has none: its gaps are unknown. */
function membersOf(domain: Domain): Record<string, unknown> {
  const { kind, multipleOf, unrefined } = domain;
  if (unrefined) return {};
  const [MinValue, MaxValue] = ends(domain) as [Numeric, Numeric];
  const common = { MinValue, MaxValue, ...(!kind.integer && { ...held(domain, infinities), ...questions() }) };
  if (multipleOf) return { ...common, ...multipleSteps(domain), clamp: multipleClamp(domain) };
  if (kind.integer) return { ...common, ...steps(domain), clamp: integerClamp(domain, MinValue, MaxValue) };
  return { ...common, clamp: floatingClamp(domain) };
}

/** JSON Schema cannot express a predicate, so it becomes a description. */
const ownSchema: Describer = (domain, target) => {
  const { kind, multipleOf, description } = domain;
  if (isBigint(kind)) return digitsSchema(domain, target);
  const bounded = (kind.integer ? integerSchema : floatingSchema)(domain, target);
  return { ...bounded, ...(multipleOf && { multipleOf }), ...(description && { description }) };
};

const ownCompanion = <Made>(domain: Domain): Made => companion(domain, membersOf(domain), ownSchema);

const badBase = "The base must be a refined type, such as Int";

/**
 * Defines a type by narrowing another with bounds or a step. If the bounds are literals, the new type checks literals
 * at compile time, and is a subtype of each built-in type that contains it. Throws if the range is empty.
 * @example
 * ```ts
 * const Port = defineRange("Port", Int, { min: 1, max: 65535 });
 * Port(8080); // => 8080
 * Port.from(70000); // => undefined
 * ```
 */
export function defineRange<Name extends string, Id extends string, const B extends Limits<Primitive<SpecOf<Id>>>>(
  name: OneName<Name>,
  base: Base<Id>,
  bounds: B & { readonly [Key in Exclude<keyof B, keyof Limits>]: never },
): Companion<RangeId<Name, B, Id>> {
  const domain = rangeDomain(name, domainOf(base, badBase), bounds);
  return ownCompanion(domain);
}

/**
 * Defines a type by narrowing another with a predicate. It has no literal call, because a compiler cannot run the
 * predicate. In messages, the description follows the words "must be".
 * @example
 * ```ts
 * const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
 * Even.from(3); // => undefined
 * ```
 */
export function refine<Name extends string, Id extends string>(
  name: OneName<Name>,
  base: Base<Id>,
  predicate: (value: ValueOf<Id>) => boolean,
  description: string,
): Companion<`${Name}[*, *] of ${Id}`> {
  return ownCompanion(predicateDomain(name, domainOf(base, badBase), predicate, description));
}
