import { type Domain, isBigint } from "../domain/domain.js";
import { Good, type Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";
import { brokenBound, readValue, refusalOf } from "./value.js";

export const maxLength = 2048;

export const needsLocale = "Separators need a locale (parseLocalized)";

/** A sign, then infinity, or else a decimal or digits with separators, and an exponent. */
const number = /^[+-]?(?:(inf|infinity|∞)|(?:(?=\.?\d)(\d*)(?:\.(\d*))?|,?\d+(?:[\s,.'’_]+\d+)*)(?:e([+-]?\d+))?)$/i;

/** An integer such as 1.000 means a thousand in locales where the point separates groups. */
const pointMayGroup = /^[+-]?0*[1-9]\d?\d?\.\d{3}$/;

const hasNonZeroDigit = (digits: string): boolean => /[1-9]/.test(digits);

/**
 * Converts the minus sign and the full-width forms to ASCII. Testing first is much faster when there is nothing to
 * replace.
 */
const toAscii = (text: string): string =>
  /[−！-～]/.test(text) ? text.replace(/[−！-～]/g, (char) => (char === "−" ? "-" : char.normalize("NFKC"))) : text;

const significantDigits = (value: unknown): string | undefined =>
  /[1-9](.*[1-9])?/.exec(String(value).replace(/\.|e.*/g, ""))?.[0];

/** Whether a number prints with the digits that it was read from or, for a Whole without a step, has them exactly. */
const holdsDigits = ({ multipleOf }: Domain, value: number, digits: string): boolean =>
  (multipleOf ? [value] : [value, BigInt(value)]).map(significantDigits).includes(significantDigits(digits));

/** The slow path of `readText`. `short` is the result of `shortDecimal`. */
function readAnyForm(domain: Domain, input: unknown, short: number): Or<unknown, Issue> {
  const { kind } = domain;
  if (typeof input !== "string") return refusal(domain, input, "type", "Not text");
  if (short !== 0 && !isBigint(kind)) return refusalOf(domain, short, input);
  if (input.length > maxLength) return refusal(domain, input, "too-long", "Too long");
  const text = toAscii(input.trim());
  if (!text) return refusal(domain, input, "empty", "Empty");
  const match = number.exec(text);
  if (!match) return refusal(domain, input, "syntax", "Not a number");

  const [, infinity, whole = "", fraction = "", exponent = 0] = match;
  const sign = text[0] === "-" ? -1 : 1;
  const value = infinity ? sign * Infinity : Number(text);
  if (Number.isNaN(value) || (kind.integer && pointMayGroup.test(text)))
    return refusal(domain, input, "separator", needsLocale);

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
  if (!kind.integer && !domain.multipleOf) return readValue(domain, value, input);
  if (domain.has(value) && !holdsDigits(domain, value, digits))
    return refusal(domain, input, "range", "Too many digits");
  // Adding 0 turns -0 into 0, so that an integer or an amount never prints as "-0".
  return readValue(domain, value + 0, input);
}

const zeroCode = 48;
const minusCode = 45;
const pointCode = 46;

/**
 * An integer of this many digits is exact in a double, as is its power of ten. So a single division rounds correctly.
 */
const exactDigits = 15;

/**
 * The value of a short, plain decimal, or 0 for any other text. So a result of 0 is reliable only if the text is "0".
 * Returning NaN would be clearer, but makes reading a decimal about 20% slower.
 */
export const shortDecimal = (text: string, isInteger: boolean): number => {
  const { length } = text;
  if (length > exactDigits) return 0;
  const isNegative = text.charCodeAt(0) === minusCode;
  let digits = 0;
  // The power of ten to divide by. It is 0 until the decimal point is seen.
  let scale = 0;
  for (let index = isNegative ? 1 : 0; index < length; index++) {
    const digit = text.charCodeAt(index) - zeroCode;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === pointCode - zeroCode && scale === 0) scale = 1;
    else return 0;
  }
  // In an integer, three digits after a point may be a thousands group.
  if (scale === 1000 && isInteger) return 0;
  return (isNegative ? -digits : digits) / (scale || 1);
};

/** Reads number text. Short decimals, the common case, are read without a regular expression. */
export const readText = (domain: Domain, text: unknown): Or<unknown, Issue> => {
  const value = typeof text === "string" ? shortDecimal(text, domain.kind.integer) : 0;
  // Every refusal is made in `readAnyForm`, which is too large for V8 to inline. If refusals were inlined here, this
  // function would be too large to inline in its callers, and valid text would take half as long again.
  return (value !== 0 || text === "0") && domain.has(value) ? Good(value) : readAnyForm(domain, text, value);
};

/** Reads text that may be absent, such as an unset variable or a field that was not sent. */
export const readEntry = (domain: Domain, text: unknown): Or<unknown, Issue> =>
  text === undefined || text === null ? refusal(domain, text, "missing", "Missing") : readText(domain, text);
