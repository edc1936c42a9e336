import fc from "fast-check";
import { expect, test } from "vitest";
import { edgeBigints, edgeNumbers, literal, near, types } from "../support/oracle.js";
import { errorLines, project, tsconfig } from "../support/project.js";

const cases = types.flatMap((type) =>
  [...(type.kind === "Long" ? edgeBigints : edgeNumbers), ...fc.sample(near(type), 20)]
    // A literal for infinity is one whose digits the number drops.
    .filter((value) => typeof value === "bigint" || Number.isFinite(value))
    .map((value) => ({ type, value })),
);
const source = (call) =>
  [
    'import * as av from "anyvals";',
    ...cases.map(({ type, value }) => `av.${type.name}${call}(${literal(value)});`),
  ].join("\n");

/** The cases that a file's errors with this code fall on. */
const refused = (output, file, code) =>
  errorLines(output)
    .filter((line) => line.startsWith(file) && line.includes(`error TS${code}:`))
    .map((line) => label(cases[Number(line.match(/\((\d+),/)[1]) - 2]));
const label = ({ type, value }) => `${type.name}(${literal(value)})`;

test.each(["6", "7"])("the types, the rules and isValid agree on TypeScript %s", async (compiler) => {
  const invalid = cases.filter(({ type, value }) => !type.holds(value)).map(label);
  expect(cases.filter(({ type, value }) => !type.companion.isValid(value)).map(label)).toEqual(invalid);

  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ noEmit: true }),
    "calls.ts": source(""),
    // The types let all of these through, so here the rules judge alone.
    "ensured.ts": source(".ensuringValid"),
  });
  // These runs are long enough to need V8's optimiser.
  const stock = await folder.node(folder.bin("tsc"));
  const checked = await folder.node(folder.bin("anyvals"), "check");
  expect(refused(stock.output, "calls.ts", 2345)).toEqual(invalid);
  expect(refused(checked.output, "calls.ts", 700001)).toEqual(invalid);
  expect(refused(checked.output, "ensured.ts", 700003)).toEqual(invalid);
  expect([stock, checked].map(({ output }) => errorLines(output).length)).toEqual([invalid.length, 2 * invalid.length]);
});
