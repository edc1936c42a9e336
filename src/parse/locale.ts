import { type Domain, domainOf } from "../domain/domain.js";
import { Bad } from "../result/cases.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";
import { type Notations, notationsOf } from "./notation.js";
import { maxLength, readText } from "./text.js";

/** Rewrites a locale's number text as strict text, and reads that. */
export function readLocalized(domain: Domain, input: unknown, [own, ascii]: Notations): Or<unknown, Issue> {
  if (typeof input !== "string" || input.length > maxLength) return readText(domain, input);
  let text = ascii.fold(input);
  const isOwn = !ascii.separated.test(text);
  if (isOwn) text = own.fold(input);
  const { pattern, separated, sample } = isOwn ? own : ascii;
  const match = pattern.exec(text);
  if (match) {
    const [, sign, whole = "", fraction, exponent = ""] = match;
    // Strict text calls three decimals ambiguous; here the locale has settled what they mean.
    const decimals = fraction === undefined ? "" : `.${fraction}${fraction.length === 3 ? "0" : ""}`;
    text = sign + whole.replace(/\D/g, "") + decimals + exponent;
  } else if (separated.test(text)) return refusal(domain, input, "separator", `Separators must be as in ${sample}`);
  const result = readText(domain, text);
  return result.isGood ? result : Bad({ ...result.error, input });
}

/**
 * Reads a number as a locale writes it, and exactly for integers: `parseLocalized(PosDouble, "1.234,5", "de-DE")`.
 * No text makes it throw. An unknown or malformed locale throws a `RangeError`.
 */
export function parseLocalized<T>(
  type: { readonly parseString: (text: string) => Or<T, Issue>; readonly "~domain": Domain },
  text: string,
  locale: string,
): Or<T, Issue> {
  const domain = domainOf(type, "parseLocalized needs a refined type, such as PosInt");
  // Safe: a good value has passed the type's own check.
  return readLocalized(domain, text, notationsOf(locale)) as Or<T, Issue>;
}
