import type { Domain } from "../domain/domain.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";
import { readValue } from "./value.js";

export const maxLength = 2048;

/** A sign, then infinity, or else a decimal or digits with separators, and an exponent. */
const number = /^[+-]?(?:(inf|infinity|∞)|(?:(?=\.?\d)(\d*)(?:\.(\d*))?|,?\d+(?:[\s,.'’_]+\d+)*)(?:e([+-]?\d+))?)$/i;

const readAnyForm = (domain: Domain, input: string): Or<unknown, Issue> => {
  if (input.length > maxLength) return refusal(domain, input, "too-long", "Too long");
  let text = input.trim();
  // The minus sign and the full-width forms become ASCII. Looking first is much quicker than replacing nothing.
  if (/[−！-～]/.test(text)) text = text.replace(/[−！-～]/g, (char) => (char === "−" ? "-" : char.normalize("NFKC")));
  if (!text) return refusal(domain, input, "empty", "Empty");
  const match = number.exec(text);
  if (!match) return refusal(domain, input, "syntax", "Not a number");

  const [, infinity, whole = "", fraction = "", exponent = 0] = match;
  const value = infinity ? (text[0] === "-" ? -Infinity : Infinity) : Number(text);
  // An integer such as 1.000 reads as a thousand wherever the point groups digits.
  if (Number.isNaN(value) || (domain.kind.integer && /^[+-]?0*[1-9]\d?\d?\.\d{3}$/.test(text)))
    return refusal(domain, input, "separator", "Separators need a locale (parseLocalized)");

  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (domain.kind.integer && /[1-9]/.test(digits.substring(point)))
    return refusal(domain, input, "fraction", "Not a whole number");
  // The digits say neither zero nor infinity, and yet the value is one of them.
  if (!(value && 1 / value) && /[1-9]/.test(digits))
    return refusal(domain, input, "range", value ? "Out of range" : "Too close to 0");
  // Adding 0 turns -0 into 0.
  return readValue(
    domain,
    domain.kind.exact?.(value, digits, point) ?? (domain.kind.integer ? value + 0 : value),
    input,
  );
};

/** Reads number text. Short decimals, the common case, never meet a regular expression. */
export const readText = (domain: Domain, text: unknown): Or<unknown, Issue> => {
  if (typeof text !== "string") return refusal(domain, text, "type", "Not text");
  const start = text[0] === "-" ? 1 : 0;
  let value = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    // Fifteen digits and their power of ten are exact in a double, so one division rounds correctly.
    if (digit >= 0 && digit <= 9 && index < 15) {
      value = value * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && !scale) scale = 1;
    else return readAnyForm(domain, text);
  }
  // Zero may be no digits at all, or need its sign settled, and an integer's three decimals may be a group.
  if ((!value && text !== "0") || (scale === 1000 && domain.kind.integer) || domain.kind.exact)
    return readAnyForm(domain, text);
  return readValue(domain, (start ? -value : value) / (scale || 1), text);
};
