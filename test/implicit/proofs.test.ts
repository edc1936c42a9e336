// What the prover can do, and how it words a failure, must be the same for implicit types as for branded ones.
import { describe, expect, test } from "vitest";
import { expectDefinition, implicitProject, markedIn } from "../support/implicit.js";
import { errorLines } from "../support/project.js";

const header = `import type { Int, PosInt, PosWhole, PosZDouble, PosZInt, PosZSafeInt, PosZWhole } from "anyvals/implicit";
declare function use(size: PosInt): void;
declare function useState<S>(first: S | (() => S)): [S, (next: S | ((last: S) => S)) => void];`;

test("helpers in other files, relations, collections and counts need no casts", async () => {
  const files = {
    "helpers.ts": `import type { PosInt, PosZInt } from "anyvals/implicit";
      export const clamp = (n: number, low: number, high: number) => Math.min(Math.max(n, low), high);
      export function isPositive(n: number) { return n > 0; }
      export function assert(test: unknown): asserts test { if (!test) throw new Error(); }
      export const less = (n: PosInt) => n - 1;
      export function half(n: PosZInt) { let result: PosZInt = n; result >>= 1; return result + 0; }`,
    "main.ts": `${header}
      import { assert, clamp, half, isPositive, less } from "./helpers.js";
      export const clamped = (n: Int) => use(clamp(n, 1, 100));
      export const badClamped = (n: Int) => use(clamp(n, 0, 100)); // bad
      export const tested = (n: PosZInt) => isPositive(n) && use(n);
      export const badTested = (n: PosZInt) => isPositive(n) || use(n); // bad
      export const asserted = (n: PosZInt) => { assert(n > 0); use(n); };
      export const nested = () => use(less(half(4)));
      export const badNested = () => use(less(half(3))); // bad
      export const middle = (low: PosZInt, high: PosZInt): PosZInt => (low <= high ? low + ((high - low) >> 1) : low);
      export const distance = (low: PosZInt, high: PosZInt): PosInt => (low < high ? high - low : 1);
      export const badDistance = (low: PosZInt, high: PosZInt): PosInt => (low <= high ? high - low : 1); // bad
      export const indexes = (xs: string[]): PosZSafeInt[] => xs.map((_, index) => index);
      export const badIndexes = (xs: string[]): PosZSafeInt[] => xs.map((_, index) => index - 1); // bad
      export const sum = (xs: PosInt[]): PosZWhole => xs.reduce((a, b) => a + b, 0);
      export const badSum = (xs: PosInt[]): PosZInt => xs.reduce((a, b) => a + b, 0); // bad
      export const positive = (xs: PosZInt[]): PosInt[] => xs.filter((x) => x > 0);
      export const tally = (counts: Map<string, PosZWhole>) => counts.set("a", (counts.get("a") ?? 0) + 1);
      export const next = () => useState<PosWhole>(1)[1]((page) => page + 1);
      export const previous = () => useState<PosWhole>(1)[1]((page) => page - 1); // bad`,
  };
  expect(await expectDefinition("7", files, {}, "--strictFlow")).toEqual(markedIn(files));
});

describe.each(["anyvals", "anyvals/implicit"])("the messages for the types of %s", (entry) => {
  const ifBranded = (message) => (entry === "anyvals" ? message : undefined);
  const rows = [
    ["(n: PosInt) => use(n - 1)", /^n - 1 is .* it may be 0\. .* For example: n = 1\.$/],
    ["(n: PosInt) => { n %= 2; }", /^n %= 2 is .* For example: n = \d*[02468]\.$/],
    ["(n: PosInt) => ({ size: n - 1 }) satisfies { size: PosInt }", /For example: n = 1\.$/],
    ["(f: () => number) => use(f())", /^f\(\) could not be proved to be a valid PosInt: nothing is known/],
    [
      "(xs: number[]): PosInt[] => xs",
      /^xs\[\] could not be proved to be a valid PosInt: its type allows any number\./,
    ],
    ["(xs: number[]): PosInt[] => [...xs]", /^An element of xs could not be proved to be a valid PosInt/],
    ["(o: { size: 0 }): { size: PosInt } => o", /^o\.size is 0, so it is not a PosInt\./],
    [
      "(set: (next: (last: PosInt) => PosInt) => void) => set((page) => page + 1)",
      /^page \+ 1 could not be proved .*PosWhole, for a count or a sum/,
    ],
    [
      "(set: (next: (last: PosWhole) => PosWhole) => void) => set((page) => page + 1)",
      ifBranded(/^page \+ 1 is always a PosWhole; write \(page \+ 1\) as PosWhole\.$/),
    ],
    [
      "(xs: boolean[], n: PosZInt): { t: PosZDouble | undefined }[] => xs.map((x) => ({ t: x ? Math.max(0, n - 1) : undefined }))",
      ifBranded(/^Math\.max\(0, n - 1\) is always a PosZDouble; write Math\.max\(0, n - 1\) as PosZDouble\.$/),
    ],
    [
      "(xs: PosZInt[]): PosInt[] => xs.filter((x) => x > 0)",
      ifBranded(/^Each element of .* is always a PosInt; write xs\.filter\(\(x\) => x > 0\) as PosInt\[\]\.$/),
    ],
  ];

  test("end with an example, or do not say that the value is wrong", async () => {
    const lines = rows.map(([code], index) => `export const f${index} = ${code};`);
    const main = [header.replace("anyvals/implicit", entry), ...lines].join("\n");
    const { output } = await implicitProject("7", { "main.ts": main }).run("anyvals", "check");
    const messages = errorLines(output).map((line) => line.replace(/.*: error TS700009: /, ""));
    expect(messages).toEqual(rows.flatMap(([, message]) => (message ? [expect.stringMatching(message)] : [])));
  });
});

test.each(["6", "7"])(
  "TypeScript %s calls a Between type by its alias, and suggests no companion",
  async (compiler) => {
    const main = `import type { Between, Int } from "anyvals/implicit";
    type Percent = Between<Int, 0, 100>;
    export const literal: Percent = 101;
    export const doubled = (p: Percent): { share?: Percent } => ({ share: p * 2 });
    export const stepped = (p: Percent) => p++;
    export const cast = (n: number) => n as Percent;
    export const loose: Percent = JSON.parse("");
    export const unnamed: Between<Int, 0, 9> = 10;`;
    const { output } = await implicitProject(compiler, { "main.ts": main }).run("anyvals", "check", "--strictFlow");
    expect(errorLines(output)).toEqual(
      [
        "Percent must be an integer from 0 to 100, but got 101.",
        "so it is not always a Percent: it may be greater than 100. Test it first. For example",
        "++ can step out of Percent.",
        "so it is not always a Percent",
        "nothing shows that it is a Percent. Check it with a test of its bounds.",
        "Between<Int, 0, 9> must be an integer from 0 to 9, but got 10.",
      ].map((words) => expect.stringContaining(words)),
    );
    expect(output).not.toMatch(/Percent\.\w/);
  },
);
