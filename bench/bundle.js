// Bundles files of the project in the working folder into out/: node bundle.js vite|esbuild plugin|plain <file>...
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [bundler, mode, ...files] = process.argv.slice(2);
const plugins = mode === "plugin" ? [createRequire(resolve("_"))(`anyvals/${bundler}`)()] : [];
const { build } = await import(bundler);

const configs = {
  vite: { logLevel: "error", build: { outDir: "out", lib: { entry: files, formats: ["es"] } } },
  esbuild: { entryPoints: files, outdir: "out", bundle: true, format: "esm" },
};
await build({ ...configs[bundler], plugins });
