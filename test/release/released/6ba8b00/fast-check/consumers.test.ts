// fast-check declares its classes once for `import` and once for `require`, and the two do not mix.
import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { everyCompiler, project, tsconfig } from "../support/project.js";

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
    [...ns, port, even].every((n: PosInt) => n > 0) && !PosLong.isValid(long)));`;

test.each(everyCompiler)("TypeScript %s, by import and by require", async (compiler) => {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ declaration: true, outDir: "out" }),
    "main.mts": source,
    "main.cts": source,
    "anyvals-env.d.ts": compiler === "6" ? "interface AnyvalsLiterals { a: 0; b: 1; c: 1n }" : "",
  });
  symlinkSync(resolve("node_modules/fast-check"), folder.path("node_modules/fast-check"), "junction");
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
  for (const file of ["out/main.mjs", "out/main.cjs"])
    expect(await folder.node(file)).toEqual({ status: 0, output: "" });
});
