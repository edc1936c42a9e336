import type { Issue } from "../../parse/issue.js";
import { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad, Good } from "../../result/or.js";
import { AssertionError } from "../../types/assertion-error.js";
import type { JsonSchemaMaker } from "../../types/standard-schema.js";
import type { Field } from "./field.js";
import { isCoercedAbsence, isForArrays, messageForBlank, type Outcome, toIssue, validatorOf } from "./foreign.js";
import { causeOfBlank, shapeIssue } from "./issues.js";
import { nameOf, type Place, type Reader, type Side } from "./reader.js";
import { isBlank, isUndefined, isWrapped } from "./source.js";

/** Reads with any Standard Schema. The only one of ours that comes here is a companion's `text`. */
export function schemaReader(field: Field, place: Place): Reader {
  const name = nameOf(place);
  const standard: Field["~standard"] & { jsonSchema?: Record<Side, JsonSchemaMaker> } = field["~standard"];
  const isOurs = standard.vendor === "anyvals";
  const validate = validatorOf(field, name);

  /** A blank is passed to the schema as `undefined`: its default applies, and it cannot coerce "" or null to 0. */
  function readBlank(input: unknown): Or<unknown, Issue> {
    if (input === null) {
      const { issues, value } = validate(null);
      if (!issues && value === null) return Good(null);
    }
    const absence = validate(undefined);
    if (!absence.issues && !isCoercedAbsence(validate, absence)) return Good(absence.value);
    const issue = shapeIssue("value", input, causeOfBlank(input));
    if (isOurs) return Bad({ ...(absence.issues?.[0] as Issue), ...issue });
    return Bad({ ...issue, message: messageForBlank(validate, input, absence) ?? issue.message });
  }

  function resultOf(outcome: Outcome, value: unknown): Or<unknown, Issue | Every<Issue>> {
    if (!outcome.issues) return Good(outcome.value);
    const issues = outcome.issues.map((issue) => (isOurs ? { ...(issue as Issue) } : toIssue(issue, value)));
    return Bad(Every.from(issues) ?? toIssue({ message: "Not allowed" }, value));
  }

  /** Whether an array of one element is meant as an array, rather than a value that a multipart parser has wrapped. */
  function isMeantAsArray([element]: [unknown], { issues, value }: Outcome): boolean {
    // A schema that coerces would accept [""] as 0 or "".
    const isTaken = !issues && (!isBlank(element) || Array.isArray(value));
    return isTaken || isForArrays(validate);
  }

  function readForm(value: unknown): Or<unknown, Issue | Every<Issue>> {
    if (isBlank(value)) return readBlank(value);
    const outcome = validate(value);
    if (!isWrapped(value) || isMeantAsArray(value, outcome)) return resultOf(outcome, value);
    const [element] = value;
    return isBlank(element) ? readBlank(element) : resultOf(validate(element), element);
  }

  const isUnsetInForm = (value: unknown): boolean =>
    isWrapped(value) ? isBlank(value[0]) && !isMeantAsArray(value, validate(value)) : isBlank(value);

  return {
    read: place.json
      ? (value) => (value === undefined ? readBlank(value) : resultOf(validate(value), value))
      : readForm,
    isUnset: place.json ? isUndefined : isUnsetInForm,
    // Another library's schema validates inputs, so it cannot check a fallback, which is an output.
    check(fallback) {
      if (isOurs && validate(String(fallback)).value !== fallback)
        throw new AssertionError("The fallback is not a value of its .text schema's type");
    },
    jsonSchema(side, options) {
      if (!standard.jsonSchema) throw new Error(`${name} has no JSON Schema: its library does not offer one`);
      return standard.jsonSchema[side](options);
    },
    structure: { kind: "other" },
  };
}
