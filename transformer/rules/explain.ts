// The sentences that say why a value is not proved.
import type ts from "typescript";
import { type Member, refinements } from "../program/types.js";
import { isNumericSpan, pointOf, type Range } from "../range/range.js";
import { rangeInWords, spoilers, tightestType, withArticle } from "../range/words.js";
import { nameOf } from "./verdict.js";

/** An expression as it is written, if that is short. */
export function shortText(node: ts.Node): string | undefined {
  const text = node.end - node.pos > 400 ? "" : node.getText().replace(/\s+/g, " ");
  return text && text.length <= 60 && !/\p{C}/u.test(text) ? text : undefined;
}

export const subjectOf = (node: ts.Node): string => shortText(node) ?? "This value";

const causesOf = (range: Range, target: readonly Member[]): string =>
  refinements(target)[0]
    ?.domains.map((domain) => spoilers(range, domain))
    .find(Boolean) ?? "";

/** What was found, and what keeps it from being a `target`. */
export function whyUnproven(subject: string, range: Range, target: readonly Member[]): string {
  const type = withArticle(nameOf(target));
  const words = rangeInWords(range);
  const found = subject === words ? `This value is ${words}` : `${subject} is ${words}`;
  const causes = causesOf(range, target);
  if (causes && (pointOf(range) !== undefined || !range.spans.some(isNumericSpan)))
    return `${found}, so it is not ${type}.`;
  if (causes) return `${found}, so it is not always ${type}: it may be ${causes}.`;
  const isGeneric = target.some((member) => member.is === "refined" && member.more === "generic");
  return isGeneric
    ? `${found}, but the type parameter may be narrower than ${nameOf(target)}.`
    : `${found}, but only a check at run time can tell that it is ${type}.`;
}

export const tooComplex = (subject: string, target: readonly Member[]): string =>
  `The code is too complex to prove that ${subject.replace(/^This/, "this")} is ${withArticle(nameOf(target))}.`;

/** The message for a cast. Without a range, the prover has run out of budget. */
export function unprovenClaim(subject: string, range: Range | undefined, target: readonly Member[]): string {
  const from = `${nameOf(target)}.from`;
  if (!range) return `${tooComplex(subject, target)} Split the function, or use ${from}.`;
  const tightest = tightestType(range);
  const mend = tightest ? `It is ${withArticle(tightest)}; or use ${from}.` : `Test it first, or use ${from}.`;
  return `${whyUnproven(subject, range, target)} ${mend}`;
}

export function stepResult(range: Range | undefined, target: readonly Member[]): string {
  if (!range) return tooComplex("the result", target);
  return causesOf(range, target) && whyUnproven("The result", range, target);
}

/** The ways to get a refined value from one that is not proved. */
export function checkedBy(target: readonly Member[]): string {
  const name = nameOf(target);
  return refinements(target)[0]?.opaque.length
    ? `Use ${name}.from.`
    : `Test it first, or use ${name}.from or ${name}.clamp.`;
}
