import { toJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv/dist/2020.js";
import * as a from "anyvals";
import { toValibot } from "anyvals/valibot";
import { toZod } from "anyvals/zod";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { anyBigint, anyNumber, edges, kinds, types } from "../support/oracle.js";
import { ranges } from "../support/ranges.js";

const Price = a.defineRange("Price", a.PosZFiniteDouble, { multipleOf: 0.01 });
const Even = a.refine("Even", a.PosInt, (n) => n % 2 === 0, "even");
const own = (companion, holds) => ({ name: companion["~domain"].name, companion, holds });
const users = [
  own(Price, (x) => kinds.FiniteDouble(x) && x >= 0 && /^\d+(\.\d\d?)?$|e\+/.test(String(x))),
  own(a.defineRange("Third", a.SafeInt, { multipleOf: 3 }), (x) => kinds.SafeInt(x) && x % 3 === 0),
  own(a.defineRange("Pair", a.NonZeroLong, { multipleOf: 2n }), (x) => kinds.Long(x) && x !== 0n && x % 2n === 0n),
  own(Even, (x) => kinds.Int(x) && x > 0 && x % 2 === 0),
  own(
    a.refine("Big", a.Double, (x) => x > 2, "over 2"),
    (x) => kinds.Double(x) && x > 2,
  ),
  own(a.defineRange("Endless", a.Float, { min: Infinity }), (x) => x === Infinity),
  own(a.defineRange("Ending", a.Double, { below: Infinity }), (x) => kinds.Double(x) && x < Infinity),
];
const all = [...types, ...ranges, ...users];

const strays = [NaN, "1", "", null, undefined, true, [1], new Number(1), new Date(1)];
const values = [
  ...edges,
  ...strays,
  0.07,
  0.3,
  0.1 + 0.2,
  4.35,
  4.355,
  ...fc.sample(fc.oneof(anyNumber, anyBigint), 60),
];
const probesOf = (type) => [...values, ...(type.nearBounds ?? [])];

const hosts = [
  { host: "zod", convert: toZod, describe: z.toJSONSchema },
  { host: "Valibot", convert: toValibot, describe: (schema) => toJsonSchema(schema, { target: "draft-2020-12" }) },
];

describe.each(hosts)("$host", ({ convert, describe }) => {
  test("accepts exactly the values of each type, unchanged, and gives the others one issue", () => {
    for (const type of all) {
      const { validate } = convert(type.companion)["~standard"];
      const verdicts = probesOf(type)
        .map(validate)
        .map(({ value, issues }) => (issues ? issues.length : [value]));
      expect(verdicts, type.name).toEqual(probesOf(type).map((value) => (type.holds(value) ? [value] : 1)));
    }
  });

  test("writes a JSON Schema that accepts the same JSON numbers", () => {
    const ajv = new Ajv({ validateSchema: false });
    for (const type of [...types, ...ranges].filter(({ kind }) => kind !== "Long")) {
      const accepts = ajv.compile(JSON.parse(JSON.stringify(describe(convert(type.companion)))));
      const wrong = probesOf(type).filter((value) => Number.isFinite(value) && accepts(value) !== type.holds(value));
      expect(wrong, type.name).toEqual([]);
    }
  });

  test("writes a step and a predicate's description, and no `not`", () => {
    expect(describe(convert(Price))).toMatchObject({ type: "number", minimum: 0, multipleOf: 0.01 });
    expect(describe(convert(Even))).toMatchObject({ type: "integer", minimum: 1, description: "even" });
    expect(JSON.stringify(describe(convert(a.NonZeroInt)))).not.toContain('"not"');
  });

  test("shows a predicate only the values of its base", () => {
    const seen = [];
    const { validate } = convert(a.refine("Seen", a.PosInt, (n) => seen.push(n) > 0, "seen"))["~standard"];
    for (const value of [0, 1.5, "2", 3]) validate(value);
    expect(seen).toEqual([3]);
  });

  test("reads text with a type's text schema", () => {
    const read = (type, input) => {
      const { value, issues } = convert(type.text)["~standard"].validate(input);
      return issues ? issues.map(({ message }) => message.split(":")[0]) : value;
    };
    expect([" 42 ", "", "0x10", "0"].map((text) => read(a.PosInt, text))).toEqual([
      42,
      ["Empty"],
      ["Not a number"],
      ["Out of range"],
    ]);
    expect(read(a.PosInt, 42)).toHaveLength(1);
    expect([read(a.Long, "9007199254740993"), read(a.Double, "inf"), read(Even, "3")]).toEqual([
      9007199254740993n,
      Infinity,
      ["Not allowed"],
    ]);
  });

  test("throws for what is no refined type", () => {
    for (const type of [undefined, 1, z.string()]) expect(() => convert(type)).toThrow("needs a refined type");
  });
});

test.each([
  [a.PosInt, "1", z.number(), v.number()],
  [a.PosDouble, NaN, z.number(), v.number()],
  [a.Long, 1, z.bigint(), v.bigint()],
  [a.PosInt, 1.5, z.int(), v.pipe(v.number(), v.integer())],
  [a.PosInt, 0, z.number().min(1), v.pipe(v.number(), v.minValue(1))],
  [a.PosInt, 2 ** 31, z.number().max(2 ** 31 - 1), v.pipe(v.number(), v.maxValue(2 ** 31 - 1))],
  [a.PosDouble, 0, z.number().gt(0), v.pipe(v.number(), v.gtValue(0))],
  [a.NegLong, 0n, z.bigint().max(-1n), v.pipe(v.bigint(), v.maxValue(-1n))],
  [a.FiniteDouble, Infinity, z.number(), v.pipe(v.number(), v.finite())],
  [Price, 0.005, z.number().multipleOf(0.01), v.pipe(v.number(), v.multipleOf(0.01))],
])("case %# gets the issue of the host's own check, in its translations too", (type, value, inZod, inValibot) => {
  for (const options of [undefined, { error: z.locales.de().localeError }])
    expect(toZod(type).safeParse(value, options).error.issues).toEqual(inZod.safeParse(value, options).error.issues);

  const { reference } = inValibot.pipe?.at(-1) ?? inValibot;
  v.setSpecificMessage(reference, (issue) => `Falsch: ${issue.expected}`, "de");
  for (const lang of ["en", "de"]) {
    const [ours, theirs] = [toValibot(type), inValibot].map((schema) => v.safeParse(schema, value, { lang }).issues);
    expect(ours).toEqual([{ ...theirs[0], abortPipeEarly: true }]);
  }
});

test("what a host has no check for is told in the type's words", () => {
  const message = "Invalid input: expected an integer from 1 to 2147483647, and even";
  expect(toZod(Even).safeParse(3).error.issues).toMatchObject([{ code: "custom", message }]);
  expect(v.safeParse(toValibot(Even), 3).issues).toMatchObject([{ type: "check", message }]);
  expect(toZod(a.NonZeroDouble).safeParse(0).error.issues[0].message).toContain("other than 0");
  expect(v.safeParse(toValibot(a.NonZeroDouble), -0).issues[0].type).toBe("not_value");
});

test("later checks never see an invalid value", () => {
  const seen = [];
  const look = ({ n }) => seen.push(n) > 0;
  for (const type of [Even, Price, a.NonZeroDouble])
    for (const n of [0, -2, 0.005, 3]) {
      z.object({ n: toZod(type) })
        .refine(look)
        .safeParse({ n });
      v.safeParse(v.pipe(v.object({ n: toValibot(type) }), v.check(look)), { n });
    }
  expect(seen).toEqual([0, 3, -2, 0.005, 3].flatMap((n) => [n, n]));
});

test("the checks last through the hosts' own combinators", () => {
  const described = toZod(a.PosDouble).describe("A limit").optional();
  expect([Infinity, 0, undefined].map((x) => described.safeParse(x).success)).toEqual([true, false, true]);
  expect(z.toJSONSchema(toZod(Price).describe("Net"))).toMatchObject({ description: "Net", multipleOf: 0.01 });
  expect(z.encode(toZod(a.PosDouble), Infinity)).toBe(Infinity);

  const piped = v.message(v.pipe(toValibot(Even), v.maxValue(9)), "No");
  expect([2, 3, 10].map((x) => v.safeParse(piped, x).issues?.[0].type)).toEqual([undefined, "check", "max_value"]);
});

test("zod's compiler keeps the meaning", () => {
  for (const type of [...types, ...users]) {
    const orElse = z.unknown().transform(() => "other");
    const compiled = z.compile(z.object({ n: z.union([toZod(type.companion), orElse]) }));
    const read = values.map((n) => compiled.parse({ n }).n);
    expect(read, type.name).toEqual(values.map((n) => (type.holds(n) ? n : "other")));
  }
});

test("a text schema has a JSON Schema for each side", () => {
  const sides = ["input", "output"];
  const expected = [{ type: "string" }, { type: "integer", minimum: 1 }];
  expect(sides.map((io) => z.toJSONSchema(toZod(a.PosInt.text), { io }))).toMatchObject(expected);
  expect(sides.map((typeMode) => toJsonSchema(toValibot(a.PosInt.text), { typeMode }))).toMatchObject(expected);
});
