// The issues that are about a field's place or shape. Those about a number come from src/parse.
import type { Issue } from "../../parse/issue.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad } from "../../result/or.js";
import { isAbsent } from "../absent.js";
import { maxKeys, tooManyKeys } from "./flat-keys.js";
import type { Reader } from "./reader.js";
import { repeatsIn } from "./source.js";

export type Cause = [code: Issue["code"], words: string];

export const causeOfBlank = (value: unknown): Cause => (isAbsent(value) ? ["missing", "Missing"] : ["empty", "Empty"]);

const wanted = { one: "one value", value: "a value", list: "a list", record: "a record of named fields" };

export const shapeIssue = (shape: keyof typeof wanted, input: unknown, [code, words]: Cause): Issue => ({
  code,
  message: `${words}: expected ${wanted[shape]}`,
  input,
});

/** Distinguishes the issues made in this file from those of another library. */
export const isShapeIssue = ({ message }: Issue): boolean =>
  Object.values(wanted).some((words) => message.endsWith(`: expected ${words}`));

/** Reads a value of a record or an element of a list, which a source may have given more than once. */
export function readMember(reader: Reader, value: unknown): Or<unknown, Issue | Every<Issue>> {
  if (value === tooManyKeys)
    return Bad({ code: "too-long", message: `Too many keys: expected at most ${maxKeys}`, input: undefined });
  const values = repeatsIn(value);
  return values ? Bad(shapeIssue("one", values, ["repeated", "Given more than once"])) : reader.read(value);
}

/** Mutates the issue, which no other code has seen yet. Copying it would make reading bad input about 10% slower. */
function startPathAt(key: PropertyKey, issue: Issue): Issue {
  (issue as { path: Issue["path"] }).path = issue.path ? [key, ...issue.path] : [key];
  return issue;
}

export const isSeveral = (error: Issue | Every<Issue>): error is Every<Issue> => Array.isArray(error);

/** The most issues that one read collects. Without a limit, a small input could exhaust the heap. */
const maxIssues = 10_000;

/** Adds a member's issues to those of its record or list. Returns false at the limit, when reading must stop. */
export function addIssues(issues: Issue[], key: PropertyKey, error: Issue | Every<Issue>): boolean {
  if (isSeveral(error)) return error.every((issue) => addIssues(issues, key, issue));
  if (issues.length < maxIssues) {
    issues.push(startPathAt(key, error));
    return true;
  }
  const message = `Too many issues: stopped after the first ${maxIssues}`;
  issues.push({ code: "too-long", message, input: undefined, path: [] });
  return false;
}
