import { describe, expect, test } from "vitest";
import { blocksOf, checkBlocks, expectResults } from "../support/examples.js";

describe.each([
  ["6ba8b00", []],
  ["423ee83", ["--strictFlow"]],
])("the manual of %s", (commit, flags) => {
  const blocks = blocksOf(`test/release/released/${commit}/manual.md`);

  // A line that was an error may be reworded, or be proved now. Neither breaks a working program.
  test("has no new error", async () => {
    const { errors, shown } = await checkBlocks(blocks, ...flags);
    expect(errors.filter((error) => !shown.some(([place]) => error.startsWith(place)))).toEqual([]);
  });

  test("gives the same results", () => expectResults(blocks));
});
