import * as math from "anyvals/math";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyBigint, anyNumber, edgeBigints, edgeNumbers, product } from "../support/oracle.js";
import { cell, rows } from "../support/scalactic.js";
import { verdictsOf } from "../support/verdicts.js";

const operators = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
};

test.each(Object.entries(operators))("%s is the operator, but for the -0 of integers", (name, operator) => {
  const numbers = [...edgeNumbers, NaN];
  const differing = [...product(numbers, numbers), ...product(edgeBigints, edgeBigints.filter(Boolean))].filter(
    ([a, b]) => {
      const integers = name !== "divide" && Number.isInteger(a) && Number.isInteger(b);
      return !Object.is(math[name](a, b), integers ? operator(a, b) + 0 : operator(a, b));
    },
  );
  expect(differing).toEqual([]);
});

test("abs and sqrt", () => {
  expect([-2147483648, -0, 2.5, -Infinity, -(2n ** 63n), 7n].map(math.abs)).toEqual([
    2147483648,
    0,
    2.5,
    Infinity,
    2n ** 63n,
    7n,
  ]);
  expect([0, 2.25, Infinity].map(math.sqrt)).toEqual([0, 1.5, Infinity]);
});

test("sum adds from left to right", () => {
  fc.assert(fc.property(fc.array(anyNumber), (xs) => Object.is(math.sum(xs), xs.reduce(operators.add, 0))));
  fc.assert(fc.property(fc.array(anyBigint, { minLength: 1 }), (xs) => math.sum(xs) === xs.reduce(operators.add)));
  expect([[], [-0], new Set([1, 2]), math.to(1, 100)].map(math.sum)).toEqual([0, 0, 3, 5050]);
});

test.each([
  [[1, 2], 1.5],
  [[0.1, 0.1, 0.1], 0.1],
  [[Number.MAX_VALUE, Number.MAX_VALUE], Number.MAX_VALUE],
  [[2 ** 1023, 2 ** 1023, 2 ** 1023, -(2 ** 1023)], 2 ** 1022],
  [[Number.MAX_VALUE, Number.MAX_VALUE, -Infinity], -Infinity],
  [[Infinity, -Infinity], NaN],
  [[5e-324, 5e-324], 5e-324],
  [[-1n, -2n], -1n],
  [[2n ** 63n - 1n, 2n ** 63n - 1n], 2n ** 63n - 1n],
])("the mean of %s is %s", (values, expected) => {
  expect(math.mean(values)).toBe(expected);
});

describe("Scalactic's conversions", () => {
  const conversions = rows.filter(({ op }) => op.startsWith("to"));

  test("values", () => {
    expect(conversions.length).toBe(1241);
    for (const row of conversions) {
      const { type, op, input, result, resultType } = row;
      const actual = math[op](cell(type, input));
      // An angle is a double here, also for a Float.
      const narrowed = /Radians|Degrees/.test(op) && resultType === "Float" ? Math.fround(actual) : actual;
      expect(narrowed, JSON.stringify(row)).toBe(cell(resultType, result));
    }
  });

  test("each result type is Scalactic's, or a subtype", async () => {
    const ours = { Byte: "a.Int", Short: "a.Int", Char: "a.PosZInt", String: "string" };
    const checks = conversions.map(({ type, op, resultType }) => {
      const expected = /Radians|Degrees/.test(op) ? "a.Double" : (ours[resultType] ?? `a.${resultType}`);
      return `known(m.${op}(x as a.${type}) satisfies ${expected}) satisfies true`;
    });
    const prelude = `import * as a from "anyvals"; import * as m from "anyvals/math"; declare const x: never;
      declare function known<T>(value: T): 0 extends 1 & T ? "any" : [T] extends [never] ? "never" : true`;
    expect((await verdictsOf("7", prelude, [...new Set(checks)])).join("")).toBe("");
  });
});

test("conversions of what Scalactic's types do not hold", () => {
  expect([math.toInt(NaN), math.toLong(NaN), math.toByte(NaN), math.toInt(-0.5)]).toEqual([0, 0n, 0, 0]);
  expect([math.toInt(2 ** 40), math.toLong(2n ** 64n + 5n)]).toEqual([2147483647, 5n]);
  expect([math.toFloat(-(2n ** 128n)), math.toFloat(10n ** 400n), math.toDouble(10n ** 400n)]).toEqual([
    -Infinity,
    Infinity,
    Infinity,
  ]);
});

test("toFloat rounds a bigint once", () => {
  for (const power of [54n, 62n, 100n]) {
    const [low, tie] = [2n ** power, 2n ** power + 2n ** (power - 24n)];
    const high = tie + tie - low;
    expect([tie - 1n, tie, tie + 1n, -tie - 1n].map(math.toFloat)).toEqual([low, low, high, -high].map(Number));
  }
});

describe("untyped operands", () => {
  test.each(Object.keys(math))("%s coerces nothing", (name) => {
    for (const value of ["1", null, undefined, true, {}]) {
      const call = () => (/sum|mean/.test(name) ? math[name]([value]) : math[name](value, value));
      expect(call).toThrow(new RegExp(`^${name} needs .*, but got ${typeof value}`));
    }
  });

  test.each([
    [() => math.add(1, 1n), "add needs only numbers or only bigints, but got number and bigint"],
    [() => math.sum([1, "2"]), "sum needs only numbers or only bigints, but got number and string"],
    [() => math.to(1n, 5n, 1), "to needs only numbers or only bigints, but got bigint and number"],
    [() => math.sqrt(4n), "sqrt needs a number, but got bigint"],
    [() => math.mean([]), "mean needs an array with at least one element"],
    [() => math.toHexString(2 ** 32), "toHexString needs an Int or a Long, but got 4294967296"],
    [() => math.toBinaryString(2n ** 63n), "toBinaryString needs an Int or a Long, but got 9223372036854775808"],
  ])("%s", (call, message) => {
    expect(call).toThrow(message);
  });
});
