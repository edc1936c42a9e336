import { AssertionError, PosInt, PosLong, PosZDouble } from "anyvals";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { edges, near, types } from "../support/oracle.js";

const hostile = [Symbol("s"), Object.create(null), { valueOf: () => 1 }, Object(1), "1", [1], true, null, undefined];

function expectVerdict({ companion, holds }, x) {
  const valid = holds(x);
  const fallback = companion.MaxValue;
  const why = (value) => ({ value });
  expect(companion.isValid(x)).toBe(valid);
  expect(companion.from(x)).toBe(valid ? x : undefined);
  expect(companion.fromOrElse(x, fallback)).toBe(valid ? x : fallback);
  expect({ ...companion.goodOrElse(x, why) }).toEqual(
    valid ? { _tag: "Good", value: x } : { _tag: "Bad", error: why(x) },
  );
  expect(companion.rightOrElse(x, why)).toEqual(valid ? { _tag: "Right", right: x } : { _tag: "Left", left: why(x) });
  expect(companion.passOrElse(x, why)).toEqual(valid ? { _tag: "Pass" } : { _tag: "Fail", error: why(x) });
  expect(companion.tryingValid(x)).toEqual(
    valid ? { _tag: "Success", value: x } : { _tag: "Failure", error: expect.any(AssertionError) },
  );
  expect(companion["~standard"].validate(x).issues === undefined).toBe(valid);
  for (const assert of [companion, companion.ensuringValid]) {
    if (valid) expect(assert(x)).toBe(x);
    else expect(() => assert(x)).toThrow(AssertionError);
  }
}

function ruleOf({ kind, sign, integer, holds }) {
  const gap = sign === "NonZero" ? " other than 0" : "";
  if (kind === "Whole") {
    const side = { Pos: "greater 1", PosZ: "greater 0", Neg: "less -1", NegZ: "less 0" }[sign];
    return `an integer${side ? ` ${side.replace(" ", " than or equal to ")}` : gap}`;
  }
  if (integer) {
    const held = edges.filter(holds).sort((a, b) => (a < b ? -1 : 1));
    return `an integer from ${held[0]} to ${held.at(-1)}${gap}`;
  }
  const noun = `a ${/Finite/.test(kind) ? "finite " : ""}${/Float/.test(kind) ? "single-precision " : ""}number`;
  const side = {
    Pos: " greater than 0",
    PosZ: " greater than or equal to 0",
    Neg: " less than 0",
    NegZ: " less than or equal to 0",
  };
  return noun + (side[sign] ?? gap);
}

describe.each(types)("$name", (type) => {
  test("every factory agrees with the definition", () => {
    for (const x of edges) expectVerdict(type, x);
    fc.assert(
      fc.property(near(type), (x) => expectVerdict(type, x)),
      { numRuns: 50 },
    );
  });

  test("a value of another JavaScript type is invalid, and is never coerced", () => {
    for (const x of hostile) expectVerdict(type, x);
    fc.assert(
      fc.property(fc.anything({ withBigInt: true, withNullPrototype: true }), (x) => expectVerdict(type, x)),
      { numRuns: 20 },
    );
  });

  test("states its name and its rule", () => {
    expect(type.companion.tryingValid(null).error.message).toBe(
      `${type.name} must be ${ruleOf(type)}, but got object, not ${type.kind === "Long" ? "bigint" : "number"}`,
    );
  });

  test("has no member that tRPC would mistake for a throwing parser", () => {
    for (const schema of [type.companion, type.companion.text])
      expect(["parse", "parseAsync", "assert", "create", "validateSync"].filter((name) => name in schema)).toEqual([]);
  });
});

test.each([
  [PosInt, 0, "PosInt must be an integer from 1 to 2147483647, but got 0"],
  [PosInt, "5", "PosInt must be an integer from 1 to 2147483647, but got string, not number"],
  [PosZDouble, Number.NaN, "PosZDouble must be a number greater than or equal to 0, but got NaN"],
  [PosLong, 5, "PosLong must be an integer from 1 to 9223372036854775807, but got number, not bigint"],
])("the error names the type, its rule and the value: %#", (type, value, message) => {
  expect(type.tryingValid(value).error).toMatchObject({ name: "AssertionError", message });
});

test("fromOrElse calls a function only when it needs the fallback", () => {
  const fallback = vi.fn(() => PosInt(7));
  expect(PosInt.fromOrElse(1, fallback)).toBe(1);
  expect(fallback).not.toHaveBeenCalled();
  expect(PosInt.fromOrElse(0, fallback)).toBe(7);
});

test("fromOrElse never gives an invalid fallback from untyped code", () => {
  expect(() => PosInt.fromOrElse(0, -1)).toThrow("but got -1");
  expect(() => PosInt.fromOrElse(0, () => -2)).toThrow("but got -2");
});

test("members work detached", () => {
  expect([1, 0, 2].filter(PosInt.isValid)).toEqual([1, 2]);
  expect([1, 0].map(PosInt.from)).toEqual([1, undefined]);
  expect(["1", "x", "10"].map(PosInt.parseString).map((or) => or.toOption())).toEqual([1, undefined, 10]);
  expect([10, 9, 100].sort(PosInt.compare)).toEqual([9, 10, 100]);
  expect([3, 9, 4].reduce(PosInt.max)).toBe(9);
  expect([42].map(PosInt.show)).toEqual(["PosInt(42)"]);
  expect([42n].map(PosLong.show)).toEqual(["PosLong(42n)"]);
});

test.each(["openapi", "my-draft-07"])("the JSON Schema target %s is unknown, not nearly known", (target) => {
  expect(() => PosInt["~standard"].jsonSchema.input({ target })).toThrow(`No JSON Schema for PosInt in ${target}`);
});
