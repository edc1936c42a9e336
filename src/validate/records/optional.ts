import type { Numeric } from "../../domain/guards.js";
import type { Primitive } from "../../type-level/brand.js";
import type { Literal } from "../../type-level/literal.js";
import type { SpecOf } from "../../type-level/spec.js";
import type { Schema } from "../../types/standard-schema.js";
import type { Field, InputOf, OutputOf } from "./field.js";
import { optionalReader } from "./optional-reader.js";
import { type Defined, readerOf, schemaOf } from "./reader.js";

/** The id of a companion; `never` for any other field. */
type IdOf<F> = F extends unknown ? Extract<F["~anyvals.id" & keyof F], string> : never;

/** `N` where the type has a literal call that takes it. */
type LiteralOf<N extends Numeric, Id extends string> = Id extends unknown
  ? [N, SpecOf<Id>["opaque"]] extends [Primitive<SpecOf<Id>>, false]
    ? Literal<N, Id>
    : never
  : never;

/** A field that gives `undefined` when it is absent, `null` or blank. A bad value is still an issue. */
export function optional<F extends Field>(type: F): Schema<InputOf<F> | null | undefined, OutputOf<F> | undefined>;
/**
 * A field that gives the fallback when it is absent, `null` or blank. A bad value is still an issue.
 * A literal fallback is checked at compile time.
 */
export function optional<F extends Field, const N extends Numeric = never>(
  type: F,
  fallback: OutputOf<F> | LiteralOf<N, IdOf<F>>,
): Schema<InputOf<F> | null | undefined, OutputOf<F>>;
export function optional(type: Field, fallback?: unknown): Schema<unknown, unknown> & Defined {
  const reader = optionalReader(readerOf(type, []), fallback);
  return { ...schemaOf(reader, reader.read), "~optional": { type, fallback } };
}
