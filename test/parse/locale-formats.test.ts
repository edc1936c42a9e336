import { Double, Int, Long, PosInt } from "anyvals";
import { parseLocalized } from "anyvals/locale";
import fc from "fast-check";
import { expect, test } from "vitest";
import rows from "../data/formatted-text.json";
import { displays, locales, measure, money, outcome, percent, showsNumber } from "../support/locales.js";
import { typeNamed } from "../support/oracle.js";

const [usd, eur] = [money("USD"), money("EUR")];

test.each(rows)("$type $text in $locale", ({ type, text, locale, format, value, code }) => {
  expect(outcome(typeNamed(type).companion, text, locale, format)).toBe(code ?? value);
});

test.each([
  [
    "en-US",
    usd,
    5,
    ["$5", "5$", "$   5.00  ", "USD5", "5 usd", "5 US dollars", "+$5", "5.00+", "＄５", "\u202a$5\u202c"],
  ],
  ["en-US", usd, -5, ["- $ 5", "$5-", "5-$", "5 $ -", "-5", "(5)", "( $ 5 )", "(5) USD", "$\t(5.00)", "−$5"]],
  ["en-US", usd, 0.5, ["$.50", ".5"]],
  ["en-US", usd, "syntax", ["-$-5", "-5-", "+5-", "(5", "5)", ")5(", "((5))", "(5)-", "$$5", "$5$", "1$2", "$", "$ -"]],
  ["en-US", usd, "syntax", ["CA$5", "5 EUR", "5¢", "$5K", "5%", "$5 CR", "$5-7"]],
  ["en-US", usd, "separator", ["$1,23", "$1.234,50", "$1  234", "$1,234e2"]],
  ["en-US", usd, "empty", ["", " \u200e"]],
  ["en-US", money("CAD"), 5, ["CA$5"]],
  ["en-US", money("CAD"), "syntax", ["$5"]],
  ["en-US", money("CAD", { currencyDisplay: "narrowSymbol" }), 5, ["$5"]],
  ["en-CA", usd, "syntax", ["$5"]],
  ["en-GB", usd, 5, ["$5", "US$5"]],
  ["en-US", money("pln"), 5, ["5 zł", "PLN 5"]],
  ["ja", money("JPY"), 1200, ["￥1,200", "¥1,200", "1,200円"]],
  ["en-PK", money("PKR"), "syntax", ["Rs.500"]],
  ["da", money("DKK"), 500, ["kr.500", "500 kr."]],
  ["de-DE", eur, "syntax", ["12,- €", "12,-", "-,50 €"]],
  ["de-CH", money("CHF"), "syntax", ["CHF 12.-", "CHF -.50"]],
  ["en-US", usd, -0.5, ["-$.50", ".50-", "(.50)"]],
  ["en-US", percent, -0.005, ["-.5%"]],
  ["pt-CV", money("CVE"), 50.25, ["50$25"]],
  ["pt-CV", money("CVE"), "separator", ["$50", "50$"]],
  ["de-DE", eur, -1234.5, ["1.234,50- €", "1.234,50 EUR-", "-1 234,50 Euro"]],
  ["de-AT", eur, 1234.5, ["1.234,50", "€ 1 234,50"]],
  ["fr-CH", money("CHF"), 1234.5, ["1 234.50 CHF"]],
  ["en-IN", money("INR"), 1234567, ["₹12,34,567"]],
  ["ar", money("AED"), 12.5, ["١٢٫٥ د.إ.", "AED ١٢.٥"]],
  ["en-US", money("USD", { numberingSystem: "thai" }), 12, ["$๑๒"]],
  ["en-US", percent, -0.052, ["-5.2%", "(5.2%)", "(5.2)%", "5.2 %-", "-52e-1%", "-５.２％"]],
  ["en-US", percent, 12.345, ["1,234.5%"]],
  ["en-US", percent, 0.005, [".5%"]],
  ["en-US", percent, "syntax", ["50", "%", "5%%", "5‰", "Infinity"]],
  ["en-US", percent, "range", ["1e999999999999999999999999%"]],
  ["ar-EG", percent, 0.5, ["٥٠٪", "50%", "٥٠%"]],
  ["en-US", measure("kilogram"), 2, ["2kg", "2 kilograms", "2"]],
  ["en-US", measure("megabyte"), "syntax", ["2 Mb", "2 kB", "2 MB/s"]],
  ["en-US", measure("meter"), "syntax", ["2 mm", "2 km", "2 m²", "2 m2"]],
  ["ky", measure("year"), 5, ["5-ж."]],
  ["ja", measure("kilometer-per-hour"), 50, ["時速 50 キロメートル", "50 km/h"]],
  ["ja", measure("kilometer-per-hour"), "syntax", ["50 キロメートル"]],
  ["de-DE", { style: "decimal" }, 1234.5, ["1.234,5"]],
])("in %s as %j, these give %s", (locale, format, expected, texts) => {
  for (const text of texts) expect(outcome(Double, text, locale, format), text).toBe(expected);
});

test("a bare amount is refused where money and plain numbers would read it differently", () => {
  const swapped = locales.concat("en-BE").filter((locale) => {
    const [plain, amount] = [{}, eur].map((format) => new Intl.NumberFormat(locale, format).format(1234.56));
    return plain.includes("1.234,56") && amount.includes("1,234.56");
  });
  for (const locale of ["en-US", ...swapped]) {
    const expected = locale === "en-US" ? [1.234, 1234] : ["separator", "separator"];
    expect(["1.234", "1,234"].map((text) => outcome(Double, text, locale, eur))).toEqual(expected);
    expect(["€1,234", "1,234.50"].map((text) => outcome(Double, text, locale, eur))).toEqual([1234, 1234.5]);
  }
});

test("integers stay exact", () => {
  expect(outcome(Long, "($9,223,372,036,854,775,808.00)", "en-US", usd)).toBe(-(2n ** 63n));
  expect(outcome(Long, "900,719,925,474,099,300%", "en-US", percent)).toBe(2n ** 53n + 1n);
  expect(["300%", "100.0%", "150%"].map((text) => outcome(PosInt, text, "en", percent))).toEqual([3, 1, "fraction"]);
  expect(outcome(Int, "(0.00)", "en-US", usd)).toBe(0);
});

test.each([
  ["€75.00", usd, "Not an amount in USD"],
  ["2 g", measure("kilogram"), "Not an amount in kg"],
  ["0.5", percent, "Needs a percent sign"],
  ["$5", percent, "Not a percentage"],
  ["(-3)", usd, "Signs or parentheses out of place"],
  ["$1,23", usd, "Separators must be as in 1,234,567.8"],
  ["1,23%", percent, "Separators must be as in 1,234,567.8"],
])("the issue for %s names its cause", (input, format, cause) => {
  expect(parseLocalized(Double, input, "en-US", format).error).toMatchObject({
    input,
    message: `${cause}: expected a number`,
  });
});

const cases = fc.record({
  locale: fc.constantFrom(...locales),
  format: fc
    .tuple(...["currency", "unit"].map((key) => fc.constantFrom(...Intl.supportedValuesOf(key))))
    .chain(([currency, unit]) => fc.constantFrom(...displays(currency, unit))),
  signDisplay: fc.constantFrom("auto", "always"),
  useGrouping: fc.boolean(),
  values: fc.array(
    fc.oneof(
      fc.integer({ min: -120, max: 120 }),
      fc.integer().map((thousandths) => thousandths / 1000),
      fc.double({ noNaN: true }),
    ),
    { minLength: 20 },
  ),
});

test("what Intl writes is read as the number that it was written from", () => {
  const property = fc.property(cases, ({ locale, format, values, ...options }) => {
    const formatter = new Intl.NumberFormat(locale, { ...format, ...options, maximumSignificantDigits: 21 });
    for (const value of values) {
      const text = formatter.format(value);
      expect(outcome(Double, text, locale, format), text).toBe(showsNumber(formatter, value) ? value : "syntax");
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test("any text gives an issue that keeps it, or a number with its digits", () => {
  const unit = fc.constantFrom(..."125.,  -+()$%\u200e", "USD", "kg");
  const formats = fc.constantFrom(usd, measure("kilogram"));
  const property = fc.property(fc.string({ unit, maxLength: 7 }), formats, (text, format) => {
    const result = parseLocalized(Double, text, "en-US", format);
    const size = Number(text.replace(/[^\d.]/g, ""));
    if (result.isBad) expect(result.error.input).toBe(text);
    else expect(result.value).toBe(/[-(]/.test(text) ? -size : size);
  });
  fc.assert(property, { numRuns: 3000 });
});

test("a bad format throws, whatever the text", () => {
  const noStyle = [null, "currency", {}, { currency: "EUR" }, { style: "money" }];
  const incomplete = [{ style: "currency" }, money("euro"), { style: "unit" }, measure("kg")];
  for (const text of ["1", "", 1]) {
    for (const format of noStyle) expect(() => parseLocalized(Int, text, "en", format)).toThrow("needs a style");
    for (const format of incomplete) expect(() => parseLocalized(Int, text, "en", format)).toThrow(RangeError);
    expect(() => parseLocalized(Int, text, "en", { ...usd, notation: "compact" })).toThrow("compact notation");
    expect(() => parseLocalized(Int, text, "xx", usd)).toThrow("Unknown locale");
  }
});
