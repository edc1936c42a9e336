import { Good, PosInt } from "anyvals";
import { assertThat, conditional, fields, getOrThrow, groupByField, list } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { assertField, at, check, fail, itself, pass, skipped } from "../validate/rules/samples.js";

describe("size does not overflow the stack", () => {
  const size = 50_000;
  const numbers = Array.from({ length: size }, (_, index) => index);

  test.each(["and", "or"])("%s, nested to the left and to the right", (name) => {
    const rules = numbers.map(fail);
    expect(rules.reduce((all, rule) => all[name](rule)).evaluate().error).toEqual(numbers);
    expect(rules.reduceRight((all, rule) => rule[name](all)).evaluate().error).toEqual(numbers);
  });

  test.each([
    ["map", (rule) => rule.map((n) => n + 1), size],
    ["flatMap", (rule) => rule.flatMap((n) => pass.map(() => n + 1)), size],
    ["ifTrue", (rule) => rule.ifTrue(pass), 0],
    ["ifFalse", (rule) => fail("").ifFalse(rule), 0],
    ["when", (rule) => rule.when(true), 0],
    ["conditional", (rule) => conditional(true, rule, skipped), 0],
  ])("%s", (_, grow, expected) => {
    expect(numbers.reduce(grow, pass).evaluate(0)).toEqual(Good(expected));
  });

  test("predicates and alternatives", () => {
    const none = numbers.reduce((chain, n) => chain.isNotEqualTo(n), assertThat(itself));
    const some = numbers.reduce((chain, n) => chain.orThat(itself).isEqualTo(n), assertThat(false).isTrue());
    const verdicts = (chain) => [size - 1, size].map((n) => chain.otherwise("").evaluate(n).isGood);
    expect(verdicts(none)).toEqual([false, true]);
    expect(verdicts(some)).toEqual([true, false]);
  });

  test("a recursive rule on deep data", () => {
    const node = check((each) => each.n >= 0, "negative").and(
      pass.flatMap(() => assertField("next").ifDefined().follows(node)),
    );
    const chain = numbers.reduce((next, n) => ({ n, next }), { n: -1 });
    expect(node.evaluate(chain).error).toEqual([at(numbers.map(() => "next").join("."), "negative")]);
  });

  test("more elements and errors than a call takes arguments", () => {
    const many = Array.from({ length: 200_000 }, (_, index) => index);
    const result = assertField("all").eachFollows(fail("no")).evaluate({ all: many });
    expect(result.error.at(-1)).toEqual(at("all.199999", "no"));
    expect(Object.keys(groupByField(result.error))).toHaveLength(many.length);
    expect(pass.flatMap(() => result).evaluate().error).toHaveLength(many.length);
    expect(() => getOrThrow(result)).toThrow(AggregateError);
    const whole = assertThat(many).containsNoDuplicates().forall(Number.isInteger).contains(199_999);
    expect(whole.otherwise("").evaluate().isGood).toBe(true);
  });
});

// Quadratic time would not end within the test's limit.
describe("a list takes linear time", () => {
  const { read } = fields({ a: list(PosInt) });

  test("a million elements are read", () => {
    expect(read({ a: Array(1e6).fill("1") }).get().a.length).toBe(1e6);
  });

  test("so are very many keys", () => {
    const source = new URLSearchParams(Array.from({ length: 300_000 }, (_, index) => [`a[${index}]`, "1"]));
    expect(read(source).get().a.length).toBe(300_000);
  });
});
