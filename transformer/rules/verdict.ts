import { violationMessage } from "../../src/domain/domain.js";
import type { Numeric } from "../../src/domain/guards.js";
import { breach } from "./refinement.js";
import { fits, literal, type Member, refinements } from "./types.js";

/** The run time's own sentence for a value that is surely none of `target`, else nothing. */
export function whyInvalid(value: Numeric, target: readonly Member[]): string | undefined {
  const breaches = refinements(target).map((refinement) => breach(refinement, value));
  const [first] = breaches;
  return first && breaches.every(Boolean) && !fits(literal(value), target) ? violationMessage(first, value) : undefined;
}

/** The name to suggest a mend with. */
export const nameOf = (target: readonly Member[]): string => refinements(target)[0]?.name ?? "";
