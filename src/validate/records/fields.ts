import type { Issue } from "../../parse/issue.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { type Defined, inUsersWords, type RecordDefinition, readerOfRecord, root, schemaOf } from "./definition.js";
import type { Field, FieldSchema, InputOf, OutputOf } from "./field.js";
import { checkOptions } from "./options.js";

// Helper types are not exported, so that a consumer's declaration file spells them out and needs no private name.

type RecordIssue = Issue & { readonly path: readonly PropertyKey[] };

/** What `fields` gives. This name is for hovers and declaration files. */
export interface Fields<Input, Output, JsonInput = Input> extends FieldSchema<Input, Output, JsonInput> {
  /**
   * Returns the record, or its issues in field order. Reads an object, a `Map`, `URLSearchParams` or `FormData`.
   * @example
   * ```ts
   * const Query = fields({ page: PosInt });
   * Query.read({ page: "2" }); // => Good({ page: 2 })
   * Query.read({ page: "0" }).badMap(([first]) => first.path); // => Bad(["page"])
   * ```
   */
  readonly read: (source: unknown) => Or<Output, Every<RecordIssue>>;
}

type Shape = { readonly [key: string]: Field };

/** Makes the compiler show an object's members rather than the types that computed them. */
type Flat<T> = { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] } & {};

type MayBeAbsent<T> = { [K in keyof T]: undefined extends T[K] ? K : never }[keyof T];

/** `T`, with each key made optional if its value may be `undefined`. */
type Loose<T> = Flat<{ [K in Exclude<keyof T, MayBeAbsent<T>>]: T[K] } & { [K in MayBeAbsent<T>]?: T[K] }>;

type Inputs<S extends Shape, Json extends boolean> = Loose<{ [K in keyof S]: InputOf<S[K], Json> }>;
type Outputs<S extends Shape> = { [K in keyof S]: OutputOf<S[K]> };

/** Gives the text of an issue, or `undefined` for the default. */
type Message = (issue: RecordIssue) => string | undefined;

/**
 * Describes a JSON object. It accepts what its JSON Schema does: nothing is coerced, and `null` is not an absent key.
 * @example
 * ```ts
 * fields({ seats: PosInt }, { json: true }).read({ seats: "2" }).isBad; // => true
 * ```
 */
export function fields<S extends Shape>(
  shape: S,
  options: { readonly json: true; readonly message?: Message | undefined },
): Fields<Inputs<S, true>, Loose<Outputs<S>>>;
/**
 * Describes a record whose values are text or already numbers. A field is a refined type, `optional`, `list`, `field`,
 * nested `fields` or any synchronous Standard Schema. With a `locale`, text is read as `parseLocalized` reads it.
 * @example
 * ```ts
 * const Query = fields({ page: PosInt, size: optional(PosInt, 20) });
 * Query.read(new URLSearchParams("page=2")); // => Good({ page: 2, size: 20 })
 * ```
 */
export function fields<S extends Shape>(
  shape: S,
  options?: {
    readonly locale?: string | undefined;
    readonly json?: boolean | undefined;
    readonly message?: Message | undefined;
  },
): Fields<Inputs<S, false>, Flat<Outputs<S>>, Inputs<S, true>>;
export function fields(shape: Shape, given: object = {}): Defined {
  if (typeof shape !== "object" || !shape || Symbol.iterator in shape)
    throw new TypeError("fields needs a plain object of fields, such as { port: PosInt }");
  const options: Omit<RecordDefinition, "shape"> = given;
  checkOptions("fields", options, ["locale", "json", "message"]);
  const { locale, json, message } = options;
  if (json && locale !== undefined) throw new TypeError("A JSON record has no text to read, so it takes no locale");
  const definition = { shape: Object.entries(shape), locale, json, message };
  const reader = readerOfRecord(definition, root);
  const read = inUsersWords(reader, reader.readSource);
  const record = { read, ...schemaOf(reader, read), "~fields": definition };
  return record;
}
