import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { project, tsconfig } from "../support/project.js";

const consumer = `
  import { defineRange, type Infer, Int, PosInt, PosLong, refine } from "anyvals";
  import { toValibot } from "anyvals/valibot";
  import { toZod } from "anyvals/zod";
  import * as v from "valibot";
  import * as z from "zod";

  type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
  const Odd = refine("Odd", defineRange("Digit", Int, { min: 0, max: 9 }), (n) => n % 2 === 1, "odd");
  const inZod = z.object({ size: toZod(PosInt), id: toZod(PosLong), odd: toZod(Odd) });
  const inValibot = v.object({ size: toValibot(PosInt), id: toValibot(PosLong), odd: toValibot(Odd) });

  type Input = { size: number; id: bigint; odd: number };
  type Output = { size: PosInt; id: PosLong; odd: Infer<typeof Odd> };
  export const same: [true, true, true, true] = null! as [
    Same<z.input<typeof inZod>, Input>,
    Same<z.output<typeof inZod>, Output>,
    Same<v.InferInput<typeof inValibot>, Input>,
    Same<v.InferOutput<typeof inValibot>, Output>,
  ];
  // @ts-expect-error A plain number is no default.
  toZod(PosInt).default(0);

  const input = { size: 1, id: 2n, odd: 3 };
  if (!(toZod(PosInt) instanceof z.ZodNumber)) throw new Error("not the consumer's zod");
  if (inZod.parse(input).odd + v.parse(inValibot, input).odd !== 6) throw new Error("misread");`;

test("ES module and CommonJS consumers get the refined types, and their own host", async () => {
  const folder = project("7", { "tsconfig.json": tsconfig(), "main.mts": consumer, "main.cts": consumer });
  for (const host of ["zod", "valibot"])
    symlinkSync(resolve("node_modules", host), folder.path("node_modules", host), "junction");
  for (const result of [await folder.run("tsc"), await folder.node("main.mjs"), await folder.node("main.cjs")])
    expect(result).toEqual({ status: 0, output: "" });
});

test("with an old host, the call says which version it needs", async () => {
  const folder = project(undefined, {
    // zod 4 ships zod 3 as well. Valibot's stand-in has only what its versions all have.
    "node_modules/zod/index.js": `module.exports = require(${JSON.stringify(resolve("node_modules/zod/v3/index.cjs"))});`,
    "node_modules/valibot/index.js": "exports.number = () => ({});",
    "main.js": `
      import { PosInt } from "anyvals";
      import { toValibot } from "anyvals/valibot";
      import { toZod } from "anyvals/zod";
      for (const convert of [toZod, toValibot]) try { convert(PosInt); } catch (error) { console.log(error.message); }`,
  });
  expect((await folder.node("main.js")).output).toBe(
    "anyvals/zod needs zod 4 or later\nanyvals/valibot needs Valibot 1.0 or later\n",
  );
});
