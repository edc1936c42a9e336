import Ajv from "ajv";
import { Good, NonZeroInt, PosLong, PosZInt } from "anyvals";
import { compile } from "anyvals/compile";
import { fields, list, optional } from "anyvals/validate";
import { expect, test } from "vitest";
import { problems } from "../support/issues.js";

const shape = { n: optional(PosZInt, null), all: optional(list(PosZInt), null), text: optional(PosZInt.text, null) };
const withCompiled = (record) => [record, compile(record)];

test("null is a fallback", () => {
  const nulls = { n: null, all: null, text: null };
  for (const { read } of [fields(shape), fields(shape, { json: true })].flatMap(withCompiled)) {
    for (const source of [{}, nulls]) expect(read(source)).toEqual(Good(nulls));
    expect(read({ n: 0 }).get().n).toBe(0);
    expect(problems(read({ n: -1 }))).toEqual(["n: range"]);
  }
  expect(fields(shape).read({ n: " " }).get().n).toBe(null);
});

test("the fallback of a record may hold null only where a field gives it", () => {
  expect(() => optional(fields({ n: shape.n }), { n: null })).not.toThrow();
  expect(() => optional(fields({ n: shape.n }), {})).toThrow("PosZInt must be");
  expect(() => optional(fields({ n: optional(PosZInt) }), { n: null })).toThrow("PosZInt must be");
});

test.each(["draft-07", "openapi-3.0"])("the JSON Schema for %s accepts null on both sides", (target) => {
  const { jsonSchema } = fields({ n: optional(NonZeroInt, null) }, { json: true })["~standard"];
  for (const side of ["input", "output"]) {
    const accepts = new Ajv().compile(jsonSchema[side]({ target }));
    expect([null, -1, 0, "1"].map((n) => accepts({ n }))).toEqual([true, true, false, false]);
  }
});

test("a JSON record reads the bigint that a lossless parser gives for a Long", () => {
  for (const { read } of withCompiled(fields({ id: PosLong }, { json: true }))) {
    expect(read({ id: 9007199254740993n })).toEqual(Good({ id: 9007199254740993n }));
    expect(problems(read({ id: 2n ** 63n }))).toEqual(["id: range"]);
  }
});
