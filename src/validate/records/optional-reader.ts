import { Good } from "../../result/or.js";
import { defaultOf } from "./json-schema.js";
import type { Reader } from "./reader.js";

export function optionalReader(inner: Reader, fallback: unknown): Reader {
  const { read, isUnset, check } = inner;
  if (fallback !== undefined) check(fallback);
  return {
    ...inner,
    read: (value) => (isUnset(value) ? Good(fallback) : read(value)),
    check: (value) => {
      if (value !== undefined || fallback !== undefined) check(value);
    },
    jsonSchema: (side, options) => {
      const { default: _overruled, ...schema } = inner.jsonSchema(side, options);
      return { ...schema, ...defaultOf(inner, fallback, side) };
    },
    structure: { kind: "optional", inner, fallback },
  };
}
