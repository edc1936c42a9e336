// The sentences that say why a value is not proved to be of a refined type, and what to do about it.
import { type Member, refinements } from "../../program/types.js";
import type { TypeRequirement, Verdict } from "../../prover/requirement.js";
import { anyNumber, includes, isNumeric, isNumericSpan, pointOf, type Range } from "../../range/range.js";
import { describeViolations, largerTypes, rangeInWords, withArticle } from "../../range/words.js";
import type { Context } from "../context.js";
import { checkWith, hasCompanion, nameOf } from "../verdict.js";
import { inSentence, subjectOf } from "./code.js";
import { withEvidence } from "./examples.js";

const violationsOf = (range: Range, target: readonly Member[]): string =>
  refinements(target)[0]
    ?.domains.map((domain) => describeViolations(range, domain))
    .find(Boolean) ?? "";

/** For a value that is known to be invalid at times, or whose type allows invalid values. */
export function whyUnproven(subject: string, range: Range, target: readonly Member[]): string {
  const type = withArticle(nameOf(target));
  const words = rangeInWords(range);
  const found = subject === words ? `This value is ${words}` : `${subject} is ${words}`;
  const violations = violationsOf(range, target);
  if (violations && (pointOf(range) !== undefined || !range.spans.some(isNumericSpan)))
    return `${found}, so it is not ${type}.`;
  if (violations) return `${found}, so it is not always ${type}: it may be ${violations}.`;
  const isGeneric = target.some((member) => member.is === "refined" && member.more === "generic");
  return isGeneric
    ? `${found}, but the type parameter may be narrower than ${nameOf(target)}.`
    : `${found}, but only a check at run time can tell that it is ${type}.`;
}

/** Without an example the value may well be valid, so the message says only what was not shown. */
export function findingOf(subject: string, { is, range }: Verdict, target: readonly Member[]): string {
  const type = withArticle(nameOf(target));
  if (!range) return `The code is too complex to prove that ${inSentence(subject)} is ${type}.`;
  const violations = violationsOf(range, target);
  if (is === "refuted" || !violations) return whyUnproven(subject, range, target);
  const known = includes(range, anyNumber)
    ? "nothing is known about its value"
    : `it is known only to be ${rangeInWords(range)}`;
  return `${subject} could not be proved to be a valid ${nameOf(target)}: ${known}.`;
}

/** The names of the types to suggest for a value that is only too large: the narrowest, and the one for counts. */
export function widerTypesFor(
  range: Range | undefined,
  target: readonly Member[],
): { narrowest?: string; whole?: string | undefined } {
  const [refinement] = refinements(target);
  const names =
    range && refinement && !refinement.opaque.length
      ? largerTypes(range, refinement.domains[0]).map(({ name }) => name)
      : [];
  const [narrowest] = names;
  return !narrowest || narrowest === refinement?.name
    ? {}
    : { narrowest, whole: names.find((name) => name.endsWith("Whole")) };
}

/** The ways to get a refined value from one that is not proved. `verb` says how a wider type would be used. */
export function adviceFor({ range }: Verdict, target: readonly Member[], verb = "Use"): string {
  const name = nameOf(target);
  if (!range) return `Split the function, or check the value with ${checkWith(target, "from")}.`;
  if (!violationsOf(range, target)) return `Check it with ${checkWith(target, "from")}.`;
  const { narrowest, whole } = widerTypesFor(range, target);
  const forCounts = whole && whole !== narrowest ? ` (or ${whole}, for a count or a sum)` : "";
  if (narrowest) return `${verb} ${narrowest}${forCounts}, or check it with ${checkWith(target, "from")}.`;
  if (!hasCompanion(target)) return "Test it first.";
  return isNumeric(range)
    ? `Test it first, or use ${name}.from or ${name}.clamp.`
    : `Test it first with ${name}.isValid.`;
}

export const unprovenClaim = (subject: string, verdict: Verdict, target: readonly Member[]): string =>
  withEvidence(findingOf(subject, verdict, target), adviceFor(verdict, target, "Cast it to"), verdict);

/** The whole message for a requirement that is not proved. */
export function notProved(
  { prover }: Context,
  requirement: TypeRequirement,
  subject = subjectOf(requirement.value),
): string {
  const verdict = prover.prove(requirement);
  return withEvidence(findingOf(subject, verdict, requirement.target), adviceFor(verdict, requirement.target), verdict);
}
