// One set of CommonJS declarations serves both formats, so `import` and `require` see the same types.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

// TypeScript 7 writes the same declarations as 6, in a tenth of the time.
const tsc = "test/compilers/ts7/node_modules/typescript/bin/tsc";

async function emit(entries) {
  const config = {
    extends: "../tsconfig.json",
    compilerOptions: { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true, outDir: "types" },
    include: entries.map(({ source }) => `../${source}`),
  };
  writeFileSync("dist/tsconfig.json", JSON.stringify(config));
  await promisify(execFile)(process.execPath, [tsc, "-p", "dist"]);
  rmSync("dist/tsconfig.json");
}

/** The compiler declares every module; users need only those that an entry point's declarations lead to. */
function prune(entries) {
  const needed = new Set(entries.map(({ types }) => join(types.require)));
  for (const file of needed)
    for (const [, path] of readFileSync(file, "utf8").matchAll(/"(\.[^"]*)\.js"/g))
      needed.add(join(dirname(file), `${path}.d.ts`));
  for (const file of readdirSync("dist/types", { recursive: true }).map((name) => join("dist/types", name)))
    if (file.endsWith(".d.ts") && !needed.has(file)) rmSync(file);
}

/** fast-check declares its classes once for each format, so a module that names them needs a twin for `import`. */
const withTwins = (declarations, folder) =>
  declarations.replace(/"(\.\/[^"]+)\.js"/g, (specifier, module) => {
    const path = join(folder, module);
    const text = readFileSync(`${path}.d.ts`, "utf8");
    if (!text.includes('from "fast-check"')) return specifier;
    writeFileSync(`${path}.d.mts`, text);
    return `"${module}.mjs"`;
  });

const asModuleExports = (declarations) =>
  declarations.replace(
    /^export default (\w+);$/m,
    "declare const required: typeof $1 & { readonly default: typeof $1 };\nexport = required;",
  );

export async function buildDeclarations(entries) {
  await emit(entries);
  prune(entries);
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  for (const { types, isPlugin } of entries) {
    const declarations = readFileSync(types.require, "utf8");
    writeFileSync(types.import, withTwins(declarations, dirname(types.require)));
    if (isPlugin) writeFileSync(types.require, asModuleExports(declarations));
  }
}
