// The issues that are about a field's place or shape. Those about a number come from src/parse.
import type { Issue } from "../../parse/issue.js";
import { Bad } from "../../result/cases.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { isAbsent } from "../absent.js";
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

/** Tells these from the issues that another library has worded. */
export const isShapeIssue = ({ message }: Issue): boolean =>
  Object.values(wanted).some((words) => message.endsWith(`: expected ${words}`));

/** Reads a value of a record or an element of a list, which a source may have given more than once. */
export function readMember(reader: Reader, value: unknown): Or<unknown, Issue | Every<Issue>> {
  const values = repeatsIn(value);
  return values ? Bad(shapeIssue("one", values, ["repeated", "Given more than once"])) : reader.read(value);
}

/** A copy of an issue whose path starts at a key. Spreading would take several times as long. */
function startingAt(key: PropertyKey, { code, message, input, expected, broke, path: rest }: Issue): Issue {
  const path = rest ? [key, ...rest] : [key];
  if (!expected) return { code, message, input, path };
  return broke ? { code, message, input, expected, broke, path } : { code, message, input, expected, path };
}

/** Adds a member's issues to those of its record or list. */
export function addIssues(issues: Issue[], key: PropertyKey, error: Issue | Every<Issue>): void {
  if ("code" in error) issues.push(startingAt(key, error));
  else for (const issue of error) issues.push(startingAt(key, issue));
}
