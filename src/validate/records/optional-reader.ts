import { Good } from "../../result/cases.js";
import { isBlank } from "../source.js";
import type { Reader } from "./field.js";

export function optionalReader(inner: Reader, fallback: unknown): Reader {
  const { read, check } = inner;
  if (fallback !== undefined) check(fallback);
  return {
    ...inner,
    isOptional: true,
    read: (value) => (isBlank(value) ? Good(fallback) : read(value)),
    check: (value) => {
      if (value !== undefined || fallback !== undefined) check(value);
    },
  };
}
