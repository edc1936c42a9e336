import { expect, test } from "vitest";
import { expectFixtureErrors, marked, rules } from "../support/fixtures.js";

test("anyvals check reports the marked lines", async () => {
  expect(await expectFixtureErrors("7", {}, "anyvals", "check")).toBe(1);
});

test("every rule has a fixture", () => {
  expect(new Set(marked.map((mark) => mark.split(" ")[1]))).toEqual(new Set([...Object.values(rules), "compiler"]));
});
