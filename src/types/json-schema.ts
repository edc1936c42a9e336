import { type Domain, isInteger } from "../domain/domain.js";
import type { JsonSchemaMaker } from "./standard-schema.js";

/** Describes exactly the JSON numbers in a domain, or throws: a bigint is not JSON, and a predicate is code. */
export const jsonSchemaOf =
  ({ name, kind, bounds, lo, hi, zero, unrefined }: Domain): JsonSchemaMaker =>
  ({ target }) => {
    if (unrefined || typeof lo === "bigint") throw new Error(`No JSON Schema for ${name}`);
    const { above, below, min, max } = bounds;
    const { single } = kind;
    // OpenAPI 3.0 has no numeric exclusive bounds; the closed end next to one says the same.
    const open = target !== "openapi-3.0";
    const end = (word: string, exclusive: unknown, inclusive: unknown, closed: unknown): object | false =>
      Number.isFinite(exclusive ?? inclusive) &&
      (open && exclusive !== undefined ? { [`exclusiveM${word}`]: exclusive } : { [`m${word}`]: closed });
    return {
      type: isInteger(kind) ? "integer" : "number",
      ...end("inimum", above, min, lo),
      ...end("aximum", below, max, hi),
      ...(!zero && { not: { enum: [0] } }),
      ...(single && { anyOf: [{ enum: [0] }, { ...single }, { minimum: -single.maximum, maximum: -single.minimum }] }),
    };
  };
