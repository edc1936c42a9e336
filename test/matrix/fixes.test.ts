import { test } from "vitest";
import { expectFixes, expectRewordings } from "../support/fixes.js";

test.each(["5.4", "6"])("fixes on TypeScript %s", async (compiler) => {
  await expectFixes(compiler);
  await expectRewordings(compiler);
});
