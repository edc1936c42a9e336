import { violationMessage } from "../../src/domain/domain.js";
import type { Numeric } from "../../src/domain/guards.js";
import { breach } from "../program/refinement.js";
import { fits, literal, type Member, refinements } from "../program/types.js";

export { admits } from "../prover/typed.js";

/** The run time's own sentence for a value that is surely none of `target`, else nothing. */
export function whyInvalid(value: Numeric, target: readonly Member[]): string | undefined {
  const breaches = refinements(target).map((refinement) => breach(refinement, value));
  const [first] = breaches;
  return first && breaches.every(Boolean) && !fits(literal(value), target) ? violationMessage(first, value) : undefined;
}

/** The name to use in a message. */
export const nameOf = (target: readonly Member[]): string => refinements(target)[0]?.name ?? "";

export const hasCompanion = (target: readonly Member[]): boolean => refinements(target)[0]?.hasCompanion ?? true;

/** How a user can check a value at run time: with a member of the companion, if the type has one. */
export const checkWith = (target: readonly Member[], member: string): string =>
  hasCompanion(target) ? `${nameOf(target)}.${member}` : "a test of its bounds";
