import { resolve } from "node:path";
import { expect, test } from "vitest";
import { pack } from "../support/npm.js";
import { run, temporaryFolder } from "../support/project.js";

test("publint and attw find no problem in the tarball", async () => {
  const tarball = await pack(temporaryFolder().root);
  for (const [linter, ...args] of [
    ["publint", "run", tarball, "--strict"],
    ["attw", tarball],
  ]) {
    const { status, output } = await run(resolve("node_modules/.bin", linter), args, {});
    expect.soft(status, output).toBe(0);
  }
});
