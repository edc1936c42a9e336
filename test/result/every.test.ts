import { Every, Many, One } from "anyvals";
import { expect, test } from "vitest";

test("One and Many are native arrays", () => {
  expect([One(1), One([1, 2]), One(undefined), Many(1, 2, 3)]).toStrictEqual([[1], [[1, 2]], [undefined], [1, 2, 3]]);
});

test("Every.from copies any iterable that has an element", () => {
  const source = [1, 2];
  const copy = Every.from(source);
  source.length = 0;
  expect([copy, Every.from(new Set("aab")), Every.from([undefined])]).toEqual([[1, 2], ["a", "b"], [undefined]]);
  expect([source, new Set(), ""].map(Every.from)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["map", (x, index) => x + index, [10, 10, 102]],
  ["flatMap", (x, index) => Many([x], index), [[10], 0, [9], 1, [100], 2]],
  ["concat", [], [10, 9, 100]],
  ["concat", new Set([[1], 2]), [10, 9, 100, [1], 2]],
  ["reverse", undefined, [100, 9, 10]],
  ["sort", (a, b) => a - b, [9, 10, 100]],
])("Every.%s gives a new array: %#", (helper, argument, expected) => {
  const source = Object.freeze([10, 9, 100]);
  const result = Every[helper](source, argument);
  expect(result).toEqual(expected);
  expect(result).not.toBe(source);
});
