// Builds dist/ from the entry points that package.json exports.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build } from "rolldown";

const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports)
  .filter((entry) => entry.require)
  .map((entry) => ({
    name: basename(entry.require.default, ".cjs"),
    source: entry.require.types.replace("./dist/types/", "").replace(".d.ts", ".ts"),
    types: [entry.require.types, entry.import.types],
  }));

const command = { cli: "transformer/cli/main.ts" };

// Node takes about a millisecond to load each file, so all that the main entry point needs goes into one.
const core = { name: "core", test: /src[\\/](result|domain|types|parse[\\/](issue|value|text))/ };

rmSync("dist", { recursive: true, force: true });

// Apart, so that the compiler plugin's needs never split the run-time package into more files.
for (const folder of ["src/", "transformer/"]) {
  const own = entries.filter(({ source }) => source.startsWith(folder));
  const input = Object.fromEntries(own.map(({ name, source }) => [name, source]));
  for (const [format, extension] of [
    ["esm", "js"],
    ["cjs", "cjs"],
  ]) {
    await build({
      input: folder === "transformer/" && format === "esm" ? { ...input, ...command } : input,
      platform: folder === "src/" ? "neutral" : "node",
      external: [/^[^./]/],
      tsconfig: false,
      experimental: { attachDebugInfo: "none" },
      output: {
        dir: "dist",
        format,
        exports: "named",
        ...(folder === "src/" && { codeSplitting: { groups: [core] } }),
        comments: { jsdoc: false },
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `shared/[name]-[hash].${extension}`,
      },
    });
  }
}
chmodSync(bin.anyvals, 0o755);

// One set of CommonJS declarations serves both formats, so `import` and `require` see the same types.
const config = {
  extends: "../tsconfig.json",
  compilerOptions: { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true, outDir: "types" },
  include: entries.map(({ source }) => `../${source}`),
};
writeFileSync("dist/tsconfig.json", JSON.stringify(config));
execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", "dist"], {
  stdio: "inherit",
});
rmSync("dist/tsconfig.json");

// The compiler declares every module; users need only those that an entry point's declarations lead to.
const needed = new Set(entries.map(({ types }) => join(types[0])));
for (const file of needed)
  for (const [, path] of readFileSync(file, "utf8").matchAll(/"(\.[^"]*)\.js"/g))
    needed.add(join(dirname(file), `${path}.d.ts`));
for (const file of readdirSync("dist/types", { recursive: true }).map((name) => join("dist/types", name)))
  if (file.endsWith(".d.ts") && !needed.has(file)) rmSync(file);

writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');

// But fast-check declares its classes once for each format, so a module that names them needs a twin for `import`.
for (const { types } of entries) {
  const [required, imported] = types;
  const barrel = readFileSync(required, "utf8").replace(/"(\.\/[^"]+)\.js"/g, (specifier, module) => {
    const path = join(dirname(required), module);
    const declarations = readFileSync(`${path}.d.ts`, "utf8");
    if (!declarations.includes('from "fast-check"')) return specifier;
    writeFileSync(`${path}.d.mts`, declarations);
    return `"${module}.mjs"`;
  });
  writeFileSync(imported, barrel);
}
