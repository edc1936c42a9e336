import type { JsonSchema } from "../../types/standard-schema.js";
import type { Entry, Side } from "./field.js";

/** Moves a JSON Schema from the root to a property. References within it start at the root, so they follow. */
function asProperty(key: string, { $schema: _dialect, ...schema }: JsonSchema): JsonSchema {
  const place = `#/properties/${encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
  return JSON.parse(JSON.stringify(schema), (name, value) =>
    name === "$ref" && typeof value === "string" ? value.replace(/^#(?=\/|$)/, place) : value,
  );
}

/** The JSON Schema of a record. */
export function objectSchema(entries: readonly Entry[], side: Side, options: { readonly target: string }): JsonSchema {
  const properties = entries.map(({ key, reader }) => [key, asProperty(key, reader.jsonSchema(side, options))]);
  const required = entries.flatMap(({ key, reader }) => {
    const absent = reader.read(undefined);
    return absent.isBad || (side === "output" && absent.value !== undefined) ? [key] : [];
  });
  // OpenAPI 3.0 forbids an empty list.
  return { type: "object", properties: Object.fromEntries(properties), ...(required.length > 0 && { required }) };
}
