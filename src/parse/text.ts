import { type Domain, isBigint } from "../domain/domain.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";
import { brokenBound, readValue } from "./value.js";

export const maxLength = 2048;

/** A sign, then infinity, or else a decimal or digits with separators, and an exponent. */
const number = /^[+-]?(?:(inf|infinity|∞)|(?:(?=\.?\d)(\d*)(?:\.(\d*))?|,?\d+(?:[\s,.'’_]+\d+)*)(?:e([+-]?\d+))?)$/i;

/** An integer such as 1.000 reads as a thousand wherever the point groups digits. */
const pointMayGroup = /^[+-]?0*[1-9]\d?\d?\.\d{3}$/;

const hasNonZeroDigit = (digits: string): boolean => /[1-9]/.test(digits);

/** The minus sign and the full-width forms become ASCII. Looking first is much quicker than replacing nothing. */
const toAscii = (text: string): string =>
  /[−！-～]/.test(text) ? text.replace(/[−！-～]/g, (char) => (char === "−" ? "-" : char.normalize("NFKC"))) : text;

function readAnyForm(domain: Domain, input: string): Or<unknown, Issue> {
  const { kind } = domain;
  if (input.length > maxLength) return refusal(domain, input, "too-long", "Too long");
  const text = toAscii(input.trim());
  if (!text) return refusal(domain, input, "empty", "Empty");
  const match = number.exec(text);
  if (!match) return refusal(domain, input, "syntax", "Not a number");

  const [, infinity, whole = "", fraction = "", exponent = 0] = match;
  const sign = text[0] === "-" ? -1 : 1;
  const value = infinity ? sign * Infinity : Number(text);
  if (Number.isNaN(value) || (kind.integer && pointMayGroup.test(text)))
    return refusal(domain, input, "separator", "Separators need a locale (parseLocalized)");

  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (kind.integer && hasNonZeroDigit(digits.substring(point)))
    return refusal(domain, input, "fraction", "Not a whole number");
  const underflowed = value === 0 && hasNonZeroDigit(digits);
  if (underflowed)
    return refusal(domain, input, "range", "Too close to 0", brokenBound(domain, sign * Number.MIN_VALUE));
  const overflowed = !infinity && !Number.isFinite(value);
  if (overflowed) return refusal(domain, input, "range", "Out of range", brokenBound(domain, value));

  if (kind.exact) return readValue(domain, kind.exact(value, digits, point), input);
  // Integers have no -0.
  return readValue(domain, kind.integer && value === 0 ? 0 : value, input);
}

const zeroCode = 48;
const nineCode = 57;
const pointCode = 46;
const minusCode = 45;

/** So many digits and their power of ten are exact in a double, and so one division rounds correctly. */
const exactDigits = 15;

/** Reads number text. Short decimals, the common case, never meet a regular expression. */
export const readText = (domain: Domain, text: unknown): Or<unknown, Issue> => {
  if (typeof text !== "string") return refusal(domain, text, "type", "Not text");
  const isNegative = text.length > 0 && text.charCodeAt(0) === minusCode;
  let digits = 0;
  // The power of ten that the decimals make; 0 before the point.
  let scale = 0;
  for (let index = isNegative ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= zeroCode && code <= nineCode && index < exactDigits) {
      digits = digits * 10 + (code - zeroCode);
      scale *= 10;
    } else if (code === pointCode && scale === 0) scale = 1;
    else return readAnyForm(domain, text);
  }
  const { kind } = domain;
  // Zero may be no digits at all, or need its sign settled, and an integer's three decimals may be a group.
  if ((digits === 0 && text !== "0") || (kind.integer && (scale === 1000 || isBigint(kind))))
    return readAnyForm(domain, text);
  return readValue(domain, (isNegative ? -digits : digits) / (scale || 1), text);
};

/** Reads what may be absent, as an unset variable or a field that was not sent. */
export const readEntry = (domain: Domain, text: unknown): Or<unknown, Issue> =>
  text === undefined || text === null ? refusal(domain, text, "missing", "Missing") : readText(domain, text);
