import { isAbsent } from "../absent.js";

const repeats = /* @__PURE__ */ Symbol();

/** Stands for the values of a key that was given more than once. No input can be mistaken for it. */
export const repeated = (values: readonly unknown[]): object => ({ [repeats]: values });

export const repeatsIn = (value: unknown): unknown =>
  typeof value === "object" && value !== null && repeats in value ? value[repeats] : undefined;

export const isUndefined = (value: unknown): boolean => value === undefined;

/** Whether there is nothing to read. A form sends an empty file input as a file without a name. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return !value.trim();
  if (isAbsent(value)) return true;
  const file = value as { [Symbol.toStringTag]?: unknown; name?: unknown; size?: unknown };
  return file[Symbol.toStringTag] === "File" && !file.name && !file.size;
}

/** Multipart parsers put each value in an array, even one that stands alone. */
export const isWrapped = (value: unknown): value is [unknown] => Array.isArray(value) && value.length === 1;

export const isBlankOrWrappedBlank = (value: unknown): boolean => isBlank(isWrapped(value) ? value[0] : value);

/** The members by which a source is recognised. Its class may come from another realm or a polyfill. */
export interface Source extends Iterable<readonly [unknown, unknown]> {
  readonly [key: string]: unknown;
  get(key: string): unknown;
  getAll(key: string): readonly unknown[];
}

export type Lookup = (source: Source, key: string) => unknown;

// `Object.hasOwn` costs one more call, which measurably slows down reading a record.
const { hasOwnProperty: isOwn } = Object.prototype;

export const inObject: Lookup = (source, key) => (isOwn.call(source, key) ? source[key] : undefined);
const inMap: Lookup = (source, key) => source.get(key);
const inMultimap: Lookup = (source, key) => oneOrRepeated(source.getAll(key));

export const oneOrRepeated = (values: readonly unknown[]): unknown =>
  values.length > 1 ? repeated(values) : values[0];

/** Returns the function that looks up keys in a source, or `undefined` if the value is not a source. */
export function lookupFor(source: unknown): Lookup | undefined {
  if (typeof source !== "object" || source === null) return undefined;
  if (source.constructor === Object) return inObject;
  // A promise or a URL given by mistake would read as an empty record, and take every fallback.
  if (!(Symbol.iterator in source))
    return /Object|Module/.test(Object.prototype.toString.call(source)) ? inObject : undefined;
  const { get, getAll } = source as Partial<Source>;
  // An Or is iterable too, and has a `get`.
  if (!("has" in source)) return undefined;
  return typeof getAll === "function" ? inMultimap : typeof get === "function" ? inMap : undefined;
}
