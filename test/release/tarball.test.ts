// The package as users get it: packed, and installed in a folder outside the checkout.
import { mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix, resolve } from "node:path";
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
    // \`require\` gives a plugin itself, which is its own default.
    const namesOf = (module) => (module.default === module ? ["default"] : Object.keys(module).sort());
    console.log(JSON.stringify(modules.map(namesOf)));`;
  // The frameworks' peers are left out, since they are loaded only for components.
  const app = await installed({ "load.js": load }, "fast-check", "typescript", "valibot", "zod");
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

const given = (bundler, format) =>
  format === "cjs" ? `const anyvals = require("anyvals/${bundler}");` : `import anyvals from "anyvals/${bundler}";`;
const exported = (format) => (format === "cjs" ? "module.exports =" : "export default");

/** For each bundler: its set-up, and the arguments that make Node run it. Each leaves types to esbuild. */
const setUps = {
  vite: (format) => [
    `${exported(format)} { plugins: [anyvals()], build: { lib: { entry: "main.ts", formats: ["es"], fileName: "main" } } };`,
    ["node_modules/vite/bin/vite.js", "build", "--config"],
  ],
  rollup: (format) => [
    `const strip = { transform: async (code) => (await import("esbuild")).transform(code, { loader: "ts", sourcemap: true }) };
    ${exported(format)} { input: "main.ts", output: { dir: "dist" }, plugins: [anyvals(), strip] };`,
    ["node_modules/rollup/dist/bin/rollup", "--config"],
  ],
  esbuild: () => [
    `import("esbuild").then(({ build }) => build({ entryPoints: ["main.ts"], outdir: "dist", plugins: [anyvals()] }));`,
    [],
  ],
  webpack: () => [
    `const config = { mode: "none", entry: "./main.ts", module: { rules: [{ test: /ts$/, loader: "./strip.cjs" }] } };
    import("webpack").then(({ default: webpack }) => webpack({ ...config, plugins: [anyvals()] }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    }));`,
    [],
  ],
};

test.each(Object.keys(setUps))("the %s plugin works by import and by require, with no other install", async (name) => {
  const strip = 'module.exports = (code) => require("esbuild").transformSync(code, { loader: "ts" }).code;';
  const files = { "tsconfig.json": tsconfig({}, { include: ["main.ts"] }), "strip.cjs": strip };
  const app = await installed(files, ...new Set([name, "esbuild"]));
  symlinkSync(resolve("test/compilers/ts7/node_modules/typescript"), app.path("node_modules/typescript"), "junction");
  for (const format of ["mjs", "cjs"]) {
    const [config, args] = setUps[name](format);
    app.write({ [`config.${format}`]: `${given(name, format)}\n${config}`, "main.ts": good });
    const built = await app.node(...args, `config.${format}`);
    expect(built.status, built.output).toBe(0);
    expect(app.read("dist/main.js")).toMatch(/= 42\b/);
    rmSync(app.path("dist"), { recursive: true });

    app.write({ "main.ts": bad });
    expect(await app.node(...args, `config.${format}`)).toEqual({
      status: 1,
      output: expect.stringContaining("TS700004"),
    });
  }
});

test("it installs beside old versions of its optional peers, from the registry", async () => {
  const app = temporaryFolder();
  const dependencies = { "fast-check": "^3", zod: "^3.22", valibot: "^0.30", typescript: "~4.9" };
  app.write({
    "package.json": { type: "module", dependencies },
    "tsconfig.json": {},
    "main.js": 'import { PosInt } from "anyvals"; console.log(PosInt(42));',
  });
  await npm(app.root, "install");
  await npm(app.root, "install", "--strict-peer-deps", tarball);
  const majorOf = (name) => JSON.parse(app.read(`node_modules/${name}/package.json`)).version.split(".")[0];
  expect(Object.keys(dependencies).map(majorOf)).toEqual(["3", "3", "0", "4"]);
  expect(await app.node("main.js")).toEqual({ status: 0, output: "42\n" });
  expect(await app.node("node_modules/anyvals/dist/cli.js", "check")).toEqual({
    status: 2,
    output: expect.stringMatching(/TypeScript 4\.9\.\d+ is not supported/),
  });
});

test("the tarball holds what package.json leads to, the README and the licence, and nothing else", async () => {
  const app = await installed({});
  const inside = (name) => posix.join("node_modules/anyvals", name);
  const files = readdirSync(app.path(inside(".")), { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(app.path(inside(name))).isFile())
    .map((name) => name.replaceAll("\\", "/"));

  const leaves = (value) => (typeof value === "string" ? posix.normalize(value) : Object.values(value).flatMap(leaves));
  // webpack is given its loader as a path.
  const needed = new Set<string>(leaves([manifest.exports, manifest.bin, "dist/shared/webpack-loader.cjs"]));
  // The scanner would take the text of a generated module for an import.
  const codeOf = (name) => app.read(inside(name)).replaceAll("`import type", "`");
  for (const name of needed)
    for (const { fileName } of ts.preProcessFile(codeOf(name), true, true).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const target = posix.join(posix.dirname(name), fileName);
      needed.add(/\.d\.m?ts$/.test(name) ? target.replace(/\.(m?)js$/, ".d.$1ts") : target);
    }
  // The package.json among the declarations marks them as CommonJS.
  const others = ["dist/types/package.json", "LICENSE", "README.md"];
  expect(files.sort()).toEqual([...needed, ...others].sort());
});
