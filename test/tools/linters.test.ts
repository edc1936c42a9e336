// anyvals/eslint in the real ESLint 9 and 10, and in oxlint.
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, fixtureProject, sources } from "../support/fixtures.js";
import { eslintOf, oxlint, withESLint } from "../support/linters.js";
import { project, tsconfig } from "../support/project.js";

const header = 'import { PosInt } from "anyvals";';

describe.each([
  ["ESLint 9", "5.9", eslintOf("eslint9")],
  ["ESLint 10", "6", eslintOf("eslint")],
  ["oxlint", "7", oxlint],
])("%s with TypeScript %s", (_, compiler, lint) => {
  test("the fixtures give the findings that the command does", async () => {
    const found = await lint(fixtureProject(compiler), {}, ...Object.keys(sources));
    expect(found.map(({ file, line, column, message }) => `${file}(${line},${column}): ${message}`)).toEqual(
      findings.map((finding) => finding.replace(/error TS\d+: /, "")),
    );
  });

  test("its fixes are those of --fix, and strict flow is a rule of its own", async () => {
    const lib = `import type { PosInt, PosZInt } from "anyvals";
      export declare const one: PosInt, pages: (note: string, size: PosInt) => void, skip: (count: PosZInt) => void;`;
    const main = `\ufeffimport { one, pages, skip } from "./lib.js";\r
pages("größe 😀", 20);\r
skip(one - 1);\r
pages("", 0);\r
pages("", JSON.parse("1"));\r\n`;
    const files = { "tsconfig.json": tsconfig(), "lib.ts": lib, "main.ts": main };
    const [linted, fixed] = [project(compiler, files), project("7", files)];
    await fixed.run("anyvals", "check", "--fix");
    expect(fixed.read("main.ts")).toContain('pages("größe 😀", PosInt(20));\r\nskip((one - 1) as PosZInt);');

    const rules = { "anyvals/strict-flow": "error" };
    // oxlint makes one pass of fixes in a run, and these two both add an import.
    for (let run = compiler === "7" ? 2 : 1; run > 0; run--) await lint(linted, rules, "--fix", "main.ts");
    expect(linted.read("main.ts")).toBe(fixed.read("main.ts"));
    const left = await lint(linted, rules, "main.ts");
    expect(left.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual(["5 anyvals/valid", "6 anyvals/strict-flow"]);
  });
});

// ESLint misplaces the fixes of every rule in such a file, including its own.
test("oxlint fixes a file with a repeated byte order mark at the right place", async () => {
  const main = (size) => `\ufeff\ufeffimport { PosInt } from "anyvals";\nexport const size: PosInt = ${size};\n`;
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": main("20") });
  await oxlint(folder, {}, "--fix", "main.ts");
  expect(folder.read("main.ts")).toBe(main("PosInt(20)"));
});

test("an editor's unsaved text is judged, against the other files as they are saved", async () => {
  const folder = withESLint(
    project("6", { "tsconfig.json": tsconfig(), "size.ts": "export const SIZE = 2 - 1;", "main.ts": header }),
  );
  const line = 'export const a = ["größe 数 😀", PosInt(0), PosInt.ensuringValid(SIZE)];';
  folder.write({
    "editor.js": `import { writeFileSync } from "node:fs";
      import eslint from ${JSON.stringify(createRequire(import.meta.url).resolve("eslint"))};
      const linter = new eslint.ESLint();
      const lint = async (filePath, text) => {
        const [{ messages }] = await linter.lintText(text, { filePath });
        console.log(messages.map((m) => m.messageId + " " + m.line + ":" + m.column + "-" + m.endColumn).join());
      };
      const text = ${JSON.stringify(`\ufeff${header} import { SIZE } from "./size.js";\r\n${line}`)};
      await lint("main.ts", text);
      await lint("size.ts", "export const SIZE = 1 - 1;");
      await lint("never-saved.ts", text);
      writeFileSync("size.ts", "export const SIZE = 1 - 1;");
      await lint("main.ts", text);
      await lint("main.ts", "");`,
  });
  const at = (code, word) => `TS${code} 2:${line.indexOf(word) + 1}-${line.indexOf(word) + 1 + word.length}`;
  const literal = at(700001, "0");
  const { output } = await folder.node("editor.js");
  expect(output.split("\n")).toEqual([literal, "", literal, `${literal},${at(700003, "SIZE")}`, "", ""]);
});

test("a project is named in the settings, and a missing one is said on each TypeScript file", async () => {
  const files = { "types.json": tsconfig(), "main.ts": `${header} PosInt(0);` };
  const messages = async (more) =>
    (await eslintOf("eslint")(withESLint(project("6", files), more))).map(({ file, message }) => `${file}: ${message}`);
  expect(await messages({})).toEqual([expect.stringContaining("main.ts: there is no tsconfig.json")]);
  expect(await messages({ settings: { anyvals: { project: "types.json" } } })).toEqual([
    expect.stringContaining("main.ts: PosInt must be"),
  ]);
});

test("require gives a plugin that opens TypeScript 7, and the types fit ESLint's", async () => {
  const folder = project("7", {
    "tsconfig.json": tsconfig({ noEmit: true }),
    "config.ts": `import anyvals from "anyvals/eslint";
      import { defineConfig } from "eslint/config";
      export default defineConfig(anyvals.configs.recommended, { plugins: { anyvals } });`,
    "lint.cjs": `const anyvals = require("anyvals/eslint");
      const config = [{ files: ["*.ts"] }, anyvals.configs.recommended];
      const messages = new (require("eslint").Linter)().verify('${header} PosInt(0);', config, "main.ts");
      console.log(messages.map(({ ruleId }) => ruleId).join());`,
  });
  symlinkSync(resolve("node_modules/eslint"), folder.path("node_modules/eslint"), "junction");
  expect(await folder.node("lint.cjs")).toEqual({ status: 0, output: "anyvals/valid\n" });
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
});
