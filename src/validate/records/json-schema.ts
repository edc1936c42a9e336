import { checkTarget, type JsonSchema, type JsonSchemaOptions } from "../../types/standard-schema.js";
import type { Entry, Reader, Side } from "./reader.js";

/** Moves a JSON Schema from the root to a nested position, and updates the references in it. */
const movedTo = (pointer: string, { $schema: _dialect, ...schema }: JsonSchema): JsonSchema =>
  JSON.parse(JSON.stringify(schema), (name, value) =>
    name === "$ref" && typeof value === "string" ? value.replace(/^#(?=\/|$)/, () => pointer) : value,
  );

const pointerTo = (key: string): string =>
  `#/properties/${encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"))}`;

export function objectSchema(entries: readonly Entry[], side: Side, options: JsonSchemaOptions): JsonSchema {
  checkTarget("a record", options.target);
  const properties = entries.map(({ key, reader }) => [key, movedTo(pointerTo(key), reader.jsonSchema(side, options))]);
  const required = entries.flatMap(({ key, reader }) => {
    const absent = reader.read(undefined);
    return absent.isBad || (side === "output" && absent.value !== undefined) ? [key] : [];
  });
  // OpenAPI 3.0 forbids an empty list.
  return { type: "object", properties: Object.fromEntries(properties), ...(required.length > 0 && { required }) };
}

export function arraySchema(element: Reader, side: Side, options: JsonSchemaOptions): JsonSchema {
  checkTarget("a list", options.target);
  return { type: "array", items: movedTo("#/items", element.jsonSchema(side, options)) };
}

/** A schema that also accepts `null`. OpenAPI 3.0 has no such type, and needs `nullable` beside each `type`. */
export function orNull(schema: JsonSchema, options: JsonSchemaOptions): JsonSchema {
  if (!options.target.startsWith("openapi-3.0")) return { anyOf: [movedTo("#/anyOf/0", schema), { type: "null" }] };
  const anyOf = (schema.anyOf as JsonSchema[] | undefined)?.map((branch) => orNull(branch, options));
  return { ...schema, ...(anyOf && { anyOf }), nullable: true };
}

const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part));

/** A fallback as the `default` keyword, if some JSON value reads as it. That excludes `Infinity`, for example. */
export function defaultOf(reader: Reader, fallback: unknown, side: Side): JsonSchema {
  const text = toJson(fallback);
  if (text === undefined) return {};
  const json: unknown = JSON.parse(text);
  // A `text` schema takes its number as a string.
  const input = [json, text].find((each) => reader.read(each).exists((value) => toJson(value) === text));
  return input === undefined ? {} : { default: side === "input" ? input : json };
}
