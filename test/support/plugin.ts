// What the ts-patch plugin must emit, in any module format.
import { SourceMap } from "node:module";
import { expect } from "vitest";
import { outcome, programs } from "./erasure.js";
import { everyType, expectAgreement } from "./inlined.js";
import { plugin, project, tsconfig } from "./project.js";

/** Files whose emitted code needs an import that no expression in them names, once its calls are erased. */
const hiddenUses = {
  "library.ts": `export { PosInt } from "anyvals";
export { Port } from "./port.js";
export class Db {}
export namespace Inner { export const size = 1; }
export const h = (_: string, props: { n: number }) => props.n;`,
  "view.tsx": `/** @jsx L.h */
import * as L from "./library.js";
declare global { namespace JSX { interface IntrinsicElements { b: object } } }
export const result = <b n={L.PosInt(1)} />;`,
  "decorated.ts": `import * as a from "./library.js";
import * as b from "./library.js";
import * as c from "./library.js";
import * as d from "./library.js";
import { Db, Port } from "./library.js";
export const result: unknown[] = [a.Port(1), b.Port(2), c.Port(3), d.Port(4), Port(5)];
Object.assign(Reflect, { metadata: (_: string, type: unknown) => void result.push([type].flat().map((each: any) => each?.name)) });
const mark = (..._: unknown[]) => {};
@mark export class Service { constructor(_: a.Db, __: Db) {} }
export class Members {
  @mark field?: b.Db;
  @mark method(): c.Db { return {}; }
  other(@mark ..._: d.Db[]) {}
}`,
  "aliased.ts": `import * as lib from "./library.js";
import * as exported from "./library.js";
import Inner = lib.Inner;
export { exported };
export const result = [lib.Port(1), exported.Port(2), Inner.size];`,
  "evaluated.ts": 'import { PosInt } from "anyvals";\nexport const result = [PosInt(1), eval("typeof PosInt")];',
  "hidden.ts": `import * as aliased from "./aliased.js";
import * as decorated from "./decorated.js";
import * as evaluated from "./evaluated.js";
import * as view from "./view.js";
declare const console: { log(text: string): void };
console.log(JSON.stringify([aliased, decorated, evaluated, view].map(({ result }) => result)));`,
};

const shapes = {
  "every.ts": everyType,
  "gone.ts": `import { PosInt, type PosZInt } from "anyvals";
import * as av from "anyvals";
export const size: PosInt = PosInt(42);
export const offset: PosZInt = av.PosZInt(0);
export const inferred = PosInt(43);`,
  "kept.ts": `import { Int, PosInt, PosZInt } from "anyvals";
export const size = PosInt(1);
export const read = PosZInt.parseString("2").get() + PosZInt(3);
export { Int };`,
  "licence.ts": '/*! The licence */\nimport { PosInt } from "anyvals";\nexport const size = PosInt(1);',
};

/** Builds with plain tsc and with the plugin. Both must print the same, and the plugin must have erased. */
export async function expectErasure(compiler, { type = "module", entry = plugin, ...more } = {}) {
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const outputs = { outDir: "out", rootDir: ".", sourceMap: true, declaration: true };
  const options = { plugins: [entry], jsx: "react", ...outputs, ...decorators, ...more };
  const settings = { "package.json": { type }, "tsconfig.json": tsconfig(options, { include: ["*"] }) };
  const folder = project(compiler, { ...programs, ...hiddenUses, ...shapes, ...settings });
  const clean = { status: 0, output: "" };
  expect(await folder.run("tsc", "--outDir", "plain", "--noCheck", "--declaration", "false")).toEqual(clean);
  expect(await folder.run("tspc")).toEqual(clean);

  expect(await folder.node("plain/main.js")).toEqual(outcome);
  expect(await folder.node("out/main.js")).toEqual(outcome);
  const plain = await folder.node("plain/hidden.js");
  expect(plain).toEqual({ status: 0, output: expect.stringContaining('["Db","Db"]') });
  expect(await folder.node("out/hidden.js")).toEqual(plain);

  // The calls that are left have no constant argument.
  const left = [...folder.read("out/literals.js").matchAll(/(?:Int|Double|Long|Port)\)?\(+(\w*)/g)];
  expect(left.map(([, argument]) => argument)).toEqual(["flag", "next", "calls"]);
  expect(folder.read("out/inlined.js")).not.toMatch(/(Int|Local|Count|Float|Long)\.(isValid|from)/);
  expect(folder.read("out/port.js")).toContain("Port = /* @__PURE__ */ ");

  const gone = folder.read("out/gone.js");
  expect(gone).toContain("size = 42;");
  expect(gone).not.toContain("anyvals");
  expect(folder.read("out/gone.d.ts")).toContain("export declare const inferred: PosInt;");

  const line = gone.split("\n").findIndex((text) => text.includes("= 43"));
  const place = new SourceMap(JSON.parse(folder.read("out/gone.js.map"))).findEntry(
    line,
    gone.split("\n")[line].indexOf("43"),
  );
  expect([place.originalLine, place.originalColumn]).toEqual([4, "export const inferred = PosInt(".length]);

  expect(folder.read("out/kept.js")).not.toMatch(/\bPosInt\b/);
  const used = await folder.node(
    "-e",
    'import("./out/kept.js").then((m) => console.log([m.read, m.Int.MaxValue].join(" ")))',
  );
  expect(used.output).toBe("5 2147483647\n");

  expect(folder.read("out/licence.js")).toContain("/*! The licence */");
  if (type === "module") await expectAgreement(folder.read("out/every.js"));
}
