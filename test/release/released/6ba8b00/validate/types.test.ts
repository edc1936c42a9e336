import { expect, test } from "vitest";
import { errorsOf, typesOf } from "../support/compile.js";
import { everyCompiler, project, tsconfig } from "../support/project.js";

const prelude = `
  import { defineRange, type Infer, Int, PosDouble, PosInt, PosLong, PosZInt, refine } from "anyvals";
  import { parseLocalized } from "anyvals/locale";
  import { fields, optional } from "anyvals/validate";
  export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
  export const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
  declare const n: number`;

test("a record has its fields' types", () => {
  const expected = {
    "fields({ a: PosInt, b: optional(PosZInt, 3), c: optional(PosLong) }).read({}).get()":
      "{ a: PosInt; b: PosZInt; c: PosLong | undefined; }",
    "fields({ a: fields({ b: PosDouble.text }) }).read({}).get()": "{ a: { b: PosDouble; }; }",
    "fields({ a: optional(PosZInt, PosInt(3)) }).read({}).get()": "{ a: PosZInt; }",
    'fields({ a: z.enum(["x", "y"]), b: optional(v.string(), "") }).read({}).get()': '{ a: "x" | "y"; b: string; }',
    'parseLocalized(PosLong, "1", "de")': "Or<PosLong, Issue>",
  };
  const imports = 'import { z } from "zod"; import * as v from "valibot";';
  expect(typesOf(imports + prelude, Object.keys(expected))).toEqual(Object.values(expected));
});

const wrong = [
  "optional(PosInt, 0);",
  "optional(PosInt, n);",
  'optional(PosInt, "1");',
  "optional(PosInt, 1n);",
  "optional(PosInt, undefined);",
  "optional(PosInt, PosZInt(1));",
  "optional(Port, 70000);",
  "optional(Even, 2);",
  "optional(n ? PosInt : PosLong, 0);",
  "optional(fields({ a: PosInt }), { a: n });",
  "fields({ a: Number });",
  "fields({ a: { b: PosInt } });",
  "fields({ a: PosInt }).read({}).get().b;",
  "PosInt.show(fields({ a: optional(PosInt) }).read({}).get().a);",
  'parseLocalized(PosInt, "1");',
];

test("a wrong literal fallback is told the rule", () => {
  expect(errorsOf(prelude, ["optional(Port, 70000);"])[0]).toContain("from 1 to 65535");
});

test("known bare literals let no wrong fallback in", () => {
  const known = `${prelude}; declare global { interface AnyvalsLiterals { "0": 0; "1": 1; "2": 2; "70000": 70000 } }`;
  const errors = errorsOf(known, ["optional(fields({ a: PosInt }), { a: 1 });", ...wrong]);
  expect(errors.map(Boolean)).toEqual([false, ...wrong.map(() => true)]);
});

test.each(everyCompiler)("TypeScript %s refuses what is wrong, and declares what is right", async (compiler) => {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ declaration: true, emitDeclarationOnly: true }),
    "main.ts": `${prelude};
      export const Config = fields({ port: optional(Port, 80), db: fields({ id: optional(PosLong, 1n), even: Even }) });
      export const retries = optional(PosZInt);
      export const absent: Infer<typeof retries> = undefined;
      export const wrap = <T extends number>(v: import("anyvals").Factories<T>) => fields({ v });
      export const upTo = <const N extends number>(max: N) => defineRange("UpTo", PosZInt, { max });
      export const config: Infer<typeof Config> = Config.read({}).get();
      export const proven: [PosInt, PosLong, PosDouble] = [config.port, config.db.id, config.db.even];
      export const rate: PosDouble = parseLocalized(PosDouble, "1,5", "de").get();
      ${wrong.map((line) => `// @ts-expect-error\n${line}`).join("\n")}`,
  });
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
  expect(folder.read("main.d.ts")).not.toContain("/dist/");
});
