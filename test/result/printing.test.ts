import { inspect } from "node:util";
import { Bad, Good } from "anyvals";
import { expect, test } from "vitest";

const cycle = { name: "loop" };
cycle.self = Good(cycle);

test.each([
  [Good(42), "Good(42)", "Good(42)"],
  [Good(42n), "Good(42n)", "Good(42n)"],
  [Bad("no"), 'Bad("no")', "Bad('no')"],
  [Good(undefined), "Good(undefined)", "Good(undefined)"],
  [Good(Symbol("s")), "Good(Symbol(s))", "Good(Symbol(s))"],
  [Good(Bad(Number.NaN)), "Good(Bad(NaN))", "Good(Bad(NaN))"],
  [Bad([{ input: 1n }, Infinity]), 'Bad([{"input":"1n"},"Infinity"])', "Bad([ { input: 1n }, Infinity ])"],
])("%#: a result prints as $1", (result, text, inspected) => {
  expect([String(result), `${result}`, inspect(result)]).toEqual([text, text, inspected]);
});

test("an error is shown in its own words", () => {
  expect(`${Bad(new RangeError("far"))}`).toBe("Bad(RangeError: far)");
});

test("a value that cannot be shown makes no error", () => {
  expect([cycle, Object.create(null)].map((value) => `${Good(value)}`)).toEqual(["Good(…)", "Good(…)"]);
  expect(inspect(Good(cycle), { depth: 0 })).toBe("Good({ name: 'loop', self: Good([Object]) })");
});

test("inspect's options reach the value", () => {
  expect(inspect(Good(42), { colors: true })).toBe(`Good(${inspect(42, { colors: true })})`);
});
