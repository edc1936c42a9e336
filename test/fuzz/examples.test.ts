// Every example that a message ends with is real: the code goes wrong when it is run on it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { prelude } from "../support/claims.js";
import { openChecker } from "./checker.js";
import { falseExamples, hasRunnableExample } from "./examples.js";
import { functionAt } from "./fixtures.js";
import { goesWrong } from "./written.js";

function open() {
  const checker = openChecker({ examples: true });
  onTestFinished(checker.close);
  return checker;
}
const linesOf = (path) => readFileSync(path, "utf8").split(/\r?\n/);

async function unrealOf(errors, isReal) {
  const results = await Promise.all(errors.map(isReal));
  return errors.filter((_, index) => !results[index]);
}

test("the examples for false claims are real", async () => {
  const tables = readdirSync("test/data").filter((name) => name.endsWith("claims.txt"));
  const lines = [...tables.map((name) => `test/data/${name}`), "test/prover/claims.txt"].flatMap(linesOf);
  const marked = (mark) => lines.filter((line) => line.startsWith(`${mark} `)).map((line) => line.slice(2));
  const [helpers, rows] = [marked("=").join(" "), marked("-")];
  const source = [`${prelude} ${helpers}`, ...rows.map((row, index) => `export const f${index} = ${row};`)];
  const errors = open().errorsIn({ "main.ts": source.join("\n") }, ["--lib", "esnext,dom"]);

  const withExample = errors.filter(({ message }) => hasRunnableExample(message));
  const unreal = await unrealOf(withExample, ({ line, message }) => goesWrong(rows[line - 2], message, { helpers }));
  expect(unreal).toEqual([]);
  expect(withExample.length).toBeGreaterThan(100);
});

test("no example has a search result that is impossible", () => {
  const source = `${prelude}
    export const end = (text: string) => (text.length - text.lastIndexOf("")) as Percent;
    export const twice = (text: string) =>
      text.indexOf("a") === -1 && text.lastIndexOf("a") >= 0 && (text.lastIndexOf("a") as PosInt);`;
  const messages = open()
    .errorsIn({ "main.ts": source }, [])
    .map(({ message }) => message);
  expect(messages).toEqual(Array(2).fill(expect.stringContaining("could not be proved")));
});

test.each(["test/data/hazards.txt", "test/prover/hazards.txt"])("the examples for %s are real", async (path) => {
  const lines = linesOf(path);
  const helpers = lines.filter((line) => line.startsWith("const ")).join("\n");
  const errors = open().errorsIn({ "main.ts": lines.join("\n") }, ["--hazards"]);
  const withExample = errors.filter(({ message }) => hasRunnableExample(message));
  const unreal = await unrealOf(withExample, ({ line, message }) => {
    const [, code] = /^export (?:const \w+ = )?(.*?);? \/\/ bad/.exec(lines[line - 1]);
    return goesWrong(code, message, { helpers, hazards: true });
  });
  expect(unreal).toEqual([]);
  expect(withExample.length).toBeGreaterThan(10);
});

test.each(["casts", "mismatch", "silenced", "steps"])("the examples for the fixture %s are real", async (name) => {
  const path = `test/transformer/fixtures/${name}.ts`;
  const withExample = linesOf(`${path}.errors`).filter(hasRunnableExample);
  const unreal = await unrealOf(withExample, (error) => {
    const [, line, message] = /\((\d+),\d+\): error TS\d+: (.*)/.exec(error);
    const { code, helpers } = functionAt(readFileSync(path, "utf8"), Number(line));
    return goesWrong(code, message, { helpers, line: Number(line) });
  });
  expect(unreal).toEqual([]);
  expect(withExample).not.toEqual([]);
});

test("the examples for generated programs are real", () => {
  const tally = { examples: 0 };
  expect(falseExamples(open(), { seed: 1, count: 5 }, tally).join("\n")).toBe("");
  expect(tally.examples).toBeGreaterThan(10);
});

test("an example that does not fail is caught", async () => {
  const row = "(a: PosInt, xs: string[]) => (a - xs.length) as PosInt";
  const goesWrongOn = (inputs) => goesWrong(row, `For example: ${inputs}.`);
  expect(
    await Promise.all(["a = 1, xs.length = 1", "a = 2, xs.length = 1", "a = 0, xs.length = 0"].map(goesWrongOn)),
  ).toEqual([true, false, false]);
});
