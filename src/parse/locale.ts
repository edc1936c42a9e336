import { type Domain, domainOf, type HasDomain } from "../domain/domain.js";
import { Bad, type Or } from "../result/or.js";
import { fold } from "./fold.js";
import type { Format } from "./format.js";
import { type Issue, refusal } from "./issue.js";
import { unlabel } from "./labels.js";
import { type Notations, notationsOf } from "./notation.js";
import type { Numerals } from "./numerals.js";
import { maxLength, readText } from "./text.js";

function strictText(match: RegExpExecArray, isPercent?: boolean): string {
  const [, sign, infinity, groups = "", decimals = "", exponent] = match;
  if (infinity) return `${sign}∞`;
  let whole = groups.replace(/\D/g, "");
  let fraction = decimals;
  if (isPercent) {
    // Moving the point is exact; 1.1 / 100 is 0.011000000000000001.
    fraction = whole.slice(-2).padStart(2, "0") + fraction;
    whole = whole.slice(0, -2);
  }
  // The strict parser rejects three decimals as ambiguous, but here the locale has settled their meaning.
  if (fraction.length === 3) fraction += "0";
  return sign + whole + (fraction && `.${fraction}`) + (exponent ? `e${exponent}` : "");
}

/**
 * Rewrites a folded number as strict text. If its separators are misplaced, returns the numerals that it failed to
 * match. Other text is returned unchanged.
 */
function rewrite(text: string, candidates: readonly Numerals[], isPercent?: boolean): string | Numerals {
  let misplaced: Numerals | undefined;
  for (const numerals of candidates) {
    const digits = numerals.toAsciiDigits(text);
    const match = numerals.pattern.exec(digits);
    if (match) return strictText(match, isPercent);
    if (numerals.separated.test(digits)) misplaced ??= numerals;
    // Text that has only ASCII digits and their separators is not tried with other numerals.
    if (misplaced === candidates[0]) break;
  }
  return misplaced ?? text;
}

function areDifferentNumbers(a: string | Numerals, b: string | Numerals): boolean {
  if (typeof a !== "string" || typeof b !== "string") return false;
  // Unlike !==, this is false for the NaN of text that is not a number.
  return Number(a) < Number(b) || Number(a) > Number(b);
}

function readRewritten(domain: Domain, input: string, text: string | Numerals): Or<unknown, Issue> {
  if (typeof text !== "string") return refusal(domain, input, "separator", `Separators must be as in ${text.sample}`);
  const result = readText(domain, text);
  return result.isGood ? result : Bad({ ...result.error, input });
}

/** Rewrites a locale's number text as strict text, and reads that. */
export function readLocalized(domain: Domain, input: unknown, notations: Notations): Or<unknown, Issue> {
  if (typeof input !== "string" || input.length > maxLength) return readText(domain, input);
  const { numerals, labels, isPercent, plainNumerals } = notations;
  const text = fold(input);
  if (!labels || !text) return readRewritten(domain, input, rewrite(text, numerals));

  const amount = unlabel(text, labels);
  if (typeof amount === "string") return refusal(domain, input, "syntax", amount);
  const strict = rewrite(amount.number, numerals, isPercent);
  const result = readRewritten(domain, input, strict);
  if (result.isBad && result.error.code === "syntax") return refusal(domain, input, "syntax", labels.mismatch);
  if (amount.labelled) return result;

  if (isPercent) return refusal(domain, input, "syntax", "Needs a percent sign");
  // en-BE writes €1,234.50 but 1.234,5, so there a bare 1.234 has two readings.
  if (plainNumerals && areDifferentNumbers(strict, rewrite(amount.number, plainNumerals)))
    return refusal(domain, input, "separator", "Ambiguous without its currency sign");
  return result;
}

/**
 * Reads a number as a locale writes it. With a format, it reads money, a percentage or a measure.
 * It never throws for bad text, but throws a `RangeError` for an unknown or malformed locale or format.
 * @example
 * ```ts
 * parseLocalized(PosDouble, "1.234,5", "de-DE"); // => Good(1234.5)
 * parseLocalized(PosDouble, "$5.50", "en-US", { style: "currency", currency: "USD" }); // => Good(5.5)
 * ```
 */
export function parseLocalized<T>(
  type: HasDomain & { readonly parseString: (text: string) => Or<T, Issue> },
  text: string | null | undefined,
  locale: string,
  format?: Format | number,
): Or<T, Issue> {
  const domain = domainOf(type, "parseLocalized needs a refined type, such as PosInt");
  // A number is the index that `map` passes to its callback.
  const notations = notationsOf(locale, typeof format === "number" ? undefined : format);
  // Safe: a good value has passed the type's own check.
  return readLocalized(domain, text, notations) as Or<T, Issue>;
}
