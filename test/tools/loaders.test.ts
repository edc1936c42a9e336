// The plugins beside the tools that compile TypeScript with a type check of their own, and beside other loaders.
import typescript from "@rollup/plugin-typescript";
import anyvals from "anyvals/transformer";
import { build as runEsbuild } from "esbuild";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import { bundled, esbuildConfig, rollupConfig, runWebpack, webpackConfig } from "../support/bundlers.js";
import { outcome, programs } from "../support/erasure.js";
import { tsconfig } from "../support/project.js";

const main = (argument) => `import { PosInt } from "anyvals";
export const size: PosInt = PosInt.ensuringValid(${argument});
export const five: PosInt = PosInt(5);`;

test("erased code passes ts-loader's type check", async () => {
  const folder = bundled("7", programs);
  expect(await runWebpack(webpackConfig(folder, {}, { transpileOnly: false }))).toBe("");
  expect(await folder.node("out/main.js")).toEqual(outcome);
});

test("so does checked JavaScript, with no import left unused", async () => {
  const settings = { module: "preserve", checkJs: true, noUnusedLocals: true, outDir: "out" };
  const folder = bundled("7", {
    "tsconfig.json": tsconfig(settings, { files: ["main.ts"] }),
    "main.ts": 'import { read } from "./read.js";\nif (read(0) + read(2) !== 7) throw new Error();',
    "read.js": `import { PosInt } from "anyvals"
      /** @type {(input: unknown) => PosInt} */
      export const read = (input) => (PosInt.isValid(input) ? input : PosInt(5))`,
  });
  const config = webpackConfig(folder, {}, { transpileOnly: false });
  Object.assign(config.module.rules[0], { test: /\.[jt]s$/, exclude: /node_modules/ });
  expect(await runWebpack(config)).toBe("");
  expect(await folder.node("out/main.js")).toEqual({ status: 0, output: "" });
  expect(folder.read("out/main.js").includes("AssertionError")).toBe(false);
});

test("beside @rollup/plugin-typescript the plugin checks, and the source transformer erases", async () => {
  const folder = bundled("6", { "main.ts": main("2 - 1") }, { outDir: "out" });
  async function build(before) {
    const compile = typescript({ tsconfig: folder.path("tsconfig.json"), filterRoot: false, transformers: { before } });
    const config = rollupConfig(folder, {}, compile);
    const { output } = await (await rollup({ ...config, external: ["anyvals"] })).generate(config.output);
    return output[0].code;
  }
  expect(await build([])).toContain("five = PosInt(5);");
  expect(await build([{ type: "program", factory: (program) => anyvals(program) }])).toContain("five = 5;");
  folder.write({ "main.ts": main("1 - 1") });
  await expect(build([])).rejects.toThrow("main.ts(2,50): error TS700003");
});

test("a script that is loaded as text is neither erased nor refused", async () => {
  const [good, bad] = [main("1"), main("0")];
  const folder = bundled("7", {
    "main.ts": `import good from "./good.ts" with { type: "text" };
      import bad from "./bad.sample.ts";
      console.log(good, bad);`,
    "good.ts": good,
    "bad.sample.ts": bad,
  });
  const printed = { status: 0, output: `${good} ${bad}\n` };
  await runEsbuild({ ...esbuildConfig(folder), loader: { ".ts": "ts", ".sample.ts": "text" } });
  expect(await folder.node("out/main.js")).toEqual(printed);

  const rules = [{ test: /(good|sample)\.ts$/, type: "asset/source" }];
  const output = { path: folder.path("assets") };
  expect(await runWebpack({ ...webpackConfig(folder), module: { rules }, output })).toBe("");
  expect(await folder.node("assets/main.js")).toEqual(printed);
});

test("an erased file keeps the loader that esbuild was given for it", async () => {
  const folder = bundled("7", {
    "tsconfig.json": tsconfig({ module: "preserve", checkJs: true, jsx: "preserve" }, { files: ["main.js"] }),
    "main.js": 'import { PosInt } from "anyvals";\nexport default <a b={PosInt(5)} />;',
  });
  const options = { entryPoints: ["main.js"], loader: { ".js": "jsx" }, jsx: "preserve", minify: true };
  await runEsbuild({ ...esbuildConfig(folder), ...options });
  expect(folder.read("out/main.js")).toContain("<a b={5}/>");
});
