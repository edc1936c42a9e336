import type { Requirement } from "../../prover/requirement.js";
import type { Context } from "../context.js";
import { checkedBy, subjectOf, tooComplex, whyUnproven } from "../explain.js";

/** The whole message for a requirement that is not proved: what was found, what to do, and an example if there is one. */
export function notProved(
  { prover }: Context,
  requirement: Requirement,
  subject = subjectOf(requirement.value),
): string {
  const { range } = prover.prove(requirement);
  const { target } = requirement;
  return `${range ? whyUnproven(subject, range, target) : tooComplex(subject, target)} ${checkedBy(target)}`;
}
