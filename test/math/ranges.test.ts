import * as math from "anyvals/math";
import fc from "fast-check";
import { expect, test } from "vitest";

const { to, until } = math;
const { MAX_VALUE, MAX_SAFE_INTEGER } = Number;

function take(count, range) {
  const elements = [];
  for (const element of range) if (elements.push(element) === count) break;
  return elements;
}

test("integer ranges are those of a for loop", () => {
  const small = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(small, small, small.filter(Boolean), (start, end, step) => {
      const expected = [];
      for (let n = start; step > 0 ? n <= end : n >= end; n += step) expected.push(n);
      expect([...to(start, end, step)]).toEqual(expected);
      expect([...until(start, end, step)]).toEqual(expected.filter((n) => n !== end));
      expect([...to(...[start, end, step].map(BigInt))]).toEqual(expected.map(BigInt));
    }),
    { numRuns: 500 },
  );
});

test.each([
  [
    [1, 3],
    [1, 2, 3],
  ],
  [[3, 1], []],
  [
    [1n, 2n],
    [1n, 2n],
  ],
  [[-0, 0], [0]],
  [
    [0, 0.3, 0.1],
    [0, 0.1, 0.2, 0.3],
  ],
  [
    [0.3, -0.1, -0.1],
    [0.3, 0.2, 0.1, 0, -0.1],
  ],
  [
    [0, 1, 1 / 3],
    [0, 1 / 3, 2 / 3, 1],
  ],
  [
    [0.5, 2],
    [0.5, 1.5],
  ],
  [[1e16, 1e16], [1e16]],
  [
    [-MAX_VALUE, Infinity, MAX_VALUE],
    [-MAX_VALUE, 0, MAX_VALUE],
  ],
  [
    [0, 1e-323, 5e-324],
    [0, 5e-324, 1e-323],
  ],
  [[MAX_SAFE_INTEGER - 1, MAX_SAFE_INTEGER, 2], [MAX_SAFE_INTEGER - 1]],
  [
    [-MAX_SAFE_INTEGER, MAX_SAFE_INTEGER, 2 ** 52 + 1],
    [-MAX_SAFE_INTEGER, 2 - 2 ** 52, 3, 2 ** 52 + 4],
  ],
  [
    [2n ** 63n - 2n, 2n ** 63n - 1n],
    [2n ** 63n - 2n, 2n ** 63n - 1n],
  ],
])("to(%s) is %s", (args, expected) => {
  expect([...to(...args)]).toEqual(expected);
  expect([...until(...args)]).toEqual(expected.filter((element) => element !== args[1]));
});

test("a long decimal range does not drift", () => {
  const written = Array.from({ length: 100_001 }, (_, index) => Number(`${index + 7}e-2`));
  expect([...to(0.07, 1000.07, 0.01)]).toEqual(written);
});

test("a range is lazy, and its iterators are apart", () => {
  const range = to(1, Infinity);
  const [a, b] = [range[Symbol.iterator](), range[Symbol.iterator]()];
  expect([a.next(), a.next(), b.next()].map(({ value }) => value)).toEqual([1, 2, 1]);
  expect(take(3, range)).toEqual([1, 2, 3]);
  expect(take(2, until(0n, 10n ** 30n))).toEqual([0n, 1n]);
});

test.each([
  [[1, 5, 0], "the step must be finite and not zero"],
  [[1n, 5n, 0n], "the step must be finite and not zero"],
  [[1, 5, NaN], "the step must be finite and not zero"],
  [[1, 5, Infinity], "the step must be finite and not zero"],
  [[-Infinity, 5], "the start must be finite"],
  [[NaN, 5], "the start must be finite"],
  [[1, NaN], "the end must not be NaN"],
])("(%s) is refused at once", (args, cause) => {
  expect(() => to(...args)).toThrow(cause);
  expect(() => until(...args)).toThrow(cause);
});

test("a range that cannot go on exactly throws", () => {
  expect(() => [...to(1e16, 2e16)]).toThrow("the step is too small to move on from 10000000000000000");
  expect(() => [...to(1, 2, 1e-20)]).toThrow("the step is too small to move on from 1");
  expect(() => [...to(MAX_SAFE_INTEGER, 1e16)]).toThrow("not a safe integer");
});
