import { test } from "vitest";
import { expectMends, expectRewordings } from "../support/fixes.js";

test.each(["5.4", "6"])("mends on TypeScript %s", async (compiler) => {
  await expectMends(compiler);
  await expectRewordings(compiler);
});
