// Builds dist/ from the entry points that package.json exports.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "rolldown";
import { buildDeclarations } from "./build/declarations.js";

const { exports, bin, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports)
  .filter((entry) => entry.require)
  .map((entry) => {
    const source = entry.require.types.replace("./dist/types/", "").replace(".d.ts", ".ts");
    return {
      name: basename(entry.require.default, ".cjs"),
      source,
      types: { require: entry.require.types, import: entry.import.types },
      // A plugin ends in `export default name`, and `require` gives it directly, as its host's users expect.
      isPlugin: /^export default \w+;$/m.test(readFileSync(source, "utf8")),
    };
  });
const library = entries.filter(({ source }) => source.startsWith("src/"));
const tools = entries.filter((entry) => !library.includes(entry));
const plugins = tools.filter(({ isPlugin }) => isPlugin);
const inputOf = (some) => Object.fromEntries(some.map(({ name, source }) => [name, source]));

function bundle(format, options, output) {
  const extension = format === "esm" ? "js" : "cjs";
  return build({
    external: (id) => Object.keys(peerDependencies).includes(id.split("/")[0]),
    tsconfig: false,
    experimental: { attachDebugInfo: "none" },
    ...options,
    output: {
      dir: "dist",
      format,
      exports: "named",
      comments: { jsdoc: false },
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name]-[hash].${extension}`,
      ...output,
    },
  });
}

// Node takes about a millisecond to load each file, so all that the main entry point needs goes into one.
const core = { name: "core", test: /src[\\/](result|domain|types|parse[\\/](issue|value|text))/ };

const buildLibrary = (format) =>
  bundle(format, { input: inputOf(library), platform: "neutral" }, { codeSplitting: { groups: [core] } });

/** webpack is given its loader as a path, so the loader must be a file of its own. */
const webpackLoader = { "shared/webpack-loader": "transformer/bundlers/webpack-loader.ts" };

/** Apart from the library, so that their needs never split it into more files. */
async function buildTools() {
  const others = tools.filter(({ isPlugin }) => !isPlugin);
  await bundle("esm", { input: { ...inputOf(others), cli: "transformer/cli/main.ts" }, platform: "node" });
  chmodSync(bin.anyvals, 0o755);

  const exposed = 'module.exports = Object.defineProperty(exports.default, "default", { value: exports.default });';
  await bundle(
    "cjs",
    { input: { ...inputOf(tools), ...webpackLoader }, platform: "node" },
    { footer: (chunk) => (chunk.isEntry && plugins.some(({ name }) => name === chunk.name) ? exposed : "") },
  );
  // The plugins are large, so one copy serves both formats.
  for (const { name } of plugins) writeFileSync(`dist/${name}.js`, `export { default } from "./${name}.cjs";\n`);
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await Promise.all([buildDeclarations(entries), buildLibrary("esm"), buildLibrary("cjs"), buildTools()]);
