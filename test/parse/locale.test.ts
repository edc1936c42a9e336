import { Double, FiniteDouble, Int, Long, PosDouble, PosInt, refine, SafeInt } from "anyvals";
import { parseLocalized } from "anyvals/locale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import rows from "../data/number-text.json";
import { locales, outcome } from "../support/locales.js";
import { typeNamed, types } from "../support/oracle.js";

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
    // ICU garbles an exponent of two Adlam digits.
    if (locale !== "ff-Adlm") expectRoundTrip(locale, { notation: "scientific" });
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

  test("reads a space between groups", () => {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
    for (const space of [" ", "\u00a0", "\u2009", "\u202f"]) {
      const text = parts.map(({ type, value }) => (type === "group" ? space : value)).join("");
      expect(outcome(Double, text, locale), text).toBe(1234567.8);
    }
  });

  test("refuses a group of the wrong size, one after the decimal separator, and one with an exponent", () => {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
    const [group, decimal] = ["group", "decimal"].map((type) => parts.find((part) => part.type === type).value);
    const { format } = new Intl.NumberFormat(locale);
    const layouts = "1g5 1g23 1g2345 1234g567 0g500 1gg234 1g2g345 1d234g567 1d2d3 1g234e5 1g234d5E-2";
    for (const layout of layouts.split(" ")) {
      const text = layout.replace(/[\dgd]/g, (char) => ({ g: group, d: decimal })[char] ?? format(Number(char)));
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

test.each([
  ["ar", "١٬٢٣٤٫٥", 1234.5],
  ["ar", "-١,٢٣٤.٥", -1234.5],
  ["ar", "١,٢٣٤,٥٦٧", 1234567],
  ["ar-EG", "١٢.٥", 12.5],
  ["ar-EG", "١ ٢٣٤", 1234],
  ["ar-MA", "١.٢٣٤,٥", 1234.5],
  ["ar-MA", "١.٢٣٤", "separator"],
  ["ar", "١٢,٥", "separator"],
  ["ar", "١,٢٣٤٫٥", "separator"],
  ["fa", "۱۲.۵", 12.5],
  ["fa", "۱٫۵×۱۰^۳", 1500],
  ["ur", "۱۲۳٫۵", 123.5],
  ["hi", "१२,३४,५६७.८", 1234567.8],
  ["hi", "१,२३४", 1234],
  ["hi", "١٢", "syntax"],
  ["ta", "௪௨", 42],
  ["th", "๑,๒๓๔.๕", 1234.5],
  ["km", "១២.៥", 12.5],
  ["km", "១.២៣៤", "separator"],
  ["km", "១,២៣៤", "separator"],
  ["km-u-nu-khmr", "១.២៣៤", 1234],
  ["ja", "１２", 12],
  ["en-US", "1×10^3", "syntax"],
  ["sv", "1 234×10^3", "separator"],
  ["en-US", "1 234.5", 1234.5],
  ["en-IN", "1 234 567", 1234567],
  ["en-US", "1 234,567", "separator"],
  ["en-US", "12 34", "separator"],
  ["en-US", "1\t234", "separator"],
  ["en-US", "\u202a -1.5\u202c\u200e", -1.5],
  ["en-US", "\u2066\u206812\u2069", 12],
  ["en-US", "1\u202d234", "separator"],
  ["en-US", "\u202e12\u202c", "syntax"],
])("in %s, %j gives %s", (locale, text, expected) => {
  expect(outcome(Double, text, locale)).toBe(expected);
});

test("an issue keeps the text as given, and shows the locale's separators", () => {
  expect(parseLocalized(PosInt, " -1.000", "de-DE").error).toMatchObject({ code: "range", input: " -1.000" });
  expect(parseLocalized(PosDouble, "1234.7", "de-DE").error).toEqual({
    code: "separator",
    message: "Separators must be as in 1.234.567,8: expected a number greater than 0",
    input: "1234.7",
    expected: { name: "PosDouble", above: 0 },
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

test("it can be the callback of map, which passes an index after the locale", () => {
  expect(["de", "en"].map(parseLocalized.bind(null, PosInt, "1")).map((result) => result.get())).toEqual([1, 1]);
});
