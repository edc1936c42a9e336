import { Double, FiniteDouble, Int, Long, PosDouble, PosInt, refine, SafeInt } from "anyvals";
import { parseLocalized } from "anyvals/locale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import rows from "../data/number-text.json";
import { typeNamed, types } from "../support/oracle.js";

const locales = `
  af-ZA am-ET ar-AE ar-DZ ar-EG ar-MA ar-SA as-IN az-AZ be-BY bg-BG bn-BD bn-IN ca-ES ckb-IQ cs-CZ da-DK de-AT de-CH
  de-DE de-LI dz-BT el-GR en-GB en-IN en-US en-ZA es-ES es-MX et-EE eu-ES fa-AF fa-IR ff-Adlm fi-FI fr-CA fr-CH fr-FR
  gsw-CH gu-IN he-IL hi-IN hr-HR hu-HU hy-AM id-ID is-IS it-CH it-IT ja-JP ka-GE kk-KZ km-KH ko-KR ks-IN lt-LT lv-LV
  ml-IN mni-IN mr-IN my-MM nb-NO ne-NP nl-NL pl-PL ps-AF pt-BR pt-PT rm-CH ro-RO ru-RU sat-IN sd-PK sk-SK sl-SI sr-RS
  sv-SE sw-KE ta-IN th-TH tr-TR uk-UA ur-IN ur-PK uz-Arab vi-VN zh-CN`
  .trim()
  .split(/\s+/);

const outcome = (type, text, locale) =>
  parseLocalized(type, text, locale).fold(
    (value) => value,
    ({ code }) => code,
  );
const sample = (arbitrary, ...edges) => [...edges, ...fc.sample(arbitrary, 25)];

const longs = sample(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), -(2n ** 63n), 2n ** 63n - 1n, 2n ** 53n + 1n, 0n);
const integers = sample(fc.maxSafeInteger(), 2 ** 53 - 1, 1 - 2 ** 53, 0, -1, 999, 1000, 12345, 100000, 1234567);
const doubles = sample(fc.double({ noNaN: true }), 0.5, -0.125, 1.234, 1234.567, -1234567.8, Infinity, -Infinity, -0);
const cases = [
  [Long, longs],
  [SafeInt, integers],
  [Double, doubles],
];

function expectRoundTrip(locale, options = {}, retype = (text) => text) {
  const { format } = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21, ...options });
  for (const [type, values] of cases)
    expect(values.map((value) => outcome(type, retype(format(value)), locale))).toEqual(values);
}

test("the locales cover other digits, direction marks and Indian grouping", () => {
  expect(Intl.NumberFormat.supportedLocalesOf(locales).length).toBeGreaterThan(80);
  const texts = locales.map((locale) => new Intl.NumberFormat(locale).format(-1234567.8));
  for (const feature of [/[٠-٩]/, /[۰-۹]/, /[०-९]/, /[\u{10000}-\u{1ffff}]/u, /[\u061c\u200e]/, /−/, /12,34,567/])
    expect(texts).toContainEqual(expect.stringMatching(feature));
});

describe.each(locales)("%s", (locale) => {
  test("reads what Intl writes", () => {
    expectRoundTrip(locale);
    expectRoundTrip(locale, { signDisplay: "always", useGrouping: "always" });
  });

  test("reads what people type: no grouping, ASCII digits, a plain space, apostrophe and minus", () => {
    const typed = (text) =>
      text
        .replace(/\p{Cf}/gu, "")
        .replace(/\s/g, " ")
        .replaceAll("’", "'")
        .replace("−", "-");
    expectRoundTrip(locale, { useGrouping: false });
    expectRoundTrip(locale, { numberingSystem: "latn" });
    expectRoundTrip(locale, {}, typed);
    expectRoundTrip(locale, { numberingSystem: "latn" }, typed);
  });

  test("refuses a group of the wrong size, and one after the decimal separator", () => {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
    const [group, decimal] = ["group", "decimal"].map((type) => parts.find((part) => part.type === type).value);
    const { format } = new Intl.NumberFormat(locale);
    for (const layout of ["1g5", "1g23", "1g2345", "1234g567", "0g500", "1gg234", "1g2g345", "1d234g567", "1d2d3"]) {
      const text = layout.replace(/./g, (char) => ({ g: group, d: decimal })[char] ?? format(Number(char)));
      expect(outcome(Double, text, locale), text).toBe("separator");
    }
  });
});

test.each(Intl.supportedValuesOf("numberingSystem"))("reads the numbering system %s", (system) => {
  for (const language of ["en", "de"]) expectRoundTrip(`${language}-u-nu-${system}`);
});

test.each(rows.filter((row) => row.locale))("$type $text in $locale", ({ type, text, locale, value, code }) => {
  const { companion, kind } = typeNamed(type);
  expect(outcome(companion, text, locale)).toBe(code ?? (kind === "Long" ? BigInt(value) : Number(value)));
});

test.each([
  [PosInt, "1.234,0", "de-DE", 1234],
  [PosInt, "1,000", "de-DE", 1],
  [PosInt, "1,5E3", "de-DE", 1500],
  [PosInt, "1,001", "de-DE", "fraction"],
  [PosInt, "1,0000000000000000001", "de-DE", "fraction"],
  [PosInt, "2.147.483.648", "de-DE", "range"],
  [SafeInt, "9,007,199,254,740,993", "en-US", "range"],
  [Long, "9.223.372.036.854.775.808", "de-DE", "range"],
  [Long, "1e999999999", "de-DE", "range"],
  [Int, "-0", "de-DE", 0],
  [Int, "\ufeff １．２３４\r\n", "de-DE", 1234],
  [PosDouble, ",5", "de-DE", 0.5],
  [PosDouble, "1,234.5", "de-DE", "separator"],
  [PosDouble, "1.5", "fr-FR", "separator"],
  [PosDouble, "1 234\u00a0567,5", "fr-FR", 1234567.5],
  [PosDouble, "1'234.5", "de-CH", 1234.5],
  [PosDouble, "1,234,567", "en-IN", "separator"],
  [PosDouble, "12,34,567", "en-US", "separator"],
  [PosDouble, "1٬234٫5", "ar-EG", 1234.5],
  [PosDouble, "١,٢٣٤", "ar-EG", "separator"],
  [PosDouble, "١٢", "en-US", "syntax"],
  [FiniteDouble, "∞", "de-DE", "range"],
  [PosDouble, "1\u200f2", "he-IL", "separator"],
  ...["12 €", "12%", "10²", "(5)", "5-", "NaN", ",", "-", "1e"].map((text) => [Double, text, "de-DE", "syntax"]),
  ...["", " ", "\u200e"].map((text) => [Double, text, "de-DE", "empty"]),
  [Double, "1".repeat(2049), "de-DE", "too-long"],
  [Double, 5, "de-DE", "type"],
  [refine("Even", Int, (n) => n % 2 === 0, "even"), "1.001", "de-DE", "predicate"],
])("worked case %#", (type, text, locale, expected) => {
  expect(outcome(type, text, locale)).toBe(expected);
});

test("an issue keeps the text as given, and shows the locale's separators", () => {
  expect(parseLocalized(PosInt, " -1.000", "de-DE").error).toMatchObject({ code: "range", input: " -1.000" });
  expect(parseLocalized(PosDouble, "1234.7", "de-DE").error).toEqual({
    code: "separator",
    message: "Separators must be as in 1.234.567,8: expected a number greater than 0",
    input: "1234.7",
  });
});

test("any text gives an issue or a value of the type", () => {
  const unit = fc.constantFrom(..."0123456789.,' -+e٠٥٫٬∞\u200e");
  const texts = fc.oneof(fc.string({ unit, maxLength: 8 }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(fc.constantFrom(...types), texts, fc.constantFrom(...locales), (type, text, locale) => {
      const result = parseLocalized(type.companion, text, locale);
      if (result.isGood) expect(type.holds(result.value)).toBe(true);
      else expect(result.error.input).toBe(text);
    }),
    { numRuns: 3000 },
  );
});

test("a bad locale throws, whatever the text", () => {
  for (const text of ["1", "", 1]) {
    for (const locale of ["xx", "xx-DE", "und", "german"])
      expect(() => parseLocalized(Int, text, locale)).toThrow(`Unknown locale "${locale}"`);
    for (const locale of ["", "de_DE", "en-US.UTF-8"])
      expect(() => parseLocalized(Int, text, locale)).toThrow(`Malformed locale "${locale}"`);
    for (const locale of [undefined, null, [], ["de"]])
      expect(() => parseLocalized(Int, text, locale)).toThrow(RangeError);
  }
});

test("what is no refined type throws", () => {
  expect(() => parseLocalized("1", PosInt, "de")).toThrow("needs a refined type");
});
