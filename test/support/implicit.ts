// Files with implicit types. Stock tsc accepts each, and we report exactly the lines marked "bad".
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { errorLines, project, tsconfig } from "./project.js";

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

export const sources = {
  "design.ts": read("test/data/implicit.txt"),
  "places.tsx": read("test/implicit/places.txt"),
};

/** Each marked line, as `file:line text`. */
export const markedIn = (files) =>
  Object.entries(files)
    .flatMap(([name, text]) =>
      text.split("\n").flatMap((line, index) => (line.endsWith("// bad") ? [`${name}:${index + 1} ${line}`] : [])),
    )
    .sort();

/** Each line that has an error, in the same form. */
export function reportedIn(files, output) {
  const found = errorLines(output).map((error) => {
    const [, name, line] = /([\w.]+)\((\d+),\d+\): error/.exec(error) ?? [];
    return name ? `${name}:${line} ${files[name]?.split("\n")[line - 1]}` : error;
  });
  return [...new Set(found)].sort();
}

export const implicitProject = (compiler, files, options = {}) =>
  project(compiler, { ...files, "tsconfig.json": tsconfig({ jsx: "preserve", noEmit: true, ...options }) });

/** Runs a command that prints as `tsc` does. All its errors must be ours. */
export async function expectMarked(compiler, options, ...command) {
  const { output } = await implicitProject(compiler, sources, options).run(...command);
  expect(reportedIn(sources, output)).toEqual(markedIn(sources));
  expect(errorLines(output).filter((error) => !/ TS700\d\d\d/.test(error))).toEqual([]);
}

/**
 * The definition of implicit types: a line fails exactly when it fails with branded types after `--fix`. `files` have
 * implicit types, on lines where `--fix` can add its imports without moving any. Gives the lines that fail.
 */
export async function expectDefinition(compiler, files, options = {}, ...flags) {
  const branded = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll('"anyvals/implicit"', '"anyvals"')]),
  );
  const [implicit, fixed] = await Promise.all([
    implicitProject(compiler, files, options).run("anyvals", "check", ...flags),
    implicitProject(compiler, branded, options).run("anyvals", "check", "--fix", ...flags),
  ]);
  const failing = reportedIn(files, implicit.output);
  expect(failing).toEqual(reportedIn(files, fixed.output));
  return failing;
}
