// Implicit types in the real bundlers and linters.
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { bundled, bundlers } from "../support/bundlers.js";
import { implicitProject, markedIn, reportedIn, sources } from "../support/implicit.js";
import { link } from "../support/npm.js";

const pages = `import type { PosInt, PosZInt } from "anyvals/implicit";
export const pages = (items: PosZInt, size: PosInt): PosZInt => Math.ceil(items / size);`;
/** It does not mention the package. */
const caller = (size) => `import { pages } from "./pages.js";\nconsole.log(pages(45, 1), pages(45, ${size}));`;

test.each(Object.entries(bundlers))("%s builds valid values as they are, and refuses others", async (_, { build }) => {
  const folder = bundled("7", { "pages.ts": pages, "main.ts": caller(20) });
  expect(await build(folder)).toBe("");
  expect(folder.read("out/main.js")).not.toMatch(/anyvals(?!-)|PosInt/i);
  expect(await folder.node("out/main.js")).toEqual({ status: 0, output: "45 3\n" });
  folder.write({ "main.ts": caller(0) });
  expect(await build(folder)).toMatch(/TS700009: PosInt must be an integer from 1 to 2147483647, but got 0/);
});

test("ESLint reports the marked lines", async () => {
  const folder = implicitProject("6", sources);
  link(folder.root, "node_modules/typescript-eslint");
  folder.write({
    "eslint.config.js": `import anyvals from "anyvals/eslint";
      import { parser } from "typescript-eslint";
      export default [{ files: ["**/*.{ts,tsx}"], languageOptions: { parser } }, anyvals.configs.recommended];`,
  });
  const { output } = await folder.node(resolve("node_modules/eslint/bin/eslint.js"), "--format=json");
  const lines = JSON.parse(output).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column }) => `${filePath}(${line},${column}): error TS0:`),
  );
  expect(reportedIn(sources, lines.join("\n"))).toEqual(markedIn(sources));
});
