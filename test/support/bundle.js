// Plain JavaScript, because the benchmark uses it too.
import { gzipSync } from "node:zlib";
import { build, buildSync } from "esbuild";

/** The most that a bundle with one type may weigh, minified and gzipped. */
export const oneTypeLimit = 3400;

/** The most that one type's literal calls, `isValid` and `from` may add to a bundle, once a plugin has erased them. */
export const erasedLimit = 150;

const forBrowsers = { bundle: true, minify: true, format: "esm", target: "es2022", write: false };

const weighed = ({ text, contents }) => ({
  text,
  minified: contents.length,
  gzipped: gzipSync(contents, { level: 9 }).length,
});

/** A module's minified browser bundle, and that bundle's gzipped size. Imports are resolved from `folder`. */
export const bundle = (source, folder = process.cwd()) =>
  weighed(buildSync({ ...forBrowsers, stdin: { contents: source, resolveDir: folder } }).outputFiles[0]);

/** The same for files of a project, by name, with an esbuild plugin. */
export async function erasedBundles(root, entryPoints, plugin) {
  const { outputFiles } = await build({
    ...forBrowsers,
    absWorkingDir: root,
    entryPoints,
    outdir: "out",
    plugins: [plugin],
  });
  return Object.fromEntries(entryPoints.map((name, index) => [name, weighed(outputFiles[index])]));
}
