import { describe, expect, test } from "vitest";
import { expectFixtureErrors } from "../support/fixtures.js";
import { everyCompiler, patchable, plugin } from "../support/project.js";

test.each(everyCompiler)("anyvals check on TypeScript %s", async (compiler) => {
  expect(await expectFixtureErrors(compiler, {}, "anyvals", "check")).toBe(1);
});

describe.each(patchable)("tspc on TypeScript %s", (compiler) => {
  test("as a program transformer", async () => {
    expect(await expectFixtureErrors(compiler, { plugins: [plugin] }, "tspc")).toBe(2);
  });

  test("as a source transformer", async () => {
    expect(await expectFixtureErrors(compiler, { plugins: [{ transform: plugin.transform }] }, "tspc")).toBe(2);
  });
});
