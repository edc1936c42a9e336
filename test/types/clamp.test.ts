import {
  Double,
  defineRange,
  FiniteDouble,
  Float,
  Int,
  Long,
  NonZeroDouble,
  NonZeroInt,
  NonZeroLong,
  PosDouble,
  PosInt,
} from "anyvals";
import fc from "fast-check";
import { expect, test } from "vitest";
import { edges, near, types } from "../support/oracle.js";
import { ranges } from "../support/ranges.js";

const distance = (a, b) => (a === b ? 0 : a > b ? a - b : b - a);

test.each([...types, ...ranges])("$name gives a valid value, and no valid one lies nearer", (type) => {
  const { clamp, MinValue } = type.companion;
  const inputs = [...(type.probes ?? edges), ...fc.sample(near(type), 50)].filter(
    (x) => typeof x === typeof MinValue && !Number.isNaN(x),
  );
  const valid = inputs.filter(type.holds);
  const wrong = inputs.filter((x) => {
    const result = clamp(x);
    // Far from a type all distances round alike, so the order is asked too.
    const isNearer = (other) =>
      distance(other, x) < distance(result, x) || (other < result ? other >= x : other > result && other <= x);
    return !type.holds(result) || valid.some(isNearer) || (type.integer && Object.is(result, -0));
  });
  expect(wrong).toEqual([]);
});

test.each([
  [Int, 2.5, 3],
  [Int, -2.5, -2],
  [Int, -0.4, 0],
  [Int, 0.49999999999999994, 0],
  [PosInt, -Infinity, 1],
  [PosInt, 1e10, 2147483647],
  [NonZeroInt, 0, 1],
  [NonZeroInt, -0, 1],
  [NonZeroInt, -0.3, -1],
  [defineRange("Back", NonZeroInt, { below: 1 }), 0, -1],
  [defineRange("Even", Int, { min: -0, multipleOf: 2 }), -5, 0],
  [NonZeroLong, 0n, 1n],
  [Long, 10n ** 30n, 2n ** 63n - 1n],
  [Double, -0, -0],
  [PosDouble, 0, 5e-324],
  [NonZeroDouble, -0, 5e-324],
  [FiniteDouble, -Infinity, -Number.MAX_VALUE],
  [Float, 1e-50, 0],
  [Float, 1e300, 3.4028235677973362e38],
  [defineRange("Share", Double, { min: 0, below: 1 }), 7, 1 - 2 ** -53],
  [defineRange("Price", Double, { multipleOf: 0.01 }), 1.005, 1.01],
  [defineRange("Price", Double, { multipleOf: 0.01 }), 0.1 + 0.2, 0.3],
  [defineRange("Price", Double, { multipleOf: 0.01 }), -0.001, 0],
])("%#: $1 gives $2", (type, value, nearest) => {
  expect(type.clamp(value)).toBe(nearest);
});

test.each([PosInt, Long, Double, defineRange("Half", Double, { multipleOf: 0.5 })])(
  "NaN, and another type, throws: %#",
  (type) => {
    for (const value of [Number.NaN, "1", null, undefined, type === Long ? 1 : 1n])
      expect(() => type.clamp(value)).toThrow(type.tryingValid(value).error);
  },
);
