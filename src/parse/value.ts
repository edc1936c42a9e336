import { type Domain, isComparable } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { Good, type Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";

/** The limit that excludes a value, or `undefined` if only the kind does, as when FiniteDouble excludes infinity. */
export function brokenBound({ lo, hi, zero, expected }: Domain, value: Numeric): Issue["broke"] {
  if (value < lo) return expected.min !== undefined ? "min" : expected.above !== undefined ? "above" : undefined;
  if (value > hi) return expected.max !== undefined ? "max" : expected.below !== undefined ? "below" : undefined;
  return zero || value ? undefined : "zero";
}

/** Checks a value of any JavaScript type, without coercing it. `input` is the original input, for the issue. */
export const readValue = (domain: Domain, value: unknown, input: unknown): Or<unknown, Issue> =>
  domain.has(value) ? Good(value) : refusalOf(domain, value, input);

/** The issue for a value that is not in the domain. */
export function refusalOf(domain: Domain, value: unknown, input: unknown): Or<never, Issue> {
  const { kind, lo, unstepped, unrefined } = domain;
  if (!isComparable(domain, value)) return refusal(domain, input, "type", `Not a ${typeof lo}`);
  if (kind.integer && Number.isFinite(value) && !Number.isInteger(value))
    return refusal(domain, input, "fraction", "Not a whole number");
  if (unrefined?.(value)) return refusal(domain, input, "predicate", "Not allowed");
  if (unstepped?.(value)) return refusal(domain, input, "predicate", "Not a multiple", "multipleOf");
  return refusal(domain, input, "range", "Out of range", brokenBound(domain, value));
}
