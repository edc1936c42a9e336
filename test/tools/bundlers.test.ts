import { execFileSync } from "node:child_process";
import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { bundled, bundlers } from "../support/bundlers.js";
import { outcome, programs } from "../support/erasure.js";
import { project, tsconfig } from "../support/project.js";

const header = 'import { PosInt } from "anyvals";\ndeclare const console: { log(...values: unknown[]): void };\n';
const zero = `${header}console.log("é😀", PosInt(0));`;

/** The TypeScript 7 processes that this process has started. */
const compilers = () =>
  execFileSync("ps", ["-A", "-ww", "-o", "ppid=,args="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => Number.parseInt(line, 10) === process.pid && line.includes("--api"));

describe.each(Object.entries(bundlers))("%s", (name, { build, watch }) => {
  test.each(["6", "7"])("builds a program that runs as plain tsc's does, on TypeScript %s", async (compiler) => {
    const folder = bundled(compiler, programs);
    expect(await build(folder)).toBe("");
    expect(await folder.node("out/main.js")).toEqual(outcome);
    expect(folder.read("out/main.js").match(/\(1e3\)|PosZInt\(|Count\.from|PosFloat\.isValid/g)).toBe(null);
  });

  test("refuses a bad literal, with its position and a code frame, and leaves no compiler behind", async () => {
    const folder = bundled("7", { "main.ts": zero });
    const errors = await build(folder);
    expect(errors).toContain("TS700001: PosInt must be an integer from 1 to 2147483647, but got 0.");
    expect(errors).toContain(name === "esbuild" ? "main.ts:3:29" : "main.ts(3,27)");
    expect(errors).toMatch(/3 [|│] console\.log\("é😀", PosInt\(0\)\);\n +[|╵] {26,27}\^/);
    expect(folder.has("out/main.js")).toBe(false);
    await expect.poll(compilers, { timeout: 30_000 }).toEqual([]);
  });

  test("leaves no part of the package, and keeps source maps right", async () => {
    const line = "console.log(Port(8080), PosInt.from(PosInt(2) - 1), PosInt.isValid(0), afterwards());";
    const folder = bundled("7", {
      "main.ts": `\ufeff${header}import { Port } from "./port.js";\r\nconst afterwards = () => Date.name;\r\n${line}`,
      "port.ts": `import { defineRange, Int } from "anyvals";
        export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
        export const Even = defineRange("Even", Port, { multipleOf: 2 });`,
    });
    expect(await build(folder)).toBe("");
    expect(await folder.node("out/main.js")).toEqual({ status: 0, output: "8080 1 false Date\n" });
    const code = folder.read("out/main.js");
    expect(code.match(/AssertionError|must be|65535/g)).toBe(null);

    const map = new SourceMap(JSON.parse(folder.read("out/main.js.map")));
    for (const word of ["8080", "afterwards()"]) {
      const before = code.slice(0, code.indexOf(word)).split("\n");
      const { originalSource, originalLine, originalColumn } = map.findEntry(before.length - 1, before.at(-1).length);
      expect([originalSource, originalLine, originalColumn]).toEqual([
        expect.stringMatching(/main\.ts$/),
        4,
        line.indexOf(word),
      ]);
    }
  });

  test("is no second tsc, and leaves alone a file that no tsconfig covers", async () => {
    const folder = bundled("7", {
      "tsconfig.json": tsconfig({}, { files: ["typed.ts"] }),
      "main.ts": `import "./typed.js";\n${zero}`,
      "typed.ts": "export const text: string = 1;",
    });
    expect(await build(folder)).toBe("");
    expect((await folder.node("out/main.js")).output).toContain("AssertionError");
  });

  test("takes the tsconfig that `project` names, and follows its references", async () => {
    const folder = bundled("7", {
      "tsconfig.json": tsconfig({}, { files: ["other.ts"] }),
      "other.ts": "",
      "solution.json": { files: [], references: [{ path: "app.json" }] },
      "app.json": tsconfig({}, { files: ["main.ts"] }),
      "main.ts": zero,
    });
    expect(await build(folder, { project: "solution.json" })).toContain("TS700001");
  });

  test("reports strict flow only when asked to", async () => {
    const main = `${header}export const size: PosInt = JSON.parse("0");`;
    const folder = bundled("7", { "main.ts": main });
    expect(await build(folder)).toBe("");
    expect(await build(folder, { strictFlow: true })).toMatch(/TS7001\d\d/);
  });

  test.each([
    ["TypeScript is not installed", undefined, { "tsconfig.json": tsconfig() }],
    ["there is no tsconfig", "7", {}],
    ["Unknown compiler option 'stricct'", "7", { "tsconfig.json": tsconfig({ stricct: true }) }],
  ])("says once that %s", async (words, compiler, files) => {
    const sources = { "main.ts": 'import "./other.js";', "other.ts": "export {};" };
    const errors = await build(project(compiler, { ...sources, ...files }));
    expect(errors.match(/anyvals: .*/g)).toEqual([expect.stringContaining(words)]);
  });

  test("in watch mode, keeps one compiler", async () => {
    let last;
    await watch(bundled("7", { "main.ts": zero }), (errors) => {
      last = errors;
    });
    await expect.poll(() => last, { timeout: 60_000 }).toContain("TS700001");
    // The compiler of an earlier test may take a moment to exit.
    await expect.poll(compilers, { timeout: 30_000 }).toHaveLength(1);
  });
});
