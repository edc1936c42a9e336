import type { Issue } from "../../parse/issue.js";
import { Bad, Good } from "../../result/cases.js";
import { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { AssertionError } from "../../types/assertion-error.js";
import type { JsonSchemaMaker } from "../../types/standard-schema.js";
import { isBlank, lack } from "../source.js";
import type { Field, Reader, Side } from "./field.js";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[];
}

function adopt(issue: ForeignIssue, value: unknown): Issue {
  const path = Array.from(issue.path ?? [], (step) => (typeof step === "object" && step ? step.key : step));
  const input = path.reduce<unknown>((parent, key) => Object(parent)[key], value);
  // Some libraries quote the text that they refuse, which may be a secret.
  const quotations = typeof input === "string" ? [`"${input}"`, JSON.stringify(input)] : [];
  const message = quotations.reduce((text, quotation) => text.replaceAll(quotation, '"…"'), issue.message);
  return { code: "predicate", message, input, path };
}

/** Reads with any Standard Schema. The only one of ours that comes here is a companion's `text`. */
export function schemaReader(field: Field, name: string, locale: string | undefined): Reader {
  const standard: Field["~standard"] & { jsonSchema?: Record<Side, JsonSchemaMaker> } = field["~standard"];
  const isOurs = standard.vendor === "anyvals";
  if (isOurs && locale !== undefined)
    throw new TypeError(`${name} is a .text schema, which would ignore the locale; give the type itself`);

  function validate(value: unknown): Outcome {
    const outcome = standard.validate(value) as Outcome | PromiseLike<Outcome>;
    if (!("then" in outcome)) return outcome;
    // Nobody waits for it, and an unhandled rejection would end the process.
    outcome.then(undefined, () => {});
    throw new TypeError(`${name} is an asynchronous schema; only synchronous ones can be read`);
  }

  /** A blank is put to the schema as absence: its default applies, and it cannot coerce "" or null to 0. */
  function readBlank(input: unknown): Or<unknown, Issue> {
    const nullable = input === null && validate(null);
    const outcome = nullable && !nullable.issues && nullable.value === null ? nullable : validate(undefined);
    // A schema that coerces to text makes a word of absence, and may go on to change its case or split it.
    const isWord = [outcome.value].flat().some((part) => typeof part === "string" && /undefined/i.test(part));
    if (!outcome.issues && !isWord) return Good(outcome.value);
    const [code, cause] = lack(input);
    return Bad({ code, message: `${cause}: expected a value`, input });
  }

  return {
    read(value) {
      if (isBlank(value)) return readBlank(value);
      const outcome = validate(value);
      if (!outcome.issues) return Good(outcome.value);
      const issues = outcome.issues.map((issue) => (isOurs ? (issue as Issue) : adopt(issue, value)));
      return Bad(Every.from(issues) ?? adopt({ message: "Not allowed" }, value));
    },
    // Another library's schema judges inputs, and says nothing of an output.
    check(fallback) {
      if (isOurs && validate(String(fallback)).value !== fallback)
        throw new AssertionError("The fallback is not a value of its .text schema's type");
    },
    jsonSchema(side, options) {
      if (!standard.jsonSchema) throw new Error(`${name} has no JSON Schema: its library does not offer one`);
      return standard.jsonSchema[side](options);
    },
  };
}
