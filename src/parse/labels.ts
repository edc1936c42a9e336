// A label is the currency, unit or percent sign beside a number.
import { escaped, fold } from "./fold.js";
import { displaysOf, type Format } from "./format.js";
import { isNumberPart, textOf } from "./numerals.js";

/** Most labels have one part. Japanese writes 時速 before a speed and キロメートル after it. */
type Label = readonly [before: string, after: string];

/** The labels of one format in one locale, learnt from what `Intl` prints. */
export interface Labels {
  /** Splits text into signs, a label, signs, the number, signs, a label and signs. It matches any text. */
  readonly pattern: RegExp;
  /** Each label, by `keyOf`. */
  readonly known: ReadonlySet<string>;
  /** The cause to give for text that is not a number in this format. */
  readonly mismatch: string;
  readonly isMoney: boolean;
}

/**
 * Numbers that cover every plural form of every language. ICU may word a formatter's first two calls differently, so
 * those two are repeated.
 */
const pluralSamples = [2, 1, 0, 1, 2, 3, 4, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.5, 1.5];

/**
 * Replaces each run of white space by one tab, so that the pattern can limit its length. Unlike a space, a tab cannot
 * be read as a group separator.
 */
const squeezed = (text: string): string => text.replace(/\s{2,}/g, "\t");

const keyOf = ([before, after]: Label): string => (before && after ? `${before}\0${after}` : before || after);

function labelsWritten(locale: string, options: Intl.NumberFormatOptions): Label[] {
  const formatter = new Intl.NumberFormat(locale, { ...options, maximumSignificantDigits: 8 });
  const inflects = options.style === "unit" || options.currencyDisplay === "name";
  return (inflects ? pluralSamples : [1]).flatMap((value): Label[] => {
    const parts = formatter.formatToParts(value);
    const isNumber = parts.map(isNumberPart);
    // Arabic writes "two metres" as one word without digits, and uses the same word for -2.
    if (!isNumber.includes(true)) return [];
    const side = (start: number, end?: number): string => squeezed(fold(textOf(parts.slice(start, end))));
    return [[side(0, isNumber.indexOf(true)), side(isNumber.lastIndexOf(true) + 1)]];
  });
}

/** Whether the narrow symbol is another currency's usual one, as the $ of Canadian dollars is in en-US. */
function isNarrowSymbolTaken(locale: string, currency: string): boolean {
  const symbolOf = (code: string, currencyDisplay: "symbol" | "narrowSymbol"): string | undefined =>
    new Intl.NumberFormat(locale, { style: "currency", currency: code, currencyDisplay })
      .formatToParts(1)
      .find(({ type }) => type === "currency")?.value;
  const narrow = symbolOf(currency, "narrowSymbol");
  if (narrow === symbolOf(currency, "symbol")) return false;
  return Intl.supportedValuesOf("currency").some((code) => symbolOf(code, "symbol") === narrow);
}

function labelsFor(locale: string, systems: string[], format: Format): Label[] {
  const displays = displaysOf(format);
  if (format.style !== "currency") {
    // The percent sign depends on the numbering system.
    return systems.flatMap((numberingSystem) =>
      displays.flatMap((display) => labelsWritten(locale, { ...display, numberingSystem })),
    );
  }
  const withNarrow = format.currencyDisplay === "narrowSymbol" || !isNarrowSymbolTaken(locale, format.currency);
  const written = displays
    .filter(({ currencyDisplay }) => withNarrow || currencyDisplay !== "narrowSymbol")
    .flatMap((display) => labelsWritten(locale, display));
  return [...written, [format.currency.toLowerCase(), ""]];
}

function mismatchOf(format: Format, [usual = ["", ""]]: Label[]): string {
  if (format.style === "percent") return "Not a percentage";
  return `Not an amount in ${format.style === "currency" ? format.currency.toUpperCase() : usual.join(" ").trim()}`;
}

export function labelsOf(locale: string, systems: string[], format: Format): Labels {
  const written = labelsFor(locale, systems, format);
  // Also accept the forms that keyboards have, such as ¥ for ￥.
  const typed = written.map(([before, after]): Label => [before.normalize("NFKC"), after.normalize("NFKC")]);
  const labels = [...written, ...typed];
  const longestFirst = [...new Set(labels.flat())].sort((a, b) => b.length - a.length);
  const label = `(${longestFirst.map(escaped).join("|")}|)`;
  const signs = "([\\s()+-]{0,5})";
  // This match is lazy, because a label may start with a hyphen: Kyrgyz writes 5-ж. for five years.
  const fewestSigns = "([\\s()+-]{0,5}?)";
  return {
    pattern: new RegExp(`^${signs}${label}${signs}(.*?)${fewestSigns}${label}${signs}$`, "su"),
    known: new Set(labels.map(keyOf)),
    mismatch: mismatchOf(format, written),
    isMoney: format.style === "currency",
  };
}

/** The sign meant by each arrangement of signs and parentheses around a number `n`. */
const arrangements: Record<string, string> = { n: "", "+n": "", "n+": "", "-n": "-", "n-": "-", "(n)": "-" };

/**
 * Removes the label from folded text, and moves the sign to the front. If that fails, returns the cause as a string.
 */
export function unlabel(text: string, labels: Labels): { number: string; labelled: boolean } | string {
  const [, outerLead, before = "", innerLead, number = "", innerTrail, after = "", outerTrail] =
    labels.pattern.exec(squeezed(text)) ?? [];
  const label = keyOf([before, after]);
  if (!number) return "Not a number";
  if (label && !labels.known.has(label)) return labels.mismatch;

  const sign = arrangements[`${outerLead}${innerLead}n${innerTrail}${outerTrail}`.replace(/\s/g, "")];
  if (sign === undefined) return "Signs or parentheses out of place";
  // In much of Europe, a dash stands for zero cents or a zero whole part: 12,- and -,50.
  if (labels.isMoney && /-[.,]|\d[.,]\s?-/.test(text)) return "Unclear whether the dash is a minus";
  // $.50 is a half, but Rs.50 is fifty.
  if (before && !innerLead && number.startsWith(".") && !/[\p{Sc}%]$/u.test(before))
    return "Unclear whether the point is a decimal point";
  return { number: sign + number, labelled: label !== "" };
}
