// The package as users get it: packed, and installed offline in a folder outside the checkout.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { entryPoints, manifest } from "../support/entry-points.js";
import { link, npm, pack } from "../support/npm.js";
import { errorLines, plugin, run, temporaryFolder, tsconfig } from "../support/project.js";

let store;
let tarball;
beforeAll(async () => {
  store = mkdtempSync(join(tmpdir(), "anyvals-"));
  tarball = await pack(store);
});
afterAll(() => rmSync(store, { recursive: true, force: true }));

/** A project that has installed the tarball, with an empty cache. `peers` are linked from the checkout afterwards. */
async function installed(files, ...peers) {
  const folder = temporaryFolder();
  folder.write({ "package.json": { type: "module" }, ...files });
  await npm(folder.root, "install", "--offline", "--cache", folder.path("cache"), tarball);
  link(folder.root, ...peers.map((name) => `node_modules/${name}`));
  const command = (...args) => run(folder.path("node_modules/.bin/anyvals"), args, { cwd: folder.root });
  return { ...folder, command };
}

const job = `
const Order = fields({ quantity: PosInt, price: PosDouble });
console.log(JSON.stringify([
  PosInt(42),
  PosInt.from(0) ?? "none",
  PosInt.parseString(" 42 ").get(),
  PosInt.parseString("12abc").error.code,
  withGood(PosInt.parseString("3"), PosDouble.parseString("1.5"), (a, b) => a * b).get(),
  Order.read({ quantity: "2", price: "9.5" }).get(),
  Order.read({ quantity: "0" }).error.map((issue) => issue.code),
]));`;
const answer = [42, "none", 42, "syntax", 4.5, { quantity: 2, price: 9.5 }, ["range", "missing"]];

test("the main job runs by import, by require and by both at once, with nothing else installed", async () => {
  const imported = (names, from) => `import { ${names} } from "${from}";`;
  const required = (names, from) => `const { ${names} } = require("${from}");`;
  const both = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
  const scripts = {
    "import.mjs": imported("PosInt, PosDouble, withGood", "anyvals") + imported("fields", "anyvals/validate") + job,
    "require.cjs": required("PosInt, PosDouble, withGood", "anyvals") + required("fields", "anyvals/validate") + job,
    "both.mjs":
      both +
      imported("PosInt, withGood", "anyvals") +
      required("PosDouble", "anyvals") +
      required("fields", "anyvals/validate") +
      job,
  };
  const app = await installed(scripts);
  expect(readdirSync(app.path("node_modules")).filter((name) => name[0] !== ".")).toEqual(["anyvals"]);
  for (const script of Object.keys(scripts))
    expect(await app.node(script), script).toEqual({ status: 0, output: `${JSON.stringify(answer)}\n` });
});

test("every entry point loads both ways, with the same names", async () => {
  const load = `import { createRequire } from "node:module";
    const name = process.argv[2];
    const modules = [await import(name), createRequire(import.meta.url)(name)];
    console.log(JSON.stringify(modules.map((module) => Object.keys(module).sort())));`;
  const app = await installed({ "load.js": load }, ...Object.keys(manifest.peerDependencies));
  for (const { name } of entryPoints) {
    const { status, output } = await app.node("load.js", name);
    expect(status, output).toBe(0);
    const [imported, required] = JSON.parse(output);
    expect(imported, name).not.toEqual([]);
    expect(required, name).toEqual(imported);
  }
});

const good = 'import { PosInt } from "anyvals";\nexport const size: PosInt = PosInt(42);\n';
// Plain tsc lets the cast through.
const bad = 'import type { PosInt } from "anyvals";\nexport const size = -5 as PosInt;\n';
const refusal = [expect.stringMatching(/^bad\.ts\(2,\d+\): error .*PosInt/)];

test("the plugin erases a literal call and refuses a false cast", async () => {
  const config = tsconfig({ plugins: [plugin], outDir: "out" });
  const app = await installed({ "tsconfig.json": config, "good.ts": good }, "typescript", "ts-patch");
  const build = () => app.node("node_modules/ts-patch/bin/tspc.js");
  expect(await build()).toEqual({ status: 0, output: "" });
  expect(app.read("out/good.js").trim()).toBe("export const size = 42;");

  app.write({ "bad.ts": bad });
  const { status, output } = await build();
  expect(errorLines(output)).toEqual(refusal);
  expect(status).not.toBe(0);
});

test("the command passes good code and refuses a false cast", async () => {
  const app = await installed({ "tsconfig.json": tsconfig(), "good.ts": good }, "typescript");
  expect(await app.command("--version")).toEqual({ status: 0, output: `${manifest.version}\n` });
  expect(await app.command("check")).toMatchObject({ status: 0 });

  app.write({ "bad.ts": bad });
  const { status, output } = await app.command("check");
  expect(errorLines(output)).toEqual(refusal);
  expect(status).toBe(1);
});

test("the tarball holds what package.json leads to, the README and the licence, and nothing else", async () => {
  const app = await installed({});
  const inside = (name) => posix.join("node_modules/anyvals", name);
  const files = readdirSync(app.path(inside(".")), { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(app.path(inside(name))).isFile())
    .map((name) => name.replaceAll("\\", "/"));

  const leaves = (value) => (typeof value === "string" ? posix.normalize(value) : Object.values(value).flatMap(leaves));
  const needed = new Set<string>(leaves([manifest.exports, manifest.bin]));
  for (const name of needed)
    for (const { fileName } of ts.preProcessFile(app.read(inside(name)), true, true).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const target = posix.join(posix.dirname(name), fileName);
      needed.add(/\.d\.m?ts$/.test(name) ? target.replace(/\.(m?)js$/, ".d.$1ts") : target);
    }
  // The package.json among the declarations marks them as CommonJS.
  expect(files.sort()).toEqual([...needed, "dist/types/package.json", "LICENSE", "README.md"].sort());
});
