import type { Issue } from "../../parse/issue.js";
import { type Every, isEvery } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad, Good } from "../../result/or.js";
import { isAbsent } from "../absent.js";
import { nameAfter, Parts, wholeOrParts } from "./flat-keys.js";
import { addIssues, type Cause, causeOfBlank, readMember, shapeIssue } from "./issues.js";
import { arraySchema } from "./json-schema.js";
import type { Reader } from "./reader.js";
import { inObject, isBlankOrWrappedBlank, isUndefined, lookupFor, oneOrRepeated } from "./source.js";

type Result = Or<unknown[], Issue | Every<Issue>>;

/** Fifteen digits are exact as a number. */
const leadingIndex = /^(?:0|[1-9]\d{0,14})/;
const isIndex = (name: string): boolean => leadingIndex.exec(name)?.[0] === name;

const refuse = (input: unknown, cause: Cause = ["type", "Not a list"]): Result => Bad(shapeIssue("list", input, cause));

/** Reads the elements in order. Each is known by its entry in `indices`, or else by its position. */
function readElements(element: Reader, values: readonly unknown[], indices?: readonly number[]): Result {
  const list: unknown[] = [];
  const issues: Issue[] = [];
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    // A parser makes holes of a[999999999]=1. Only what is there is visited.
    if (value === undefined && !(position in values)) return readIndexed(element, values);
    const result = readMember(element, value);
    if (result._tag === "Good") list.push(result.value);
    else addIssues(issues, indices?.[position] ?? position, result.error);
  }
  return isEvery(issues) ? Bad(issues) : Good(list);
}

/** An index only orders the elements: gaps close, so the size of one costs nothing. */
function readByIndex(element: Reader, indices: number[], valueAt: (index: number) => unknown): Result {
  indices.sort((a, b) => a - b);
  return readElements(element, indices.map(valueAt), indices);
}

const readIndexed = (element: Reader, indexed: object): Result =>
  readByIndex(element, Object.keys(indexed).filter(isIndex).map(Number), (index) => Reflect.get(indexed, index));

/** Query parsers give an object for a list that is long or has gaps. */
function isIndexedObject(value: unknown): value is object {
  const names = lookupFor(value) === inObject ? Object.keys(value as object) : [];
  return names.length > 0 && names.every(isIndex);
}

/** Reads keys such as `a[]`, `a[0]` and `a[0].count`. */
function readParts(element: Reader, parts: Parts): Result {
  if (parts.has("") && parts.byName.size === 1) return readElements(element, parts.getAll("").flat());
  const partsAt = new Map<number, Parts | undefined>();
  for (const [name, value] of parts) {
    const digits = leadingIndex.exec(name)?.[0] ?? "";
    const rest = element.hasPart && nameAfter(digits, name);
    if (!digits || (name !== digits && rest === undefined)) return refuse(Object.fromEntries(parts));
    const index = Number(digits);
    const known = partsAt.get(index);
    const isPart = rest !== undefined && element.hasPart?.(rest);
    partsAt.set(index, isPart ? (known ?? new Parts()).append(rest, value) : known);
  }
  return readByIndex(element, [...partsAt.keys()], (index) =>
    wholeOrParts(element, oneOrRepeated(parts.getAll(String(index))), partsAt.get(index)),
  );
}

export function listReader(element: Reader, json: boolean): Reader {
  function readForm(value: unknown): Result {
    if (Array.isArray(value)) return readElements(element, value);
    if (value instanceof Parts) return readParts(element, value);
    if (isIndexedObject(value)) return readIndexed(element, value);
    // A flat source cannot hold an empty list, nor tell a list of one from its element.
    return readElements(element, isAbsent(value) ? [] : [value]);
  }

  function readJson(value: unknown): Result {
    if (Array.isArray(value)) return readElements(element, value);
    return value === undefined ? refuse(value, causeOfBlank(value)) : refuse(value);
  }

  const { message } = element;
  return {
    read: json ? readJson : readForm,
    isUnset: json ? isUndefined : isBlankOrWrappedBlank,
    check: (fallback) => {
      if (!Array.isArray(fallback)) throw new TypeError("The fallback of a list must be an array");
      for (const value of fallback) element.check(value);
    },
    jsonSchema: (side, options) => arraySchema(element, side, options),
    message: message && ((issue, depth) => (depth < (issue.path?.length ?? 0) ? message(issue, depth + 1) : undefined)),
    // A name that is no index is an issue, so that no element is lost unseen.
    hasPart: json ? undefined : () => true,
    isList: true,
    structure: { kind: "list", element },
  };
}
