// The messages of strict flow.
import { type Path, pathInWords } from "../../program/shapes.js";
import type { Member } from "../../program/types.js";
import type { Verdict } from "../../prover/requirement.js";
import { rangeOfType } from "../../prover/typed.js";
import { rangeInWords, withArticle } from "../../range/words.js";
import type { Gap } from "../gaps.js";
import { checkWith, hasCompanion, nameOf } from "../verdict.js";
import { inSentence } from "./code.js";
import { withEvidence } from "./examples.js";
import { findingOf } from "./proofs.js";

type Place = Pick<Gap, "path" | "target">;

/** "that Config.size is a PosInt". */
const demandOf = ({ path, target }: Place): string =>
  `that ${path.segments ? pathInWords(path) : "it"} is ${withArticle(nameOf(target))}`;

const adviceFor = ({ path, target }: Place): string =>
  path.segments
    ? `Check that part with ${checkWith(target, "from")}, or read a record with fields.`
    : `Check it with ${checkWith(target, "from")}.`;

export const anyFlow = (gap: Place): string =>
  `A value of type any gets in here, and nothing shows ${demandOf(gap)}. ${adviceFor(gap)}`;

export const containerCast = (gap: Place): string => `This cast does not prove ${demandOf(gap)}. ${adviceFor(gap)}`;

export function looseGuard(
  parameter: string,
  isAssertion: boolean,
  verdict: Verdict,
  target: readonly Member[],
): string {
  const name = nameOf(target);
  const found = findingOf(parameter, verdict, target);
  const finding = verdict.range
    ? `Where this ${isAssertion ? "assertion returns" : "guard returns true"}, ${inSentence(found)}`
    : found;
  const otherwise = hasCompanion(target) ? `, or use ${name}.isValid` : "";
  return withEvidence(finding, `Test everything that ${withArticle(name)} requires${otherwise}.`, verdict);
}

export function widerView(writer: string, path: Path, target: readonly Member[]): string {
  const name = nameOf(target);
  const finding = `${writer} writes to ${pathInWords(path)}, but does not prove that the value is ${withArticle(name)}.`;
  return `${finding} Check it with ${checkWith(target, "from")}, or write to a copy.`;
}

export const unnamedKey = ({ path, target }: Place): string =>
  `This may replace ${pathInWords(path)}, but does not prove that the value is ${withArticle(nameOf(target))}. Check it with ${checkWith(target, "from")}, or name the properties that it sets.`;

export const unionWrite = (place: string, verdict: Verdict, target: readonly Member[]): string =>
  withEvidence(
    `${place} is ${withArticle(nameOf(target))} in one member of its union. ${findingOf("The value that is stored", verdict, target)}`,
    "Test the union's tag first, or replace the whole object.",
    verdict,
  );

export const castWrite = (place: string, verdict: Verdict, target: readonly Member[]): string =>
  withEvidence(
    `${place} is ${withArticle(nameOf(target))}, whatever the cast says. ${findingOf("The value that is stored", verdict, target)}`,
    `Remove the cast, and check the value with ${checkWith(target, "from")}.`,
    verdict,
  );

export function narrowMethod({ path, source, target }: Gap): string {
  const name = nameOf(target);
  const passed = rangeInWords(rangeOfType(source));
  return `This takes ${withArticle(name)} for ${pathInWords(path)}, where callers may pass ${passed}. Take the wider type and check it with ${checkWith(target, "from")}, or refine the type that it implements.`;
}

export const staleNarrowing = (subject: string, verdict: Verdict, target: readonly Member[]): string =>
  withEvidence(
    `${subject} may have changed since it was narrowed. ${findingOf(subject, verdict, target)}`,
    `Copy it to a const when it is checked, or check it again with ${checkWith(target, "isValid")}.`,
    verdict,
  );

export const conjunction = (subject: string, verdict: Verdict, target: readonly Member[]): string =>
  withEvidence(
    findingOf(subject, verdict, target),
    "Use ? : to say what the result is when the left side is 0.",
    verdict,
  );

export const looseOverload = (target: readonly Member[]): string =>
  `This overload promises ${withArticle(nameOf(target))}, but its implementation is not proved to return one. Give the implementation that result type, or check the result with ${checkWith(target, "ensuringValid")}.`;
