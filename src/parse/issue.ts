import type { Domain, Expected } from "../domain/domain.js";
import { Bad } from "../result/or.js";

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
  /** The cause and what was expected, in English. It never contains the input. */
  readonly message: string;
  readonly input: unknown;
  /** The refined type that refused the input: its name and its limits. */
  readonly expected?: Expected;
  /** The limit in `expected` that the value failed, or "zero" if the type excludes zero. */
  readonly broke?: "min" | "above" | "max" | "below" | "zero" | "multipleOf";
  /** The keys that lead to the field, when the input was part of a record. */
  readonly path?: readonly PropertyKey[];
}

export function refusal(
  { requirement, expected }: Domain,
  input: unknown,
  code: Issue["code"],
  cause: string,
  broke?: Issue["broke"],
): Bad<Issue> {
  // biome-ignore lint/style/useTemplate: a template converts each part, which slows every refusal.
  const message = cause + ": expected " + requirement;
  return Bad(broke ? { code, message, input, expected, broke } : { code, message, input, expected });
}
