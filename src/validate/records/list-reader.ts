import type { Issue } from "../../parse/issue.js";
import { needsLocale } from "../../parse/text.js";
import { Every, isEvery } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad, Good } from "../../result/or.js";
import { isAbsent } from "../absent.js";
import { nameAfter, Parts, wholeOrParts } from "./flat-keys.js";
import { addIssues, type Cause, causeOfBlank, isSeveral, readMember, shapeIssue } from "./issues.js";
import { arraySchema } from "./json-schema.js";
import type { Reader } from "./reader.js";
import {
  inObject,
  isBlank,
  isBlankOrWrappedBlank,
  isUndefined,
  isWrapped,
  lookupFor,
  oneOrRepeated,
} from "./source.js";

type Result = Or<unknown[], Issue | Every<Issue>>;

/** Fifteen digits are exact as a number. */
const leadingIndex = /^(?:0|[1-9]\d{0,14})/;
const isIndex = (name: string): boolean => leadingIndex.exec(name)?.[0] === name;

const refuse = (input: unknown, cause: Cause = ["type", "Not a list"]): Result => Bad(shapeIssue("list", input, cause));

/** How to read the elements of one list. */
interface Elements {
  readonly element: Reader;
  readonly separator: string | undefined;
}

/** Text such as `301,302` or `1.5; -2`. It captures the separator, unless that is only white space. */
const severalNumbers = /^[\d.e+-]*(?:\s*([,;|])|\s+[\d.+-])[\d\s.,;|e+-]*$/i;

/** `301,302` in a list is most likely two values. The usual advice, to add a locale, would read it as 301302. */
function adviseSeparator(error: Issue | Every<Issue>): Issue | Every<Issue> {
  if (isSeveral(error)) return Every.map(error, (issue) => adviseSeparator(issue) as Issue);
  const { message, input, path, expected } = error;
  const cause = [needsLocale, "Not a number"].find((each) => message.startsWith(`${each}:`));
  if (!cause || !expected || path?.length || typeof input !== "string") return error;
  const match = severalNumbers.exec(input.trim());
  if (!match) return error;
  const advice = `Several values need list(${expected.name}, { separator: "${match[1] ?? " "}" })`;
  return { ...error, message: advice + message.slice(cause.length) };
}

/** Collects the elements of a list, or their issues. */
class Collector {
  private readonly list: unknown[] = [];
  private readonly issues: Issue[] = [];
  private count = 0;

  constructor(private readonly elements: Elements) {}

  /** Reads a value, known by `index` or else by its position. Returns false when there are too many issues to go on. */
  add(value: unknown, index?: number): boolean {
    const { separator } = this.elements;
    const text = separator !== undefined && (isWrapped(value) ? value[0] : value);
    if (typeof text !== "string") return this.addElement(value, index);
    return isBlank(text) || text.split(separator as string).every((piece) => this.addElement(piece, index));
  }

  private addElement(value: unknown, index = this.count): boolean {
    const { element, separator } = this.elements;
    const result = readMember(element, value);
    this.count++;
    if (result._tag === "Bad")
      return addIssues(this.issues, index, separator ? result.error : adviseSeparator(result.error));
    this.list.push(result.value);
    return true;
  }

  result(): Result {
    return isEvery(this.issues) ? Bad(this.issues) : Good(this.list);
  }
}

function readArray(elements: Elements, values: readonly unknown[]): Result {
  const collector = new Collector(elements);
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    // A query parser turns a[999999999]=1 into a sparse array. Only the elements that exist are visited.
    if (value === undefined && !(position in values)) return readIndexed(elements, values);
    if (!collector.add(value)) break;
  }
  return collector.result();
}

/** An index only orders the elements: gaps close, so a large index costs nothing. */
function readByIndex(elements: Elements, indices: number[], valueAt: (index: number) => unknown): Result {
  const collector = new Collector(elements);
  for (const index of indices.sort((a, b) => a - b)) if (!collector.add(valueAt(index), index)) break;
  return collector.result();
}

const readIndexed = (elements: Elements, indexed: object): Result =>
  readByIndex(elements, Object.keys(indexed).filter(isIndex).map(Number), (index) => Reflect.get(indexed, index));

/** Query parsers give an object for a list that is long or has gaps. */
function isIndexedObject(value: unknown): value is object {
  const names = lookupFor(value) === inObject ? Object.keys(value as object) : [];
  return names.length > 0 && names.every(isIndex);
}

/** Reads keys such as `a[]`, `a[0]` and `a[0].count`. */
function readParts(elements: Elements, parts: Parts): Result {
  const { element } = elements;
  if (parts.has("") && parts.byName.size === 1) return readArray(elements, parts.getAll("").flat());
  const namesAt = new Map<number, string[]>();
  for (const name of parts.byName.keys()) {
    const digits = leadingIndex.exec(name)?.[0];
    if (!digits || (name !== digits && !(element.hasPart && nameAfter(digits, name) !== undefined)))
      return refuse(Object.fromEntries(parts));
    const names = namesAt.get(Number(digits));
    if (names) names.push(name);
    else namesAt.set(Number(digits), [name]);
  }
  // Each element's parts are gathered only when it is read: all at once they would take too much memory.
  return readByIndex(elements, [...namesAt.keys()], (index) => {
    let own: Parts | undefined;
    for (const name of namesAt.get(index) ?? []) {
      const rest = nameAfter(String(index), name);
      if (rest === undefined || !element.hasPart?.(rest)) continue;
      for (const value of parts.getAll(name)) own = (own ?? new Parts()).append(rest, value);
    }
    return wholeOrParts(element, oneOrRepeated(parts.getAll(String(index))), own);
  });
}

export function listReader(element: Reader, json: boolean, separator: string | undefined): Reader {
  const elements = { element, separator };

  function readForm(value: unknown): Result {
    if (Array.isArray(value)) return readArray(elements, value);
    if (value instanceof Parts) return readParts(elements, value);
    if (isIndexedObject(value)) return readIndexed(elements, value);
    // A flat source cannot hold an empty list, nor tell a list of one from its element.
    return readArray(elements, isAbsent(value) ? [] : [value]);
  }

  function readJson(value: unknown): Result {
    if (Array.isArray(value)) return readArray(elements, value);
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
    // A name that is not an index is an issue, so that no element is silently lost.
    hasPart: json ? undefined : () => true,
    isList: true,
    // Compiled code does not split text, so it leaves such a list to this reader.
    structure: separator ? { kind: "other" } : { kind: "list", element },
  };
}
