// The examples in the manual and in doc comments are tests: see support/examples.ts.
import { existsSync, readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expect, test } from "vitest";
import { blocksOf, checkBlocks, expectResults, textOf } from "./support/examples.js";

const pages = [".", "docs", "transformer/prover", "test/fuzz"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`),
);

// An example in a doc comment is kept short by leaving out its imports.
const entries = ["anyvals", "anyvals/locale", "anyvals/math", "anyvals/validate", "anyvals/compile"];
const imports = await Promise.all(
  entries.map(async (entry) => `import { ${Object.keys(await import(entry))} } from "${entry}";\n`),
);
const hovers = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .flatMap((name) => blocksOf(`src/${name}`, textOf(`src/${name}`).replace(/^ +\* ?/gm, "")))
  .map(({ name, code }) => ({ name, code: imports.join("") + code }));

// The tutorial's blocks are the files of one project, and have a test of their own.
const blocks = [...pages.filter((page) => page !== "docs/tutorial.md").flatMap((page) => blocksOf(page)), ...hovers];

test("every block compiles, except for the errors that it shows", async () => {
  expect(hovers).not.toEqual([]);
  const { errors, shown } = await checkBlocks(blocks, "--strictFlow", "--hazards");
  const matches = (error, [place, words]) => error.startsWith(place) && error.includes(words);
  expect(errors.filter((error) => !shown.some((each) => matches(error, each)))).toEqual([]);
  expect(shown.filter((each) => !errors.some((error) => matches(error, each)))).toEqual([]);
});

test("every result that a block shows is the real one", () => expectResults(blocks));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? resolve(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
