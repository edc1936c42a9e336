import { isBigint } from "../../domain/domain.js";
import type { Issue } from "../../parse/issue.js";
import { readText } from "../../parse/text.js";
import { readValue } from "../../parse/value.js";
import { type Every, isEvery } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad, Good } from "../../result/or.js";
import { isAbsent } from "../absent.js";
import { gather, leadsTo } from "./flat-keys.js";
import { addIssues, type Cause, causeOfBlank, readMember, shapeIssue } from "./issues.js";
import { objectSchema } from "./json-schema.js";
import type { Entry, Reader, Structure } from "./reader.js";
import { isBlank, isBlankOrWrappedBlank, isUndefined, lookupFor, type Source } from "./source.js";

type Result = Or<unknown, Every<Issue>>;

export interface RecordReader extends Reader {
  /** Reads the record as a whole input, which may not be absent. */
  readonly readSource: (source: unknown) => Result;
  readonly structure: Extract<Structure, { kind: "record" }>;
}

const refuse = (input: unknown, cause: Cause): Result => Bad([{ ...shapeIssue("record", input, cause), path: [] }]);

/** Whether a key is the name of something that every object inherits, such as `__proto__`. */
export const isInherited = ({ key }: Entry): boolean => key in Object.prototype;

export function entryOf(key: string, reader: Reader, json: boolean): Entry {
  const { structure, hasPart } = reader;
  const isPlain = structure.kind === "number" && structure.isStrictText && !isBigint(structure.domain.kind);
  return { key, reader, isSpread: !json && hasPart !== undefined, domain: isPlain ? structure.domain : undefined };
}

function readValueOf({ reader, domain }: Entry, value: unknown): ReturnType<Reader["read"]> {
  if (domain && typeof value === "number") return readValue(domain, value, value);
  if (domain && typeof value === "string") return readText(domain, value);
  return readMember(reader, value);
}

function messageOfEntries(entries: readonly Entry[]): Reader["message"] {
  if (!entries.some(({ reader }) => reader.message)) return undefined;
  const byKey = new Map<unknown, Reader>(entries.map(({ key, reader }) => [key, reader]));
  return (issue, depth) => byKey.get(issue.path?.[depth])?.message?.(issue, depth + 1);
}

export function recordReader(entries: readonly Entry[], json: boolean): RecordReader {
  // An inherited key must be an own property before it is assigned. Other shapes skip the slower copy.
  const template = entries.some(isInherited) && Object.fromEntries(entries.map(({ key }) => [key, null]));

  function readSource(source: unknown): Result {
    const lookup = lookupFor(source);
    if (!lookup) return refuse(source, ["type", "Not a record"]);
    const record: Record<string, unknown> = template ? { ...template } : {};
    const issues: Issue[] = [];
    for (const entry of entries) {
      const { key, isSpread } = entry;
      const value = isSpread ? gather(source as Source, lookup, entry) : lookup(source as Source, key);
      const result = readValueOf(entry, value);
      if (result._tag === "Bad") {
        if (addIssues(issues, key, result.error)) continue;
        break;
      }
      // JSON has no undefined, and a patch that is spread over a stored record must not clear what it leaves out.
      if (!json || result.value !== undefined) record[key] = result.value;
      else if (template) delete record[key];
    }
    return isEvery(issues) ? Bad(issues) : Good(record);
  }

  function readForm(value: unknown): Result {
    // Flat keys cannot represent an empty record, so an absent record is read as an empty one.
    if (isAbsent(value)) return readSource({});
    return isBlank(value) ? refuse(value, causeOfBlank(value)) : readSource(value);
  }

  const readJson = (value: unknown): Result =>
    value === undefined ? refuse(value, causeOfBlank(value)) : readSource(value);

  return {
    readSource,
    read: json ? readJson : readForm,
    isUnset: json ? isUndefined : isBlankOrWrappedBlank,
    check: (fallback) => {
      if (typeof fallback !== "object" || !fallback) throw new TypeError("The fallback of a record must be an object");
      for (const { key, reader } of entries) reader.check((fallback as Source)[key]);
    },
    jsonSchema: (side, options) => objectSchema(entries, side, options),
    message: messageOfEntries(entries),
    hasPart: json ? undefined : (name) => entries.some((entry) => leadsTo(entry, name)),
    structure: { kind: "record", entries, json },
  };
}
