import { Double } from "anyvals";
import { expect, test } from "vitest";
import { displays, everyLocale, outcome, showsNumber } from "../support/locales.js";

const locales = everyLocale();
const [currencies, units] = ["currency", "unit"].map((key) => Intl.supportedValuesOf(key));
const values = [0, 1, -2, 12, 2e6, 0.25, -1234567.891, -Infinity];

test("the search finds the locales with a script or a region", () => {
  expect(locales).toEqual(expect.arrayContaining(["de", "de-AT", "es-419", "sr-Latn-BA", "zh-Hant-HK", "ff-Adlm"]));
});

test("every locale reads what Intl writes, in each style", () => {
  const misread = [];
  for (const [index, locale] of locales.entries()) {
    // Each currency and unit gets its turn.
    const styled = displays(currencies[index % currencies.length], units[index % units.length]);
    for (const format of [{ style: "decimal" }, { style: "decimal", notation: "scientific" }, ...styled]) {
      const formatter = new Intl.NumberFormat(locale, { ...format, maximumSignificantDigits: 21 });
      for (const value of values) {
        const text = formatter.format(value);
        const read = outcome(Double, text, locale, format);
        if (read !== value && (read !== "syntax" || showsNumber(formatter, value)))
          misread.push({ locale, format, value, text, read });
      }
    }
  }
  expect(misread).toEqual([]);
});
