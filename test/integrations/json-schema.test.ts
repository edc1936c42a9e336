import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import {
  Double,
  defineRange,
  Long,
  NonZeroDouble,
  NonZeroInt,
  NonZeroLong,
  PosDouble,
  PosInt,
  PosLong,
  PosZInt,
  refine,
} from "anyvals";
import { fields, optional } from "anyvals/validate";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { anyBigint, anyNumber, edgeBigints, edgeNumbers, types } from "../support/oracle.js";

// What is ours in OpenAPI 3.0 is a part of draft 7.
const judges = { "draft-07": new Ajv07(), "draft-2020-12": new Ajv2020(), "openapi-3.0": new Ajv07() };
const schemaOf = (type, target = "draft-2020-12", side = "input") => type["~standard"].jsonSchema[side]({ target });
const numberTypes = types.filter(({ kind }) => kind !== "Long");
const jsonValues = [
  ...[...edgeNumbers, ...fc.sample(anyNumber, 300)].filter(Number.isFinite),
  "1",
  null,
  true,
  [1],
  {},
];

/** The double next to `x`, by one step of its bits. */
const beside = (x, step) =>
  new Float64Array(new BigInt64Array(Float64Array.of(x).buffer).map((bits) => bits + step).buffer)[0];

function expectAgreement(type, target, values) {
  const schema = schemaOf(type, target);
  expect(schemaOf(type, target, "output")).toEqual(schema);
  const accepts = judges[target].compile(JSON.parse(JSON.stringify(schema)));
  expect(
    values.filter((value) => accepts(value) !== type.isValid(value)),
    JSON.stringify(schema),
  ).toEqual([]);
  expect(JSON.stringify(schema)).not.toContain('"not"');
  if (target === "openapi-3.0") expect(JSON.stringify(schema)).not.toContain("exclusive");
}

describe.each(Object.keys(judges))("Ajv agrees with isValid on %s", (target) => {
  test.each(numberTypes)("for $name", ({ companion }) => expectAgreement(companion, target, jsonValues));

  test("for ranges, and ranges of ranges", () => {
    const bound = fc.oneof(fc.integer({ min: -9, max: 9 }), anyNumber, fc.constant(undefined));
    const bounds = fc
      .tuple(fc.constantFrom("min", "above"), bound, fc.constantFrom("max", "below"), bound)
      .map(([low, a, high, b]) =>
        a > b
          ? [
              [low, b],
              [high, a],
            ]
          : [
              [low, a],
              [high, b],
            ],
      )
      .map((entries) => Object.fromEntries(entries.filter(([, end]) => end !== undefined)));
    fc.assert(
      fc.property(fc.constantFrom(...numberTypes), fc.array(bounds, { minLength: 1, maxLength: 2 }), (base, layers) => {
        let type;
        try {
          type = layers.reduce((inner, each) => defineRange("Range", inner, each), base.companion);
        } catch {
          fc.pre(false);
        }
        const ends = layers
          .flatMap(Object.values)
          .flatMap((x) => [x, beside(x, 1n), beside(x, -1n), x - 1, x + 1, Math.round(x)]);
        expectAgreement(type, target, [...ends.filter(Number.isFinite), ...jsonValues]);
      }),
      { numRuns: 80 },
    );
  });
});

test("a schema states the bounds as they were given", () => {
  expect(schemaOf(PosInt)).toEqual({ type: "integer", minimum: 1, maximum: 2147483647 });
  expect(schemaOf(PosDouble, "draft-04")).toEqual({ type: "number", minimum: 5e-324 });
  expect(schemaOf(PosDouble)).toEqual({ type: "number", exclusiveMinimum: 0 });
  expect(schemaOf(PosDouble.text)).toEqual({ type: "string" });
  expect(schemaOf(PosDouble.text, "draft-07", "output")).toEqual({ type: "number", exclusiveMinimum: 0 });
});

test("a gap makes two ranges", () => {
  const [type, anyOf] = [
    "number",
    [
      { type: "number", exclusiveMaximum: 0 },
      { type: "number", exclusiveMinimum: 0 },
    ],
  ];
  expect(schemaOf(NonZeroDouble)).toEqual({ type, anyOf });
  expect(schemaOf(defineRange("Ahead", NonZeroInt, { above: -1, max: 9 }))).toEqual({
    type: "integer",
    minimum: 1,
    maximum: 9,
  });
});

test.each(["draft-06", "draft-07", "draft-2019-09", "draft-2020-12", "openapi-3.1"])(
  "%s has numeric exclusive bounds",
  (target) => {
    const Share = defineRange("Share", Double, { above: 0.5, below: 1 });
    expect(schemaOf(Share, target)).toEqual({ type: "number", exclusiveMinimum: 0.5, exclusiveMaximum: 1 });
  },
);

test("a step is multipleOf, and a predicate a description", () => {
  const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
  expect(schemaOf(Even)).toEqual({ ...schemaOf(PosInt), description: "an even number" });
  const Small = refine("Odd", defineRange("Small", Even, { max: 99, multipleOf: 3 }), (n) => n !== 6, "not 6");
  const description = "an even number, and not 6";
  expect(schemaOf(Small)).toEqual({ type: "integer", minimum: 1, maximum: 99, multipleOf: 3, description });
  const Price = defineRange("Price", PosDouble, { multipleOf: 0.01 });
  expect(schemaOf(Price)).toEqual({ type: "number", exclusiveMinimum: 0, multipleOf: 0.01 });
  expectAgreement(defineRange("Quarter", NonZeroDouble, { min: -9, max: 9, multipleOf: 0.25 }), "draft-07", jsonValues);
});

describe("a Long is a string of digits, whose pattern holds exactly its values", () => {
  function expectPattern(type, holds, marks) {
    const accepts = judges["draft-07"].compile(schemaOf(type, "draft-07"));
    const powers = Array.from({ length: 20 }, (_, power) => 10n ** BigInt(power));
    const values = marks.flatMap((x) => [
      x,
      x * 10n,
      x / 10n,
      -x,
      ...powers.flatMap((power) => [x - power, x + power]),
    ]);
    expect(values.filter((x) => accepts(String(x)) !== holds(x))).toEqual([]);
    expect(["", "-", "-0", "01", "+1", "1.0", "1e3", " 1", "1\n", 1].filter((x) => accepts(x))).toEqual([]);
  }

  test.each(types.filter(({ kind }) => kind === "Long"))("$name", ({ companion, holds }) =>
    expectPattern(companion, holds, [...edgeBigints, ...fc.sample(anyBigint, 50)]),
  );

  test("ranges", () => {
    const end = fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.nat(18)).map(([x, cut]) => x / 10n ** BigInt(cut));
    const round = fc.constantFrom(9n, 10n, 99n, 100n, 199n, 200n, 1000n, -999n, -1000n);
    fc.assert(
      fc.property(fc.oneof(end, round), fc.oneof(end, round), (a, b) => {
        const [min, max] = a < b ? [a, b] : [b, a];
        expectPattern(defineRange("Own", Long, { min, max }), (x) => x >= min && x <= max, [min, max, 0n]);
      }),
    );
  });

  test("and its description says the rest", () => {
    expect(schemaOf(defineRange("Own", NonZeroLong, { min: -5n, max: 25n, multipleOf: 5n }))).toEqual({
      type: "string",
      pattern: "^(-[1-5]|[1-9]|1[0-9]|2[0-5])$",
      description: "an integer from -5 to 25 other than 0 that is a multiple of 5",
    });
  });
});

test("what JSON Schema cannot say throws", () => {
  expect(() => schemaOf(defineRange("Top", Double, { min: Infinity }))).toThrow("No JSON Schema for Top");
  expect(() => schemaOf(fields({ a: fields({ b: v.string() }) }))).toThrow("The field a.b has no JSON Schema");
  for (const type of [PosInt, PosInt.text, PosLong, fields({ a: PosInt })])
    for (const target of ["yaml", "draft-99", "openapi-2.0", "draft-07x"])
      expect(() => schemaOf(type, target)).toThrow(target);
});

describe("the schema of a record", () => {
  const Order = fields({
    id: PosInt,
    skip: optional(PosZInt, 0),
    box: optional(fields({ weight: PosDouble })),
    size: z.enum(["S", "L"]),
  });

  test("requires on input what has no fallback, and on output what is always there", () => {
    expect(schemaOf(Order).required).toEqual(["id", "size"]);
    expect(schemaOf(Order, "draft-07", "output").required).toEqual(["id", "skip", "size"]);
    expect(schemaOf(fields({ a: optional(PosInt) }), "openapi-3.0")).not.toHaveProperty("required");
  });

  test.each(Object.keys(judges))("agrees with read on records of numbers, on %s", (target) => {
    const [input, output] = ["input", "output"].map((side) => judges[target].compile(schemaOf(Order, target, side)));
    const number = fc.constantFrom(-1, 0, 0.5, 1, 2, 3, 2 ** 31, true);
    const box = fc.record({ weight: number }, { requiredKeys: [] });
    const records = fc.record({ id: number, skip: number, box, size: fc.constantFrom("S", "M") }, { requiredKeys: [] });
    const verdicts = fc.sample(records, 1000).map((record) => {
      const result = Order.read(record);
      expect(input(record)).toBe(result.isGood);
      if (result.isGood) expect(output(JSON.parse(JSON.stringify(result.value)))).toBe(true);
      return result.isGood;
    });
    expect(new Set(verdicts).size).toBe(2);
  });

  test("takes a Long as text", () => {
    expect(schemaOf(fields({ id: PosLong })).properties).toMatchObject({ id: { type: "string" } });
  });

  test.each(["draft-07", "draft-2020-12"])("keeps a field's own references, on %s", (target) => {
    const Tree = z.object({ size: z.number(), kids: z.array(z.lazy(() => Tree)) });
    const accepts = judges[target].compile(schemaOf(fields({ "a/b": fields({ tree: Tree }) }), target));
    const record = (size) => ({ "a/b": { tree: { size: 1, kids: [{ size, kids: [] }] } } });
    expect([accepts(record(2)), accepts(record("2"))]).toEqual([true, false]);
  });
});
