import { createRequire } from "node:module";
import { defineRange, FiniteDouble, NegDouble, NonZeroInt, PosDouble, PosInt, PosLong, refine } from "anyvals";
import { field, fields, list, optional, plainMessage } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problems } from "../support/issues.js";

const messages = (result) => result.error.map(({ message }) => message);
const Price = defineRange("Price", FiniteDouble, { min: 0, multipleOf: 0.01 });
const dollars = { style: "currency", currency: "USD" };

describe("message", () => {
  const only = (code, text) => (issue) => (issue.code === code ? text : undefined);

  test("asks the field, then each record outwards, then keeps the default", () => {
    const box = fields({ n: field(PosInt, { message: only("range", "field") }) }, { message: only("syntax", "inner") });
    const { read } = fields({ box }, { message: ({ code }) => (code === "fraction" ? undefined : "outer") });
    expect(["0", "x", "", "1.5"].flatMap((n) => messages(read({ box: { n } })))).toEqual([
      "field",
      "inner",
      "outer",
      "Not a whole number: expected an integer from 1 to 2147483647",
    ]);
  });

  test("sees each issue once, with its whole path and its default, and changes nothing else", () => {
    const seen = [];
    const message = (issue) => seen.push(issue) && "mine";
    const source = { a: [{ n: "1" }, { n: "0" }] };
    const [plain] = fields({ a: list(fields({ n: PosInt })) }).read(source).error;
    const [worded] = fields({ a: list(fields({ n: field(PosInt, { message }) })) }).read(source).error;
    expect(seen).toStrictEqual([plain]);
    expect(worded).toStrictEqual({ ...plain, message: "mine" });
  });

  test("reaches every issue of its field, and no other", () => {
    const mine = (type) => field(type, { message: () => "mine" });
    const shape = { a: optional(mine(PosInt)), b: mine(list(PosInt)), c: mine(z.email()), d: list(mine(PosInt)) };
    expect(messages(fields(shape).read(new URLSearchParams("a=1&a=2&b=0&c=x&d[x]=1")))).toEqual([
      ...["mine", "mine", "mine"],
      "Not a list: expected a list",
    ]);
    expect(messages(fields({}, { message: () => "mine" }).read(1))).toEqual(["mine"]);
    expect(mine(PosInt)["~standard"].validate("0").issues[0].message).toBe("mine");
  });

  test("works on the fields of another copy of the package", () => {
    const other = createRequire(import.meta.url)("anyvals/validate");
    const { read } = fields({ a: other.list(other.field(PosInt, { message: () => "mine" })) }, { locale: "de" });
    expect(read({ "a[0]": "1.000", "a[3]": "0" }).error).toMatchObject([{ path: ["a", 3], message: "mine" }]);
  });
});

describe("plainMessage", () => {
  const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");

  test.each([
    [PosInt, "0", "Must be at least 1"],
    [PosInt, "9999999999", "Must be at most 2147483647"],
    [PosLong, "1e19", "Must be at most 9223372036854775807"],
    [PosDouble, "0", "Must be greater than 0"],
    [NegDouble, "0", "Must be less than 0"],
    [NonZeroInt, "0", "Must not be 0"],
    [Price, "1.001", "Must be a multiple of 0.01"],
    [Even, "3", "Must be an even number"],
    [FiniteDouble, "inf", "Out of range"],
    [FiniteDouble, "1e-999", "Too close to 0"],
    [PosInt, "1.5", "Must be a whole number"],
    [PosInt, "x", "Must be a number"],
    [PosInt, true, "Must be a number"],
    [PosLong, true, "Must be a number"],
    [PosInt, "1".repeat(3000), "Too long"],
    [PosInt, "1,000", "Must be written without separators, as in 1234.5"],
    [field(PosDouble, { locale: "de-DE" }), "1.5", "Separators must be as in 1.234.567,8"],
    [field(PosDouble, { locale: "en", format: { style: "percent" } }), "5", "Needs a percent sign"],
    [PosInt, ["1", "2"], "Must be given only once"],
    [PosInt, undefined, "Required"],
    [PosInt, " ", "Required"],
    [PosInt.text, "", "Required"],
    [PosInt.text, "0", "Must be at least 1"],
    [z.string(), "", "Required"],
    [z.string().min(1, "Enter a name"), "", "Enter a name"],
    [z.string().min(3, "Three letters"), "ab", "Three letters"],
  ])("case %#", (n, input, text) => {
    expect(messages(fields({ n }, { message: plainMessage }).read({ n: input }))).toEqual([text]);
  });

  test("serves for an issue outside a record", () => {
    expect(plainMessage(PosInt.parseString("0").error)).toBe("Must be at least 1");
  });
});

test("issues come through JSON whole", () => {
  const shape = { a: PosLong, b: PosLong, c: PosDouble, d: list(PosInt), e: fields({ n: PosInt }), f: z.email() };
  const source = new URLSearchParams("a=0&b=1&b=2&c=-1&d[x]=1&e=1&e.n=1&e.n=2&f=x");
  const { error } = fields(shape, { message: plainMessage }).read(source);
  expect(error).toHaveLength(6);
  expect(JSON.parse(JSON.stringify(error))).toStrictEqual(error);
});

describe("field", () => {
  test("has its own locale, and a format under its own locale or its record's", () => {
    const money = field(Price, { format: dollars });
    const inner = fields({ money, all: field(list(optional(Price)), { format: dollars }) });
    const { read } = fields({ own: field(Price, { locale: "de-DE" }), inner, plain: Price }, { locale: "en-US" });
    const source = { own: "1.200", inner: { money: "$1,200.50", all: ["$1", ""] }, plain: "1.20" };
    expect(read(source).get()).toEqual({ own: 1200, inner: { money: 1200.5, all: [1, undefined] }, plain: 1.2 });
    expect(problems(read({ ...source, inner: { money: "€1" }, plain: "$1" }))).toEqual([
      "inner.money: syntax",
      "plain: syntax",
    ]);
  });

  test("throws for options that it would have to ignore", () => {
    expect(() => field(PosInt, { describe: "x" })).toThrow("The only options of field");
    expect(() => field(PosInt, { description: 1 })).toThrow("must be a string");
    expect(() => field(PosInt, { locale: "xx" })).toThrow(RangeError);
    expect(() => field(PosInt, { format: { style: "money" } })).toThrow(RangeError);
    for (const type of [PosInt.text, z.number(), fields({ a: PosInt })])
      expect(() => field(type, { locale: "en", format: dollars })).toThrow("A format needs a refined type");
    expect(() => fields({ a: field(Price, { format: dollars }) }).read({ a: "1" })).toThrow(
      "The field a has a format, so it or its record needs a locale",
    );
  });
});
