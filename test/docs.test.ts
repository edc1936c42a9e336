// Each `ts` block of the manual is a module of its own. A line that ends in `// error: words` must fail to compile
// with those words, and no other line may. A line `expression; // => value` is run, and must give that value.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { errorLines, project, tsconfig } from "./support/project.js";

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`),
);
const text = (page) => readFileSync(page, "utf8").replaceAll("\r\n", "\n");
const blocks = pages.flatMap((page) =>
  [...text(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    name: `${page.replace(/\W+/g, "_")}_${index}`,
    code,
  })),
);

function docsProject(files) {
  const folder = project("7", files);
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of Object.keys(devDependencies).filter((name) => !folder.has(`node_modules/${name}`))) {
    mkdirSync(dirname(folder.path("node_modules", name)), { recursive: true });
    symlinkSync(resolve("node_modules", name), folder.path("node_modules", name), "junction");
  }
  return folder;
}

test("every block compiles, but for the errors that it shows", async () => {
  const folder = docsProject({
    "tsconfig.json": tsconfig({
      types: ["node"],
      lib: ["es2022", "dom", "dom.iterable"],
      moduleDetection: "force",
      noEmit: true,
    }),
    ...Object.fromEntries(blocks.map(({ name, code }) => [`${name}.ts`, code])),
  });
  const expected = blocks.flatMap(({ name, code }) =>
    code.split("\n").flatMap((line, index) => {
      const words = line.match(/\/\/ error: (.+)$/)?.[1];
      return words ? [[`${name}.ts(${index + 1},`, words]] : [];
    }),
  );
  const { status, output } = await folder.run("anyvals", "check", "--strictFlow");
  const errors = errorLines(output);
  const shown = (error, [place, words]) => error.startsWith(place) && error.includes(words);
  expect(errors.filter((error) => !expected.some((each) => shown(error, each)))).toEqual([]);
  expect(expected.filter((each) => !errors.some((error) => shown(error, each)))).toEqual([]);
  expect(status === 0, output).toBe(expected.length === 0);
});

test("every result that a block shows is the real one", async () => {
  const runnable = blocks.filter(({ code }) => code.includes("// =>"));
  const toScript = (code) => {
    const checked = code
      .replace(/^.*\/\/ error: .*$/gm, "")
      .replace(
        /^(.+); +\/\/ => (.+)$/gm,
        (line, actual, value) => `same(${actual}, ${value}, ${JSON.stringify(line)});`,
      );
    expect(checked.replace(/^same\(.*$/gm, "")).not.toContain("// =>");
    return transformSync(checked, { loader: "ts" }).code;
  };
  const folder = docsProject({
    "main.js": `
      import { deepStrictEqual } from "node:assert";
      import { inspect } from "node:util";
      import { Bad, Good } from "anyvals";
      const same = (actual, value, line) => deepStrictEqual(actual, value, line + " gave " + inspect(actual, { depth: 9 }));
      Object.assign(globalThis, { Bad, Good, same });
      ${runnable.map(({ name }) => `await import("./${name}.js");`).join("\n")}`,
    ...Object.fromEntries(runnable.map(({ name, code }) => [`${name}.js`, toScript(code)])),
  });
  const { status, output } = await folder.node("main.js");
  expect(status, output).toBe(0);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [...text(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
  expect(links.filter((link) => !existsSync(resolve(dirname(page), link)))).toEqual([]);
});
