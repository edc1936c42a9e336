// Each real bundler behind one shape: it builds main.ts to out/main.js, once or in watch mode.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import forEsbuild from "anyvals/esbuild";
import forRollup from "anyvals/rollup";
import forVite from "anyvals/vite";
import forWebpack from "anyvals/webpack";
import * as esbuild from "esbuild";
import { onTestFinished } from "vitest";
import { project, tsconfig } from "./project.js";

const require = createRequire(import.meta.url);

/** Rollup and Vite put the frame beside the message. */
const textOf = (error) => [error.message, ...(error.errors ?? [error]).map(({ frame }) => frame ?? "")].join("\n");
const failure = (build) => build.then(() => "", textOf);

/** The warnings of a build that takes Rollup's `onwarn`. */
async function collect(build) {
  const warnings = [];
  await build(({ message }) => warnings.push(message));
  return warnings;
}

/** Gives `report` the errors of each build of a Rollup watcher. */
function follow(watcher, report) {
  onTestFinished(() => watcher.close());
  watcher.on("event", (event) => {
    if (event.code === "ERROR") report(textOf(event.error));
    if (event.code === "BUNDLE_END") report("");
  });
}

function vite(name) {
  async function build({ root }, options, watch, onwarn?) {
    const rollupOptions = { input: `${root}/main.ts`, output: { entryFileNames: "main.js" }, onwarn };
    return (await import(name)).build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite(options)],
      build: { outDir: "out", target: "es2022", minify: false, sourcemap: true, rollupOptions, watch },
    });
  }
  return {
    build: (folder, options) => failure(build(folder, options, null)),
    warnings: (folder) => collect((onwarn) => build(folder, {}, null, onwarn)),
    watch: async (folder, report) => follow(await build(folder, {}, {}), report),
  };
}

/** The least that lets Rollup read TypeScript. It is listed first, to show that the order does not matter. */
const stripTypes = {
  name: "strip-types",
  resolveId(id, importer) {
    if (!importer) return null;
    if (!id.startsWith("."))
      return createRequire(importer)
        .resolve(id)
        .replace(/\.cjs$/, ".js");
    const path = join(importer, "..", id);
    return realpathSync(existsSync(path) ? path : path.replace(/\.js$/, ".ts"));
  },
  transform: (code, id) =>
    id.endsWith(".ts") ? esbuild.transform(code, { loader: "ts", sourcemap: true, sourcefile: id }) : null,
};

export const rollupConfig = ({ path }, options, compile = stripTypes) => ({
  input: path("main.ts"),
  output: { file: path("out/main.js"), sourcemap: true },
  // Rollup's root is the working folder, which tests share.
  plugins: [compile, forRollup({ ...options, project: path(options?.project ?? ".") })],
});

const rollup = {
  async build(folder, options) {
    const config = rollupConfig(folder, options);
    return failure((await import("rollup")).rollup(config).then((bundle) => bundle.write(config.output)));
  },
  warnings: (folder) => collect(async (onwarn) => (await import("rollup")).rollup({ ...rollupConfig(folder), onwarn })),
  watch: async (folder, report) => follow((await import("rollup")).watch(rollupConfig(folder)), report),
};

export const esbuildConfig = ({ root }, options) => ({
  absWorkingDir: root,
  entryPoints: ["main.ts"],
  outdir: "out",
  bundle: true,
  format: "esm",
  sourcemap: true,
  logLevel: "silent",
  plugins: [forEsbuild(options)],
});
const printed = async ({ errors }) => (await esbuild.formatMessages(errors, { kind: "error" })).join("");

/** ts-loader cannot use TypeScript 7, so it gets the repository's own. */
const tsLoader = (root) => ({ instance: root, silent: true, compiler: require.resolve("typescript") });

export const webpackConfig = ({ root, path }, options, loader = { transpileOnly: true }) => ({
  context: root,
  mode: "production",
  entry: "./main.ts",
  devtool: "source-map",
  output: { path: path("out"), filename: "main.js" },
  optimization: { minimize: false },
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
  module: {
    rules: [{ test: /\.ts$/, loader: require.resolve("ts-loader"), options: { ...tsLoader(root), ...loader } }],
  },
  plugins: [forWebpack(options)],
});
const errorsOf = (error, stats) => error?.message ?? stats.compilation.errors.map(({ message }) => message).join("\n");

export const runWebpack = (config) =>
  new Promise((done) => require("webpack")(config, (error, stats) => done(errorsOf(error, stats))));

/** `build` gives the errors as text, "" for none. `watch` gives that text to `report` after each build. */
export const bundlers = {
  "Vite 7": vite("vite"),
  "Vite 8": vite("vite8"),
  Rollup: rollup,
  esbuild: {
    build: (folder, options) => esbuild.build(esbuildConfig(folder, options)).then(printed, printed),
    warnings: async (folder) => (await esbuild.build(esbuildConfig(folder))).warnings.map(({ text }) => text),
    async watch(folder, report) {
      const config = esbuildConfig(folder);
      config.plugins.push({ name: "end", setup: (build) => build.onEnd((result) => printed(result).then(report)) });
      const context = await esbuild.context(config);
      onTestFinished(() => context.dispose());
      await context.watch();
    },
  },
  webpack: {
    build: (folder, options) => runWebpack(webpackConfig(folder, options)),
    warnings: (folder) =>
      new Promise((done) =>
        require("webpack")(webpackConfig(folder), (_, stats) => done(stats.compilation.warnings.map(String))),
      ),
    watch(folder, report) {
      const config = { ...webpackConfig(folder), cache: true };
      const watching = require("webpack")(config).watch({}, (error, stats) => report(errorsOf(error, stats)));
      onTestFinished(() => new Promise((closed) => watching.close(closed)));
    },
  },
};

/** A project as a bundler's users set it up. */
export const bundled = (compiler, files, options = {}) => {
  const settings = { module: "esnext", moduleResolution: "bundler", sourceMap: true, ...options };
  return project(compiler, { "tsconfig.json": tsconfig(settings, { include: ["*.ts"] }), ...files });
};
