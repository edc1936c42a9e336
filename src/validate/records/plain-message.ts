import type { Issue } from "../../parse/issue.js";
import { isShapeIssue } from "./issues.js";

const limitInWords = {
  min: "at least",
  max: "at most",
  above: "greater than",
  below: "less than",
  multipleOf: "a multiple of",
};

/**
 * A `message` function for people who fill in forms, in English: "Must be at least 1".
 * It gives `undefined` for an issue that another library has worded.
 */
export function plainMessage(issue: Issue): string | undefined {
  const { code, message, expected, broke } = issue;
  if (!expected && !isShapeIssue(issue)) return undefined;
  if (broke === "zero") return "Must not be 0";
  if (broke) return `Must be ${limitInWords[broke]} ${expected?.[broke]}`;
  const [cause = message] = message.split(": expected ");
  switch (code) {
    case "missing":
    case "empty":
      return "Required";
    case "repeated":
      return "Must be given only once";
    case "fraction":
      return "Must be a whole number";
    case "predicate":
      // The requirement ends in the predicate's description.
      return `Must be ${/, and (.+)/s.exec(message)?.[1] ?? "another number"}`;
    case "separator":
      // With a locale, the cause already shows how to write the number.
      return /parseLocalized|list\(/.test(cause) ? "Must be written without separators, as in 1234.5" : cause;
    default:
      return /^Not a (number|bigint)$|list\(/.test(cause) ? "Must be a number" : cause;
  }
}
