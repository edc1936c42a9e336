// Each `ts` block is a module of its own. A line that ends in `// error: words` must fail to compile with those words,
// and no other line may. A line `expression; // => value` is run, and must give that value.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { errorLines, project, tsconfig } from "./project.js";

export const textOf = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

/** The `ts` blocks of Markdown text, each named after its file and its place in it. */
export const blocksOf = (file, markdown = textOf(file)) =>
  [...markdown.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    name: `${file.replace(/\W+/g, "_")}_${index}`,
    code,
  }));

/** The first code block in a language under a heading of the manual, so that a test can run what the page shows. */
export function documented(page, heading, language) {
  const [, section = ""] = textOf(`docs/${page}.md`).split(`# ${heading}\n`);
  const [, code] = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms").exec(section) ?? [];
  if (!code) throw new Error(`${page}.md has no ${language} block under ${heading}`);
  return code;
}

function examplesProject(files) {
  const folder = project("7", files);
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of Object.keys(devDependencies).filter((name) => !folder.has(`node_modules/${name}`))) {
    mkdirSync(dirname(folder.path("node_modules", name)), { recursive: true });
    symlinkSync(resolve("node_modules", name), folder.path("node_modules", name), "junction");
  }
  return folder;
}

/** Checks the blocks. Gives the errors that occurred, and those that the blocks show, as a place and some words. */
export async function checkBlocks(blocks, ...flags) {
  const folder = examplesProject({
    "tsconfig.json": tsconfig({
      types: ["node"],
      lib: ["es2022", "dom", "dom.iterable"],
      moduleDetection: "force",
      noEmit: true,
    }),
    ...Object.fromEntries(blocks.map(({ name, code }) => [`${name}.ts`, code])),
  });
  const shown = blocks.flatMap(({ name, code }) =>
    code.split("\n").flatMap((line, index) => {
      const words = line.match(/\/\/ error: (.+)$/)?.[1];
      return words ? [[`${name}.ts(${index + 1},`, words]] : [];
    }),
  );
  const { status, output } = await folder.run("anyvals", "check", ...flags);
  const errors = errorLines(output);
  expect([status === 0, errors.length === 0], output).toEqual([shown.length === 0, shown.length === 0]);
  return { errors, shown };
}

export async function expectResults(blocks) {
  const runnable = blocks.filter(({ code }) => code.includes("// =>"));
  expect(runnable).not.toEqual([]);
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
  const folder = examplesProject({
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
}
