// fast-check declares its classes once for `import` and once for `require`, and the two do not mix.
import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { project, tsconfig } from "../support/project.js";
import { compilers } from "../support/verdicts.js";

const source = `
  import { defineRange, type Infer, Int, PosInt, PosLong, refine } from "anyvals";
  import { arbitrary, invalidArbitrary } from "anyvals/fast-check";
  import * as fc from "fast-check";
  const Port = defineRange("Port", Int, { min: 1, max: 65535 });
  const Even = refine("Even", PosInt, (n) => n % 2 === 0, "even");
  export const counts = arbitrary(PosInt);
  const ports: fc.Arbitrary<Infer<typeof Port>> = arbitrary(Port);
  const evens: fc.Arbitrary<Infer<typeof Even>> = arbitrary(Even);
  const longs: fc.Arbitrary<bigint> = invalidArbitrary(PosLong);
  // @ts-expect-error
  const wrong: fc.Arbitrary<PosInt> = invalidArbitrary(PosInt);
  fc.assert(fc.property(fc.array(counts), ports, evens, longs, (ns, port, even, long) =>
    [...ns, port, even].every((n: PosInt) => n > 0) && !PosLong.isValid(long)));
  const { counterexample } = fc.check(fc.property(counts, counts, (x, y) => x <= y), { seed: 1 });
  if (String(counterexample) !== "2,1") throw new Error(String(counterexample));`;

const versions = compilers.map((compiler) => [compiler, "fast-check"]);
if (compilers.includes("7")) versions.push(["7", "fast-check3"]);

test.each(versions)("TypeScript %s and %s, by import and by require", async (compiler, installed) => {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ declaration: true, outDir: "out" }),
    "main.mts": source,
    "main.cts": source,
    "anyvals-env.d.ts": compiler === "6" ? "interface AnyvalsLiterals { a: 0; b: 1; c: 1n }" : "",
  });
  symlinkSync(resolve("node_modules", installed), folder.path("node_modules/fast-check"), "junction");
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
  for (const file of ["out/main.mjs", "out/main.cjs"])
    expect(await folder.node(file)).toEqual({ status: 0, output: "" });
});

test("a fast-check that is too old is named when an arbitrary is made", async () => {
  const folder = project(undefined, {
    // Version 2 has these classes, and no Value.
    "node_modules/fast-check/package.json": { type: "module", exports: "./index.js" },
    "node_modules/fast-check/index.js": `export class Arbitrary {}; export class Stream {}; export const __version = "2.25.0";`,
    "main.js": `import { Int } from "anyvals"; import { arbitrary } from "anyvals/fast-check"; arbitrary(Int);`,
  });
  expect((await folder.node("main.js")).output).toContain("needs fast-check 3 or newer, but found 2.25.0");
});
