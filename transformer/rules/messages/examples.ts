// The sentences that end the message of a failed proof.
import { withoutCasts } from "../../program/inserted.js";
import type { Example, Verdict } from "../../prover/requirement.js";
import { pointOf, type Range, textOf } from "../../range/range.js";
import { quotable, sentences } from "./code.js";

const escaped = (text: string): string =>
  text.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

/** One value, as it is written in code. */
export function valueInCode(range: Range): string {
  const [number, text, part] = [pointOf(range), textOf(range), range.spans[0]?.category];
  if (number !== undefined) return Object.is(number, -0) ? "-0" : `${number}${typeof number === "bigint" ? "n" : ""}`;
  if (text !== undefined) return JSON.stringify(text);
  return part === "object" ? "{…}" : part === "string" ? '"…"' : part === "symbol" ? "Symbol()" : String(part);
}

export function forExample({ inputs }: Example): string {
  // A text shows its own length, and `o.n = 1` shows that `o` is an object.
  const lengths = inputs.flatMap(({ label, value }) => (textOf(value) === undefined ? [] : `${label}.length`));
  const rest = inputs.filter(({ label }) => !lengths.includes(label));
  const shown = rest.filter(
    ({ label }) => !rest.some((other) => other.label.startsWith(`${label}.`) || other.label.startsWith(`${label}[`)),
  );
  const values = shown.map(({ label, value }) => escaped(`${withoutCasts(label)} = ${valueInCode(value)}`));
  return values.length ? `For example: ${values.join(", ")}.` : "";
}

export function dependsOn(helpers: readonly string[]): string {
  const names = helpers.flatMap((name) => quotable(name) ?? []).slice(0, 3);
  return names.length
    ? `It depends on the ${names.length > 1 ? "helpers" : "helper"} ${new Intl.ListFormat("en-GB").format(names)}.`
    : "";
}

/** A finding, the helpers behind it, the advice, and last the example. */
export const withEvidence = (finding: string, advice: string, verdict: Verdict): string =>
  sentences(
    finding,
    verdict.is !== "proved" && dependsOn(verdict.helpers),
    advice,
    verdict.is === "refuted" && forExample(verdict.example),
  );
