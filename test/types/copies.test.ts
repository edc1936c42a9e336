// A program that loads the package by `import` and by `require` has two copies of its code.
import { createRequire } from "node:module";
import * as imported from "anyvals";
import { parseLocalized } from "anyvals/locale";
import { fields } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { compilers, verdictsOf } from "../support/verdicts.js";

const required = createRequire(import.meta.url)("anyvals");

test("the copies are distinct, with the same exports", () => {
  expect(required.Good).not.toBe(imported.Good);
  expect(Object.keys(required).sort()).toEqual(Object.keys(imported).sort());
});

describe.each([
  ["import takes from require", imported, required],
  ["require takes from import", required, imported],
])("%s", (_, a, b) => {
  test("results", () => {
    expect(a.Good("1").flatMap(b.PosInt.parseString).get()).toBe(1);
    expect(a.Bad(0).orElse(b.Good(1)).get()).toBe(1);
    expect(a.Good(1).filter(() => b.Pass).isGood).toBe(true);
    expect(a.Good(1).filter(b.Fail).error).toBe(1);
    expect(a.Or.from(b.Bad(1))).toStrictEqual(a.Bad(1));
    expect(a.combined({ x: a.Bad(1), y: b.Bad(b.Many(2, 3)), z: b.Good(4) }).error).toEqual([1, 2, 3]);
    expect(a.when(b.Good(1), () => b.Pass, b.Fail).error).toEqual([1]);
    const result = a.Or.gen(function* () {
      yield* b.Bad((yield* b.Good(1)) + (yield* a.Good(2)));
    });
    expect(result).toStrictEqual(a.Bad(3));
  });

  test("types as the base of a user's type", () => {
    const Low = a.defineRange("Low", b.defineRange("Port", b.Int, { min: 1, max: 65535 }), { below: 1024 });
    const Odd = b.refine("Odd", Low, (n) => n % 2 === 1, "odd");
    expect([Low.MinValue, Low.MaxValue]).toEqual([1, 1023]);
    expect(["3", "4", "1025"].map((text) => Odd.parseString(text).valueOr(({ code }) => code))).toEqual([
      3,
      "predicate",
      "range",
    ]);
  });
});

test("a companion of the first release, whose domain has another shape, keeps its words", () => {
  const older = (type, rule) => {
    const { requirement, expected, description, multipleOf, ...kept } = type["~domain"];
    return { ...type, "~domain": { ...kept, rule } };
  };
  const even = imported.refine("Even", imported.PosInt, (n) => n % 2 === 0, "even");
  const Even = older(even, "an integer from 1 to 2147483647, and even");
  const Small = imported.defineRange("Small", Even, { max: 10 });
  expect(Small.parseString("3").error.message).toBe("Not allowed: expected an integer from 1 to 10, and even");
  const issue = {
    message: "Out of range: expected an integer from 1 to 2147483647, and even",
    expected: { name: "Even", min: 1, max: 2147483647 },
    broke: "min",
  };
  expect(parseLocalized(Even, "0", "de-DE").error).toMatchObject(issue);
  expect(fields({ n: Even }).read({ n: "0" }).error).toMatchObject([issue]);
});

test("a companion has its words where the first release looks for them", () => {
  const Low = imported.defineRange("Low", imported.PosInt, { max: 10 });
  const Even = imported.refine("Even", Low, (n) => n % 2 === 0, "even");
  expect([imported.PosInt, Low, Even].map((type) => type["~domain"].rule)).toEqual([
    "an integer from 1 to 2147483647",
    "an integer from 1 to 10",
    "an integer from 1 to 10, and even",
  ]);
});

test.each(compilers)("TypeScript %s sees one type in both", async (compiler) => {
  const verdicts = await verdictsOf(
    compiler,
    `import * as a from "anyvals"; import * as b from "./other.cjs"`,
    [
      "b.take(a.PosInt(1))",
      "b.parsed satisfies a.Or<a.PosZInt, a.Issue>",
      "a.withGood(b.parsed, a.PosInt.parseString(''), a.PosInt.max).get() satisfies a.PosInt",
      "b.take(a.PosZInt(1))",
    ],
    {
      "other.cts": `import b = require("anyvals");
        export const take = (n: b.PosInt) => n;
        export const parsed = b.PosInt.parseString("1");`,
    },
  );
  expect(verdicts).toEqual(["", "", "", expect.stringContaining("'PosZInt' is not assignable")]);
});
