// Asks the built command about programs, in a temporary project.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { checkedText, claimsOf } from "./render.js";
import { builtIn, containers, ranges } from "./types.js";

const repository = resolve(import.meta.dirname, "../..");
export const compilers = {
  5.4: "test/compilers/ts5.4/node_modules/typescript",
  5.9: "test/compilers/ts5.9/node_modules/typescript",
  6: "node_modules/typescript",
  7: "test/compilers/ts7/node_modules/typescript",
};

const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2023", "dom"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  noEmit: true,
  allowUnreachableCode: true,
  allowUnusedLabels: true,
};

/** The compiler's complaints about pointless code, such as a condition that is always true. They leave every type as it was. */
const harmless = new Set([2367, 2678, 2783, 2845, 2869, 2870, 2871, 2872, 2873, 2881]);

const mocks = `interface Box { n: number; m: number; get now(): number }
declare function coin(): boolean; declare function risk(): void; declare function turn(): number;
declare function later(run: () => void): void; declare function keep(value: { n: number } | number[]): void;`;

/** A module with every type, and a function that takes each. */
function typesModule(names, entry) {
  const own = Object.entries(ranges).map(
    ([name, { kind, ...bounds }]) =>
      `export const ${name} = defineRange("${name}", ${kind}, ${JSON.stringify(bounds)});
       export type ${name} = Infer<typeof ${name}>;`,
  );
  return [
    `import { defineRange } from "anyvals"; import { type Infer, ${names} } from "${entry}"; export { ${names} };`,
    ...own,
    ...Object.entries(containers).map(([name, { text }]) => `export type ${name} = ${text};`),
    ...[...names, ...Object.keys({ ...ranges, ...containers })].map(
      (name) => `export declare function take${name}(value: ${name}): void;`,
    ),
  ].join("\n");
}

/** The files for programs, and for each line of them, the program and claim that it belongs to. */
function layOut(programs, typeNames) {
  const files = {};
  const owners = {};
  const add = (file, text, owner) => {
    files[file] ??= [""];
    for (const [offset, line] of text.split("\n").entries())
      owners[`${file}:${files[file].push(line)}`] = { program: owner, claim: offset % 2 ? offset >> 1 : undefined };
  };
  for (const [index, program] of programs.entries()) {
    const [file, other] = ["main", "shared"].map((name) => `${name}${Math.floor(index / 50)}`);
    const { shared, main } = checkedText(program, `_p${index}`);
    const names = [...shared.matchAll(/export \w+ (\w+)/g)].map(([, name]) => name);
    if (program.isImported && names.length) {
      add(`${other}.ts`, shared, index);
      add(`${file}.ts`, `import { ${names} } from "./${other}.js";`, index);
    } else add(`${file}.ts`, shared, index);
    add(`${file}.ts`, main, index);
  }
  for (const lines of Object.values(files)) {
    const words = new Set(lines.join(" ").match(/\w+/g));
    const used = typeNames.map((name) => [name, `take${name}`]).filter((pair) => pair.some((name) => words.has(name)));
    lines[0] = `import { ${used} } from "./types.js";`;
  }
  return { files: Object.fromEntries(Object.entries(files).map(([name, lines]) => [name, lines.join("\n")])), owners };
}

/** The search for examples takes most of the command's time here, and only rewords errors. This turns it off in a copy. */
function disableExamples(dist) {
  for (const name of readdirSync(dist, { recursive: true }).filter((each) => each.endsWith(".js"))) {
    const path = join(dist, name);
    writeFileSync(path, readFileSync(path, "utf8").replace(/^function findExample\(.*\) \{$/m, "$& return;"));
  }
}

/** `built` is a folder with the package's dist/ and package.json. */
export function openChecker({ compiler = "7", built = repository, examples = false } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "anyvals-fuzz-")));
  const installed = join(root, "node_modules/anyvals");
  for (const name of ["dist", "package.json"]) cpSync(join(built, name), join(installed, name), { recursive: true });
  if (!examples) disableExamples(join(installed, "dist"));
  symlinkSync(join(repository, compilers[compiler]), join(root, "node_modules/typescript"), "junction");
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));

  const anyvals = createRequire(join(root, "package.json"))("anyvals");
  const hasType = (name) => !(name in builtIn) || name in anyvals;
  const builtInNames = Object.keys(builtIn).filter(hasType);
  const companions = { ...anyvals };
  for (const [name, { kind, ...bounds }] of Object.entries(ranges))
    companions[name] = anyvals.defineRange(name, anyvals[kind], bounds);

  /** Checks source files, and gives the errors. */
  function errorsIn(files, flags) {
    rmSync(join(root, "src"), { recursive: true, force: true });
    mkdirSync(join(root, "src"));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, "src", name), text);
    const options = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 30 };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`${installed}/dist/cli.js`, "check", ...flags],
      options,
    );
    const errors = [...stdout.matchAll(/^src\/(.*?)\((\d+),\d+\): error TS(\d+): (.*)/gm)].map(
      ([, file, line, code, message]) => ({ file, line: Number(line), code: Number(code), message }),
    );
    if (status !== (errors.length ? 1 : 0) || /^\s+at /m.test(stderr))
      throw new Error(`The command ended with ${status} in ${root}\n${stdout.slice(-2000)}${stderr}`);
    return errors;
  }

  /** For each program, the errors at each of its claims, and those elsewhere in it. */
  function check(programs, { flags = [], entry = "anyvals" } = {}) {
    const { files, owners } = layOut(programs, [...builtInNames, ...Object.keys({ ...ranges, ...containers })]);
    const verdicts = programs.map((program) => ({ claims: claimsOf(program).map(() => []), elsewhere: [] }));
    // If this is not reported, then the rules did not run, as happens after a syntax error.
    const canary = 'import type { PosInt } from "anyvals"; -1 as PosInt;';
    const support = { "types.ts": typesModule(builtInNames, entry), "mocks.d.ts": mocks, "canary.ts": canary };
    const errors = errorsIn({ ...files, ...support }, flags);
    if (!errors.some(({ file }) => file === "canary.ts"))
      throw new Error(`The rules did not run in ${root}: ${JSON.stringify(errors[0])}`);
    for (const error of errors.filter(({ file, code }) => file !== "canary.ts" && !harmless.has(code))) {
      const owner = owners[`${error.file}:${error.line}`];
      if (!owner) throw new Error(`An error outside the programs in ${root}: ${JSON.stringify(error)}`);
      const { claims, elsewhere } = verdicts[owner.program];
      (claims[owner.claim] ?? elsewhere).push(error);
    }
    return verdicts;
  }

  return { hasType, companions, errorsIn, check, close: () => rmSync(root, { recursive: true, force: true }) };
}
