import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

/** Reads an input with a plain and a compiled record, in a process with a small heap. Gives the last issue or the count. */
function readCapped(record, input) {
  const script = `
    import { PosInt } from "anyvals";
    import { compile } from "anyvals/compile";
    import { fields, list, optional } from "anyvals/validate";
    const Row = fields({ n: PosInt, o: PosInt, p: PosInt, q: PosInt, r: PosInt });
    const keys = (length, key) => Array.from({ length }, (_, index) => [key(index), "1"]);
    const record = ${record}, input = ${input};
    for (const { read } of [record, compile(record)])
      console.log(read(input).fold(({ a }) => a.length + " elements", (issues) => issues.at(-1).message));`;
  const options = ["--max-old-space-size=384", "--input-type=module", "-e", script];
  const { stdout, stderr } = spawnSync(process.execPath, options, { encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
}

const tooManyIssues = "Too many issues: stopped after the first 10000";
const tooManyKeys = "Too many keys: expected at most 500000";
const rows = "fields({ a: list(Row) })";

test.each([
  [
    "300,000 empty objects",
    "fields({ a: list(Row) }, { json: true })",
    "{ a: Array.from({ length: 3e5 }, () => ({})) }",
    tooManyIssues,
  ],
  ["a million keys in a query", rows, 'new URLSearchParams(keys(1e6, (i) => "a[" + i + "][n]"))', tooManyKeys],
  [
    "a million keys in an object",
    "fields({ a: optional(list(Row)) })",
    'Object.fromEntries(keys(1e6, (i) => "a[" + i + "][n]"))',
    tooManyKeys,
  ],
  ["the most keys, each a bad record", rows, 'new URLSearchParams(keys(5e5, (i) => "a[" + i + "][n]"))', tooManyIssues],
  [
    "the most keys, all valid",
    "fields({ a: list(fields({ n: PosInt })) })",
    'new URLSearchParams(keys(5e5, (i) => "a[" + i + "][n]"))',
    "500000 elements",
  ],
  ["a million valid records", rows, "{ a: Array(1e6).fill({ n: 1, o: 2, p: 3, q: 4, r: 5 }) }", "1000000 elements"],
  [
    "one key a million times",
    "fields({ a: list(PosInt) })",
    'new URLSearchParams(keys(1e6, () => "a[]"))',
    "1000000 elements",
  ],
  ["a million separators", 'fields({ a: list(PosInt, { separator: "," }) })', '{ a: ",".repeat(1e6) }', tooManyIssues],
])("%s", (_, record, input, outcome) => {
  expect(readCapped(record, input)).toEqual([outcome, outcome]);
});
