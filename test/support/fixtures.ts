// The rules' one fixture suite. A line that must fail ends in a comment: the rule's name, or "compiler". The file
// beside it holds our diagnostics in full.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { errorLines, project, tsconfig } from "./project.js";

export const rules = {
  700001: "invalidLiteral",
  700002: "notLiteral",
  700003: "alwaysThrows",
  700004: "falseCast",
  700005: "unprovenCast",
  700006: "step",
  700007: "anyArgument",
  700008: "droppedDigits",
  700009: "mismatch",
};
const folder = "test/transformer/fixtures";
const read = (name) => readFileSync(`${folder}/${name}`, "utf8").replaceAll("\r\n", "\n");
const names = readdirSync(folder)
  .filter((name) => !name.endsWith(".errors"))
  .sort();

/** Each fixture's text, by file name. */
export const sources = Object.fromEntries(names.map((name) => [name, read(name)]));

/** Each marked line, as `file:line rule`. */
export const marked = names.flatMap((name) =>
  sources[name].split("\n").flatMap((line, index) => {
    const rule = line.match(/; \/\/ (\w+)$/)?.[1];
    return rule ? [`${name}:${index + 1} ${rule}`] : [];
  }),
);

/** Our diagnostics in order, as `file(line,column): error TS700001: message`. */
export const findings = names.flatMap((name) =>
  existsSync(`${folder}/${name}.errors`) ? errorLines(read(`${name}.errors`)) : [],
);

export const fixtureProject = (compiler, options = {}) =>
  project(compiler, { ...sources, "tsconfig.json": tsconfig({ jsx: "preserve", ...options }) });

/** Runs a command that prints as `tsc` does on the fixtures, and gives its exit code. */
export async function expectFixtureErrors(compiler, options, ...command) {
  const { status, output } = await fixtureProject(compiler, options).run(...command);
  const errors = errorLines(output);
  const found = errors.map((error) => {
    const [, name, line, code] = error.match(/^(.+?)\((\d+),\d+\): error TS(\d+)/);
    return `${name}:${line} ${rules[code] ?? "compiler"}`;
  });
  expect(found, output).toEqual(marked);
  expect(errors.filter((error) => /TS700\d\d\d/.test(error))).toEqual(findings);
  return status;
}
