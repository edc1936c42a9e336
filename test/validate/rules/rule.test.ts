import { createRequire } from "node:module";
import { Bad, Good, PosInt, withGood } from "anyvals";
import { assertThat, conditional, getOrThrow, groupByField } from "anyvals/validate";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { assertField, at, check, fail, itself, pass, skipped, unreachable } from "./samples.js";

describe("chains", () => {
  test("a.x.y.orThat(b).z.w.orThat(c).v is (x and y) or (z and w) or v", () => {
    for (let bits = 0; bits < 32; bits++) {
      const [x, y, z, w, v] = [1, 2, 4, 8, 16].map((bit) => (bits & bit) > 0);
      const rule = assertThat([x, y])
        .satisfies((a) => a[0])
        .satisfies((a) => a[1])
        .orThat((input) => input.b)
        .satisfies((b) => b[0])
        .satisfies((b) => b[1])
        .orThat(v)
        .isTrue()
        .otherwise("none");
      const input = { b: [z, w] };
      expect(rule.evaluate(input)).toEqual((x && y) || (z && w) || v ? Good(input) : Bad(["none"]));
    }
  });

  test("an alternative and an error are computed only when needed", () => {
    expect(assertThat(true).isTrue().orThat(unreachable).isTrue().otherwise(unreachable).evaluate().isGood).toBe(true);
    expect(fail((input, context) => input + context).evaluate("a", "b")).toEqual(Bad(["ab"]));
  });

  test.each([[undefined], [null], [0], [["two", "parts"]], [{ code: 7 }], [new Error("no")]])(
    "%o is one error, kept as it is",
    (error) => {
      const result = fail(error).and(pass).evaluate();
      expect(result.error).toHaveLength(1);
      expect(result.error[0]).toBe(error);
    },
  );

  test("ifDefined lets absent values pass, for its own alternative alone", () => {
    const rule = assertThat(itself).ifDefined().isDigits().otherwise("digits");
    expect([undefined, null, "1", ""].map((each) => rule.evaluate(each).isGood)).toEqual([true, true, true, false]);
    expect(assertThat("x").ifDefined().isDigits().orThat(undefined).isDigits().otherwise(0).evaluate().isBad).toBe(
      true,
    );
  });

  test("a shared beginning is not changed by what is built on it", () => {
    const positive = assertThat(itself).isGreaterThan(0);
    const [small, large] = [positive.isLessThan(10).otherwise("small"), positive.isGreaterThan(9).otherwise("large")];
    small.and(large);
    expect([small, large, positive.otherwise("")].map((rule) => rule.evaluate(5).isGood)).toEqual([true, false, true]);
    expect([positive, small].every(Object.isFrozen)).toBe(true);
  });
});

describe("combining", () => {
  test.each([
    ["and", pass.and(pass), Good("in")],
    ["and", fail("a").and(pass).and(fail("b")), Bad(["a", "b"])],
    ["or", pass.or(skipped), Good("in")],
    ["or", fail("a").or(pass), Good("in")],
    ["or", fail("a").or(fail("b")), Bad(["a", "b"])],
    ["ifTrue", pass.ifTrue(fail("b")), Bad(["b"])],
    ["ifTrue", fail("a").ifTrue(skipped), Bad(["a"])],
    ["ifFalse", pass.ifFalse(skipped), Good("in")],
    ["ifFalse", fail("a").ifFalse(fail("b")), Bad(["b"])],
    ["ifTrue, then ifFalse", pass.ifTrue(fail("b")).ifFalse(fail("c")), Bad(["c"])],
    ["conditional", conditional((input, context) => input + context === "in!", fail("a"), skipped), Bad(["a"])],
    ["conditional", conditional(false, skipped, fail("b")), Bad(["b"])],
    ["when", fail("a").when((_, context) => context === "!"), Bad(["a"])],
    ["when", skipped.when(false), Good("in")],
    ["unless", fail("a").unless(false), Bad(["a"])],
    ["unless", skipped.unless((input) => input === "in"), Good("in")],
    ["map", pass.map((result, context) => result + context), Good("in!")],
    ["map", fail("a").map(unreachable), Bad(["a"])],
    ["flatMap", pass.map(() => "b").flatMap(fail), Bad(["b"])],
    ["flatMap", pass.map(() => 1).flatMap((n) => pass.map((input) => [n, input])), Good([1, "in"])],
    ["flatMap", fail("a").flatMap(unreachable), Bad(["a"])],
    ["flatMap to a Good", pass.map(() => " 7 ").flatMap(PosInt.parseString), Good(7)],
    ["flatMap to a Bad", pass.flatMap(() => Bad("a")), Bad(["a"])],
    ["flatMap to several errors", fail("a").and(pass.flatMap(() => Bad(["b", "c"]))), Bad(["a", "b", "c"])],
    ["flatMap to an empty array", pass.flatMap(() => Bad([])), Bad([[]])],
  ])("%s", (_, rule, expected) => {
    expect(rule.evaluate("in", "!")).toEqual(expected);
  });

  test("any tree of rules agrees with a recursive model, twice over", () => {
    // In the model, a rule is its outcome on the input "in".
    const outcome = (errors, result = "in") => ({ errors, result });
    const ok = ({ errors }) => errors.length === 0;
    const model = {
      and: (a, b) => outcome([...a.errors, ...b.errors]),
      or: (a, b) => (ok(a) ? a : ok(b) ? b : outcome([...a.errors, ...b.errors])),
      ifTrue: (a, b) => (ok(a) ? b : a),
      ifFalse: (a, b) => (ok(a) ? a : b),
    };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 6 },
        fc
          .tuple(fc.boolean(), fc.nat())
          .map(([holds, n]) => [check(holds, n).map(() => n), outcome(holds ? [] : [n], n)]),
        {
          weight: 3,
          arbitrary: fc
            .tuple(fc.constantFrom(...Object.keys(model)), tie("tree"), tie("tree"))
            .map(([name, [a, x], [b, y]]) => [a[name](b), model[name](x, y)]),
        },
        fc.tuple(tie("tree"), fc.boolean()).map(([[a, x], flag]) => [a.when(flag), outcome(flag ? x.errors : [])]),
        tie("tree").map(([a, x]) => [assertThat(itself).follows(a), outcome(x.errors)]),
      ),
    }));
    fc.assert(
      fc.property(tree, ([rule, modelled]) => {
        const expected = ok(modelled) ? Good(modelled.result) : Bad(modelled.errors);
        expect([rule.evaluate("in"), rule.evaluate("in")]).toEqual([expected, expected]);
      }),
      { numRuns: 500 },
    );
  });

  test("results accumulate with other Ors", () => {
    const both = fail("a").and(fail("b")).evaluate();
    expect(withGood(both, Bad("c"), unreachable)).toEqual(Bad(["a", "b", "c"]));
  });

  test("an evaluation leaves nothing behind: not a throw, a nested one, nor a changed result", () => {
    const rule = fail("a").and(check((n) => n === 0 || rule.evaluate(n.valueOf() - 1).isGood, "b"));
    expect(() => rule.evaluate(null)).toThrow(TypeError);
    rule.evaluate(2).error.push("extra");
    expect([0, 2].map(rule.evaluate)).toEqual([Bad(["a"]), Bad(["a", "b"])]);
  });

  test("rules from another copy of the package serve", () => {
    const other = createRequire(import.meta.url)("anyvals/validate");
    expect(other.assertThat).not.toBe(assertThat);
    const theirs = other.rulesFor().assertField("b").isTrue().otherwise("no");
    expect(assertField("a").follows(theirs).evaluate({ a: {} })).toEqual(Bad([at("a.b", "no")]));
  });
});

describe("fields and sub-rules", () => {
  const line = assertField("count").satisfies(PosInt).otherwise("count");

  test("nested names have dots and indexes", () => {
    const order = assertField("lines")
      .eachFollows(line.and(check((each) => each.count !== 13, "unlucky")))
      .and(assertField("gift").ifDefined().follows(line));
    const lines = [{ count: 0 }, { count: 1 }, { count: 13 }];
    expect(order.evaluate({ lines, gift: { count: -1 } })).toEqual(
      Bad([at("lines.0.count", "count"), at("lines.2", "unlucky"), at("gift.count", "count")]),
    );
    expect(order.evaluate({ lines: [] })).toEqual(Good({ lines: [] }));
  });

  test("a selector adds no name, and sub-rules get the context", () => {
    const small = check((n, limit) => n < limit, itself);
    expect(assertThat(itself).eachFollows(small).evaluate([1, 5, 9], 5)).toEqual(Bad([5, 9]));
    expect(assertThat(7).follows(small).evaluate(undefined, 5)).toEqual(Bad([7]));
  });

  test("alternatives report under the first field", () => {
    const start = assertField("a").isTrue().orThat(false);
    expect(start.isTrue().otherwise("no").evaluate({})).toEqual(Bad([at("a", "no")]));
    expect(start.follows(fail("no")).evaluate({})).toEqual(Bad([at("a", "no")]));
    expect(start.follows(skipped).evaluate({ a: true })).toEqual(Good({ a: true }));
  });

  test("getters are fields, and what every object inherits is not", () => {
    const has = (name, input) => assertField(name).isDefined().otherwise("").evaluate(input).isGood;
    expect(has("size", new Set())).toBe(true);
    expect(["constructor", "toString", "__proto__"].filter((name) => has(name, {}))).toEqual([]);
    expect(has("__proto__", JSON.parse('{ "__proto__": 1 }'))).toBe(true);
    expect(has("a", null)).toBe(false);
  });

  test("groupByField keeps the order, and takes any name and any error", () => {
    const issue = { code: "range", message: "Too big", input: 9, path: ["db", "port"] };
    const groups = groupByField([at("b", 1), "loose", at("__proto__", 2), at("b", 3), issue, null]);
    expect(Object.entries(groups)).toEqual([
      ["b", [1, 3]],
      ["", ["loose", null]],
      ["__proto__", [2]],
      ["db.port", [issue]],
    ]);
    expect(groups.constructor).toBeUndefined();
  });
});

describe("getOrThrow", () => {
  test("gives a good value", () => {
    expect(getOrThrow(pass.evaluate(7), unreachable)).toBe(7);
  });

  test("throws every error at once, and prints no input", () => {
    const errors = ["plain", at("age", "too low"), { message: "worded", input: "secret" }, { input: "secret" }];
    const throwing = () => getOrThrow(Bad(errors));
    expect(throwing).toThrow(AggregateError);
    expect(throwing).toThrow(expect.objectContaining({ errors, message: "plain; age: too low; worded; not valid" }));
  });

  test("throws the caller's own exception", () => {
    const toError = vi.fn((errors) => new RangeError(errors.join("+")));
    expect(() => getOrThrow(fail("a").and(fail("b")).evaluate(), toError)).toThrow(new RangeError("a+b"));
    expect(toError).toHaveBeenCalledOnce();
  });
});

test.each([
  [() => pass.and(assertThat(1).isDefined()), "and needs a rule; a chain of predicates becomes a rule with otherwise"],
  [() => conditional(true, pass), "conditional needs a rule"],
  [() => pass.flatMap(() => 1).evaluate(), "flatMap needs a function that gives a rule or an Or"],
  [() => pass.map(null), "map needs a function, but got null"],
  [() => assertThat(1).satisfies(true), "satisfies needs a function, but got boolean"],
  [() => assertThat("a").matches("a"), "matches needs a RegExp, but got string"],
  [() => assertField(itself), "assertField needs a field's name, but got function"],
  [() => assertThat(false).otherwise("no"), "otherwise must come after a predicate"],
  [() => assertThat(false).orThat(1), "orThat must come after a predicate"],
  [() => assertThat(1).isDefined().follows(pass), "follows must come before any predicate"],
  [() => assertThat(1).isDefined().ifDefined(), "ifDefined must come before any predicate"],
  [() => assertThat(null).eachFollows(pass).evaluate(), "eachFollows needs an array, but got null"],
  [
    () =>
      assertThat([1])
        .forall(async () => false)
        .otherwise("")
        .evaluate(),
    "Rules are synchronous",
  ],
  [() => pass.when(async () => false).evaluate(), "Rules are synchronous"],
  [() => getOrThrow(pass), "getOrThrow needs an Or whose error is an array"],
])("misuse from untyped code names its cause: %#", (misuse, words) => {
  expect(misuse).toThrow(TypeError);
  expect(misuse).toThrow(words);
});
