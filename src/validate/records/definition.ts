// Each schema keeps its arguments as plain data. That lets a record apply its own options to the schema, even if
// another copy of the package created it.
import type { Numeric } from "../../domain/guards.js";
import type { Format } from "../../parse/format.js";
import type { Issue } from "../../parse/issue.js";
import { Every } from "../../result/every.js";
import type { Factories } from "../../types/factories.js";
import { type Schema, schema } from "../../types/standard-schema.js";
import type { Field } from "./field.js";
import { isSeveral } from "./issues.js";
import { listReader } from "./list-reader.js";
import { numberReader } from "./number-reader.js";
import { optionalReader } from "./optional-reader.js";
import { nameOf, type Place, type Reader } from "./reader.js";
import { entryOf, type RecordReader, recordReader } from "./record-reader.js";
import { schemaReader } from "./schema-reader.js";

type Message = (issue: Issue) => string | undefined;

export interface RecordDefinition {
  readonly shape: readonly (readonly [string, Field])[];
  readonly locale?: string | undefined;
  readonly json?: boolean | undefined;
  readonly message?: Message | undefined;
}

export interface FieldDefinition {
  readonly type: Field;
  readonly description?: string | undefined;
  readonly message?: Message | undefined;
  readonly locale?: string | undefined;
  readonly format?: Format | undefined;
}

export interface Defined extends Field {
  readonly "~fields"?: RecordDefinition;
  readonly "~field"?: FieldDefinition;
  readonly "~optional"?: { readonly type: Field; readonly fallback: unknown };
  readonly "~list"?: { readonly type: Field; readonly separator?: string | undefined };
}

/** The place of a schema that is used on its own. */
export const root: Place = { path: [], json: false };

export const isField = (field: Field): boolean => typeof field?.["~standard"]?.validate === "function";

export const notAField = (name: string): TypeError =>
  new TypeError(`${name} must be a refined type, fields, field, list, optional or a Standard Schema`);

/** An inner field's message takes precedence. */
const withMessage = <R extends Reader>(reader: R, own: Message | undefined): R =>
  own ? { ...reader, message: (issue, depth) => reader.message?.(issue, depth) ?? own(issue) } : reader;

export function readerOfRecord(definition: RecordDefinition, outer: Place): RecordReader {
  const { shape, message, locale = outer.locale, json = outer.json } = definition;
  const entries = shape.map(([key, field]) =>
    entryOf(key, readerOf(field, { path: [...outer.path, key], locale, json }), json),
  );
  return withMessage(recordReader(entries, json), message);
}

function readerOfField(definition: FieldDefinition, outer: Place): Reader {
  const { type, description, message, locale = outer.locale, format = outer.format } = definition;
  const reader = withMessage(readerOf(type, { ...outer, locale, format }), message);
  if (description === undefined) return reader;
  return { ...reader, jsonSchema: (side, options) => ({ ...reader.jsonSchema(side, options), description }) };
}

export function readerOf(field: Defined, place: Place): Reader {
  if (!isField(field)) throw notAField(nameOf(place));
  const { "~fields": record, "~field": described, "~optional": optional, "~list": list } = field;
  if (described) return readerOfField(described, place);
  if (optional) return optionalReader(readerOf(optional.type, place), optional.fallback);
  if (list) return listReader(readerOf(list.type, place), place.json, place.json ? undefined : list.separator);
  if ("~domain" in field) return numberReader(field as Factories<Numeric, unknown>, place);
  if (place.format) throw new TypeError("A format needs a refined type, such as PosFiniteDouble, or a list of them");
  return record ? readerOfRecord(record, place) : schemaReader(field, place);
}

/** Applies the user's message functions. This comes last, so that a message function sees the whole path. */
export function inUsersWords({ message }: Reader, read: Reader["read"]): Reader["read"] {
  if (!message) return read;
  const reword = (issue: Issue): Issue => ({ ...issue, message: message(issue, 0) ?? issue.message });
  return (value) => read(value).badMap((error) => (isSeveral(error) ? Every.map(error, reword) : reword(error)));
}

export const schemaOf = ({ jsonSchema }: Reader, read: Reader["read"]): Schema<unknown, unknown> =>
  schema(
    read,
    (options) => jsonSchema("input", options),
    (options) => jsonSchema("output", options),
  );
