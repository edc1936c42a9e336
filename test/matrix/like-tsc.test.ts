// `anyvals check` stands in for `tsc --noEmit`, and for `tsc -b`. Each project here gets both, and they must agree.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { projects, single, solutions, wrong } from "../support/like-tsc.js";
import { errorLines, errorSites, everyCompiler, project, tsconfig } from "../support/project.js";

const lines = ["5.4", "6", "7"];

/** The errors that a command prints, without our last line. */
const printed = ({ output }) => output.replace(/(Found \d+ errors?|No errors in).*\n$/, "");

const codesOf = ({ output }) => errorLines(output).map((line) => Number(line.match(/error TS(\d+)/)[1]));
const statusOf = (codes, status) => status ?? (codes.length ? 1 : 0);

describe.each(everyCompiler)("TypeScript %s", (compiler) => {
  const here = (rows, usual) =>
    rows.filter(([, , , { on = usual } = {}]) => on.includes(compiler)).map((row) => [...row, {}]);

  test.for(here(projects, ["6", "7"]))(
    "%s",
    async ([, files, codes, { args = [], tsc = ["--noEmit"], status, loosely }]) => {
      const folder = project(compiler, files);
      const ours = await folder.run("anyvals", "check", ...args);
      const theirs = await folder.run("tsc", ...tsc, ...args);
      expect(printed(ours)).toBe(theirs.output);
      expect(codesOf(theirs)).toEqual(loosely ? expect.arrayContaining(codes) : codes);
      expect(ours.status).toBe(statusOf(codes, status));
    },
  );

  if (!lines.includes(compiler)) return;

  test.for(here(solutions, lines))("%s", async ([, files, codes, { status }]) => {
    const folder = project(compiler, files);
    if (folder.has("base")) symlinkSync(folder.path("base"), folder.path("node_modules/base"), "junction");
    const ours = await folder.run("anyvals", "check");
    expect(["app/out", "out"].filter(folder.has)).toEqual([]);
    const theirs = await folder.run("tsc", "-b");
    expect(printed(ours)).toBe(theirs.output.replaceAll("\r", ""));
    expect(codesOf(theirs)).toEqual(codes);
    expect(ours.status).toBe(statusOf(codes, status));
  });

  test("-b takes projects, and finds what only a build would", async () => {
    const folder = project(compiler, {
      "one/tsconfig.json": tsconfig({ module: "commonjs" }),
      "one/main.ts": "export const require = 1;",
      "two/tsconfig.json": tsconfig(),
      "two/main.ts": wrong,
    });
    const args = ["-b", "one", "two/tsconfig.json", "--force"];
    const ours = await folder.run("anyvals", "check", ...args);
    expect(codesOf(ours)).toEqual([2441, 2322]);
    expect(printed(ours)).toBe((await folder.run("tsc", ...args)).output);
  });

  test("--pretty gives the same code frames", async () => {
    const folder = project(compiler, single(wrong));
    const ours = await folder.run("anyvals", "check", "--pretty");
    const frames = ({ output }) => output.split("Found 1 error")[0].trimEnd();
    expect(frames(ours)).toContain("~");
    expect(frames(ours)).toBe(frames(await folder.run("tsc", "--noEmit", "--pretty")));
  });

  test("a comment silences our rules just where it silences the compiler", async () => {
    const heads = [
      "// @ts-nocheck",
      "#!/usr/bin/env node\n/* a */ /// @ts-nocheck: old code",
      "/*\n// @ts-nocheck\n*/",
      "/* @ts-nocheck */",
      "// @ts-nocheck-later",
      "// @ts-nocheck\n// @ts-check",
      "// @ts-check\n// @ts-nocheck",
      '"use strict";\n// @ts-nocheck',
      "// @ts-ignore",
      "let a; // @ts-ignore\n\n// more",
      "/* a\n * @ts-ignore */",
      "/* @ts-ignore\n */",
      "// see // @ts-ignore",
      "/* // @ts-ignore */",
      'let a = "// @ts-ignore";',
      'let a = "/*"; // @ts-ignore',
      "let a = `\n// @ts-ignore`;",
      `let a = \`\${1}\n// @ts-ignore \${2}\`;`,
      "let a = /[// @ts-ignore]/u;",
      "let a = <a>// @ts-ignore</a>;",
      "let a = <a>{/* @ts-ignore */}</a>;",
      "function a() { /* @ts-ignore */ }",
    ];
    const last = 'export const b: string = 0 as import("anyvals").PosInt;';
    const files = Object.fromEntries(heads.map((head, index) => [`${index}.tsx`, `${head}\n${last}`]));
    const options = { jsx: "preserve", noImplicitAny: false };
    const folder = project(compiler, { ...files, "tsconfig.json": tsconfig(options) });
    const failing = ({ output }, code) =>
      errorSites(output)
        .filter((site) => site.endsWith(code))
        .map((site) => parseInt(site, 10));
    const theirs = failing(await folder.run("tsc", "--noEmit"), "TS2322");
    expect(theirs.length).toBeGreaterThan(10);
    expect(theirs.length).toBeLessThan(heads.length - 5);
    expect(failing(await folder.run("anyvals", "check"), "TS700004")).toEqual(theirs);
  });
});

test("flags about output leave a referenced project's declarations where they are", async () => {
  const folder = project("7", {
    "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
    "lib/a.ts": "export const value = 1;",
    "app/tsconfig.json": tsconfig({}, { references: [{ path: "../lib" }] }),
    "app/main.ts": 'import { value } from "../lib/a.js";\nexport const text: string = value;',
  });
  const args = "-p app --outDir elsewhere --rootDir . --incremental false --declaration false".split(" ");
  const ours = await folder.run("anyvals", "check", ...args);
  await folder.run("tsc", "-b", "lib");
  expect(codesOf(ours)).toEqual([2322]);
  expect(printed(ours)).toBe((await folder.run("tsc", "--noEmit", ...args)).output);
});
