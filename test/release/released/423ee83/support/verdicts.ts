import { expect } from "vitest";
import { everyCompiler, project, tsconfig } from "./project.js";

/** Each one-line statement's errors from a real `tsc`, joined as one text; "" for none. `prelude` must compile. */
export async function verdictsOf(compiler, prelude, statements, files = {}) {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ noEmit: true, noErrorTruncation: true }, { files: ["main.ts"] }),
    "main.ts": `${prelude};\n${statements.join(";\n")};`,
    ...files,
  });
  const { status, output } = await folder.run("tsc");
  const first = prelude.split("\n").length + 1;
  const verdicts = statements.map(() => "");
  for (const error of output.split(/^(?=\S)/m).filter(Boolean)) {
    const index = /^main\.ts\((\d+),/.exec(error)?.[1] - first;
    expect(index, error).toBeGreaterThanOrEqual(0);
    verdicts[index] += error;
  }
  expect(status === 0).toBe(output === "");
  return verdicts;
}

/** The sentence that a literal check put in a compile error; any other verdict as it is. */
export const sentence = (verdict) => /"([\w ]+ (?:must be|cannot check) [^"]+)"/.exec(verdict)?.[1] ?? verdict;

/** `npm test` asks the quickest compiler. test/matrix/types loads the same tests again, to ask the others. */
export const compilers = everyCompiler.filter((compiler) => (compiler === "7") !== (import.meta.env.MODE === "matrix"));
