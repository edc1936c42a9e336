// Constraints on operands.

import type { Numeric } from "../domain/guards.js";
import type { Primitive } from "../type-level/brand.js";
import type { SpecOf } from "../type-level/spec.js";
import type { Named } from "../types/names.js";
import type { Is } from "./parts.js";

/** An `A` whose JavaScript type is `P`. Inferred from a method, `P` is known even where `A` is a type parameter. */
export type First<A, P> = A & { valueOf(): P };

type AllAre<T, Name extends keyof Named> = T extends Numeric ? Is<T, Name> : false;

/** The constraint for a `T` that must be of a named type, or a literal of it. The compiler's error names that type. */
export type Demand<T, Name extends keyof Named> =
  Named[Name] | ([T] extends [Named[Name]] ? never : false extends AllAre<T, Name> ? never : Primitive<SpecOf<Name>>);

/** The constraint for a `T` that cannot be zero, and whose JavaScript type is `P`. */
export type NonZero<T, P> = P extends bigint ? Demand<T, "NonZeroLong"> : Demand<T, "NonZeroDouble">;
