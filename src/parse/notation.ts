import type { Format } from "./format.js";

/** One way of writing numbers, learnt from what `Intl` prints. */
export interface Notation {
  /** Gives digits, signs, spaces and apostrophes their ASCII forms, and trims the text. */
  readonly fold: (text: string) => string;
  /** Splits folded text into its sign, whole part, fraction and exponent, if its separators are in place. */
  readonly pattern: RegExp;
  /** Matches folded digits among separators, in place or not. It takes in every finite number of strict text. */
  readonly separated: RegExp;
  /** A number that shows both separators, for messages. */
  readonly sample: string;
}

function foldChar(char: string): string {
  if (char === "−") return "-";
  if (char === "’" || char === "ʼ") return "'";
  if (/\p{Zs}/u.test(char)) return " ";
  // Only the full-width forms: on other characters NFKC would turn 10² into 102.
  return char >= "！" && char <= "～" ? char.normalize("NFKC") : char;
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function learn(format: Intl.NumberFormat): Notation {
  const parts = (value: number, type: string): string[] =>
    format.formatToParts(value).flatMap((part) => (part.type === type ? [part.value] : []));
  const digits = new Map(Array.from({ length: 10 }, (_, digit) => [format.format(digit), `${digit}`]));
  const plain = (text: string): string => text.replace(/[^ -~]/gu, (char) => digits.get(char) ?? foldChar(char));
  const symbol = (value: number, type: string): string => plain(parts(value, type)[0] ?? "");

  // Dzongkha has a word for it, which `formatToParts` takes for an integer.
  const infinity = plain(format.format(Infinity));
  const [last, inner] = parts(1e15, "integer")
    .map((group) => plain(group).length)
    .reverse();
  const group = escaped(symbol(1e15, "group"));
  const decimal = escaped(symbol(0.5, "decimal"));
  // No group starts a number with 0: "0,500" is a fraction from elsewhere.
  const grouped = inner ? `|[1-9]\\d{0,${inner - 1}}(?:${group}\\d{${inner}})*${group}\\d{${last}}` : "";
  return {
    fold: (text) =>
      plain(text)
        .replace(/[\u061c\u200e\u200f]?([+-])[\u061c\u200e\u200f]?/g, "$1")
        // Other direction marks may stand only at the ends, like tabs: between digits they reorder what is shown.
        .replace(/[\u061c\u200e\u200f]/g, "\t")
        .trim()
        .replace(infinity, "∞"),
    pattern: new RegExp(`^(?!.*${group}.*e)([+-]?)(\\d*${grouped})(?:${decimal}(\\d*))?(e[+-]?\\d+)?$`, "i"),
    separated: new RegExp(`^[+-]?(?=\\D*\\d)[\\d\\s,.'_${group}${decimal}]+(e[+-]?\\d+)?$`, "i"),
    sample: format.format(1234567.8),
  };
}

function check(locale: unknown): void {
  if (typeof locale !== "string")
    throw new RangeError(`A locale is a language tag such as "de-DE", but got ${typeof locale}`);
  let cause = "Unknown";
  try {
    if (Intl.NumberFormat.supportedLocalesOf(locale).length) return;
  } catch {
    cause = "Malformed";
  }
  throw new RangeError(`${cause} locale ${JSON.stringify(locale)}: expected a language tag such as "de-DE"`);
}

/** A locale's notation with its own digits, and with ASCII digits. The separators may differ too. */
export type Notations = readonly [own: Notation, ascii: Notation];

/** Locales may come from requests, so the cache has a limit. */
const cacheSize = 100;
const cache = /* @__PURE__ */ new Map<string, Notations>();

/** Throws for a locale that `Intl` would replace with the machine's. */
export function notationsOf(locale: string, format?: Format): Notations {
  if (format) throw new RangeError("Formats are not read yet");
  let notations = cache.get(locale);
  if (!notations) {
    check(locale);
    notations = [
      learn(new Intl.NumberFormat(locale)),
      learn(new Intl.NumberFormat(locale, { numberingSystem: "latn" })),
    ];
    if (cache.size >= cacheSize) cache.clear();
    cache.set(locale, notations);
  }
  return notations;
}
