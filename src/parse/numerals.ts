import { beyondAscii, escaped, foldChars } from "./fold.js";

/** One set of digits and separators, learnt from what `Intl` prints. */
export interface Numerals {
  readonly toAsciiDigits: (text: string) => string;
  /** Splits a number into its sign, infinity, whole part, fraction and exponent, if its separators are in place. */
  readonly pattern: RegExp;
  /**
   * Matches digits with separators, even misplaced ones. That includes every finite number that the strict parser
   * accepts.
   */
  readonly separated: RegExp;
  /** A number that shows both separators, for messages. */
  readonly sample: string;
}

/** The size of the last group of digits, and of those before it. */
type Grouping = readonly [last: number, inner: number];

/** What a locale writes in one numbering system. The symbols are patterns. */
interface Symbols {
  readonly toAsciiDigits: (text: string) => string;
  readonly group: string;
  readonly decimal: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly groupings: readonly Grouping[];
  readonly sample: string;
}

export const isNumberPart = ({ type }: Intl.NumberFormatPart): boolean =>
  type === "integer" || type === "group" || type === "decimal" || type === "fraction";

export const textOf = (parts: Intl.NumberFormatPart[]): string => parts.map(({ value }) => value).join("");

function groupingsOf(format: Intl.NumberFormat): Grouping[] {
  const groups = format.formatToParts(1e15).filter(({ type }) => type === "integer");
  const [last, inner] = groups.map(({ value }) => [...value].length).reverse();
  return last && inner ? [[last, inner]] : [];
}

function symbolsOf(locale: string, numberingSystem: string, displays: Intl.NumberFormatOptions[]): Symbols {
  const formatter = (options?: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { ...options, numberingSystem, maximumSignificantDigits: 8 });
  const plain = formatter();
  const digits = new Map(Array.from({ length: 10 }, (_, digit) => [plain.format(digit), `${digit}`]));
  const toAsciiDigits = (text: string): string => text.replace(beyondAscii, (char) => digits.get(char) ?? char);
  const patternOf = (text: string): string => escaped(toAsciiDigits(foldChars(text)));
  const symbol = (parts: Intl.NumberFormatPart[], type: string): string =>
    patternOf(parts.find((part) => part.type === type)?.value ?? "");

  const [usual] = displays;
  const sample = formatter(usual).formatToParts(usual?.style === "percent" ? 12345.678 : 1234567.8);
  return {
    toAsciiDigits: numberingSystem === "latn" ? (text) => text : toAsciiDigits,
    group: symbol(sample, "group"),
    decimal: symbol(sample, "decimal"),
    exponent: symbol(formatter({ notation: "scientific" }).formatToParts(1), "exponentSeparator"),
    // Dzongkha has a word for infinity, which `formatToParts` labels as an integer.
    infinity: patternOf(plain.format(Infinity)),
    // Money may be grouped in lakhs in one display, and in thousands in another.
    groupings: [plain, ...displays.map(formatter)].flatMap(groupingsOf),
    sample: textOf(sample.filter(isNumberPart)),
  };
}

/** The first group cannot start with 0, because "0,500" is a fraction in another locale. */
const grouped = (group: string, [last, inner]: Grouping): string =>
  `[1-9]\\d{0,${inner - 1}}(?:${group}\\d{${inner}})*${group}\\d{${last}}`;

/** `unless` is a lookahead that rejects ambiguous text. */
function numerals(symbols: Symbols, unless = ""): Numerals {
  const { toAsciiDigits, group, decimal, infinity, groupings, sample } = symbols;
  const layouts = new Set([
    ...groupings.flatMap((grouping) => [grouped(group, grouping), grouped(" ", grouping)]),
    grouped(" ", [3, 3]),
  ]);
  const exponent = `(?:e|${symbols.exponent})`;
  // No locale combines groups with an exponent, so the point in 1.234E-05 is another locale's decimal point.
  const whole = `(\\d*|(?!.*${exponent})(?:${[...layouts].join("|")}))`;
  // Cape Verde's money has $ for its decimal separator, yet $50 and 50$ are dollars.
  const unlessDollars = "(?!\\$|.*\\$$)";
  const finite = `${unless}${unlessDollars}(?=(?:${decimal})?\\d)${whole}(?:${decimal}(\\d*))?(?:${exponent}([+-]?\\d+))?`;
  const separators = `\\s,.'_${group}${decimal}`;
  return {
    toAsciiDigits,
    pattern: new RegExp(`^([+-]?)(?:(${infinity})|${finite})$`, "iu"),
    separated: new RegExp(`^[+-]?[${separators}]*\\d[\\d${separators}]*(?:${exponent}[+-]?\\d+)?$`, "iu"),
    sample,
  };
}

/** A lookahead that refuses a number such as 1,234, whose one separator could be a group's or a decimal one. */
const unlessLone = (separator: string): string => `(?![1-9]\\d{0,2}${separator}\\d{3}$)`;

/** Native digits with their own separators, and with those of ASCII digits. */
function nativeNumerals(native: Symbols, latin: Symbols, isDefault: boolean): Numerals[] {
  const mixed = { ...latin, toAsciiDigits: native.toAsciiDigits };
  if (native.decimal === latin.decimal) return [numerals(native), numerals(mixed)];
  // Khmer swaps the point and the comma with its own digits.
  const unlessSwapped = native.decimal === latin.group ? unlessLone("[.,]") : undefined;
  // Keyboards lack the Arabic decimal separator, so people may type a comma or a point instead.
  const unlessStandIn = unlessLone(`(?! )${latin.group}`);
  return [numerals(native, isDefault ? "" : unlessSwapped), numerals(mixed, unlessSwapped ?? unlessStandIn)];
}

let zeros: [system: string, zero: string][] | undefined;

/** The numbering systems of a locale's script. `Intl` reports only the default one, which is often Latin. */
function nativeSystems(locale: string): string[] {
  const { script } = new Intl.Locale(locale).maximize();
  if (script === "Latn") return [];
  let ofScript: RegExp;
  try {
    ofScript = new RegExp(`\\p{Script_Extensions=${script}}`, "u");
  } catch {
    // The script is unknown to regular expressions. Jpan, for example, names a mixture of Unicode scripts.
    return [];
  }
  zeros ??= Intl.supportedValuesOf("numberingSystem").map((numberingSystem) => [
    numberingSystem,
    new Intl.NumberFormat("en", { numberingSystem }).format(0),
  ]);
  return zeros.filter(([, zero]) => ofScript.test(zero)).map(([system]) => system);
}

/** The numbering systems that text in a locale may use. The one that `Intl` would write is first. */
export function systemsOf(locale: string, numberingSystem?: string): string[] {
  const own = new Intl.NumberFormat(locale, { numberingSystem }).resolvedOptions().numberingSystem;
  return [...new Set([own, "latn", ...nativeSystems(locale)])];
}

/** Each way of writing a locale's numbers, in the order to try them. The one with ASCII digits is first. */
export function numeralsOf(locale: string, systems: string[], displays: Intl.NumberFormatOptions[]): Numerals[] {
  const latin = symbolsOf(locale, "latn", displays);
  const natives = systems.flatMap((system, index) =>
    system === "latn" ? [] : nativeNumerals(symbolsOf(locale, system, displays), latin, index === 0),
  );
  return [numerals(latin), ...natives];
}
