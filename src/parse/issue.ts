import type { Domain } from "../domain/domain.js";
import { Bad } from "../result/cases.js";

/** Why an input was refused. */
export interface Issue {
  readonly code:
    | "empty"
    | "syntax"
    | "separator"
    | "fraction"
    | "range"
    | "too-long"
    | "type"
    | "predicate"
    | "missing"
    | "repeated";
  /** The cause and the rule, fit for an end user. It never holds the input. */
  readonly message: string;
  readonly input: unknown;
  /** The keys that lead to the field, when the input was part of a record. */
  readonly path?: readonly PropertyKey[];
}

export const refusal = (domain: Domain, input: unknown, code: Issue["code"], cause: string): Bad<Issue> =>
  Bad({ code, message: `${cause}: expected ${domain.requirement}`, input });
