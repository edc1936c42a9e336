import { violationMessage } from "../../src/domain/domain.js";
import type { Numeric } from "../../src/domain/guards.js";
import { breach, holds } from "../program/refinement.js";
import { fits, literal, type Member, refinements } from "../program/types.js";
import { rangeOfMember } from "../prover/typed.js";
import { includes, type Range, where, without } from "../range/range.js";

/** The run time's own sentence for a value that is surely none of `target`, else nothing. */
export function whyInvalid(value: Numeric, target: readonly Member[]): string | undefined {
  const breaches = refinements(target).map((refinement) => breach(refinement, value));
  const [first] = breaches;
  return first && breaches.every(Boolean) && !fits(literal(value), target) ? violationMessage(first, value) : undefined;
}

/** The name to suggest a mend with. */
export const nameOf = (target: readonly Member[]): string => refinements(target)[0]?.name ?? "";

/** Whether every value of a range is one of `target`. No range proves a type parameter, which may be narrower. */
export function admits(target: readonly Member[], range: Range): boolean {
  const present = without(range, "missing");
  return present.spans.every((span) => {
    const part = where(present, (each) => each === span);
    return target.some((member) => {
      if (member.is === "refined") return member.more !== "generic" && holds(member.refinement, part);
      return member.is === "object" ? span.part === "object" : includes(rangeOfMember(member), part);
    });
  });
}
