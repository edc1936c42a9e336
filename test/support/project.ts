// A project in a temporary folder, with a copy of the built package and one real compiler installed.
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const modules = {
  "5.4": "test/compilers/ts5.4/node_modules",
  "5.9": "test/compilers/ts5.9/node_modules",
  6: "node_modules",
  7: "test/compilers/ts7/node_modules",
};
/** The oldest compiler, and the newest with each API. TypeScript 5.9 is there for ts-patch. */
export const everyCompiler = ["5.4", "6", "7"];
export const patchable = ["5.9", "6"];

const commands = { tsc: "typescript/bin/tsc", tspc: "ts-patch/bin/tspc.js", anyvals: "anyvals/dist/cli.js" };

/** These runs are too short to repay V8's optimiser and its background threads, which take a third of their time. */
const shortRun = ["--no-opt", "--single-threaded-gc", "--min-semi-space-size=32"];

export const plugin = { transform: "anyvals/transformer", transformProgram: true };

export const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    ...options,
  },
  ...rest,
});

/** Runs a program to its end, and gives its exit code and both its outputs as one text. */
export const run = (command, args, options) =>
  new Promise((done) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      done({ status: error ? error.code : 0, output: stdout + stderr }),
    );
  });

/** A folder that is removed when the current test ends. */
export function temporaryFolder(parent = tmpdir()) {
  const root = realpathSync(mkdtempSync(join(parent, "anyvals-")));
  // A watcher that was just closed may still be writing its last output.
  onTestFinished(() => rm(root, { recursive: true, force: true, maxRetries: 5 }));
  const path = (...names) => join(root, ...names);
  return {
    root,
    path,
    read: (name) => readFileSync(path(name), "utf8"),
    has: (name) => existsSync(path(name)),
    /** Writes files by name; a plain object is written as JSON. */
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content.constructor === Object ? JSON.stringify(content) : content);
      }
    },
    node: (...args) => run(process.execPath, args, { cwd: root }),
  };
}

/** TypeScript 5.4 has no ts-patch of its own. A link would patch the compiler beside its target, so this is a copy. */
export function withBorrowedPatcher(folder) {
  const source = resolve(modules["5.9"], "ts-patch");
  cpSync(source, folder.path("node_modules/ts-patch"), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(source, "package.json"), "utf8")).dependencies)) {
    const target = [modules["5.9"], "node_modules"].map((each) => resolve(each, name)).find(existsSync);
    symlinkSync(target, folder.path("node_modules", name), "junction");
  }
  return folder;
}

/** `compiler` is a key of `modules`, or undefined for a project without TypeScript. */
export function project(compiler, files, parent?) {
  const folder = temporaryFolder(parent);
  for (const name of ["dist", "package.json"])
    cpSync(name, folder.path("node_modules/anyvals", name), { recursive: true });
  for (const name of compiler ? ["typescript", "ts-patch"] : []) {
    const target = resolve(modules[compiler], name);
    if (existsSync(target)) symlinkSync(target, folder.path("node_modules", name), "junction");
  }
  folder.write({ "package.json": { type: "module" }, ...files });
  const bin = (command) => folder.path("node_modules", commands[command]);
  return { ...folder, bin, run: (command, ...args) => folder.node(...shortRun, bin(command), ...args) };
}

/** The lines of compiler output that start an error. */
export const errorLines = (output) => output.split(/\r?\n/).filter((line) => /error TS\d+:/.test(line));

/** Each error of compiler output as `file(line,column) code`. */
export const errorSites = (output) => errorLines(output).map((line) => line.replace(/: error (TS\d+):.*/, " $1"));
