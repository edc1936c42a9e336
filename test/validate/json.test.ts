import Ajv from "ajv/dist/2020.js";
import { defineRange, FiniteDouble, Int, NonZeroInt, PosDouble, PosInt, PosLong } from "anyvals";
import { field, fields, list, optional } from "anyvals/validate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problems } from "../support/issues.js";
import { edges, types } from "../support/oracle.js";

const json = (shape) => fields(shape, { json: true });
const schemaOf = (schema, side = "input", target = "draft-2020-12") => schema["~standard"].jsonSchema[side]({ target });
const ajv = new Ajv();

describe("a JSON record", () => {
  test("coerces nothing", () => {
    const { read } = json({
      n: PosDouble,
      o: optional(PosInt, 1),
      a: list(PosInt),
      r: fields({ n: optional(PosInt) }),
    });
    for (const value of ["5", "inf", "", null, true])
      expect(problems(read({ n: value, o: value, a: value, r: value }))).toEqual(
        ["n", "o", "a", "r"].map((key) => `${key}: type`),
      );
    expect(problems(read({ n: [5], a: ["5"], r: { n: "5" } }))).toEqual(["n: type", "a.0: type", "r.n: type"]);
    expect(problems(read({ "a[0]": 1, "r.n": 1 }))).toEqual(["n: missing", "a: missing", "r: missing"]);
    expect(problems(read(JSON.parse('{"n":1e999,"a":[],"r":{}}')))).toEqual(["n: range"]);
  });

  test("lets a patch clear a field, and leaves out what the patch does", () => {
    const { read } = json({ note: optional(z.string().nullable()), name: z.string().optional(), n: optional(PosInt) });
    for (const patch of [{ note: null }, { note: "", name: " " }, { n: 1 }, {}])
      expect(read(patch).get()).toStrictEqual(patch);
    expect(
      Object.keys(
        json({ toString: optional(PosInt) })
          .read({})
          .get(),
      ),
    ).toEqual([]);
  });

  test("takes a Long as a string of digits, and never as a number", () => {
    const { read } = json({ id: PosLong });
    expect(read({ id: "9007199254740993" }).get()).toEqual({ id: 9007199254740993n });
    const codes = [1, true, "1e3", " 1", "01", "0"].map((id) => read({ id }).error[0].code);
    expect(codes).toEqual(["type", "type", "syntax", "syntax", "syntax", "range"]);
  });

  test("shares a field with a form, and may stand inside one", () => {
    const price = field(PosDouble, { format: { style: "percent" } });
    expect(json({ price }).read({ price: 0.5 }).get()).toEqual({ price: 0.5 });
    const Form = fields({ a: PosInt, body: json({ n: PosInt }) });
    expect(problems(Form.read({ a: "1", body: { n: "1" } }))).toEqual(["body.n: type"]);
  });
});

describe("Ajv agrees with a JSON record", () => {
  const digits = edges.map(String);
  const strays = [null, true, "", " ", "5", "inf", "+5", "05", "5.0", "-0", "5\n", [], [5], {}];

  test("of each type, at every edge", () => {
    const values = [...edges.filter((x) => typeof x === "number"), ...digits, ...strays];
    for (const { name, companion } of types) {
      const record = json({ x: companion });
      const accepts = ajv.compile(schemaOf(record));
      expect(
        values.filter((x) => accepts({ x }) !== record.read({ x }).isGood),
        name,
      ).toEqual([]);
    }
  });

  // Each is a field, and a generator of values that are mostly right for it.
  const leaves = [
    [PosInt, fc.integer({ min: 0, max: 9 })],
    [NonZeroInt, fc.integer({ min: -3, max: 3 })],
    [defineRange("Even", Int, { multipleOf: 2 }), fc.constantFrom(0, 2, 4, 5)],
    [defineRange("Share", FiniteDouble, { above: 0, below: 1 }), fc.constantFrom(0.1, 0.5, 0.9, 1)],
    [PosLong, fc.constantFrom("1", "9223372036854775807", "9223372036854775808")],
    [z.string(), fc.string()],
    [z.string().min(1).nullable(), fc.constantFrom("a", " ", "", null)],
    [z.enum(["S", "L"]).default("S"), fc.constantFrom("S", "L")],
  ];
  const mostly = (values) => fc.oneof({ weight: 9, arbitrary: values }, fc.constantFrom(undefined, ...strays));
  const recordOf = (make) => (members) => [
    make(Object.fromEntries(members.map(([type], index) => [`k${index}`, type]))),
    fc.record(Object.fromEntries(members.map(([, values], index) => [`k${index}`, mostly(values)]))),
  ];
  const { member } = fc.letrec((tie) => ({
    member: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...leaves),
      tie("member").map(([type, values]) => [optional(type), values]),
      tie("member").map(([type, values]) => [list(type), fc.array(mostly(values), { maxLength: 2 })]),
      fc.array(tie("member"), { maxLength: 2 }).map(recordOf(fields)),
    ),
  }));

  test("of any shape, on generated bodies", () => {
    const verdicts = [];
    for (const [record, bodies] of fc.sample(fc.array(member, { maxLength: 3 }).map(recordOf(json)), 60)) {
      const accepts = ajv.compile(schemaOf(record));
      for (const generated of fc.sample(mostly(bodies), 60)) {
        const body = JSON.parse(JSON.stringify(generated ?? null));
        verdicts.push(record.read(body).isGood);
        if (verdicts.at(-1) !== accepts(body)) expect.fail(JSON.stringify({ body, schema: schemaOf(record) }));
      }
    }
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(900);
    expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(900);
  });
});

describe("the JSON Schema of a record", () => {
  test("has descriptions, defaults and lists", () => {
    const posInt = { type: "integer", minimum: 1, maximum: 2147483647 };
    const record = json({ a: optional(field(PosInt, { description: "Pages" }), 3), b: list(PosInt) });
    expect(schemaOf(record)).toStrictEqual({
      type: "object",
      properties: { a: { ...posInt, description: "Pages", default: 3 }, b: { type: "array", items: posInt } },
      required: ["b"],
    });
  });

  test.each([
    ["a Long", optional(PosLong, 5n), "5"],
    ["text", optional(PosInt.text, PosInt(5)), "5"],
    ["a record", optional(fields({ id: PosLong, n: optional(PosInt) }), { id: 1n, n: undefined }), { id: "1" }],
    ["a list", optional(list(PosInt), []), []],
    ["another library's field", optional(z.string().default("inner"), "outer"), "outer"],
    ["null", optional(z.string().nullable(), null), null],
    ["infinity", optional(PosDouble, PosDouble.ensuringValid(Infinity)), undefined],
    ["what the field refuses", optional(z.string().min(1), ""), undefined],
    ["an overruled default", optional(z.string().default("inner")), undefined],
  ])("gives a default only as the field would take it: %s", (_, a, value) => {
    expect(schemaOf(json({ a })).properties.a.default).toEqual(value);
  });

  test("gives the default of text as a number on output", () => {
    expect(schemaOf(optional(PosInt.text, PosInt(5)), "output").default).toBe(5);
  });

  test("throws for an unknown target, whatever its fields", () => {
    for (const record of [fields({}), json({}), list(fields({})), fields({ a: z.string() })])
      expect(() => schemaOf(record, "input", "draft-99")).toThrow("No JSON Schema for a");
  });

  test("hands libraryOptions to other libraries' fields", () => {
    const { input } = fields({ day: z.date() })["~standard"].jsonSchema;
    expect(() => input({ target: "draft-07" })).toThrow("Date");
    expect(input({ target: "draft-07", libraryOptions: { unrepresentable: "any" } }).properties).toEqual({ day: {} });
  });

  test("keeps the references of a list's element", () => {
    const Tree = z.object({ size: z.number(), kids: z.array(z.lazy(() => Tree)) });
    const accepts = ajv.compile(schemaOf(json({ trees: list(Tree) })));
    const body = (size) => ({ trees: [{ size: 1, kids: [{ size, kids: [] }] }] });
    expect([accepts(body(2)), accepts(body("2"))]).toEqual([true, false]);
  });
});
