import type { Domain } from "../domain/domain.js";
import { Good } from "../result/cases.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";

/** Judges a value of any JavaScript type, without coercing it. `input` is what it was read from. */
export const readValue = (domain: Domain, value: unknown, input: unknown): Or<unknown, Issue> => {
  if (domain.has(value)) return Good(value);
  if (typeof value !== typeof domain.lo || Number.isNaN(value))
    return refusal(domain, input, "type", `Not a ${typeof domain.lo}`);
  if (domain.kind.integer && Number(value) % 1) return refusal(domain, input, "fraction", "Not a whole number");
  if (domain.unrefined?.(value)) return refusal(domain, input, "predicate", "Not allowed");
  return refusal(domain, input, "range", "Out of range");
};
