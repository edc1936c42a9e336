import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { openService } from "../../transformer/service/service.js";
import { prelude } from "../support/claims.js";
import { sources as fixtures } from "../support/fixtures.js";
import { expectDefinition, expectMarked, implicitProject, sources } from "../support/implicit.js";
import { errorSites, everyCompiler, patchable, plugin, project, tsconfig } from "../support/project.js";

const header = 'import type { PosInt } from "anyvals/implicit";';

describe.each(everyCompiler)("TypeScript %s", (compiler) => {
  test("stock tsc accepts every line", async () => {
    expect(await implicitProject(compiler, sources).run("tsc")).toEqual({ status: 0, output: "" });
  });

  test("the command reports the marked lines", () => expectMarked(compiler, {}, "anyvals", "check"));

  test("the service follows edits, also of a referenced project", () => {
    const part = (rest?) => tsconfig({ composite: true, outDir: "out" }, rest);
    const library = (value) => `${header}
      export function widest(size: PosInt): PosInt;
      export function widest(size: number): number;
      export function widest(size: number) { return size; }
      export const SIZE = widest(${value});`;
    const folder = project(compiler, {
      "tsconfig.json": part({ include: ["src"], references: [{ path: "lib" }] }),
      "lib/tsconfig.json": part(),
      "lib/index.ts": library("1 as PosInt"),
      "src/size.ts": `${header} export type Size = PosInt;`,
      "src/main.ts": `import { SIZE } from "../lib/index.js"; import type { Size } from "./size.js";
        export const sizes: Size[] = [SIZE, 1];`,
      "src/other.ts": `${header} export const size: PosInt = 1;`,
    });
    const service = openService({ cwd: folder.root });
    onTestFinished(service.close);
    const quoted = () => {
      const { file, reports } = service.check("src/main.ts");
      return reports.map(({ start, end }) => file.text.slice(start, end));
    };
    const other = service.check("src/other.ts").reports;
    expect([quoted(), other]).toEqual([[], []]);
    // Stock tsc still declares SIZE as a PosInt.
    service.update("lib/index.ts", library(0));
    expect(quoted()).toEqual(["SIZE"]);
    service.update("src/size.ts", 'export type { NegInt as Size } from "anyvals/implicit";');
    expect(quoted()).toEqual(["SIZE", "1"]);
    service.update("src/size.ts", "export type Size = number;");
    expect(quoted()).toEqual([]);
    expect(service.check("src/other.ts").reports).toBe(other);
  });
});

describe.each(patchable)("ts-patch on TypeScript %s", (compiler) => {
  test("the program transformer reports the marked lines", () => expectMarked(compiler, { plugins: [plugin] }, "tspc"));

  test("the source transformer reports them too", () =>
    expectMarked(compiler, { plugins: [{ transform: plugin.transform }], noEmit: false, outDir: "out" }, "tspc"));

  test.each([[{ noEmit: true }], [{ noEmit: false, declaration: true }]])(
    "an incremental build with %o follows a change two imports away",
    async (options) => {
      const part = (value, type) => `export const SIZE = ${value} * 1;
        export type Size = import("anyvals/implicit").${type};`;
      const files = {
        "part.ts": part(1, "PosInt"),
        "middle.ts": 'export * from "./part.js";',
        "main.ts": 'import { SIZE, type Size } from "./middle.js";\nexport const size: Size = SIZE;',
      };
      const folder = implicitProject(compiler, files, {
        plugins: [plugin],
        incremental: true,
        outDir: "out",
        ...options,
      });
      const errorsWith = async (value, type) => {
        folder.write({ "part.ts": part(value, type) });
        return errorSites((await folder.run("tspc")).output);
      };
      const failed = ["main.ts(2,27) TS700009"];
      expect(await errorsWith(1, "PosInt")).toEqual([]);
      expect(await errorsWith(0, "PosInt")).toEqual(failed);
      expect(await errorsWith(0, "PosInt")).toEqual(failed);
      expect(await errorsWith(0, "PosZInt")).toEqual([]);
    },
  );

  test("nothing of the package or of the view is emitted", async () => {
    const main = `${header}\nexport const size: PosInt = 20;\nexport const sizes = [size];`;
    const folder = implicitProject(
      compiler,
      { "main.ts": main },
      { plugins: [plugin], noEmit: false, declaration: true },
    );
    expect(await folder.run("tspc")).toEqual({ status: 0, output: "" });
    expect(folder.read("main.js")).toBe("export const size = 20;\nexport const sizes = [size];\n");
    expect(folder.read("main.d.ts")).toContain("export declare const sizes: PosInt[];");
  });
});

/** Takes the types and companions from the other entry point, on the same line. */
const madeImplicit = (text) =>
  text.replace(/import (type )?\{([^}]*)\} from "anyvals";/g, (_, type = "", list) => {
    const names = list.split(",").filter((name) => name.trim());
    const isImplicit = (name) => /^\s*(type )?(Infer|\w*(Int|Long|Float|Double|Whole))\b/.test(name);
    const from = (module, some) => (some.length ? `import ${type}{${some}} from "${module}";` : "");
    const others = names.filter((name) => !isImplicit(name));
    return from("anyvals/implicit", names.filter(isImplicit)) + from("anyvals", others);
  });

/** Turns each `value as T` into `take<T>(value)`, where nothing but the type of a parameter says what is expected. */
function withoutCasts(code) {
  const file = ts.createSourceFile("row.ts", code, ts.ScriptTarget.Latest, true);
  function print(node) {
    if (
      ts.isAsExpression(node) &&
      /^(\w*(Int|Long|Float|Double|Whole)|Percent|Byte|Unit|Price)$/.test(node.type.getText())
    )
      return `take<${node.type.getText()}>(${print(node.expression)})`;
    let [text, copied] = ["", node.getStart()];
    node.forEachChild((child) => {
      text += code.slice(copied, child.getStart()) + print(child);
      copied = child.end;
    });
    return text + code.slice(copied, node.end);
  }
  return print(file);
}

describe("a line fails exactly when it fails with branded types after --fix", () => {
  test("the rules' fixtures", async () => {
    // Literal calls make brands, so stock tsc refuses these ones even with implicit types.
    const convert = (text) => madeImplicit(text).replace(/PosInt\(port\);|.*\/\/ notLiteral$/gm, "");
    const files = Object.fromEntries(Object.entries(fixtures).map(([name, text]) => [name, convert(text)]));
    expect((await expectDefinition("7", files)).length).toBeGreaterThan(50);
  });

  test.each(["test/data/claims.txt", "test/prover/claims.txt"])("%s, with each cast as an argument", async (path) => {
    const rows = readFileSync(path, "utf8").match(/^[+-] .*/gm);
    const lines = rows.map((row, index) => `export const f${index} = ${withoutCasts(row.slice(2))};`);
    const main = [`${madeImplicit(prelude)} declare function take<T>(value: T): T;`, ...lines].join("\n");
    const options = { lib: ["esnext"], allowUnreachableCode: true };
    // Only strict flow reports an `any` that is passed on without a cast.
    const failing = await expectDefinition("7", { "main.ts": main }, options, "--strictFlow");
    const isFalse = (index) => failing.some((line) => line.startsWith(`main.ts:${index + 2} `));
    expect(rows.filter((row, index) => row[0] === "-" && !isFalse(index))).toEqual([]);
    expect(failing.length).toBeLessThan(rows.length);
  });
});
