// Validates with another library's schema, or a companion's `text`, through the Standard Schema interface.
import type { Issue } from "../../parse/issue.js";
import { isAbsent } from "../absent.js";
import type { Field } from "./field.js";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

export interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[];
}

export type Validate = (value: unknown) => Outcome;

export const validatorOf =
  ({ "~standard": standard }: Field, name: string): Validate =>
  (value) => {
    const outcome = standard.validate(value) as Outcome | PromiseLike<Outcome>;
    if (!("then" in outcome)) return outcome;
    // Nobody waits for it, and an unhandled rejection would end the process.
    outcome.then(undefined, () => {});
    throw new TypeError(`${name} is an asynchronous schema; only synchronous ones can be read`);
  };

/** Validates a value that the user never gave, so an exception from a transform is ignored. */
function probe(validate: Validate, value: unknown): Outcome | undefined {
  try {
    return validate(value);
  } catch {
    return undefined;
  }
}

export function toIssue(issue: ForeignIssue, value: unknown): Issue {
  const path = Array.from(issue.path ?? [], (step) => (typeof step === "object" && step ? step.key : step));
  const input = path.reduce<unknown>((parent, key) => Object(parent)[key], value);
  // Some libraries quote the text that they refuse, which may be a secret.
  const quotations = typeof input === "string" ? [`"${input}"`, JSON.stringify(input)] : [];
  const message = quotations.reduce((text, quotation) => text.replaceAll(quotation, '"…"'), issue.message);
  return { code: "predicate", message, input, path };
}

/** The text in a result. A schema that coerces its input to text may also have changed its case or split it. */
const textOf = ({ value }: Outcome): string =>
  [value]
    .flat()
    .filter((part) => typeof part === "string")
    .join();

/** Whether a schema coerced an absent value to "undefined". A default with that word does not count. */
export function isCoercedAbsence(validate: Validate, outcome: Outcome): boolean {
  const text = textOf(outcome);
  if (!/undefined/i.test(text)) return false;
  const coerce = (word: string): string => textOf(probe(validate, { toString: () => word }) ?? {});
  return coerce("undefined") === text && coerce("something") !== text;
}

/** Whether a schema expects an array. Such a schema refuses a bad element or throws on it; others refuse the array. */
export function isForArrays(validate: Validate): boolean {
  const outcome = probe(validate, [undefined]);
  return !outcome || (outcome.issues ?? []).some(({ path }) => path?.length);
}

/**
 * Recognises the default messages of zod and Valibot for a wrong type. For a blank, they can read "expected date,
 * received Date".
 */
const isAboutType = ({ message }: ForeignIssue): boolean =>
  /^Invalid (input|type): expected .* received /i.test(message);

/** A library's default message for an absent value mentions undefined or NaN, which the user never typed. */
const namesStandIn = ({ message }: ForeignIssue): boolean => /\b(undefined|NaN)\b/.test(message);

/** The schema's own message for a blank value or, failing that, for an absent one. */
export function messageForBlank(validate: Validate, blank: unknown, absence: Outcome): string | undefined {
  const ofBlank = isAbsent(blank) ? [] : (probe(validate, typeof blank === "string" ? "" : blank)?.issues ?? []);
  const ofAbsence = absence.issues?.filter((issue) => !namesStandIn(issue)) ?? [];
  return [...ofBlank, ...ofAbsence].find((issue) => !isAboutType(issue))?.message;
}
