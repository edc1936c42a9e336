import { Good } from "../../result/or.js";
import { isAbsent } from "../absent.js";
import { defaultOf, orNull } from "./json-schema.js";
import type { Reader } from "./reader.js";

export function optionalReader(inner: Reader, fallback: unknown): Reader {
  const { read, check } = inner;
  if (!isAbsent(fallback)) check(fallback);
  // A record that gives null must be able to read it back, in JSON too.
  const isUnset = fallback === null ? (value: unknown) => value === null || inner.isUnset(value) : inner.isUnset;
  return {
    ...inner,
    read: (value) => (isUnset(value) ? Good(fallback) : read(value)),
    isUnset,
    check: (value) => {
      if (!isAbsent(fallback) || value !== fallback) check(value);
    },
    jsonSchema: (side, options) => {
      const { default: _overruled, ...schema } = inner.jsonSchema(side, options);
      if (fallback === null && !read(null).exists((value) => value === null))
        return { ...orNull(schema, options), default: null };
      return { ...schema, ...defaultOf(inner, fallback, side) };
    },
    structure: { kind: "optional", inner, fallback },
  };
}
