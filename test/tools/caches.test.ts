// One table of changes against the bundlers and linters that cache.
// A cold run of each front end after each change would double the time, so one test shows that the table is the cold result.
import { createRequire } from "node:module";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundled, esbuildConfig, rollupConfig, runWebpack, webpackConfig } from "../support/bundlers.js";
import { implicitChanges } from "../support/changes.js";
import { link } from "../support/npm.js";

import { claimFiles, errorsIn, expectToFollow, failure, outputOf } from "../support/warm.js";

const require = createRequire(import.meta.url);

const command = async (folder) => outputOf(await folder.run("anyvals", "check"));

/** `build` takes the options of the plugin, which may differ from one build to the next. */
function rollupWithCache(folder) {
  let cache;
  return (options) =>
    failure(
      rollup({ ...rollupConfig(folder, options), cache }).then((bundle) => {
        cache = bundle.cache;
      }),
    );
}

const webpackWithCache =
  (...loaders) =>
  (folder) =>
  (options) => {
    const config = webpackConfig(folder, options);
    const [{ test, ...tsLoader }] = config.module.rules;
    if (loaders.length) tsLoader.options.happyPackMode = true;
    const cache = { type: "filesystem", cacheDirectory: folder.path("cache") };
    return runWebpack({ ...config, cache, module: { rules: [{ test, use: [...loaders, tsLoader] }] } });
  };

function vitestWithCache(folder) {
  link(folder.root, "node_modules/vitest");
  folder.write({ "main.test.js": 'import "./main.ts";\ntest("loads", () => {});' });
  return async (options) => {
    const cache = { fsModuleCache: true, fsModuleCachePath: folder.path("cache") };
    folder.write({
      "vite.config.js": `import anyvals from "anyvals/vite";
        export default { plugins: [anyvals(JSON.parse(process.argv.at(-1)))], test: { experimental: ${JSON.stringify(cache)} } };`,
    });
    const args = ["run", "--globals", "--no-color", "--", JSON.stringify(options ?? {})];
    return outputOf(await folder.node("node_modules/vitest/vitest.mjs", ...args));
  };
}

/** ESLint as an editor holds it: one instance, which lints the same files again and again. */
function linterSession({ root }) {
  const { ESLint } = require("eslint");
  const anyvals = require("anyvals/eslint");
  const typed = { files: ["**/*.ts"], languageOptions: { parser: require("typescript-eslint").parser } };
  const linter = new ESLint({ cwd: root, overrideConfigFile: true, baseConfig: [typed, anyvals.configs.recommended] });
  return async () =>
    (await linter.lintFiles(claimFiles))
      .flatMap(({ filePath, messages }) => messages.map(({ messageId }) => `${filePath}(1,1): error ${messageId}`))
      .join("\n");
}

const frontEnds = {
  "a cold run": { cached: (folder) => () => command(folder) },
  "a cold run with implicit types": { table: implicitChanges, cached: (folder) => () => command(folder) },
  "Rollup's cache": { cached: rollupWithCache },
  "webpack's cache": { cached: webpackWithCache() },
  "webpack's cache with thread-loader": {
    cached: webpackWithCache({ loader: require.resolve("thread-loader"), options: { workers: 1 } }),
  },
  "Vitest's cache": { cached: vitestWithCache },
  "esbuild's rebuild": {
    async cached(folder) {
      const context = await esbuild.context(esbuildConfig(folder));
      onTestFinished(() => context.dispose());
      const printed = async ({ errors }) => (await esbuild.formatMessages(errors, { kind: "error" })).join("");
      return () => context.rebuild().then(printed, printed);
    },
  },
  "a linter in an editor": { cached: linterSession },
};

test.each(Object.entries(frontEnds))("%s follows every change", { timeout: 600_000 }, (_, frontEnd) =>
  expectToFollow(frontEnd),
);

describe.each(["Rollup's cache", "webpack's cache", "Vitest's cache"])("%s", (name) => {
  test("follows a change to the plugin's options", async () => {
    const main = 'import type { PosInt } from "anyvals";\nexport const size: PosInt = JSON.parse("0");';
    const build = frontEnds[name].cached(bundled("7", { "main.ts": main }));
    const results = [];
    for (const strictFlow of [false, true, false]) results.push(errorsIn(await build({ strictFlow })));
    expect(results).toEqual([[], ["main TS700101"], []]);
  });
});

test.each(["webpack's cache", "webpack's cache with thread-loader"])("%s follows a change to erasure", async (name) => {
  const main = 'import { size } from "./size.js";\nconsole.log(size(7));';
  const folder = bundled("7", { "main.ts": main, "size.ts": 'export { PosInt as size } from "anyvals";' });
  const build = frontEnds[name].cached(folder);
  expect(await build()).toBe("");
  expect(folder.read("out/main.js")).not.toContain("AssertionError");
  expect(await folder.node("out/main.js")).toEqual({ status: 0, output: "7\n" });
  folder.write({ "size.ts": "export const size = (n: number) => n * 2;" });
  expect(await build()).toBe("");
  expect(await folder.node("out/main.js")).toEqual({ status: 0, output: "14\n" });
});
