// One table of changes against every front end that caches or watches: the warm result must equal a cold one.
// A cold run of each front end after each change would double the time, so one test shows that the table is the cold result.
import { createRequire } from "node:module";
import forVite from "anyvals/vite";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundled, bundlers, esbuildConfig, rollupConfig, runWebpack, webpackConfig } from "../support/bundlers.js";
import { apply, changes, implicitChanges, setUp } from "../support/changes.js";
import { link } from "../support/npm.js";
import { plugin, project, tsconfig, withBorrowedPatcher } from "../support/project.js";
import { watchingProcess } from "../support/watch.js";

const require = createRequire(import.meta.url);
const claimFiles = Object.keys(changes).map((name) => `src/${name}.ts`);

/** The errors in any front end's output, each as its file's name and its code. */
function errorsIn(output) {
  const asTsc = [...output.matchAll(/(\w+)\.ts\(\d+,\d+\): error (TS\d+)/g)].map(([, file, code]) => [file, code]);
  const asEsbuild = [...output.matchAll(/\[ERROR\] (TS\d+).*\s+\S*?(\w+)\.ts:/g)].map(([, code, file]) => [file, code]);
  const errors = [...new Set([...asTsc, ...asEsbuild].map((parts) => parts.join(" ")))];
  return errors.length || !output ? errors : [output];
}

const failure = (promise) =>
  promise.then(
    () => "",
    ({ message }) => message,
  );
const outputOf = ({ status, output }) => (status ? output : "");
const command = async (folder) => outputOf(await folder.run("anyvals", "check"));

const watchingCommand = (folder) => watchingProcess(folder, "anyvals", "check");

const watchingBundler = ({ watch }) => ({
  async watch(folder) {
    let last = "not built yet";
    await watch(folder, (errors) => {
      last = errors;
    });
    return () => last;
  },
});

const devServer = (name) => ({
  async watch({ root }) {
    const server = await (await import(name)).createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite()],
      server: { middlewareMode: true, ws: false, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true },
    });
    onTestFinished(() => server.close());
    const requests = () => claimFiles.map((file) => failure(server.transformRequest(`/${file}`)));
    return async () => (await Promise.all(requests())).join("");
  },
});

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

const tspc = (...args) => ({
  compiler: "6",
  compilerOptions: { plugins: [plugin], outDir: "out", rootDir: "." },
  ...(args.length
    ? { cached: (folder) => async () => outputOf(await folder.run("tspc", ...args)) }
    : { watch: (folder) => watchingProcess(folder, "tspc", "--preserveWatchOutput") }),
});

/** The rows that the compiler would miss without the plugin. */
const changesOfBodies = {
  reExport: changes.reExport,
  helperBody: changes.helperBody,
  innerHelper: changes.innerHelper,
};

/** `cached` gives a function that builds again. `watch` gives one that reads the last result. */
const frontEnds = {
  "a cold run": { cached: (folder) => () => command(folder) },
  "a cold run with implicit types": { table: implicitChanges, cached: (folder) => () => command(folder) },
  ...Object.fromEntries(
    Object.entries(bundlers).map(([name, each]) => [`${name} in watch mode`, watchingBundler(each)]),
  ),
  "Vite 7's server": devServer("vite"),
  "Vite 8's server": devServer("vite8"),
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
  "the command in watch mode": { watch: watchingCommand },
  "the command in watch mode on TypeScript 6": {
    compiler: "6",
    watch: watchingCommand,
  },
  "a linter in an editor": { cached: linterSession },
  "tspc --incremental": tspc("--incremental"),
  "tspc --incremental --noEmit": { ...tspc("--incremental", "--noEmit"), table: changesOfBodies },
  "tspc --watch": tspc(),
  "the command in watch mode with implicit types": { table: implicitChanges, watch: watchingCommand },
  "tspc --incremental with implicit types": { ...tspc("--incremental"), table: implicitChanges },
  "tspc --incremental on TypeScript 5.4": { ...tspc("--incremental"), compiler: "5.4", table: changesOfBodies },
};

test.each(Object.entries(frontEnds))("%s follows every change", { timeout: 600_000 }, async (_, frontEnd) => {
  const { compiler = "7", table = changes, compilerOptions, cached, watch } = frontEnd;
  const folder = setUp(project(compiler, {}), table, compilerOptions);
  if (compiler === "5.4") withBorrowedPatcher(folder);
  const result = await (cached ?? watch)(folder);
  const warm = async () => errorsIn(await result());
  const expectWarm = async (errors, message) =>
    watch
      ? expect.poll(warm, { timeout: 30_000, interval: 100, message }).toEqual(errors)
      : expect(await warm(), message).toEqual(errors);

  await expectWarm([], "at first");
  for (const [name, { before, after, code }] of Object.entries(table)) {
    apply(folder, after);
    await expectWarm([`${name} ${code}`], `after ${name}`);
    apply(folder, Object.fromEntries(Object.keys(after).map((file) => [file, before[file]])));
    await expectWarm([], `after undoing ${name}`);
  }
});

describe.each(["Rollup's cache", "webpack's cache", "Vitest's cache"])("%s", (name) => {
  test("follows a change to the plugin's options", async () => {
    const main = 'import type { PosInt } from "anyvals";\nexport const size: PosInt = JSON.parse("0");';
    const build = frontEnds[name].cached(bundled("7", { "main.ts": main }));
    const results = [];
    for (const strictFlow of [false, true, false]) results.push(errorsIn(await build({ strictFlow })));
    expect(results).toEqual([[], ["main TS700101"], []]);
  });
});

test.each([[["--incremental"]], [["--incremental", "--noEmit"]], [["-b"]]])(
  "tspc %j follows a change to the plugin's options",
  async (flags) => {
    const main = `import type { PosInt } from "anyvals";
      export const size: PosInt = JSON.parse("0");
      export const other = 0 as PosInt;`;
    const folder = project("6", { "main.ts": main });
    const results = [];
    for (const plugins of [[], [plugin], [{ ...plugin, strictFlow: true }], [plugin]]) {
      folder.write({ "tsconfig.json": tsconfig({ plugins, incremental: true, outDir: "out" }) });
      results.push(errorsIn(outputOf(await folder.run("tspc", ...flags))));
    }
    expect(results).toEqual([[], ["main TS700004"], ["main TS700101", "main TS700004"], ["main TS700004"]]);
  },
);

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

test.each(Object.entries(bundlers))("%s in watch mode recovers from a broken tsconfig", async (_, bundler) => {
  const folder = bundled("7", { "main.ts": 'import type { PosInt } from "anyvals";\nexport default 0 as PosInt;' });
  const sound = folder.read("tsconfig.json");
  folder.write({ "tsconfig.json": sound.replace("skipLibCheck", "skipLibChecks") });
  const result = await watchingBundler(bundler).watch(folder);
  await expect.poll(result, { timeout: 30_000 }).toContain("skipLibChecks");
  folder.write({ "tsconfig.json": sound });
  await expect.poll(() => errorsIn(result()), { timeout: 30_000 }).toEqual(["main TS700004"]);
});
