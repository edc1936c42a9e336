import { type Domain, isInteger } from "../domain/domain.js";
import { type Bad, Good } from "../result/cases.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";

/** Why a value is outside a domain. `input` is what it was read from. */
function outside(domain: Domain, value: unknown, input: unknown): Bad<Issue> {
  if (typeof value !== typeof domain.lo || Number.isNaN(value))
    return refusal(domain, input, "type", `Not a ${typeof domain.lo}`);
  if (isInteger(domain.kind) && Number(value) % 1) return refusal(domain, input, "fraction", "Not a whole number");
  return domain.unrefined?.(value)
    ? refusal(domain, input, "predicate", "Not allowed")
    : refusal(domain, input, "range", "Out of range");
}

/** Judges a value of any JavaScript type, without coercing it. */
export const readValue = (domain: Domain, value: unknown, input: unknown): Or<unknown, Issue> =>
  domain.has(value) ? Good(value) : outside(domain, value, input);
