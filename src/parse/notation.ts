import { checkFormat, displaysOf, type Format, formatKey } from "./format.js";
import { type Labels, labelsOf } from "./labels.js";
import { type Numerals, numeralsOf, systemsOf } from "./numerals.js";

/** All the ways in which a locale writes the numbers of one format. */
export interface Notations {
  readonly numerals: readonly Numerals[];
  /** Absent for plain numbers. */
  readonly labels?: Labels;
  readonly isPercent?: boolean;
  /** The numerals of plain numbers, where money has other separators. */
  readonly plainNumerals?: readonly Numerals[];
}

/** Throws for a locale that `Intl` would replace with the machine's. */
function checkLocale(locale: unknown): void {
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

function learn(locale: string, format: Format = { style: "decimal" }): Notations {
  checkLocale(locale);
  checkFormat(format);
  const systems = systemsOf(locale, format.numberingSystem);
  const numerals = numeralsOf(locale, systems, displaysOf(format));
  if (format.style === "decimal") return { numerals };
  const plainNumerals = notationsOf(locale).numerals;
  return {
    numerals,
    labels: labelsOf(locale, systems, format),
    isPercent: format.style === "percent",
    ...(plainNumerals[0]?.sample !== numerals[0]?.sample && { plainNumerals }),
  };
}

/** Locales may come from requests, so the size of the caches is limited. */
const cacheSize = 100;
const byLocale = /* @__PURE__ */ new Map<string, Notations>();
const byFormat = /* @__PURE__ */ new Map<string, Notations>();

/** Throws a `RangeError` for a bad locale or format. */
export function notationsOf(locale: string, format?: Format): Notations {
  const cache = format === undefined ? byLocale : byFormat;
  const key = format === undefined ? locale : JSON.stringify([locale, formatKey(format)]);
  let notations = cache.get(key);
  if (!notations) {
    notations = learn(locale, format);
    if (cache.size >= cacheSize) cache.clear();
    cache.set(key, notations);
  }
  return notations;
}
