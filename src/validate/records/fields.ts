import type { Issue } from "../../parse/issue.js";
import { notationsOf } from "../../parse/notation.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import type { Schema } from "../../types/standard-schema.js";
import type { Field, InputOf, OutputOf } from "./field.js";
import { type Defined, readerOfRecord, schemaOf } from "./reader.js";

/** What `fields` gives. This name is for hovers and declaration files. */
export interface Fields<Input, Output> extends Schema<Input, Output> {
  /** The record, or every issue in the shape's order. Takes an object, a `Map`, `URLSearchParams` or `FormData`. */
  readonly read: (source: unknown) => Or<Output, Every<Issue>>;
}

type Shape = { readonly [key: string]: Field };

/** Makes the compiler show an object's members rather than the types that computed them. */
type Flat<T> = { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] } & {};

type MayBeAbsent<S extends Shape> = { [K in keyof S]: undefined extends InputOf<S[K]> ? K : never }[keyof S];

type Inputs<S extends Shape> = Flat<
  { [K in Exclude<keyof S, MayBeAbsent<S>>]: InputOf<S[K]> } & { [K in MayBeAbsent<S>]?: InputOf<S[K]> }
>;

/**
 * Describes a record whose values are text or already numbers. A field is a refined type, `optional`, nested
 * `fields` or any synchronous Standard Schema. With a `locale`, number text is read as `parseLocalized` reads it.
 */
export function fields<S extends Shape>(
  shape: S,
  options?: { readonly locale?: string | undefined },
): Fields<Inputs<S>, Flat<{ [K in keyof S]: OutputOf<S[K]> }>>;
export function fields(
  shape: Shape,
  options: { readonly locale?: string | undefined } = {},
): Fields<unknown, unknown> & Defined {
  if (typeof shape !== "object" || !shape || Symbol.iterator in shape)
    throw new TypeError("fields needs a plain object of fields, such as { port: PosInt }");
  if (typeof options !== "object" || !options || Object.keys(options).some((key) => key !== "locale"))
    throw new TypeError('The only option of fields is the locale, as in { locale: "de-DE" }');
  const { locale } = options;
  // Throws for a bad locale even if no field would use it.
  if (locale !== undefined) notationsOf(locale);
  const definition = { shape: Object.entries(shape), locale };
  const reader = readerOfRecord(definition, []);
  return { read: reader.readSource, ...schemaOf(reader, reader.readSource), "~fields": definition };
}
