// Tables of claims, one function a line. "+" must compile, and "-" must be reported by a rule of ours.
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

const rowsOf = (path) =>
  readFileSync(path, "utf8")
    .split(/\r?\n/)
    .filter((line) => /^[+-] /.test(line));
const rows = ["test/data/claims.txt", "test/prover/claims.txt"].flatMap(rowsOf);

export async function expectClaims(compiler) {
  const source = [prelude, ...rows.map((row, index) => `export const f${index} = ${row.slice(2)};`)].join("\n");
  const options = { noEmit: true, lib: ["esnext"], jsx: "preserve", allowUnreachableCode: true };
  const { output } = await project(compiler, { "tsconfig.json": tsconfig(options), "main.ts": source }).run(
    "anyvals",
    "check",
  );
  const errorsAt = (index) => errorLines(output).filter((line) => line.startsWith(`main.ts(${index + 2},`));
  const wrong = rows.flatMap((row, index) => {
    const errors = errorsAt(index);
    const isRight =
      row[0] === "+" ? !errors.length : errors.length && errors.every((line) => /TS70000[456]/.test(line));
    return isRight ? [] : [`${row}\n${errors.join("\n")}`];
  });
  expect(wrong.join("\n")).toBe("");
  expect(errorLines(output).filter((line) => !/^main\.ts\((?!1,)/.test(line))).toEqual([]);
}
