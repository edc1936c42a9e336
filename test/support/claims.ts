// Tables of claims, one function a line. "+" must compile, and "-" must be reported by a rule of ours.
// A line that starts with "=" declares a helper that the others call.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { types } from "./oracle.js";
import { errorLines, project, tsconfig } from "./project.js";

const own = {
  Percent: "Int, { min: 0, max: 100 }",
  Byte: "Int, { min: 0, max: 255 }",
  Quantity: "Int, { min: 1, max: 10000 }",
  Unit: "Double, { min: 0, max: 1 }",
  Price: "PosZFiniteDouble, { max: 1e9, multipleOf: 0.01 }",
  Fives: "Int, { multipleOf: 5 }",
};

/** One line, with the built-in types and a few of a user's. */
export const prelude = [
  `import { defineRange, type Infer, refine, ${types.map(({ name }) => name).join(", ")} } from "anyvals";`,
  'import * as math from "anyvals/math";',
  ...Object.entries(own).map(([name, rest]) => `const ${name} = defineRange("${name}", ${rest});`),
  'const Even = refine("Even", Int, (n) => n % 2 === 0, "even");',
  ...[...Object.keys(own), "Even"].map((name) => `type ${name} = Infer<typeof ${name}>;`),
  "declare function effect(...all: unknown[]): boolean; declare function fail(): never;",
  "declare function assert(condition: unknown, message?: string): asserts condition;",
].join(" ");

export const tables = ["test/data/claims.txt", "test/data/everyday-claims.txt", "test/prover/claims.txt"];

const linesOf = (path, pattern) =>
  readFileSync(path, "utf8")
    .split(/\r?\n/)
    .filter((line) => pattern.test(line));

/** Checks a table, and gives each row with its errors. The helpers are in the same file, or else imported. */
export async function checkClaims(compiler, path, isImported = false) {
  const rows = linesOf(path, /^[+-] /);
  const helpers = linesOf(path, /^= /).map((line) => line.slice(2));
  const names = helpers.map((helper) => /^\w+ (\w+)/.exec(helper)[1]);
  const header = `${prelude} ${isImported ? `import { ${names} } from "./helpers.js";` : helpers.join(" ")}`;
  const options = { noEmit: true, lib: ["esnext", "dom"], jsx: "preserve", allowUnreachableCode: true };
  const { output } = await project(compiler, {
    "tsconfig.json": tsconfig(options),
    "helpers.ts": isImported ? helpers.map((helper) => `export ${helper}`).join("\n") : "",
    "main.ts": [header, ...rows.map((row, index) => `export const f${index} = ${row.slice(2)};`)].join("\n"),
  }).run("anyvals", "check");
  const errors = errorLines(output);
  expect(errors.filter((line) => !/^main\.ts\((?!1,)/.test(line))).toEqual([]);
  expect(output).toMatch(/Found \d+ errors/);
  return rows.map((row, index) => ({ row, errors: errors.filter((line) => line.startsWith(`main.ts(${index + 2},`)) }));
}

/** Fails with the rows whose verdict is wrong, and gives the errors of the false ones. */
export async function expectClaims(compiler, path, isImported = false) {
  const results = await checkClaims(compiler, path, isImported);
  const isRight = ({ row, errors }) =>
    row[0] === "+" ? !errors.length : errors.length && errors.every((line) => /TS70000[456]/.test(line));
  const wrong = results.filter((result) => !isRight(result)).map(({ row, errors }) => [row, ...errors].join("\n"));
  expect(wrong.join("\n")).toBe("");
  return results.filter(({ row }) => row[0] === "-");
}
