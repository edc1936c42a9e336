import { defineRange, NonZeroWhole, PosWhole, PosZWhole, Whole } from "anyvals";
import { expect, test } from "vitest";
import { errorsOf } from "../support/compile.js";

test.each([
  ["9007199254740992", 2 ** 53],
  ["9007199254740993", "range"],
  ["9007199254740994", 2 ** 53 + 2],
  ["12345678901234567890", "range"],
  ["1152921504606846976", 2 ** 60],
  ["1152921504606847000", 2 ** 60],
  ["1152921504606846977", "range"],
  ["1e21", 1e21],
  ["1.5e300", 1.5e300],
  ["1e309", "range"],
  ["9007199254740992.5", "fraction"],
])("%s is read only if the number keeps its digits", (text, verdict) => {
  expect(Whole.parseString(text).fold(Number, ({ code }) => code)).toBe(verdict);
});

test("it has no succ or pred", () => {
  for (const type of [Whole, defineRange("Total", PosWhole, { min: 10 })])
    expect(["succ", "pred"].filter((name) => name in type)).toEqual([]);
  const errors = errorsOf(`import * as a from "anyvals"`, ["a.Whole.succ;", "a.PosZWhole.pred;", "a.Whole.clamp;"]);
  expect(errors.map(Boolean)).toEqual([true, true, false]);
});

test("its JSON Schema and its issues state only the bound of its sign", () => {
  const schemaOf = (type) => type["~standard"].jsonSchema.input({ target: "draft-07" });
  expect(schemaOf(Whole)).toEqual({ type: "integer" });
  expect(schemaOf(PosZWhole)).toEqual({ type: "integer", minimum: 0 });
  expect(schemaOf(NonZeroWhole).anyOf).toEqual([
    { type: "integer", maximum: -1 },
    { type: "integer", minimum: 1 },
  ]);
  expect(PosWhole.parseString("0").error).toMatchObject({ broke: "min", expected: { name: "PosWhole", min: 1 } });
  expect(Whole.parseString("1e400").error.expected).toEqual({ name: "Whole" });
});

test("an Int or a SafeInt whose brand was written before this kind existed is a Whole, and is still itself", () => {
  const prelude = `import * as a from "anyvals";
    type Old<Facts extends string> = number & { readonly "~anyvals": Record<"Double" | "finite" | "Float" | Facts, true> };
    type OldPosInt = Old<"SafeInt" | "Int" | ">=0" | "!=0">`;
  const cases = {
    "(x: OldPosInt): a.PosWhole => x;": true,
    "(x: OldPosInt): a.PosInt => x;": true,
    "(x: a.PosInt): OldPosInt => x;": true,
    '(x: Old<"SafeInt">): a.Whole => x;': true,
    '(x: Old<"SafeInt">): a.PosZWhole => x;': false,
    "(x: Old<never>): a.Whole => x;": false,
    '(x: a.Whole & a.Float): Old<"SafeInt"> => x;': false,
  };
  expect(errorsOf(prelude, Object.keys(cases)).map((error) => !error)).toEqual(Object.values(cases));
});
