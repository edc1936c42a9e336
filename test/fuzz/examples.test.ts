// Every example that a message ends with is real: the code goes wrong when it is run on it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { prelude } from "../support/claims.js";
import { openChecker } from "./checker.js";
import { exampleIn, falseExamples } from "./examples.js";
import { goesWrong } from "./written.js";

function open() {
  const checker = openChecker({ examples: true });
  onTestFinished(checker.close);
  return checker;
}
const linesOf = (path) => readFileSync(path, "utf8").split(/\r?\n/);

test("the examples for false claims are real", () => {
  const tables = readdirSync("test/data").filter((name) => name.endsWith("claims.txt"));
  const lines = [...tables.map((name) => `test/data/${name}`), "test/prover/claims.txt"].flatMap(linesOf);
  const marked = (mark) => lines.filter((line) => line.startsWith(`${mark} `)).map((line) => line.slice(2));
  const [helpers, rows] = [marked("=").join(" "), marked("-")];
  const source = [`${prelude} ${helpers}`, ...rows.map((row, index) => `export const f${index} = ${row};`)];
  const errors = open().errorsIn({ "main.ts": source.join("\n") }, ["--lib", "esnext,dom"]);

  const results = rows.map((row, index) => {
    const { message = "" } = errors.find((error) => error.line === index + 2 && exampleIn(error.message)) ?? {};
    const stepType = /step out of (\w+)/.exec(message)?.[1];
    return { row, message, isReal: message && goesWrong(row, exampleIn(message), { helpers, stepType }) };
  });
  const withExample = results.filter(({ message }) => message);
  expect(withExample.filter(({ isReal }) => !isReal)).toEqual([]);
  expect(withExample.length).toBeGreaterThan(100);
});

test("the examples for hazards are real", () => {
  const [name] = readdirSync("test/data").filter((each) => each.startsWith("hazards"));
  const lines = linesOf(`test/data/${name}`);
  const errors = open().errorsIn({ "main.ts": lines.join("\n") }, ["--hazards"]);
  const withExample = errors.filter(({ message }) => exampleIn(message));
  const unreal = withExample.filter(({ line, message }) => {
    const [, code] = /^export const \w+ = (.*); \/\/ bad/.exec(lines[line - 1]);
    return !goesWrong(code, exampleIn(message), { hazards: true });
  });
  expect(unreal).toEqual([]);
  expect(withExample.length).toBeGreaterThan(10);
});

test("the examples for generated programs are real", () => {
  const tally = { examples: 0 };
  expect(falseExamples(open(), { seed: 1, count: 5 }, tally).join("\n")).toBe("");
  expect(tally.examples).toBeGreaterThan(10);
});

test("an example that does not fail is caught", () => {
  const row = "(a: PosInt, xs: string[]) => (a - xs.length) as PosInt";
  const goesWrongOn = (inputs) => goesWrong(row, exampleIn(`For example: ${inputs}.`), {});
  expect(["a = 1, xs.length = 1", "a = 2, xs.length = 1", "a = 0, xs.length = 0"].map(goesWrongOn)).toEqual([
    true,
    false,
    false,
  ]);
});
