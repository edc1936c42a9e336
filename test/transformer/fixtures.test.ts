// A line of a fixture that must fail ends in a comment: the rule's name, or "compiler". The file beside it holds
// our diagnostics in full.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { errorLines, everyCompiler, patchable, plugin, project, tsconfig } from "../support/project.js";

const rules = {
  700001: "invalidLiteral",
  700002: "notLiteral",
  700003: "alwaysThrows",
  700004: "falseCast",
  700005: "unprovenCast",
  700006: "step",
  700007: "anyArgument",
  700008: "droppedDigits",
};
const folder = "test/transformer/fixtures";
const read = (name) => readFileSync(`${folder}/${name}`, "utf8").replaceAll("\r\n", "\n");
const names = readdirSync(folder)
  .filter((name) => !name.endsWith(".errors"))
  .sort();
const sources = Object.fromEntries(names.map((name) => [name, read(name)]));

const marked = names.flatMap((name) =>
  sources[name].split("\n").flatMap((line, index) => {
    const rule = line.match(/; \/\/ (\w+)$/)?.[1];
    return rule ? [`${name}:${index + 1} ${rule}`] : [];
  }),
);
const ours = names.flatMap((name) =>
  existsSync(`${folder}/${name}.errors`) ? errorLines(read(`${name}.errors`)) : [],
);

async function expectFixtureErrors(compiler, options, ...command) {
  const fixtures = project(compiler, { ...sources, "tsconfig.json": tsconfig({ jsx: "preserve", ...options }) });
  const { status, output } = await fixtures.run(...command);
  const errors = errorLines(output);
  const found = errors.map((error) => {
    const [, name, line, code] = error.match(/^(.+?)\((\d+),\d+\): error TS(\d+)/);
    return `${name}:${line} ${rules[code] ?? "compiler"}`;
  });
  expect(found, output).toEqual(marked);
  expect(errors.filter((error) => /TS7000\d\d/.test(error))).toEqual(ours);
  return status;
}

test.each(everyCompiler)("anyvals check on TypeScript %s", async (compiler) => {
  expect(await expectFixtureErrors(compiler, {}, "anyvals", "check")).toBe(1);
});

describe.each(patchable)("tspc on TypeScript %s", (compiler) => {
  test("as a program transformer", async () => {
    expect(await expectFixtureErrors(compiler, { plugins: [plugin] }, "tspc")).toBe(2);
  });

  test("as a source transformer", async () => {
    expect(await expectFixtureErrors(compiler, { plugins: [{ transform: plugin.transform }] }, "tspc")).toBe(2);
  });
});

test("every rule has a fixture", () => {
  expect(new Set(marked.map((mark) => mark.split(" ")[1]))).toEqual(new Set([...Object.values(rules), "compiler"]));
});
