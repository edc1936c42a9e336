import { expect, test } from "vitest";
import { expectFlows } from "../support/flows.js";

test("strict flow reports the marked lines, each with its path and its fix", async () => {
  const errors = await expectFlows("7", true, {}, "anyvals", "check", "--strictFlow");
  await expect(`${errors.join("\n")}\n`).toMatchFileSnapshot("flows.errors");
});

test("without the switch they pass", () => expectFlows("7", false, {}, "anyvals", "check"));
