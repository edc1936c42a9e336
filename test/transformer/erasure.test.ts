import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { patchable, plugin, project, tsconfig } from "../support/project.js";

const meaning = `import * as av from "anyvals";
import { NegInt, PosDouble, PosInt, PosLong } from "anyvals";
import { Port } from "./port.js";
declare const console: { log(text: string): void };
let calls = 0;
const next = (): PosInt => (calls++, PosInt(7));
const companion = () => (calls++, PosInt);
enum Level { On = 1 }
class Box { size = PosInt(9); static #all = [PosInt(8)]; static all = () => Box.#all; }
const pick = (flag: boolean, size = PosInt(6)) => PosInt(flag ? 1 : 2) * size;
const results = [
  PosInt(5).toString(),
  PosDouble(1.5).toFixed(2),
  NegInt(-2) ** 2,
  1 - NegInt(-2),
  -NegInt(-2),
  PosInt(next()),
  PosInt((calls++, 3)),
  companion()(4),
  PosInt(PosInt(0x10)),
  PosInt(Level.On),
  av.PosZInt(1_000),
  String(PosLong(9223372036854775807n)),
  Port(80),
  pick(true),
  new Box().size,
  Box.all(),
  \`\${PosInt(1)}\`,
  typeof NegInt(-1),
  calls,
];
console.log(JSON.stringify(results));`;
const expected = ["5", "1.50", 4, 3, 2, 7, 3, 4, 16, 1, 1000, "9223372036854775807", 80, 6, 9, [8], "1", "number", 3];

const port = `import { defineRange, Int } from "anyvals";
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });`;

const sources = {
  "meaning.ts": meaning,
  "port.ts": port,
  "gone.ts": `import { PosInt, type PosZInt } from "anyvals";
import * as av from "anyvals";
export const size: PosInt = PosInt(42);
export const offset: PosZInt = av.PosZInt(0);
export const inferred = PosInt(43);`,
  "kept.ts": `import { Int, PosInt, PosZInt } from "anyvals";
export const size = PosInt(1);
export const read = PosZInt.parseString("2").get() + PosZInt(3);
export { Int };`,
  "effects.ts": 'import { Port } from "./port.js";\nexport const http = Port(80);',
  "unproven.ts":
    'import { PosInt } from "anyvals";\nconst sizes: PosInt[] = [];\nexport const size = PosInt(sizes[0]);',
  "licence.ts": '/*! The licence */\nimport { PosInt } from "anyvals";\nexport const size = PosInt(1);',
  "library.ts": 'export { PosInt } from "anyvals";\nexport const h = (_: string, props: { n: number }) => props.n;',
  "view.tsx": `/** @jsx L.h */
import * as L from "./library.js";
declare global { namespace JSX { interface IntrinsicElements { b: object } } }
if (<b n={L.PosInt(1)} /> !== 1) throw new Error();`,
};

describe.each(patchable)("TypeScript %s", (compiler) => {
  test.each([
    ["ES modules", "module", {}, plugin],
    ["ES modules, verbatim", "module", { verbatimModuleSyntax: true }, plugin],
    ["CommonJS", "commonjs", {}, plugin],
    ["CommonJS for ES2020, by a source transformer", "commonjs", { target: "es2020" }, { transform: plugin.transform }],
  ])("%s", async (_, type, more, entry) => {
    const options = { plugins: [entry], jsx: "react", sourceMap: true, declaration: true, ...more };
    const folder = project(compiler, { ...sources, "package.json": { type }, "tsconfig.json": tsconfig(options) });
    expect(await folder.run("tspc")).toEqual({ status: 0, output: "" });

    expect(JSON.parse((await folder.node("meaning.js")).output)).toEqual(expected);
    // The calls that are left have no constant argument.
    const left = [...folder.read("meaning.js").matchAll(/(?:Int|Double|Long|Port)\)?\(+(\w*)/g)];
    expect(left.map(([, argument]) => argument)).toEqual(["flag", "next", "calls"]);

    const gone = folder.read("gone.js");
    expect(gone).toContain("size = 42;");
    expect(gone).not.toContain("anyvals");
    expect(folder.read("gone.d.ts")).toContain("export declare const inferred: PosInt;");

    const line = gone.split("\n").findIndex((text) => text.includes("= 43"));
    const place = new SourceMap(JSON.parse(folder.read("gone.js.map"))).findEntry(
      line,
      gone.split("\n")[line].indexOf("43"),
    );
    expect([place.originalLine, place.originalColumn]).toEqual([4, "export const inferred = PosInt(".length]);

    expect(folder.read("kept.js")).not.toMatch(/\bPosInt\b/);
    const used = await folder.node(
      "-e",
      'import("./kept.js").then((m) => console.log([m.read, m.Int.MaxValue].join(" ")))',
    );
    expect(used.output).toBe("5 2147483647\n");

    expect(folder.read("licence.js")).toContain("/*! The licence */");
    expect(await folder.node("view.js")).toEqual({ status: 0, output: "" });
    expect(folder.read("effects.js")).toContain("./port.js");
    expect((await folder.node("unproven.js")).output).toContain("PosInt must be an integer from 1");
  });
});
