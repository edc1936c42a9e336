// The main job on one bundler. test/tools has all four.
import anyvals from "anyvals/esbuild";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { project, tsconfig } from "../support/project.js";

test("the esbuild plugin erases and inlines, and refuses a bad literal", async () => {
  const main = (size) => `import { PosInt } from "anyvals";
export const read = (n: number) => PosInt.from(n) ?? PosInt(${size});`;
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": main(20) });
  const options = { absWorkingDir: folder.root, entryPoints: ["main.ts"], bundle: true, format: "esm", write: false };
  const bundle = () => build({ ...options, logLevel: "silent", plugins: [anyvals()] });

  const [{ text }] = (await bundle()).outputFiles;
  expect(text).not.toContain("anyvals");
  const { read } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  expect([3, 0, 1.5].map(read)).toEqual([3, 20, 20]);

  folder.write({ "main.ts": main(0) });
  const error = { text: expect.stringMatching(/^TS700001/), location: { line: 2, column: 60, length: 1 } };
  await expect(bundle()).rejects.toMatchObject({ errors: [error] });
});

test.each([
  [{ strictflow: true }, "there is no option strictflow"],
  [{ strictFlow: "yes" }, "the option strictFlow must be a boolean"],
  [{ project: ["a", "b"] }, "the option project must be a string"],
  ["tsconfig.json", "the options must be an object"],
])("the options %j are refused", (options, words) => {
  expect(() => anyvals(options)).toThrow(words);
});
