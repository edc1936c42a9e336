// A form or a query has no nesting, so it spreads a record or a list over keys such as `db.port` and `lines[0][count]`.
import { isAbsent } from "../absent.js";
import type { Entry, Reader } from "./reader.js";
import { inObject, isBlankOrWrappedBlank, type Lookup, repeated, repeatsIn, type Source } from "./source.js";

/** The values under one key, by the rest of their names. It can be read like `URLSearchParams`. */
export class Parts {
  readonly byName = new Map<string, unknown[]>();

  append(name: string, value: unknown): this {
    const values = this.byName.get(name);
    if (values) values.push(value);
    else this.byName.set(name, [value]);
    return this;
  }
  has(name: string): boolean {
    return this.byName.has(name);
  }
  getAll(name: string): readonly unknown[] {
    return this.byName.get(name) ?? [];
  }
  *[Symbol.iterator](): Iterator<[string, unknown]> {
    for (const [name, values] of this.byName) for (const value of values) yield [name, value];
  }
}

/**
 * The rest of a name after `key`, with the first brackets or dot removed. After `a`, both `a.b[c]` and `a[b][c]` give
 * `b[c]`.
 */
export function nameAfter(key: string, name: string): string | undefined {
  const separator = name[key.length];
  if ((separator !== "." && separator !== "[") || !name.startsWith(key)) return undefined;
  const rest = name.slice(key.length + 1);
  if (separator === ".") return rest;
  return rest.includes("]") ? rest.replace("]", "") : undefined;
}

/** Whether a name is an entry's key, or leads to a part of it. */
export function leadsTo({ key, reader }: Entry, name: string): boolean {
  const rest = nameAfter(key, name);
  return rest === undefined ? name === key : Boolean(reader.hasPart?.(rest));
}

/** The most different keys that one field may be spread over. */
export const maxKeys = 500_000;

/** A marker that replaces the value of a field that exceeds `maxKeys`. */
export const tooManyKeys = /* @__PURE__ */ Symbol();

/** Stops at the first key past the limit. */
function partsOf(source: Source, lookup: Lookup, { key, reader }: Entry): Parts | undefined {
  let parts: Parts | undefined;
  const isFullAfter = (name: string, value: unknown): boolean => {
    if (!isAbsent(value)) parts = (parts ?? new Parts()).append(name, value);
    return isOverLimit(parts);
  };
  if (lookup === inObject) {
    for (const name of Object.keys(source)) {
      const rest = nameAfter(key, name);
      if (rest !== undefined && reader.hasPart?.(rest) && isFullAfter(rest, source[name])) break;
    }
  } else {
    // One pass: `getAll` for each key would take quadratic time.
    for (const [name, value] of source) {
      const rest = typeof name === "string" ? nameAfter(key, name) : undefined;
      if (rest !== undefined && reader.hasPart?.(rest) && isFullAfter(rest, value)) break;
    }
  }
  return parts;
}

const isOverLimit = (parts: Parts | undefined): boolean => parts !== undefined && parts.byName.size > maxKeys;

/** Chooses the input of a record or a list: the value of its own key, or its flat keys. Having both is an error. */
export function wholeOrParts(reader: Reader, given: unknown, parts: Parts | undefined): unknown {
  const whole = reader.isList ? (repeatsIn(given) ?? given) : given;
  if (!parts) return whole;
  if (isOverLimit(parts)) return tooManyKeys;
  const isOptional = reader.structure.kind === "optional";
  if (isOptional && [...parts.byName.values()].every((values) => values.every(isBlankOrWrappedBlank))) return whole;
  return isAbsent(whole) ? parts : repeated([whole, Object.fromEntries(parts)]);
}

/** The value of an entry that may be spread over keys. */
export const gather = (source: Source, lookup: Lookup, entry: Entry): unknown =>
  wholeOrParts(entry.reader, lookup(source, entry.key), partsOf(source, lookup, entry));
