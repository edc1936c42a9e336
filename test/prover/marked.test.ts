import { expect, test } from "vitest";
import { expectFalseProofs, expectHazards } from "../support/marked.js";

test("programs that give a refined type an invalid value are reported", () => expectFalseProofs("7"));

test("hazards are reported with the switch, and only with it", async () => {
  const errors = await expectHazards("7");
  await expect(`${errors.join("\n")}\n`).toMatchFileSnapshot("hazards.errors");
});
