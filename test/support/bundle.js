// Plain JavaScript, because the benchmark uses it too.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that a bundle with one type may weigh, minified and gzipped. */
export const oneTypeLimit = 3200;

/** A module's minified browser bundle, and that bundle's gzipped size. Imports are resolved from `folder`. */
export function bundle(source, folder = process.cwd()) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  const { text, contents } = outputFiles[0];
  return { text, minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}
