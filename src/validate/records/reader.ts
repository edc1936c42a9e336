import type { Numeric } from "../../domain/guards.js";
import type { Factories } from "../../types/factories.js";
import { type Schema, schema } from "../../types/standard-schema.js";
import type { Field, Reader } from "./field.js";
import { numberReader } from "./number-reader.js";
import { optionalReader } from "./optional-reader.js";
import { type RecordReader, recordReader } from "./record-reader.js";
import { schemaReader } from "./schema-reader.js";

export interface RecordDefinition {
  readonly shape: readonly (readonly [string, Field])[];
  readonly locale: string | undefined;
}

/**
 * `fields` and `optional` keep their arguments as plain data. So a record can read them in its own locale,
 * even when another copy of the package made them.
 */
export interface Defined extends Field {
  readonly "~fields"?: RecordDefinition;
  readonly "~optional"?: { readonly type: Field; readonly fallback: unknown };
}

export const readerOfRecord = ({ shape, locale }: RecordDefinition, path: string[], outer?: string): RecordReader =>
  recordReader(shape.map(([key, field]) => ({ key, reader: readerOf(field, [...path, key], locale ?? outer) })));

export function readerOf(field: Defined, path: string[], locale?: string): Reader {
  const name = path.length ? `The field ${path.join(".")}` : "The type given to optional";
  if (typeof field?.["~standard"]?.validate !== "function")
    throw new TypeError(`${name} must be a refined type, fields, optional or a Standard Schema`);
  const { "~fields": record, "~optional": optional } = field;
  if (record) return readerOfRecord(record, path, locale);
  if (optional) return optionalReader(readerOf(optional.type, path, locale), optional.fallback);
  return "~domain" in field
    ? numberReader(field as Factories<Numeric, unknown>, locale)
    : schemaReader(field, name, locale);
}

export const schemaOf = ({ jsonSchema }: Reader, read: Reader["read"]): Schema<unknown, unknown> =>
  schema(
    read,
    (options) => jsonSchema("input", options),
    (options) => jsonSchema("output", options),
  );
