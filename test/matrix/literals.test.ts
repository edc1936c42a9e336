import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { errorLines, errorSites, everyCompiler, patchable, plugin, project, tsconfig } from "../support/project.js";

const source = `import { Good, Int, type NegDouble, type Or, PosDouble, PosInt, type PosLong, type PosZInt } from "anyvals";
import { defineRange, type Infer, refine } from "anyvals";
const Port = defineRange("Port", Int, { min: 1, max: 65535 });
const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
declare function invert(n: PosInt): number;
declare function listen(port: Infer<typeof Port>): void;
declare function halve(n: Infer<typeof Even>): void;
declare function overloaded(a: string): void;
declare function overloaded(a: PosInt): void;
declare const n: number;
declare const flag: boolean;
const ELEVEN = 11;
enum Level { On = 12 }

invert(1);
invert(ELEVEN);
invert(Level.On);
invert(flag ? 13 : 14);
invert(PosInt.from(n) ?? 15);
overloaded(16);
listen(8080);
export const page: { size: PosInt; offset?: PosZInt } = { size: 2, offset: 0 };
export const sizes: readonly PosInt[] = [3, 0x4];
export const pair: [PosInt, NegDouble] = [5, -0.5];
export const withDefault = (size: PosInt = 6): PosInt => (size > 7 ? 7 : size);
export const big: PosLong = 9223372036854775807n;
export const later = async (): Promise<PosInt> => 8;
export const result: Or<PosInt, string> = Good(9);
export class Box { size: PosInt = 10; constructor(readonly other: PosInt) {} }
new Box(17);
export const keys = new Map<PosInt, string>([[18, "a"]]);
export const wider: PosDouble = page.size;
export const called = PosInt(500);
export const plain = [600, 700].map((each) => each * 800);

invert(0); // bad
invert(-0.5); // bad
invert(n); // bad
invert(1 + 1); // bad
invert(2147483648); // bad
listen(70000); // bad
halve(2); // bad
export const none: PosInt[] = [1, 0]; // bad
export const zero: PosLong = 0n; // bad
export const narrower: PosInt = page.offset ?? 1; // bad
export function count(size: PosInt = 1, rate: PosDouble) {
  size -= 1; // bad
  let other: PosInt = 1;
  other = other - 1; // bad
  if (!PosInt.isValid(rate)) invert(rate); // bad
  if (PosInt.isValid(rate)) invert(rate);
  return [size, other];
}`;
const badLines = source.split("\n").flatMap((line, index) => (line.endsWith("// bad") ? [index + 1] : []));
const failingLines = ({ output }) => errorLines(output).map((line) => Number(line.match(/^main\.ts\((\d+),/)?.[1]));
const implicit = { plugins: [{ ...plugin, implicitLiterals: true }] };
const files = (options = {}) => ({ "tsconfig.json": tsconfig({ noEmit: true, ...options }), "main.ts": source });

// The first format that users keep. Every later release must read it.
const firstFormat = readFileSync("test/transformer/anyvals-env.v1.txt", "utf8").replaceAll("\r\n", "\n");

describe.each(everyCompiler)("TypeScript %s", (compiler) => {
  test("anyvals literals allows the valid literals, and no others", async () => {
    const folder = project(compiler, files());
    expect(await folder.run("anyvals", "literals")).toEqual({
      status: 0,
      output: "Wrote anyvals-env.d.ts, with 22 literals.\n",
    });
    expect(folder.read("anyvals-env.d.ts")).toBe(firstFormat);
    expect(failingLines(await folder.run("tsc"))).toEqual(badLines);
    expect(failingLines(await folder.run("anyvals", "check"))).toEqual(badLines);
    expect((await folder.run("anyvals", "literals", "--check")).output).toContain("is up to date");
  });

  test("anyvals check follows the plugin's option, through extends too", async () => {
    const folder = project(compiler, {
      ...files(implicit),
      "base.json": tsconfig(implicit),
      "node_modules/settings/tsconfig.json": { extends: "../../base" },
      "derived.json": { extends: ["./empty.json", "settings"] },
      "node_modules/named/package.json": { name: "named", tsconfig: "own.json" },
      "node_modules/named/own.json": { extends: "../../base" },
      "named.json": { extends: "named" },
      "empty.json": tsconfig({ plugins: [] }),
    });
    for (const config of ["tsconfig.json", "derived.json", "named.json"])
      expect(failingLines(await folder.run("anyvals", "check", "-p", config))).toEqual(badLines);
  });
});

test.each(patchable)("the plugin's option does the same in memory on TypeScript %s", async (compiler) => {
  const folder = project(compiler, files(implicit));
  expect(failingLines(await folder.run("tspc"))).toEqual(badLines);
  expect(folder.has("anyvals-env.d.ts")).toBe(false);
});

const invert = 'import type { PosInt } from "anyvals";\nexport const invert = (n: PosInt) => 1 / n;\n';
const small = (code, options) => ({
  "tsconfig.json": tsconfig({ noEmit: true, ...options }),
  "main.ts": invert + code,
});

test("they are off by default", async () => {
  const folder = project("6", small("invert(1);", { plugins: [plugin] }));
  expect(errorSites((await folder.run("tspc")).output)).toEqual(["main.ts(3,8) TS700009"]);
});

test("editing the list cannot make an invalid value compile", async () => {
  const list = "interface AnyvalsLiterals { a: 0; b: -1; c: 1.5; d: number; e: any; f: 1; g: string }";
  const folder = project("7", {
    ...small("invert(0);\ninvert(-1);\ninvert(1.5);\ninvert(Date.now());"),
    "list.d.ts": list,
  });
  expect(failingLines(await folder.run("tsc"))).toEqual([3, 4, 5, 6]);
});

test("the rules still hold for bare values", async () => {
  const code = "let size: PosInt = 1;\nsize--;\ninvert(1.00000000000000001);\n0 as PosInt;";
  const { output } = await project("7", small(code, implicit)).run("anyvals", "check");
  expect(errorSites(output)).toEqual(["main.ts(4,1) TS700006", "main.ts(5,8) TS700008", "main.ts(6,1) TS700004"]);
});

test("--check fails on a missing or stale file, and writes nothing", async () => {
  const folder = project("7", small("invert(1); invert(1e3);"));
  const check = () => folder.run("anyvals", "literals", "--check");
  expect(await check()).toEqual({ status: 1, output: "anyvals-env.d.ts is missing; run anyvals literals.\n" });
  expect(folder.has("anyvals-env.d.ts")).toBe(false);

  await folder.run("anyvals", "literals");
  const reformatted = folder.read("anyvals-env.d.ts").replaceAll("\n", "\r\n").replaceAll('"', "");
  folder.write({ "anyvals-env.d.ts": reformatted });
  expect((await check()).status).toBe(0);

  for (const code of ["invert(1);", "invert(1); invert(2); invert(1e3);"]) {
    folder.write(small(code));
    expect(await check()).toEqual({ status: 1, output: "anyvals-env.d.ts is stale; run anyvals literals.\n" });
  }
  expect(folder.read("anyvals-env.d.ts")).toBe(reformatted);
});

test.each(["6", "7"])(
  "literals are found through inference, and the list settles, on TypeScript %s",
  async (compiler) => {
    const folder = project(
      compiler,
      small(`declare function keep<T extends PosInt>(x: T): T;
    declare function keepAll<T extends { a: PosInt }>(x: T): T;
    keep(1);
    keepAll({ a: 2 });
    export const a: PosInt[] = ["x"].map(() => 3);
    export const b: Set<PosInt> = new Set([4]);
    export const c: readonly PosInt[] = Object.freeze([5]);
    invert(6 as const);
    invert(7 satisfies number);`),
    );
    expect((await folder.run("anyvals", "literals")).output).toBe("Wrote anyvals-env.d.ts, with 7 literals.\n");
    expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
    expect((await folder.run("anyvals", "literals", "--check")).status).toBe(0);
  },
);

test.each(["6", "7"])("each referenced project gets its own list on TypeScript %s", async (compiler) => {
  const folder = project(compiler, {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/invert.ts": `${invert}invert(1); invert(2);`,
    "app/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../lib" }] }),
    "app/main.ts": 'import { invert } from "../lib/invert.js"; invert(3);',
  });
  await folder.run("anyvals", "literals");
  const listed = (name) => folder.read(`${name}/anyvals-env.d.ts`).match(/\d(?=;)/g);
  expect([listed("lib"), listed("app")]).toEqual([["1", "2"], ["3"]]);
  expect(await folder.run("tsc", "-b")).toEqual({ status: 0, output: "" });
});

test("it says when the tsconfig leaves the file out", async () => {
  const folder = project("7", {
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/main.ts": `${invert}invert(1);`,
  });
  const { status, output } = await folder.run("anyvals", "literals");
  expect(output).toContain('tsconfig.json does not include it; add "anyvals-env.d.ts" to its "include".');
  expect(status).toBe(1);
});

test("a table of unrelated numbers stays out of the list", async () => {
  const table = Array.from({ length: 10_000 }, (_, index) => index + 2);
  const folder = project(
    "7",
    small(`invert(1);\nexport const a = [${table}];\nexport const b: number[] = [${table}];`),
  );
  expect((await folder.run("anyvals", "literals")).output).toBe("Wrote anyvals-env.d.ts, with 1 literal.\n");
});

test("a library built with bare literals is used without them", async () => {
  const folder = project("6", {
    "lib/tsconfig.json": tsconfig({ declaration: true, outDir: "../node_modules/library", ...implicit }),
    "lib/index.mts": `${invert}export const size: PosInt = 5;\nexport const half = (n: PosInt = 2) => [n];`,
    "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: false }, { files: ["main.ts"] }),
    "main.ts": 'import { half, invert, size } from "library/index.mjs";\n[size, ...half()].map(invert);',
  });
  expect(await folder.run("tspc", "-p", "lib")).toEqual({ status: 0, output: "" });
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
});
