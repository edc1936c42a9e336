import { readFileSync } from "node:fs";
import { Double, defineRange, FiniteDouble, Int, Long, PosInt, PosLong, PosZDouble } from "anyvals";
import { parseLocalized } from "anyvals/locale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edges, near, samples, typeNamed, types } from "../support/oracle.js";

/** The value that a text gives, or the code of its issue. */
const read = (companion, text) =>
  companion.parseString(text).fold(
    (value) => value,
    (issue) => issue.code,
  );
const integers = types.filter((type) => type.integer);
const floats = types.filter((type) => !type.integer);
const ofKind = (type, n) => (type.kind === "Long" ? BigInt(n) : Number(n));

function printed(integer) {
  const [, whole, fraction = "", power = 0] = /^(-?\d+)(?:\.(\d+))?(?:e\+(\d+))?$/.exec(String(integer));
  return BigInt(whole + fraction) * 10n ** BigInt(power - fraction.length);
}

const rows = JSON.parse(readFileSync("test/data/number-text.json", "utf8")).filter((row) => !row.locale);

test.each(rows)("$type reads $text", ({ type, text, value, code }) => {
  expect(read(typeNamed(type).companion, text)).toBe(code ?? ofKind(typeNamed(type), value));
});

test.each(types)("$name reads what JavaScript prints", (type) => {
  // String(-0) drops the sign.
  for (const x of samples(type, 200)) expect(read(type.companion, String(x))).toBe(x === 0 ? 0 : x);
  for (const x of edges.filter((x) => typeof x === typeof ofKind(type, 0) && !type.holds(x)))
    expect(read(type.companion, String(x))).toBe(
      Number.isNaN(x) ? "syntax" : type.integer && Number(x) % 1 ? "fraction" : "range",
    );
});

describe("every spelling of a number", () => {
  const digits = (maxLength) => fc.string({ unit: fc.constantFrom(..."00000123456789"), maxLength });
  const zeros = fc.nat(25).map((count) => "0".repeat(count));
  const parts = fc
    .record({
      sign: fc.constantFrom("", "+", "-"),
      whole: fc.oneof(digits(3), digits(9), digits(22)),
      fraction: fc.oneof(fc.constant(undefined), digits(4), digits(22), zeros),
      exponent: fc.oneof(
        fc.constant(undefined),
        fc.integer({ min: -25, max: 25 }),
        fc.integer({ min: -400, max: 400 }),
      ),
      mark: fc.constantFrom("e", "E"),
    })
    .filter(({ whole, fraction = "" }) => whole + fraction !== "");
  const spell = ({ sign, whole, fraction, exponent, mark }) =>
    sign + whole + (fraction === undefined ? "" : `.${fraction}`) + (exponent === undefined ? "" : mark + exponent);

  /** The verdict of exact rational arithmetic. */
  function exactly(type, { sign, whole, fraction = "", exponent }) {
    if (exponent === undefined && fraction.length === 3 && Number(whole) >= 1 && Number(whole) <= 999)
      return "separator";
    const shift = BigInt((exponent ?? 0) - fraction.length);
    const numerator = BigInt(sign + whole + fraction) * 10n ** (shift > 0n ? shift : 0n);
    const denominator = 10n ** (shift < 0n ? -shift : 0n);
    if (numerator % denominator) return "fraction";
    const value = ofKind(type, numerator / denominator);
    // A Whole must be the integer, or print as it.
    return type.holds(value) && [BigInt(value), printed(value)].includes(numerator / denominator) ? value : "range";
  }

  test.each(integers)("$name is decided on the digits", (type) => {
    const cases = fc.sample(parts, 1000);
    const expected = cases.map((each) => [spell(each), exactly(type, each)]);
    expect(cases.map(spell).map((text) => [text, read(type.companion, text)])).toEqual(expected);
    expect(expected.filter(([, verdict]) => typeof verdict !== "string").length).toBeGreaterThan(30);
  });

  test.each(integers)("$name keeps every digit of its edges, wherever the point is", (type) => {
    for (const x of edges.filter((x) => x && type.holds(x))) {
      const [, sign, size] = /(-?)(.*)/.exec(String(BigInt(x)));
      for (let point = 0; point <= size.length; point++) {
        const shifted = (tail) => `${sign}${size.slice(0, point)}.${size.slice(point)}${tail}e${size.length - point}`;
        expect(read(type.companion, shifted("000"))).toBe(x);
        expect(read(type.companion, shifted("0000000000000000000000001"))).toBe("fraction");
      }
    }
  });

  test.each(floats)("$name rounds as Number does, but never to zero or infinity", (type) => {
    const cases = fc.sample(parts, 400);
    const verdict = (each) => {
      const value = Number(spell(each));
      const lost = !Number.isFinite(value) || (value === 0 && BigInt(each.whole + (each.fraction ?? "")) !== 0n);
      return type.holds(value) && !lost ? value : "range";
    };
    expect(cases.map(spell).map((text) => [text, read(type.companion, text)])).toEqual(
      cases.map((each) => [spell(each), verdict(each)]),
    );
  });

  test("decimals of 13 to 18 digits round as Number does", () => {
    const run = fc.string({ unit: fc.constantFrom(..."123456789"), minLength: 13, maxLength: 18 });
    for (const [text, point] of fc.sample(fc.tuple(run, fc.nat(18)), 2000)) {
      const decimal = `${text.slice(0, point)}.${text.slice(point)}`;
      expect(read(Double, decimal), decimal).toBe(Number(decimal));
      expect(read(Long, text)).toBe(BigInt(text));
    }
  });

  test("white space around it, the minus sign and full-width forms change nothing", () => {
    const space = fc.string({ unit: fc.constantFrom(..." \t\r\n\v\f\ufeff\u00a0\u2003\u202f\u3000"), maxLength: 3 });
    const wide = (text) =>
      [...text].map((char) => "０１２３４５６７８９＋－．ｅＥ"["0123456789+-.eE".indexOf(char)]).join("");
    fc.assert(
      fc.property(fc.constantFrom(Int, Long, Double), parts.map(spell), space, space, (type, text, before, after) => {
        for (const form of [text, wide(text), text.replaceAll("-", "\u2212")])
          expect(read(type, before + form + after)).toBe(read(type, text));
      }),
      { numRuns: 500 },
    );
  });
});

test.each(["-0", "-00", "-0.0", "-.0", "-0e5", "\u22120"])("%s is -0 only for a floating type", (text) => {
  expect([Int, Long, Double].map((type) => read(type, text))).toEqual([0, 0n, -0]);
});

test.each(["Infinity", "infinity", "INFINITY", "inf", "Inf", "∞"])("%s is infinite", (word) => {
  for (const [sign, value] of Object.entries({ "": Infinity, "+": Infinity, "-": -Infinity, "\u2212": -Infinity }))
    for (const type of types) expect(read(type.companion, sign + word)).toBe(type.holds(value) ? value : "range");
});

describe.each([
  ["empty", ["", " ", "\t\r\n", "\ufeff", "\u00a0\u3000"]],
  [
    "syntax",
    [
      ...["abc", "12abc", "abc12", "12 kg", "12%", "$12", "12€", "(5)", "1/2", "1:2", "1\u00002", "\u200b5"],
      ...["0x10", "0b11", "0o17", "5n", "5f", "5L", "10²", "½", "Ⅳ", "٤٢", "true", "null"],
      ...["+", "-", ".", "-.", "--5", "+-5", "5-", "5+", "- 5", "1-2", ",", "1,", "_1", "1_", "x1,000", "1,000x"],
      ...["e", "e5", ".e5", "1e", "1e+", "1e5.5", "1e5e5", "1e 5", "1,5e", "1,5ex"],
      ...["NaN", "nan", "-NaN", "in", "infin", "infinityx", "xinf", "--inf", "∞∞"],
    ],
  ],
  [
    "separator",
    [
      ...["1,000", "1,5", ",5", "-1,5", "+1,5", "12,34,567", "1,000.50", "1.234,56", "1.000.000", "1.2.3", "1, 000"],
      ...["1 000", "1\u00a0000", "1\u202f000", "1'000", "1\u2019000", "1_000", "１，０００", "1,5e3", "1,5E-10"],
    ],
  ],
])("%s", (code, texts) => {
  test.each(texts)("%j, for every type", (text) => {
    expect(types.map(({ companion }) => read(companion, text))).toEqual(types.map(() => code));
  });
});

test.each([
  ["1.000", "separator"],
  ["-12.500", "separator"],
  ["+999.000", "separator"],
  ["001.000", "separator"],
  ["0.000", 0],
  ["0.500", "fraction"],
  ["1000.000", 1000],
  ["1.00", 1],
  ["1.0000", 1],
  ["1.500e3", 1500],
])("an integer refuses a point that may group digits: %s gives %s", (text, verdict) => {
  expect(read(Int, text)).toBe(verdict);
  expect(read(Double, text)).toBe(Number(text));
});

describe("huge input", () => {
  test.each(types)("$name reads 2,048 characters and no more", (type) => {
    const [x] = samples(type).filter(Boolean);
    expect(read(type.companion, String(x).padStart(2048))).toBe(x);
    expect(read(type.companion, String(x).padStart(2049))).toBe("too-long");
    expect(read(type.companion, "9".repeat(2048))).toBe("range");
    expect(read(type.companion, "9".repeat(1e6))).toBe("too-long");
  });

  // A reader that built these powers of ten would hang, or pass the engine's limit for a bigint and throw.
  test.each(["999999999", "99999999999999999999", "9".repeat(2000)])("an exponent is never expanded: %#", (power) => {
    const verdicts = (text) => [Int, Long, Double].map((type) => read(type, text));
    expect(verdicts(`1e${power}`)).toEqual(["range", "range", "range"]);
    expect(verdicts(`-1e${power}`)).toEqual(["range", "range", "range"]);
    expect(verdicts(`1e-${power}`)).toEqual(["fraction", "fraction", "range"]);
    expect(verdicts(`0e${power}`)).toEqual([0, 0n, 0]);
    expect(verdicts(`0e-${power}`)).toEqual([0, 0n, 0]);
  });

  test("a long run of zeros and an exponent cancel", () => {
    for (const text of [`0.${"0".repeat(1999)}7e2000`, `7${"0".repeat(2000)}e-2000`, `7e${"0".repeat(2000)}`])
      expect([Int, Long, Double].map((type) => read(type, text))).toEqual([7, 7n, 7]);
  });

  test("a near miss of the full length is refused", () => {
    for (const unit of ["1", "1,", "1 ", "1.", "11_,"])
      expect(read(Double, `${"".padEnd(2047, unit)}x`)).toBe("syntax");
  });
});

describe("issues", () => {
  const rule = "expected an integer from 1 to 2147483647";

  test.each([
    [PosInt, "", "empty", `Empty: ${rule}`],
    [PosInt, " 12abc ", "syntax", `Not a number: ${rule}`],
    [PosInt, "1,000", "separator", `Separators need a locale (parseLocalized): ${rule}`],
    [PosInt, "1.5", "fraction", `Not a whole number: ${rule}`],
    [PosInt, "00", "range", `Out of range: ${rule}`],
    [PosInt, "-3", "range", `Out of range: ${rule}`],
    [PosInt, "1e400", "range", `Out of range: ${rule}`],
    [PosInt, "1".repeat(3000), "too-long", `Too long: ${rule}`],
    [PosInt, 5, "type", `Not text: ${rule}`],
    [PosLong, "inf", "range", "Out of range: expected an integer from 1 to 9223372036854775807"],
    [PosZDouble, "1e-400", "range", "Too close to 0: expected a number greater than or equal to 0"],
    [PosZDouble, "-1.5", "range", "Out of range: expected a number greater than or equal to 0"],
    [FiniteDouble, "inf", "range", "Out of range: expected a finite number"],
  ])("name the cause and the requirement: %#", (type, input, code, message) => {
    expect(type.parseString(input).error).toMatchObject({ code, message, input });
  });

  const numberLike = fc.string({ unit: fc.constantFrom(..."0123456789+-.,eE _'xinf∞−４") });
  const anyText = fc.oneof(fc.string({ unit: "binary" }), numberLike);

  test.each(types)("$name gives any text a valid value, or one of a few fixed messages", (type) => {
    const texts = [...fc.sample(anyText, 400), ...fc.sample(near(type), 100).map(String)];
    const results = texts.map(type.companion.parseString);
    expect(results.filter((result) => result.isGood && !type.holds(result.value))).toEqual([]);
    expect(texts.filter((text, index) => results[index].isBad && results[index].error.input !== text)).toEqual([]);
    // One message a cause: none can hold any part of hundreds of different inputs.
    const messages = new Set(results.filter((result) => result.isBad).map(({ error }) => error.message));
    expect(messages.size).toBeLessThanOrEqual(6);
  });

  test("a value that is no string is refused untouched", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const values = fc.sample(fc.anything({ withBigInt: true, withNullPrototype: true, withBoxedValues: true }), 100);
    for (const value of [proxy, Symbol("s"), Object("1"), ["1"], 1, 1n, null, undefined, ...values])
      if (typeof value !== "string")
        for (const type of [Int, Long, Double]) {
          const { code, input } = type.parseString(value).error;
          expect([code, Object.is(input, value)]).toEqual(["type", true]);
        }
  });
});

describe("a type with a step never reads text as a different decimal", () => {
  const Price = defineRange("Price", FiniteDouble, { multipleOf: 0.01 });

  test.each([
    ["99999999999999.99", "range"],
    ["99999999999999.98", 99999999999999.98],
    ["0.10000000000000001", "range"],
    ["9007199254740993", "range"],
    ["0012.3400000000000000000", 12.34],
    ["1234e-2", 12.34],
    ["1.005", "predicate"],
    ["-0", 0],
    ["-0.00", 0],
  ])("%s gives %s", (text, verdict) => {
    expect(read(Price, text)).toBe(verdict);
    expect(parseLocalized(Price, text.replace(".", ","), "de").valueOr(({ code }) => code)).toBe(verdict);
  });

  test("an amount that is read prints with the same cents", () => {
    const amounts = fc.sample(fc.bigInt(10n ** 14n, 10n ** 18n), { numRuns: 2000, unbiased: true }).map(String);
    const texts = amounts.map((cents) => cents.replace(/..$/, ".$&").replace(/\.?0+$/, ""));
    const kept = texts.filter((text) => String(Number(text)) === text);
    expect(texts.filter((text) => Price.parseString(text).isGood)).toEqual(kept);
    expect(kept.length).toBeGreaterThan(50);
  });
});
