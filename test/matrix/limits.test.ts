// Code far larger than people write must end, and must never be accepted for want of time.
import { expect, test } from "vitest";
import { errorLines, project, tsconfig } from "../support/project.js";

const times = (count, make, separator = "\n") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const header = 'import type { Int, PosInt, PosSafeInt, PosZInt } from "anyvals";\ndeclare function coin(): boolean;\n';

const long = (type) => `export function f(v0: PosZInt) {
${times(2500, (i) => `const v${i + 1} = v${i} % 1000 + 1;\nif (v${i + 1} > 5) (v${i + 1} - 6) as PosZInt;`)}
return (v2500 - 1) as ${type}; }`;
const nested = (type) => `export function f(n: PosInt, xs: 1[]) { let count = 0;
${times(20, (i) => `for (let i${i} = 0; i${i} < ${i % 2 ? `i${i - 1}` : "n"} && i${i} < xs.length; i${i}++) {`)}
if (count < 100 && coin()) count++;
(i0 - i1) as PosInt;
${"}".repeat(20)}
return count as ${type}; }`;
const sum = (type) => `export const f = (a: PosInt) => (${times(10_000, () => "a", " + ")}) as ${type};`;
const constants = (type) =>
  `const c0 = 0;\n${times(200, (i) => `export const c${i + 1} = c${i} * 1;`)}\nexport const f = () => c200 as ${type};`;
const choices = (type) => `export function f(i: Int) { let n = 0;
${times(400, (i) => `if (i === ${i}) n = ${i};`, " else ")}
return n as ${type}; }`;

const proved = { long, nested, constants, choices };
const sources = {
  ...Object.fromEntries(
    Object.entries(proved).flatMap(([name, make]) => [
      [`${name}-true.ts`, make("PosZInt")],
      [`${name}-false.ts`, make("PosInt")],
    ]),
  ),
  "sum-false.ts": sum("PosInt"),
  // Each `finally` is run once for each way into it.
  "finally.ts": `export function f() { let n = 1; ${"try { coin(); } finally {".repeat(30)} n as PosInt; ${"}".repeat(30)} n = 0; }`,
  "deep.ts": `export const f = (a: PosInt) => (${"-(".repeat(300)}a${")".repeat(300)}) as PosInt;`,
  "recursive.ts": `type Tree = ${times(200, (i) => `["n${i}", ...Tree[]]`, " | ")};\nexport const tree = JSON.parse("") as Tree;`,
  "wide.ts": `interface Wide { ${times(5000, (i) => `p${i}: { q${i}: string };`)} last: { size: PosInt } }
type Grows<T> = { a: Grows<T[]>; b: Grows<[T]>; c: Grows<{ t: T }>; d: Grows<() => T> };
export const grows: Grows<1> = JSON.parse(""), other = grows as unknown as Grows<2>;
export const wide: Wide = JSON.parse("");`,
};

test.each(["6", "7"])("huge code on TypeScript %s", async (compiler) => {
  const files = Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, header + text]));
  const folder = project(compiler, { ...files, "tsconfig.json": tsconfig({ noEmit: true }) });
  // Unlike most runs, this one is long enough to need V8's optimiser.
  const { output } = await folder.node(folder.bin("anyvals"), "check", "--strictFlow");
  // One long sum serves for both, since the compiler itself takes long over it.
  expect(output).toContain("an integer from 10000 to 21474836470000");
  const verdicts = errorLines(output)
    // The compiler has a limit of its own on the size of a function.
    .filter((line) => !line.includes("TS2563"))
    .map((line) => line.replace(/\(.*?error (TS\d+): (The code is too complex)?.*/, " $1 $2").trim());
  expect(verdicts, output.slice(0, 3000)).toEqual([
    "choices-false.ts TS700005",
    "constants-false.ts TS700004",
    "deep.ts TS700005 The code is too complex",
    "finally.ts TS700005 The code is too complex",
    "long-false.ts TS700005",
    "nested-false.ts TS700005",
    "sum-false.ts TS700005",
    "wide.ts TS700101",
  ]);
});
