import * as anyvals from "anyvals";
import { expect, test } from "vitest";
import { bundle, oneTypeLimit } from "../support/bundle.js";

const bundleOf = (name) => bundle(`export { ${name} } from "anyvals";`);

test(`a bundle with one type is at most ${oneTypeLimit} bytes, minified and gzipped`, () => {
  expect(bundleOf("PosInt").gzipped).toBeLessThanOrEqual(oneTypeLimit);
});

test("that bundle has every factory and the parser", async () => {
  const { PosInt } = await import(`data:text/javascript,${encodeURIComponent(bundleOf("PosInt").text)}`);
  expect(Object.keys(PosInt)).toEqual(Object.keys(anyvals.PosInt));
  expect(PosInt.parseString(" 1.5e3 ").get()).toBe(1500);
});

// Each type is made by a call with its sign, and each kind is an object with its name.
test("the other types are left out of it", () => {
  const signs = (text) => text.match(/\("(Pos|PosZ|Neg|NegZ|NonZero|)",[\w$]+\)/g);
  const kinds = (text) => text.match(/"(Int|SafeInt|Whole|Long|(Finite)?(Float|Double))"/g);
  const all = bundle('export * from "anyvals";').text;
  expect(signs(all)).toHaveLength(48);
  expect(new Set(kinds(all)).size).toBe(8);

  const one = bundleOf("PosInt").text;
  expect(signs(one)).toHaveLength(1);
  expect(new Set(kinds(one))).toEqual(new Set(['"Int"']));
});
