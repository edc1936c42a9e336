import { test } from "vitest";
import { expectFlows } from "../support/flows.js";
import { everyCompiler, plugin } from "../support/project.js";

test.each(everyCompiler)("strict flow on TypeScript %s", async (compiler) => {
  await expectFlows(compiler, true, {}, "anyvals", "check", "--strictFlow");
  await expectFlows(compiler, false, {}, "anyvals", "check");
});

test("the switch in the plugin's entry", () =>
  expectFlows("6", true, { plugins: [{ ...plugin, strictFlow: true }] }, "tspc"));
