import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorSites, project, run, tsconfig } from "../support/project.js";

const header = 'import { PosInt } from "anyvals";';
const clean = `${header}\nexport const size = PosInt(1);`;
const broken = `${header}\nexport const size = PosInt.ensuringValid(0);`;

async function expectCannotRun(folder, words, ...args) {
  const { status, output } = await folder.run("anyvals", ...args);
  expect(output).toMatch(/^anyvals: .+\n$/);
  expect(output).toContain(words);
  expect(status).toBe(2);
}

test("it reports the compiler's errors and ours, across a solution that was never built", async () => {
  const part = (options, rest?) => tsconfig({ composite: true, outDir: "out", ...options }, rest);
  const folder = project("7", {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": part({ lib: ["es2023"] }),
    "lib/a.ts": `${broken}\nexport const NONE = 1 - 1, last = [1].findLastIndex(Boolean);`,
    "app/tsconfig.json": part({}, { references: [{ path: "../lib" }] }),
    "app/main.ts": `${header}\nimport { last, NONE } from "../lib/a.js";\nPosInt.ensuringValid(NONE);\nexport const a: string = last;`,
  });
  const { status, output } = await folder.run("anyvals", "check", "--noEmit", "--pretty", "false");
  expect(errorSites(output)).toEqual([
    "app/main.ts(3,22) TS700003",
    "app/main.ts(4,14) TS2322",
    "lib/a.ts(2,42) TS700003",
  ]);
  expect(output).toMatch(/\nFound 3 errors in 2 files\.\n$/);
  expect(status).toBe(1);
  expect(folder.has("lib/out")).toBe(false);
});

test("named files are checked in their own projects, and no others are reported", async () => {
  const folder = project("7", {
    "one/tsconfig.json": tsconfig(),
    "one/global.d.ts": "declare const NONE: 0;",
    "one/staged.ts": `${header}\nPosInt.ensuringValid(NONE);`,
    "one/unstaged.ts": `${broken}\nconst = ;`,
    "two/tsconfig.json": tsconfig({}, { exclude: ["loose.ts"] }),
    "two/staged.ts": clean,
    "two/loose.ts": broken,
  });
  const staged = await folder.run("anyvals", "check", folder.path("one/staged.ts"), "two/staged.ts");
  expect(errorSites(staged.output)).toEqual(["one/staged.ts(2,22) TS700003"]);
  expect(staged.status).toBe(1);
  expect(await folder.run("anyvals", "check", "two/staged.ts", "two/loose.ts")).toEqual({
    status: 0,
    output: "No errors in 1 file.\nanyvals: two/loose.ts is in no project, so it was not checked\n",
  });
});

test("an error in the tsconfig keeps its position", async () => {
  const folder = project("7", { "tsconfig.json": '{ "files": [],\n  "references": [{ "path": "absent" }] }' });
  const { status, output } = await folder.run("anyvals", "check");
  expect([status, errorSites(output)]).toEqual([2, ["tsconfig.json(2,18) TS6053"]]);
});

test("anyvals literals lets a valid literal stand for its type", async () => {
  const source = `${header}\nexport const sizes: PosInt[] = [20, 0];`;
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": source });
  expect((await folder.run("anyvals", "literals")).output).toBe("Wrote anyvals-env.d.ts, with 1 literal.\n");
  const { output } = await folder.run("tsc", "--noEmit");
  expect(errorSites(output)).toEqual(["main.ts(2,37) TS2322"]);
});

test("the project is the nearest one, or the one that -p names", async () => {
  const folder = project("7", {
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/main.ts": clean,
    "other/tsconfig.json": tsconfig(),
    "other/main.ts": broken,
  });
  expect((await run(process.execPath, [folder.bin("anyvals"), "check"], { cwd: folder.path("src") })).status).toBe(0);
  for (const args of [["-p", "other"], ["--project=other/tsconfig.json"]])
    expect(errorSites((await folder.run("anyvals", "check", ...args)).output)).toEqual([
      "other/main.ts(2,42) TS700003",
    ]);
});

test("--help and --version need no project", async () => {
  const folder = project(undefined, {});
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await folder.run("anyvals", "--version")).toEqual({ status: 0, output: `${version}\n` });
  expect(await folder.run("anyvals", "--help")).toEqual({
    status: 0,
    output: expect.stringContaining("Usage: anyvals"),
  });
});

test.each([
  [[], "no command given"],
  [["chek"], 'unknown command "chek"'],
  [["check", "-p"], "--project"],
  [["literals", "main.ts"], 'unexpected argument "main.ts"'],
  [["literals", "--fix"], 'unexpected argument "--fix"'],
  [["check", "-b", "-p", "."], "-b takes its projects without -p"],
  [["check", "--check"], "--check is an option of anyvals literals"],
  [["check", "-p", "absent"], "there is no tsconfig at"],
  [["check"], "there is no tsconfig.json here or above"],
])("%j cannot run", async (args, words) => {
  await expectCannotRun(project("7", {}), words, ...args);
});

test.each([
  ["--wacth", "Unknown compiler option '--wacth'"],
  ["--showConfig", "--showConfig does not check anything"],
  ["-b --clean", "--clean does not check anything"],
  ["@flags.txt", "--project must be on the command line"],
  ["absent.ts", "there is no file absent.ts"],
  [".", ". is a folder; name a project with -p"],
])("check %s cannot run", async (args, words) => {
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": clean, "flags.txt": "-p other" });
  await expectCannotRun(folder, words, "check", ...args.split(" "));
});

test("after -b, -v is not the version, and the other options of a build still give a check", async () => {
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": "export const a: string = 1;" });
  const { status, output } = await folder.run("anyvals", "check", "-b", "-v", "--builders", "2", "--stopBuildOnErrors");
  expect([status, errorSites(output)]).toEqual([1, ["main.ts(1,14) TS2322"]]);
});

test.each([
  [undefined, "TypeScript is not installed"],
  ["7.0.2", "TypeScript 7.0.2 is not supported; use 5.4 to 6, or 7.1 or later: npm i -D typescript@^7.1"],
  ["5.3.3", "TypeScript 5.3.3 is not supported"],
])("with TypeScript %s it cannot run", async (version, words) => {
  const installed = version && { "node_modules/typescript/package.json": { name: "typescript", version } };
  await expectCannotRun(
    project(undefined, { "tsconfig.json": tsconfig(), "main.ts": clean, ...installed }),
    words,
    "check",
  );
});

test("bytes that are not UTF-8 do not move an error, even in a file that is only imported", async () => {
  const text = '// \u00e9\u00b0 \u00e9\u00b0\nimport { PosInt } from "anyvals";\nPosInt(0);';
  const folder = project("7", {
    "tsconfig.json": tsconfig({}, { files: ["main.ts"] }),
    "main.ts": 'import "./latin.js";',
    "latin.ts": Buffer.from(text, "latin1"),
  });
  expect(errorSites((await folder.run("anyvals", "check")).output)).toEqual(["latin.ts(3,8) TS700001"]);
});
