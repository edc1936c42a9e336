// Files of ways in. Strict flow reports each line marked "bad", and the other rules each marked "always".
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { errorLines, project, tsconfig } from "./project.js";

const sources = {
  "flows.ts": readFileSync("test/data/flows.txt", "utf8"),
  "more.ts": readFileSync("test/prover/flows.txt", "utf8"),
};
const linesOf = (name) => sources[name].split(/\r?\n/);
const marked = (mark) =>
  Object.keys(sources).flatMap((name) =>
    linesOf(name).flatMap((line, index) => (mark.test(line) ? [`${name}:${index + 1} ${line}`] : [])),
  );

/** Runs a command with or without the switch, and gives its errors. */
export async function expectFlows(compiler, isStrict, options, ...command) {
  const folder = project(compiler, { ...sources, "tsconfig.json": tsconfig({ noEmit: true, ...options }) });
  const { output } = await folder.run(...command);
  const errors = errorLines(output);
  expect(
    errors.filter((error) => !/ TS700\d\d\d/.test(error)),
    output,
  ).toEqual([]);
  const found = errors.map((error) => {
    const [, name, line] = /^(.+?)\((\d+),/.exec(error);
    return `${name}:${line} ${linesOf(name)[line - 1]}`;
  });
  expect([...new Set(found)].sort()).toEqual(marked(isStrict ? /\/\/ (bad|always)$/ : /\/\/ always$/).sort());
  return errors;
}
