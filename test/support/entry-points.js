// Plain JavaScript, because the API record uses it too.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** A plugin's declarations for `require` say `export =`, which lists no names. */
const typesOf = (entry) => (entry.import.types.includes("/src/") ? entry.require.types : entry.import.types);

/** Each module that package.json exports: the name that users import, and its declaration file. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, entry]) => entry.require)
  .map(([path, entry]) => ({ name: posix.join(manifest.name, path), types: typesOf(entry) }));

/** The run-time package: all but the build tools, which need Node. */
export const portable = entryPoints.filter(({ types }) => types.startsWith("./dist/types/src/"));
