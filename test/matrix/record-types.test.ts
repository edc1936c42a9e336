import { expect, test } from "vitest";
import { errorsOf, typesOf } from "../support/compile.js";
import { everyCompiler } from "../support/project.js";
import { expectRecordTypes, prelude, wrong } from "../validate/type-cases.js";

test("a record has its fields' types", () => {
  const expected = {
    "fields({ a: PosInt, b: optional(PosZInt, 3), c: optional(PosLong) }).read({}).get()":
      "{ a: PosInt; b: PosZInt; c: PosLong | undefined; }",
    "fields({ a: fields({ b: PosDouble.text }) }).read({}).get()": "{ a: { b: PosDouble; }; }",
    "fields({ a: optional(PosZInt, PosInt(3)) }).read({}).get()": "{ a: PosZInt; }",
    'fields({ a: z.enum(["x", "y"]), b: optional(v.string(), "") }).read({}).get()': '{ a: "x" | "y"; b: string; }',
    "fields({ a: list(field(PosInt, {})) }).read({}).get()": "{ a: PosInt[]; }",
    'fields({ a: PosInt, b: z.string() }, { json: true })["~standard"].types!.input': "{ a: number; b: string; }",
    'parseLocalized(PosLong, "1", "de")': "Or<PosLong, Issue>",
  };
  const imports = 'import { z } from "zod"; import * as v from "valibot";';
  expect(typesOf(imports + prelude, Object.keys(expected))).toEqual(Object.values(expected));
});

test("a wrong literal fallback is told the rule", () => {
  expect(errorsOf(prelude, ["optional(Port, 70000);"])[0]).toContain("from 1 to 65535");
});

test("known bare literals let no wrong fallback in", () => {
  const known = `${prelude}; declare global { interface AnyvalsLiterals { "0": 0; "1": 1; "2": 2; "70000": 70000 } }`;
  const errors = errorsOf(known, ["optional(fields({ a: PosInt }), { a: 1 });", ...wrong]);
  expect(errors.map(Boolean)).toEqual([false, ...wrong.map(() => true)]);
});

// `npm test` runs TypeScript 7.
const older = everyCompiler.filter((compiler) => compiler !== "7");

test.each(older)("TypeScript %s refuses what is wrong, and declares what is right", (compiler) =>
  expectRecordTypes(compiler),
);
