// Programs that a careless edit would change: those of data/edits.txt, and those that need several files.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { execute, projectWith } from "./edited-programs.js";
import { errorLines } from "./project.js";

const rows = readFileSync("test/data/edits.txt", "utf8")
  .split("\n")
  .filter((line) => /^\w/.test(line))
  .map((line) => ({ mode: line.slice(0, 3).trim(), code: line.slice(4).replaceAll("\\n", "\n") }));

const header = 'import { PosDouble, PosInt, PosSafeInt } from "anyvals";\nimport { Port } from "./port.js";\n';
const globals = { "globals.d.ts": "declare const console: { log(...values: unknown[]): void };" };

const filesOf = (...modes) =>
  Object.fromEntries(
    rows.flatMap(({ mode, code }, index) =>
      modes.includes(mode) ? [[`row${index}.${mode === "js" ? "js" : "ts"}`, header + code]] : [],
    ),
  );

const printedBy = async (folder, names, options) =>
  Object.fromEntries((await execute(folder, names, options)).map(({ printed }, index) => [names[index], printed]));

const { "row3.ts": literalParameter, ...erasedRows } = filesOf("js", "ts");

export async function expectRowsErased(compiler) {
  const complete = {
    "implicit.ts": 'import { PosInt } from "anyvals/implicit";\nconsole.log(PosInt(5), PosInt.isValid(0));',
    "whole.ts": `import { NegZWhole, PosWhole, Whole } from "anyvals";
console.log(PosWhole(3), Whole(1e21), PosWhole.isValid(2 ** 60), Whole.isValid(1 / 0), NegZWhole.from(-0.5));`,
    // TypeScript 5.4 treats a file as binary if such a byte is among its first 256.
    "latin1.ts": Buffer.from(
      `${header}// ${"-".repeat(256)} é° é° é°\nconsole.log(1000 + PosInt(20) + 300, PosInt.isValid(4));`,
      "latin1",
    ),
  };
  const files = {
    ...erasedRows,
    ...complete,
    "absent.ts": `${header}console.log(PosInt.from(null), PosInt.from(undefined));`,
  };
  const [folder, names] = [projectWith(compiler, { ...files, ...globals }), Object.keys(files)];
  const before = await printedBy(folder, names);
  expect(before).toMatchObject({
    "row0.js": "port.ts runs\n50\n",
    "whole.ts": "3 1e+21 true false undefined\n",
    "latin1.ts": "1320 true\n",
  });
  const after = await execute(folder, names, { erase: true });
  for (const [index, name] of names.entries()) {
    expect(after[index].printed, name).toBe(before[name]);
    if (name in complete) expect(after[index].code, name).not.toContain('from "anyvals');
  }
}

/** A value may differ from its literal type, so its check must stay. */
export async function expectLiteralTypesChecked(compiler) {
  const attempt = (setUp, value) =>
    `${header}${setUp}\ntry { console.log(PosInt(${value})); } catch { console.log("refused"); }`;
  const files = {
    "parameter.ts": literalParameter,
    "field.ts": attempt('class A { n: 5 = JSON.parse("0"); }', "new A().n"),
    "readonly.ts": attempt('class A { readonly n: 5 = JSON.parse("0"); }\nconst a = new A();', "a.n"),
    "static.ts": attempt('class A { static n: 5 = JSON.parse("0"); }', "A.n"),
    "property.ts": attempt(`const o: { n: 5 } = JSON.parse('{"n":0}');`, "o.n"),
    "element.ts": attempt('const pair: [5] = JSON.parse("[0]");', "pair[0]"),
    "constant.ts": attempt('const n: 5 = JSON.parse("0");', "n"),
    "destructured.ts": attempt(`const { n }: { n: 5 } = JSON.parse('{"n":0}');`, "n"),
    "narrowed.ts": attempt("let n: 0 | 5 = 5;\nconst clear = () => { n = 0; };\nclear();", "n"),
  };
  const names = Object.keys(files);
  const printed = await printedBy(projectWith(compiler, { ...files, ...globals }), names, { erase: true });
  expect(printed).toEqual(Object.fromEntries(names.map((name) => [name, "refused\n"])));
}

const level = (back) => `import { defineRange, type Infer, Int } from "anyvals";
import "./${back}.js";
export const Level = defineRange("Level", Int, { min: 1, max: 5 });
export type Level = Infer<typeof Level>;`;

/** Each of these is imported by the module that it imports. */
const cycles = {
  "level.ts": level("top"),
  "top.ts": `import { Level } from "./level.js";
export const read = (n: number) => Level.isValid(n);
const start: Level = 3;
console.log(start);`,
  "hoisted.ts": `import "./caller.js";
import type { PosInt } from "anyvals";
export function size(): PosInt { return 3; }`,
  "caller.ts": 'import { size } from "./hoisted.js";\nconsole.log(size());',
};

const modules = {
  "two-calls.ts": `${header}console.log(Port(8000 + 80), Port(400 + 43));`,
  "namespace.ts": 'import * as ports from "./port.js" // no semicolon\nconsole.log(ports.Port(8000 + 80))',
  "shadowed-use.ts": `${header}const f = (Port: () => 1) => Port();\nconsole.log(f(() => 1), Port(8000 + 80));`,
  "never-loaded.ts": `${header}const f = (Port: () => 1) => Port(), port: Port = 80;\nconsole.log(f(() => 1), port);`,
  "prototype.ts": `${header}const __proto__ = 3, o: Record<string, PosInt> = { __proto__ };\nconsole.log(Object.keys(o));`,
  "sign.ts":
    'import { NegInt } from "anyvals"\nconst a = Math.sign(2)\nconst b = 7\nNegInt(-b * 1 - 1)\nNegInt(-Math.abs(b))\nconsole.log(a, b)',
  "whole.ts": `import { PosWhole, type PosZWhole } from "anyvals";
let count: PosZWhole = 0;
count += 2;
const next: PosWhole = count + 1;
console.log(count, next, PosWhole(60 * 5));`,
  // A literal call would throw here.
  "literal-type.ts": `${header}const f = (n: 5): PosInt => n;\nconsole.log(f(JSON.parse("0")));`,
  "places.ts": `import type { PosZWhole } from "anyvals";
const counts: PosZWhole[] = [0, 0], grid = [counts], i = Number("0");
const tally = { get n(): PosZWhole { console.log("get"); return 0; }, set n(n) { console.log("set", n); } };
counts[i] += 1; counts[i + 1]! += 2; grid[0][i] += 4; tally.n += 8; (tally["n"]) += 16;
console.log(counts);`,
  "patterns.ts": `${header}let a = PosInt(9), rest: PosInt[] = [];
[a, ...rest] = [1, 2, a % 3 + 1];
for ([a] of [[4], [5]]) console.log(a, rest);
for ({ a } of [{ a: 6 }]) console.log(a);`,
  "const-cast.js": `import { take } from "./tools.js";\ntake(/** @type {const} */ (7));`,
  "arguments.ts": `${header}const f = (...all: PosInt[]) => all;\nconsole.log(f(${Array.from({ length: 5 }, (_, n) => n + 1)}).join());`,
};

/** Written out in full, these assignments would evaluate something twice. */
export async function expectEffectsNotRepeated(compiler) {
  const text = `import { PosZWhole } from "anyvals";
let i = 0;
const counts = [PosZWhole(0)], next = () => i++, box = { get counts() { return next(), counts; } };
counts[i++] += 1;
counts[next()] += 1;
box.counts[0] += 1;`;
  const folder = projectWith(compiler, { "main.ts": text });
  const { output } = await folder.run("anyvals", "check", "--fix");
  expect(folder.read("main.ts")).toBe(text);
  expect(errorLines(output)).toEqual(Array(3).fill(expect.stringContaining("store its object and key in variables")));
}

export async function expectJsDocAdvice(compiler) {
  const program = (value) => `import { PosInt } from "anyvals";\nimport { take } from "./tools.js";\ntake(${value});`;
  const files = { "bare.js": program("2 * 3"), "cast.js": program("/** @type {PosInt} */ (2 * 3)") };
  const { output } = await projectWith(compiler, files).run("anyvals", "check", "--fix");
  expect(errorLines(output)).toEqual([
    expect.stringMatching(/^bare.js.*write \/\*\* @type {PosInt} \*\/ \(…\) around it/),
  ]);
}

export async function expectRowsFixed(compiler) {
  const files = { ...filesOf("fix"), ...modules };
  const names = [...Object.keys(files), "level.ts", "hoisted.ts"];
  const folder = projectWith(compiler, { ...files, ...cycles, ...globals });
  const before = await printedBy(folder, names);
  expect(before).toMatchObject({ "row4.ts": "30\n", "row5.ts": "port.ts runs\n8080\n", "level.ts": "3\n" });
  const { output } = await folder.run("anyvals", "check", "--fix");
  expect(await printedBy(folder, names)).toEqual(before);
  expect(errorLines(output)).toEqual([]);
  expect(folder.read("hoisted.ts")).toContain("return 3 as PosInt;");
  expect(await folder.run("tsc", "--noEmit")).toEqual({ status: 0, output: "" });
}
