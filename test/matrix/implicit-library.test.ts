// A packed library with implicit types, for callers with and without our checker.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { npm } from "../support/npm.js";
import { errorSites, plugin, project, tsconfig } from "../support/project.js";

const library = {
  "package.json": { name: "pager", version: "1.0.0", type: "module", exports: "./dist/index.js", files: ["dist"] },
  "tsconfig.json": tsconfig({ declaration: true, rootDir: ".", outDir: "dist" }),
  "index.ts": `import type { Between, Int, PosInt, PosZInt } from "anyvals/implicit";
    export type Percent = Between<Int, 0, 100>;
    export const pages = (items: PosZInt, size: PosInt): PosZInt => Math.ceil(items / size);
    export const rest = (discount: Percent): Percent => 100 - discount;
    export const withDefaults = (size: PosInt, level: Between<Int, 1, 5>) => ({ size, level });`,
};

const main = `import { pages, rest, withDefaults } from "pager";
const options = withDefaults(20, 1);
pages(45, options.size) + rest(rest(30));
pages(45, 0);
rest(101);
options.level = 6;
export const level = options.level;`;

test.each([
  ["5.4", "7"],
  ["7", "5.4"],
  ["6", "6"],
])("built with TypeScript %s and used with %s", async (builder, compiler) => {
  const source = project(builder, library);
  expect(await source.run("anyvals", "check")).toMatchObject({ status: 0 });
  expect(await source.run("tsc")).toEqual({ status: 0, output: "" });
  expect(source.read("dist/index.js")).not.toContain("anyvals");
  await npm(source.root, "pack");

  const caller = project(compiler, { "tsconfig.json": tsconfig({ skipLibCheck: false }), "main.ts": main });
  const installed = caller.path("node_modules/pager");
  mkdirSync(installed);
  execFileSync("tar", ["-xzf", source.path("pager-1.0.0.tgz"), "--strip-components=1", "-C", installed]);
  const check = async () => errorSites((await caller.run("anyvals", "check")).output);
  const errors = ["main.ts(4,11) TS700009", "main.ts(5,6) TS700009", "main.ts(6,17) TS700009"];
  expect(await caller.run("tsc")).toEqual({ status: 0, output: "" });
  expect(await caller.node("main.js")).toEqual({ status: 0, output: "" });
  expect(await check()).toEqual(errors);

  // The library may bring a copy of the package that is not the caller's.
  cpSync(caller.path("node_modules/anyvals"), `${installed}/node_modules/anyvals`, { recursive: true });
  const manifest = JSON.parse(caller.read("node_modules/anyvals/package.json"));
  caller.write({
    "node_modules/pager/node_modules/anyvals/package.json": { ...manifest, version: "0.0.1" },
    "main.ts": `${main}\nexport const size: import("anyvals/implicit").PosInt = 1;`,
  });
  expect(await check()).toEqual(errors);
});

/** `wrapped` has no name for the types of its parameters, so its declaration spells out their markers. */
const unnamed = {
  "tsconfig.json": tsconfig({ composite: true, outDir: "dist" }),
  "inner.ts": `import type { Between, Int, Long, Whole } from "anyvals/implicit";
    type Level = Between<Int, 1, 5>;
    type Id = Between<Long, 1n, 9n>;
    type Count = Between<Whole, 0, 1e20>;
    export const set = (level: Level, id: Id, count: Count): void => {};`,
  "index.ts": `import { set } from "./inner.js";
    const wrap = <A extends unknown[]>(f: (...args: A) => void) => (...args: A) => f(...args);
    export const wrapped = wrap(set);`,
};
const calls = (from) => `import { wrapped } from "${from}";
wrapped(1, 1n, 1e20);
wrapped(0, 1n, 0);
wrapped(1, 0n, 0);
wrapped(1, 1n, 0.5);`;
const badCalls = ["main.ts(3,9) TS700009", "main.ts(4,12) TS700009", "main.ts(5,16) TS700009"];

test.each([
  ["7", "7", "anyvals", "check"],
  ["5.4", "6", "tspc"],
])(
  "a type that TypeScript %s wrote out in a declaration is checked on %s by %s",
  async (builder, compiler, ...command) => {
    const source = project(builder, unnamed);
    expect(await source.run("tsc")).toEqual({ status: 0, output: "" });
    expect(source.read("dist/index.d.ts")).not.toContain("import");
    const caller = project(compiler, {
      "tsconfig.json": tsconfig({ noEmit: true, plugins: [plugin] }),
      "node_modules/levels/package.json": { name: "levels", type: "module", types: "index.d.ts" },
      "node_modules/levels/index.d.ts": source.read("dist/index.d.ts"),
      "main.ts": calls("levels"),
    });
    expect(errorSites((await caller.run(...command)).output)).toEqual(badCalls);
  },
);

test("so is one in a referenced project", async () => {
  const folder = project("7", {
    ...Object.fromEntries(Object.entries(unnamed).map(([name, content]) => [`levels/${name}`, content])),
    "tsconfig.json": tsconfig({ noEmit: true }, { files: ["main.ts"], references: [{ path: "levels" }] }),
    "main.ts": calls("./levels/index.js"),
  });
  expect(errorSites((await folder.run("anyvals", "check")).output)).toEqual(badCalls);
});

test("so are types in a copy of our declarations under another name, as a bundler of declarations makes", async () => {
  const caller = project("7", {
    "tsconfig.json": tsconfig({ noEmit: true }),
    "node_modules/levels/package.json": { name: "levels", type: "module", types: "index.d.ts" },
    "node_modules/levels/index.d.ts": `import type { Between, Int, PosLong, PosZWhole } from "./copy/implicit/index.js";
      export declare function wrapped(level: Between<Int, 1, 5>, id: PosLong, count: PosZWhole): void;`,
    "main.ts": calls("levels"),
  });
  cpSync("dist/types/src", caller.path("node_modules/levels/copy"), { recursive: true });
  expect(errorSites((await caller.run("anyvals", "check")).output)).toEqual(badCalls);
});
