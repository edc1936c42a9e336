import type { Issue } from "../../parse/issue.js";
import { Bad, Good } from "../../result/cases.js";
import { type Every, isEvery } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { isAbsent, isBlank, type Lookup, lack, lookupFor, repeated, repeatsIn, type Source } from "../source.js";
import type { Entry, Reader } from "./field.js";
import { objectSchema } from "./object-schema.js";

export interface RecordReader extends Reader {
  readonly readSource: (source: unknown) => Or<unknown, Every<Issue>>;
}

/** A nested record is the value of its key, or is spread over keys such as `db.port`. */
function nested(source: Source, lookup: Lookup, { key, reader }: Entry): unknown {
  const whole = lookup(source, key);
  let parts: Map<string, unknown> | undefined;
  for (const inner of reader.keys ?? []) {
    const part = lookup(source, `${key}.${inner}`);
    if (!isAbsent(part)) parts = (parts ?? new Map()).set(inner, part);
  }
  if (!parts || (reader.isOptional && [...parts.values()].every(isBlank))) return whole;
  return isAbsent(whole) ? parts : repeated([whole, Object.fromEntries(parts)]);
}

const below = (key: string, { code, message, input, path }: Issue): Issue => ({
  code,
  message,
  input,
  path: path ? [key, ...path] : [key],
});

const noRecord = (input: unknown, code: Issue["code"], cause: string): Bad<Every<Issue>> =>
  Bad([{ code, message: `${cause}: expected a record of named fields`, input, path: [] }]);

export function recordReader(entries: readonly Entry[]): RecordReader {
  // A key such as "__proto__" must be an own property before it is assigned. Other shapes skip the slower copy.
  const template = entries.some(({ key }) => key in {}) && Object.fromEntries(entries.map(({ key }) => [key, null]));

  function readSource(source: unknown): Or<unknown, Every<Issue>> {
    const lookup = lookupFor(source);
    if (!lookup) return noRecord(source, "type", "Not a record");
    const record: Record<string, unknown> = template ? { ...template } : {};
    const issues: Issue[] = [];
    for (const entry of entries) {
      const { key, reader } = entry;
      const value = reader.keys ? nested(source as Source, lookup, entry) : lookup(source as Source, key);
      const input = repeatsIn(value);
      if (input) {
        issues.push({ code: "repeated", message: "Given more than once: expected one value", input, path: [key] });
        continue;
      }
      const result = reader.read(value);
      if (result._tag === "Good") record[key] = result.value;
      else if ("code" in result.error) issues.push(below(key, result.error));
      else for (const issue of result.error) issues.push(below(key, issue));
    }
    return isEvery(issues) ? Bad(issues) : Good(record);
  }

  return {
    readSource,
    // A flat source cannot hold an empty record, so absence stands for one.
    read: (value) =>
      isAbsent(value) ? readSource({}) : isBlank(value) ? noRecord(value, ...lack(value)) : readSource(value),
    check: (fallback) => {
      if (typeof fallback !== "object" || !fallback) throw new TypeError("The fallback of a record must be an object");
      for (const { key, reader } of entries) reader.check((fallback as Source)[key]);
    },
    jsonSchema: (side, options) => objectSchema(entries, side, options),
    keys: [...new Set(entries.flatMap(({ key, reader }) => [key, ...(reader.keys ?? []).map((k) => `${key}.${k}`)]))],
  };
}
