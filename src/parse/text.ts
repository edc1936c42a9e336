import { type Domain, isInteger } from "../domain/domain.js";
import type { Or } from "../result/or.js";
import { type Issue, refusal } from "./issue.js";
import { readValue } from "./value.js";

export const maxLength = 2048;

const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const infinity = /^[+-]?(inf|infinity|∞)$/i;
const separated = /^[+-]?,?\d+([\s,.'’_]+\d+)*(e[+-]?\d+)?$/i;
/** Reads as a thousand or more wherever the point groups digits. */
const ambiguous = /^[+-]?0*[1-9]\d?\d?\.\d{3}$/;

/** Maps the minus sign and the full-width forms to ASCII. */
const toAscii = (char: string): string => (char === "−" ? "-" : String.fromCharCode(char.charCodeAt(0) - 0xfee0));

function readAnyForm(domain: Domain, input: string): Or<unknown, Issue> {
  if (input.length > maxLength) return refusal(domain, input, "too-long", `Over ${maxLength} characters`);
  const text = input.trim().replace(/[−！-～]/g, toAscii);
  if (!text) return refusal(domain, input, "empty", "Empty");

  const integer = isInteger(domain.kind);
  const match = decimal.exec(text);
  if (match ? integer && ambiguous.test(text) : separated.test(text))
    return refusal(domain, input, "separator", "Separators need a locale (parseLocalized)");
  if (!match && !infinity.test(text)) return refusal(domain, input, "syntax", "Not a number");

  let value: number | bigint = match ? Number(text) : text[0] === "-" ? -Infinity : Infinity;
  if (match) {
    const [, sign, whole = "", fraction = "", exponent = 0] = match;
    const digits = whole + fraction;
    const point = Math.max(whole.length + Number(exponent), 0);
    if (integer && /[1-9]/.test(digits.slice(point))) return refusal(domain, input, "fraction", "Not a whole number");
    if (value ? !Number.isFinite(value) : /[1-9]/.test(digits))
      return refusal(domain, input, "range", value ? "Out of range" : "Too close to 0");
    // The value is finite and not zero here, which bounds the padding.
    if (typeof domain.lo === "bigint") value = BigInt(value && sign + digits.slice(0, point).padEnd(point, "0"));
    else if (integer) value += 0; // Turns -0 into 0.
  } else if (integer) return refusal(domain, input, "range", "Out of range");
  return readValue(domain, value, input);
}

/** Reads number text. Short runs of digits, the common case, never meet a regular expression. */
export function readText(domain: Domain, text: unknown): Or<unknown, Issue> {
  if (typeof text !== "string") return refusal(domain, text, "type", "Not text");
  const { length } = text;
  // Fifteen digits and their power of ten are exact in a double, so one division rounds correctly.
  if (length > 15) return readAnyForm(domain, text);
  const start = text[0] === "-" ? 1 : 0;
  let value = 0;
  let scale = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && !scale && !isInteger(domain.kind)) scale = 1;
    else return readAnyForm(domain, text);
  }
  // Zero may be no digits at all, or need its sign settled.
  if (!value && text !== "0") return readAnyForm(domain, text);
  if (scale) value /= scale;
  if (start) value = -value;
  return readValue(domain, typeof domain.lo === "bigint" ? BigInt(value) : value, text);
}
