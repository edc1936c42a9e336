import { describe, expect, test } from "vitest";
import { expectBytesKept } from "../support/fix.js";
import { errorSites, everyCompiler, plugin, project, tsconfig } from "../support/project.js";

const header = 'import { PosInt } from "anyvals";';
const clean = `${header}\nexport const size = PosInt(1);`;
const broken = `${header}\nexport const size = PosInt.ensuringValid(0);`;

describe.each(everyCompiler)("TypeScript %s", (compiler) => {
  test("a clean project passes, and nothing is written", async () => {
    const options = { incremental: true, declaration: true, outDir: "out", plugins: [plugin] };
    const folder = project(compiler, { "tsconfig.json": tsconfig(options), "main.ts": clean });
    expect(await folder.run("anyvals", "check")).toEqual({ status: 0, output: "No errors in 1 file.\n" });
    expect(["out", "main.js", "tsconfig.tsbuildinfo"].filter(folder.has)).toEqual([]);
  });

  test("positions hold after a BOM, CRLF and text beyond ASCII", async () => {
    const lines = [header, "// größe 数 😀", 'export const a = ["😀é", PosInt(0), PosInt.ensuringValid(0)];', ""];
    const folder = project(compiler, {
      "tsconfig.json": `\ufeff${JSON.stringify(tsconfig())}`,
      "bom.ts": `\ufeff${header} PosInt(0);`,
      "crlf.ts": lines.join("\r\n"),
      "utf16.ts": Buffer.from(`\ufeff${lines.join("\n")}`, "utf16le"),
    });
    const { output } = await folder.run("anyvals", "check");
    const third = (name) => [
      `${name}(3,${lines[2].indexOf("0") + 1}) TS700001`,
      `${name}(3,${lines[2].lastIndexOf("0") + 1}) TS700003`,
    ];
    expect(errorSites(output)).toEqual([
      `bom.ts(1,${header.length + 9}) TS700001`,
      ...third("crlf.ts"),
      ...third("utf16.ts"),
    ]);
    expect(output).toMatch(/\nFound 5 errors in 3 files\.\n$/);
  });

  test("a solution is followed, with no build first", async () => {
    const part = (include, references = []) => tsconfig({ composite: true, outDir: "out" }, { include, references });
    const folder = project(compiler, {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }] },
      "tsconfig.app.json": part(["src"], [{ path: "./lib" }]),
      "tsconfig.node.json": tsconfig({ noEmit: true, allowImportingTsExtensions: true }, { include: ["tool.ts"] }),
      "lib/tsconfig.json": part(["."]),
      "lib/size.ts": `${broken}\nexport const NONE = 1 - 1;`,
      "src/main.ts": `${header}\nimport { NONE } from "../lib/size.js";\nPosInt.ensuringValid(NONE);`,
      "tool.ts": broken,
    });
    const { status, output } = await folder.run("anyvals", "check");
    expect(errorSites(output)).toEqual([
      "lib/size.ts(2,42) TS700003",
      "src/main.ts(3,22) TS700003",
      "tool.ts(2,42) TS700003",
    ]);
    expect(status).toBe(1);
  });

  test("a file is judged exactly if the compiler checks it", async () => {
    const folder = project(compiler, {
      "tsconfig.json": tsconfig({ allowJs: true }),
      "checked.js": `// @ts-check\n${broken}`,
      "loose.js": broken,
      "off.ts": `// @ts-nocheck\n${broken}`,
      "main.ts": 'import "library/index.js";',
      "node_modules/library/index.ts": broken,
    });
    expect(errorSites((await folder.run("anyvals", "check")).output)).toEqual([
      "checked.js(3,42) TS700003",
      "node_modules/library/index.ts(2,42) TS700003",
    ]);
  });

  test("a terminal gets code frames", async () => {
    const folder = project(compiler, {
      "tsconfig.json": tsconfig(),
      "main.ts": broken,
      "terminal.cjs": "Object.assign(process.stdout, { isTTY: true, hasColors: () => false });",
    });
    const { output } = await folder.node("-r", "./terminal.cjs", folder.bin("anyvals"), "check");
    expect(output).toContain("main.ts:2:42 - error TS700003: This always throws");
    expect(output).toContain(`2 ${broken.split("\n")[1]}\n  ${" ".repeat(41)}~\n`);
  });
});

test("--fix keeps encodings on TypeScript 6 too", () => expectBytesKept("6"));

test("a site that needs a long run of answers is followed to its end", async () => {
  const names = Array.from({ length: 100 }, (_, index) => `n${index}`);
  const constants = names.map((name, index) => `const ${name} = ${99 - index} * 1;`).join("");
  const source = `${header}${constants}\n[${names.join(",\n")}] as PosInt[];`;
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": source });
  expect(errorSites((await folder.run("anyvals", "check")).output)).toEqual(["main.ts(101,1) TS700004"]);
});

test("the command needs no require of ES modules", async () => {
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.ts": clean });
  const result = await folder.node("--no-experimental-require-module", folder.bin("anyvals"), "check");
  expect(result).toEqual({ status: 0, output: "No errors in 1 file.\n" });
});
