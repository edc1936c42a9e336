// Every front end gives the same errors: it has the same switches, and looks into the same function bodies.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bundlers } from "../support/bundlers.js";
import { eslintOf, oxlint } from "../support/linters.js";
import { plugin, project, tsconfig } from "../support/project.js";
import { outputOf } from "../support/warm.js";
import { firstWatchResult } from "../support/watch.js";

const options = { module: "esnext", moduleResolution: "bundler", sourceMap: true, outDir: "out", rootDir: "." };
const configOf = (more = {}, rest = {}) => tsconfig({ ...options, ...more }, { include: ["*.ts"], ...rest });

/** Each error of main.ts as `line code`, from the format of tsc or that of esbuild. */
function errorsIn(output) {
  const asTsc = [...output.matchAll(/main\.ts\((\d+),\d+\): error (TS\d+)/g)].map(([, line, code]) => [line, code]);
  const asEsbuild = [...output.matchAll(/\[ERROR\] (TS\d+).*\s+main\.ts:(\d+)/g)].map(([, code, line]) => [line, code]);
  const errors = [...new Set([...asTsc, ...asEsbuild].map((parts) => parts.join(" ")))];
  // Any other failure must not look like success.
  return errors.length || !output ? errors : [output];
}

const markedIn = (text) =>
  text.split("\n").flatMap((line, index) => line.match(/(?<=\/\/ )TS\d+/)?.map((code) => `${index + 1} ${code}`) ?? []);

const flagsOf = (switches) => Object.keys(switches).map((name) => `--${name}`);

function withEntry(folder, entry) {
  const config = JSON.parse(folder.read("tsconfig.json"));
  config.compilerOptions.plugins = [entry];
  folder.write({ "tsconfig.json": config });
  return folder;
}

const command = async (folder, switches) => outputOf(await folder.run("anyvals", "check", ...flagsOf(switches)));

/** The compiler reads a referenced project through its built declarations, so this needs -b. */
const tspc = (entry) => async (folder, switches) =>
  outputOf(await withEntry(folder, { ...entry, ...switches }).run("tspc", "-b"));

/** As the language service does, this program holds the sources of referenced projects. */
async function editor(folder, switches) {
  folder.write({
    "editor.cjs": `const ts = require("typescript");
      const { fileNames, options, projectReferences } = ts.getParsedCommandLineOfConfigFile(__dirname + "/tsconfig.json", {}, ts.sys);
      const host = { ...ts.createCompilerHost(options), useSourceOfProjectReferenceRedirect: () => true };
      const plain = ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
      const program = require("anyvals/transformer").default(plain, host, ${JSON.stringify(switches)}, { ts });
      process.stdout.write(ts.formatDiagnostics(program.getSemanticDiagnostics(), host));`,
  });
  return (await folder.node("editor.cjs")).output;
}

/** A linter's output has no codes, so the rule's name stands for its group of codes. */
const ruleOf = (code) => `anyvals/${["valid", "strict-flow", "hazards"][Number(code.at(-3))]}`;
const linter = (compiler, lint) => ({
  compiler,
  expected: (errors) => errors.map((error) => error.replace(/TS\d+/, ruleOf)),
  async errors(folder, { hazards, strictFlow }) {
    const rules = { "anyvals/hazards": hazards ? "error" : "off", "anyvals/strict-flow": strictFlow ? "error" : "off" };
    return (await lint(folder, rules, "main.ts")).map(({ line, ruleId }) => `${line} ${ruleId}`);
  },
});

const printing = (compiler, run) => ({
  compiler,
  expected: (errors) => errors,
  errors: async (folder, switches) => errorsIn(await run(folder, switches)),
});

const frontEnds = {
  "the command on TypeScript 5.4": printing("5.4", command),
  "the command on TypeScript 7": printing("7", command),
  "the command in watch mode": printing("7", (folder, switches) => firstWatchResult(folder, ...flagsOf(switches))),
  "the command with the tsconfig's switches": printing("7", (folder, switches) =>
    command(withEntry(folder, { transform: plugin.transform, ...switches }), {}),
  ),
  "the ts-patch plugin": printing("6", tspc(plugin)),
  "the source transformer": printing("5.9", tspc({ transform: plugin.transform })),
  "the ts-patch plugin in an editor": printing("6", editor),
  ...Object.fromEntries(Object.entries(bundlers).map(([name, { build }]) => [name, printing("7", build)])),
  "Vite with the tsconfig's switches": printing("6", (folder, switches) =>
    bundlers["Vite 8"].build(withEntry(folder, { transform: plugin.transform, ...switches })),
  ),
  ESLint: linter("6", eslintOf("eslint")),
  oxlint: linter("5.9", oxlint),
};

const hazards = `import { gap } from "./gap.js";
export const mean = (all: number[]) => all.reduce((a, b) => a + b, 0) / all.length; // TS700201
export const padding = () => " ".repeat(gap(4, 12)); // TS700202
export const remove = (all: string[], one: string) => all.splice(all.indexOf(one), 1); // TS700203
export const next = (all: string[]) => all[all.length].length; // TS700204
// anyvals-ignore
export const ignored = () => " ".repeat(gap(4, 12));`;

const overload = `import type { PosInt } from "anyvals";
export function size(given: string): PosInt; // TS700107
export function size(given: string): number {
  return given.length;
}`;

const asFunction = "export function atLeastOne(n: number): number { return Math.max(1, n); }";
const asConstant = "export const notBelowOne = (n: number): number => Math.max(1, n);";
const helpers = `${asFunction}\n${asConstant}`;
const manifest = (name) => ({ name, type: "module", exports: "./index.ts" });

/** Where the helpers are, and whether a proof may use their bodies. */
const places = {
  "./own.js": true,
  linked: true,
  "./built.js": false,
  installed: false,
  "./referenced/index.js": false,
};
const claims = Object.entries(places).flatMap(([from, hasBody], index) => [
  `import { atLeastOne as f${index}, notBelowOne as g${index} } from "${from}";`,
  ...["f", "g"].map(
    (name) =>
      `export const ${name}Of${index} = (n: PosZInt) => ${name}${index}(n) as PosInt;${hasBody ? "" : " // TS700005"}`,
  ),
]);
const callsOfHelpers = ['import type { PosInt, PosZInt } from "anyvals";', ...claims].join("\n");

describe.each(Object.entries(frontEnds))("%s", (_, { compiler, errors, expected }) => {
  test("reports hazards only with the switch, in a project that does not import anyvals", async () => {
    const gap = "export const gap = (width: number, used: number) => width - used;";
    const fresh = () => project(compiler, { "tsconfig.json": configOf(), "main.ts": hazards, "gap.ts": gap });
    expect(await errors(fresh(), {})).toEqual([]);
    expect(await errors(fresh(), { hazards: true })).toEqual(expected(markedIn(hazards)));
  });

  test("reports a loose overload under strict flow", async () => {
    const folder = project(compiler, { "tsconfig.json": configOf(), "main.ts": overload });
    expect(await errors(folder, { strictFlow: true })).toEqual(expected(markedIn(overload)));
  });

  test("uses a helper's body only where the manual says so", async () => {
    const folder = project(compiler, {
      "tsconfig.json": configOf({}, { references: [{ path: "referenced" }] }),
      "main.ts": callsOfHelpers,
      "own.ts": helpers,
      "built.js": helpers.replaceAll(": number", ""),
      "built.d.ts": "export function atLeastOne(n: number): number;\nexport const notBelowOne: (n: number) => number;",
      "node_modules/installed/package.json": manifest("installed"),
      "node_modules/installed/index.ts": helpers,
      "packages/linked/package.json": manifest("linked"),
      "packages/linked/index.ts": helpers,
      "referenced/tsconfig.json": configOf({ composite: true }),
      "referenced/index.ts": helpers,
    });
    symlinkSync(folder.path("packages/linked"), folder.path("node_modules/linked"), "junction");
    expect(await errors(folder, {})).toEqual(expected(markedIn(callsOfHelpers)));
  });
});

test("hazards are not reported in an installed package's source", async () => {
  const folder = project("7", {
    "tsconfig.json": configOf(),
    "main.ts": 'export { padding } from "installed";',
    "node_modules/installed/package.json": manifest("installed"),
    "node_modules/installed/index.ts": 'export const padding = () => " ".repeat(4 - 12);',
  });
  expect(await command(folder, { hazards: true })).toBe("");
});
