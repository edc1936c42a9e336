import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { openService } from "../../transformer/service/service.js";
import { prelude, tables } from "../support/claims.js";
import { sources as fixtures } from "../support/fixtures.js";
import { expectDefinition, expectMarked, implicitProject, markedIn, sources } from "../support/implicit.js";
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
  test("every place where a value meets a type", async () => {
    const files = { "places.tsx": sources["places.tsx"] };
    expect(await expectDefinition("7", files)).toEqual(markedIn(files));
  });

  test("the rules' fixtures", async () => {
    // Literal calls make brands, so stock tsc refuses these ones even with implicit types.
    const convert = (text) => madeImplicit(text).replace(/PosInt\(port\);|.*\/\/ notLiteral$/gm, "");
    const files = Object.fromEntries(Object.entries(fixtures).map(([name, text]) => [name, convert(text)]));
    expect((await expectDefinition("7", files)).length).toBeGreaterThan(50);
  });

  test.each([
    ["--strictFlow", ["data/flows", "prover/flows", "data/false-proofs", "prover/false-proofs"]],
    ["--hazards", ["data/hazards", "prover/hazards"]],
  ])("the fixtures for %s", async (flag, names) => {
    const read = (name) => madeImplicit(readFileSync(`test/${name}.txt`, "utf8").replaceAll("\r\n", "\n"));
    const files = Object.fromEntries(names.map((name) => [`${name.replace(/\W/g, "_")}.ts`, read(name)]));
    const options = { lib: ["es2023", "dom"], types: ["node"], typeRoots: [resolve("node_modules/@types")] };
    const failing = await expectDefinition("7", files, options, flag);
    expect(markedIn(files).filter((line) => !failing.includes(line))).toEqual([]);
  });

  // TypeScript 5 and 6 find most of their casts in another way than 7 does.
  const runs = [...tables.map((path) => [path, "7"]), ["test/data/everyday-claims.txt", "6"]];
  test.each(runs)("%s on TypeScript %s, with each cast as an argument", async (path, compiler) => {
    const table = readFileSync(path, "utf8");
    const rows = table.match(/^[+-] .*/gm);
    const helpers = table.match(/(?<=^= ).*/gm) ?? [];
    const names = helpers.map((helper) => /^\w+ (\w+)/.exec(helper)[1]);
    const first = `${madeImplicit(prelude)} import { ${names} } from "./helpers.js"; function take<T>(value: T): T { return value; }`;
    const files = {
      "main.ts": [first, ...rows.map((row, index) => `export const f${index} = ${withoutCasts(row.slice(2))};`)].join(
        "\n",
      ),
      "helpers.ts": [madeImplicit(prelude), ...helpers.map((helper) => `export ${helper}`)].join("\n"),
    };
    const options = { lib: ["esnext", "dom"], allowUnreachableCode: true };
    // Only strict flow reports an `any` that is passed on without a cast.
    const failing = await expectDefinition(compiler, files, options, "--strictFlow");
    const fails = (index) => failing.some((line) => line.startsWith(`main.ts:${index + 2} `));
    // Stock tsc lets an `unknown` be cast, but not passed as a number.
    const isWrong = (row, index) => (row[0] === "-" ? !fails(index) : fails(index) && !row.includes(": unknown"));
    expect(rows.filter(isWrong)).toEqual([]);
  });
});
