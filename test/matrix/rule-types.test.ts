import { expect, test } from "vitest";
import { errorsOf, typesOf } from "../support/compile.js";
import { everyCompiler } from "../support/project.js";
import { expectRuleTypes, prelude, refused } from "../validate/rules/type-cases.js";

test("what must not compile says why", () => {
  const errors = errorsOf(
    prelude,
    refused.map(([code]) => code),
  );
  expect(
    refused
      .map(([code, words], index) => (errors[index].includes(words) ? "" : `${code} ${errors[index] || "compiles"}`))
      .filter(Boolean),
  ).toEqual([]);
});

test("inputs, errors, contexts and results are inferred", () => {
  const expected = {
    'field("extra").satisfies(PosInt)["~value"]': "PosInt",
    line: `Rule<Line, FieldError<"count", "count">, unknown, Line>`,
    "plain.and(limited)": "Rule<Order, string | 404, Shop, Order>",
    "plain.ifFalse(limited)": "Rule<Order, 404, Shop, Order>",
    "plain.map((o) => o.id).or(plain.map((o) => o.at))": "Rule<Order, string, unknown, bigint | Date>",
    "plain.map((o) => o.id).when((o) => o.paid)": "Rule<Order, string, unknown, Order>",
    'plain.flatMap(() => PosInt.parseString(""))': "Rule<Order, string | Issue, unknown, PosInt>",
    "plain.flatMap((o) => (o.paid ? Good(o.at) : Bad([7, 7] as const)))": "Rule<Order, string | 7, unknown, Date>",
    "that((o) => o.paid).isTrue().otherwise((o) => o.at)": "Rule<Order, Date, unknown, Order>",
    'field("gift").ifDefined().follows(line)': `Rule<Order, FieldError<"gift.count", "count">, unknown, Order>`,
    "getOrThrow(plain.evaluate(order))": "Order",
  };
  const types = typesOf(prelude, Object.keys(expected));
  expect(Object.fromEntries(Object.keys(expected).map((code, index) => [code, types[index]]))).toEqual(expected);
});

// `npm test` runs TypeScript 7 without bare literals.
const modes = everyCompiler.flatMap((compiler) =>
  (compiler === "7" ? ["on"] : ["off", "on"]).map((bare) => [compiler, bare]),
);

test.each(modes)("TypeScript %s, with bare literals %s, agrees and writes declarations", (compiler, bare) =>
  expectRuleTypes(compiler, bare),
);
