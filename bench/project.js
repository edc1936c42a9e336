// A project in a temporary folder, with a copy of the built package and one of the repository's compilers.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { node } from "./measure.js";

const repository = dirname(import.meta.dirname);
export const packagesOf = {
  6: { typescript: "node_modules/typescript", "ts-patch": "node_modules/ts-patch" },
  7: { typescript: "test/compilers/ts7/node_modules/typescript" },
};
const commands = { tsc: "typescript/bin/tsc", tspc: "ts-patch/bin/tspc.js", anyvals: "anyvals/dist/cli.js" };

const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  rootDir: "src",
  outDir: "out",
};
const plugins = [{ transform: "anyvals/transformer", transformProgram: true }];

const scratch = mkdtempSync(join(tmpdir(), "anyvals-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** `sources` go under src/. The project has a tsconfig.json, and a plugin.json that adds the plugin. */
export function project(compiler, sources) {
  const root = mkdtempSync(join(scratch, "project-"));
  for (const name of ["dist", "package.json"])
    cpSync(join(repository, name), join(root, "node_modules/anyvals", name), { recursive: true });
  for (const [name, folder] of Object.entries(packagesOf[compiler]))
    symlinkSync(join(repository, folder), join(root, "node_modules", name), "junction");

  const configs = {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "plugin.json": { extends: "./tsconfig.json", compilerOptions: { plugins } },
  };
  for (const [name, config] of Object.entries(configs)) writeFileSync(join(root, name), JSON.stringify(config));
  mkdirSync(join(root, "src"));
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(root, "src", name), text);

  const run = ([command, ...args], options) =>
    node([join("node_modules", commands[command]), ...args], { cwd: root, ...options });
  return { root, run };
}
