// The same result types from each real compiler, with and without bare literals, and in emitted declarations.
import { expect, test } from "vitest";
import { everyCompiler, project, tsconfig } from "../support/project.js";

const expected = {
  "m.add(count, x as a.PosZInt)": "a.PosSafeInt",
  "m.add(count, x as a.NegInt)": "a.Int",
  "m.add(x as a.Double, x as a.Double)": "number",
  "m.add(x as any, count)": "number",
  "m.add(Port(80), 1)": "a.PosSafeInt",
  "m.subtract(count, 1)": "a.PosZInt",
  "m.subtract(x as a.PosLong, 1n)": "a.PosZLong",
  "m.multiply(x as a.PosFiniteDouble, x as a.PosFiniteDouble)": "a.PosZDouble",
  "m.multiply(count, x as 1 | -1)": "a.NonZeroSafeInt",
  "m.divide(count, 2)": "a.PosFiniteFloat",
  "m.divide(x as a.PosLong, x as 1n | -1n)": "a.Long",
  "m.remainder(x as a.PosZSafeInt, count)": "a.PosZInt",
  "m.abs(x as a.NegInt)": "a.PosSafeInt",
  "m.sqrt(x as a.PosZDouble)": "a.PosZDouble",
  "m.sum([count, 1])": "a.PosSafeInt",
  "m.sum(x as a.PosInt[])": "a.PosZFiniteFloat",
  "m.mean(x as a.Every<a.NegFiniteDouble>)": "a.NegFiniteDouble",
  "m.toInt(x as a.PosDouble)": "a.PosZInt",
  "m.toLong(count)": "a.PosLong",
  "m.toFloat(x as a.NegLong)": "a.NegFiniteFloat",
  "m.toRadians(x as a.PosDouble)": "a.PosZDouble",
  "m.toHexString(-1)": "string",
  "[...m.until(0, count)]": "a.PosZInt[]",
  "[...m.to(count, 1, -1)]": "a.PosInt[]",
  "next(count)": "a.PosSafeInt",
};
const refused = [
  "m.add(count, 1n)",
  "m.add(x as number | bigint, 1)",
  "m.divide(1, 0)",
  "m.sqrt(x as a.Int)",
  "m.to(1, 9, 0)",
];

const source = `
  import * as a from "anyvals";
  import * as m from "anyvals/math";
  declare const x: never, count: a.PosInt;
  const Port = a.defineRange("Port", a.Int, { min: 1, max: 65535 });
  type Same<A, B> = [A, B, 0] extends [B, A, 1 & A] ? false : [A, B] extends [B, A] ? true : false;
  export const next = <T extends a.PosInt>(n: T) => m.add(n, 1);
  export const bounded = <T extends a.PosInt>(n: T): a.PosSafeInt => m.add(n, 1);
  ${Object.entries(expected)
    .map(([code, type], i) => `export const r${i} = ${code}; true satisfies Same<typeof r${i}, ${type}>;`)
    .join("\n")}
  ${refused.map((code) => `// @ts-expect-error\n${code};`).join("\n")}`;
const bare = "interface AnyvalsLiterals { a: 0; b: 1; c: -1; d: 2; e: 0.5; f: 1n; g: -1n }";

test.each(
  everyCompiler.flatMap((compiler) => [
    [compiler, "off"],
    [compiler, "on"],
  ]),
)("TypeScript %s, bare literals %s", async (compiler, mode) => {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    }),
    "main.ts": source,
    "anyvals-env.d.ts": mode === "on" ? bare : "",
  });
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
  const declarations = folder.read("out/main.d.ts");
  expect(declarations).toContain("r0: a.PosSafeInt;");
  expect(declarations).toContain('(n: T) => m.Computed<"add", T, 1');
});
