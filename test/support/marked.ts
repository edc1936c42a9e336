// Programs in which the command must report exactly the lines that are marked "bad".
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect } from "vitest";
import { errorLines, project, tsconfig } from "./project.js";

function projectOf(compiler, paths) {
  const sources = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, readFileSync(path, "utf8")]));
  const options = {
    noEmit: true,
    lib: ["es2023", "dom"],
    allowJs: true,
    checkJs: true,
    types: ["node"],
    typeRoots: [resolve("node_modules/@types")],
  };
  return { sources, folder: project(compiler, { ...sources, "tsconfig.json": tsconfig(options) }) };
}

async function expectMarked({ sources, folder }, ...flags) {
  const lines = Object.entries(sources).flatMap(([name, text]) =>
    text.split(/\r?\n/).map((line, index) => ({ place: `${name}(${index + 1},`, line })),
  );
  const { status, output } = await folder.run("anyvals", "check", ...flags);
  expect(status, output).toBe(1);
  const errors = errorLines(output);
  expect(errors.filter((error) => !/ TS700\d\d\d/.test(error))).toEqual([]);
  const reported = lines.filter(({ place }) => errors.some((error) => error.startsWith(place)));
  expect(reported).toEqual(lines.filter(({ line }) => /\S.*\/\/ bad\b/.test(line)));
  return errors;
}

export function expectFalseProofs(compiler) {
  const paths = {
    "given.ts": "test/data/false-proofs.txt",
    "more.ts": "test/prover/false-proofs.txt",
    "script.js": "test/prover/false-proofs.js.txt",
  };
  return expectMarked(projectOf(compiler, paths), "--strictFlow");
}

/** Gives the errors that the switch adds. */
export async function expectHazards(compiler) {
  const program = projectOf(compiler, { "given.ts": "test/data/hazards.txt", "more.ts": "test/prover/hazards.txt" });
  expect((await program.folder.run("anyvals", "check")).status).toBe(0);
  return expectMarked(program, "--hazards");
}
