// The messages of the rules that are always on. `name` is that of the refined type.
import type { Refinement } from "../../program/refinement.js";
import { type Member, refinements } from "../../program/types.js";
import type { Verdict } from "../../prover/requirement.js";
import { checkWith, hasCompanion, nameOf } from "../verdict.js";
import { inSentence, sentences } from "./code.js";
import { withEvidence } from "./examples.js";
import { findingOf, widerTypesFor } from "./proofs.js";

export const invalidLiteral = (violation: string): string => `${violation}. Write a valid value, or use a wider type.`;

export const notLiteral = (name: string): string =>
  `${name} cannot check a value that is not a literal; use ${name}.from.`;

export const provedButNotLiteral = (name: string, advice: string): string =>
  `${name} cannot check a value that is not a literal, but this one is proved; write ${advice}.`;

export const anyArgument = (name: string): string => `${name} cannot check a value of type any; use ${name}.from.`;

export const alwaysThrows = (violation: string): string =>
  `This always throws: ${violation}. Fix the constant, or use a wider type.`;

export const falseCast = (violation: string): string =>
  `This cast is false: ${violation}. Fix the value and remove the cast.`;

export const droppedDigits = (text: string, value: number, name: string): string =>
  `${text} becomes ${value} as a JavaScript number, before ${name} can check it. Write the value that you mean.`;

export const elementOf = (subject: string): string => `An element of ${inSentence(subject)}`;

export const propertyOf = (subject: string, key: string | undefined): string =>
  `${key === undefined ? "A property" : `The property ${JSON.stringify(key)}`} of ${inSentence(subject)}`;

/** For `++` and `--`. */
export function step(operator: "++" | "--", verdict: Verdict, target: readonly Member[]): string {
  const name = nameOf(target);
  const [{ domains, opaque }] = refinements(target) as [Refinement];
  const hasNeighbours =
    domains[0].kind.integer && !opaque.length && !domains.some((domain) => domain.name.endsWith("Whole"));
  const method = hasNeighbours ? (operator === "++" ? "succ" : "pred") : "from";
  const { whole } = widerTypesFor(verdict.range, target);
  const useMethod = hasCompanion(target) ? ` use ${name}.${method},` : "";
  const advice = whole
    ? `Declare a count as ${whole}, or use ${checkWith(target, method)}.`
    : `Test it first,${useMethod} or count in a plain ${typeof domains[0].lo}.`;
  const finding = sentences(
    verdict.is === "refuted" && `${operator} can step out of ${name}.`,
    verdict.is !== "proved"
      ? findingOf(verdict.is === "refuted" ? "The result" : `The result of ${operator}`, verdict, target)
      : `${operator} changes a value that is later used as ${name}.`,
  );
  return withEvidence(finding, advice, verdict);
}
