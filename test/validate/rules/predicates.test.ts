import { runInNewContext } from "node:vm";
import { defineRange, Int, PosInt, PosLong, refine } from "anyvals";
import { assertThat } from "anyvals/validate";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const passes = (chain, ...args) => chain.otherwise("no").evaluate(...args).isGood;
const day = (n) => new Date(Date.UTC(2024, 0, n));
const invalidDate = new Date(Number.NaN);
const Port = defineRange("Port", Int, { min: 1, max: 65535 });
const Even = refine("Even", Int, (n) => n % 2 === 0, "an even number");
const table = (...values) => new Map(values.map((value, index) => [`key ${index}`, value]));

// A predicate, its arguments, values that pass, and values that fail. Those of another type come from untyped code.
const cases = [
  ["isDefined", [], [0, "", false, Number.NaN], [undefined, null]],
  ["isAbsent", [], [undefined, null], [0, "", false, []]],
  ["isTrue", [], [true], [false, 1, "true", undefined]],
  ["isFalse", [], [false], [true, 0, "", undefined]],
  ["isEqualTo", [0], [0, -0], [1, "0", 0n, false, null]],
  ["isEqualTo", [day(2)], [day(2)], [day(3), day(2).getTime(), invalidDate]],
  ["isNotEqualTo", [1], [2, undefined], [1, Number.NaN]],
  ["isNotEqualTo", [day(2)], [day(3)], [day(2), invalidDate]],
  ["isOneOf", [["a", "b"]], ["a", "b"], ["c", "ab", undefined]],
  ["isOneOf", [new Set([day(1)])], [day(1)], [day(2)]],
  ["isGreaterThan", [5], [5.5, 6n, Infinity], [5, 5n, 4, Number.NaN, "6", [6], day(1)]],
  ["isGreaterThan", [2 ** 53], [2n ** 53n + 1n], [2n ** 53n]],
  ["isGreaterThanOrEqualTo", [0n], [0, -0, 0n, 1], [-1e-300, -1n, Number.NaN, null, ""]],
  ["isLessThan", [5], [4.5, 4n, -Infinity], [5, 6n, Number.NaN, null, "4"]],
  ["isLessThanOrEqualTo", [5], [5, 5n, 4], [5.1, Number.NaN, null, true]],
  ["isLessThanOrEqualTo", [Number.NaN], [], [1, Number.NaN]],
  ["isAfter", [day(2)], [day(3), runInNewContext("new Date(2030, 1)")], [day(2), day(1), invalidDate, 9e12]],
  ["isAfterOrEqualTo", [day(2)], [day(2), day(3)], [day(1), invalidDate, "2030-01-01"]],
  ["isBefore", [day(2)], [day(1)], [day(2), day(3), invalidDate, null]],
  ["isBeforeOrEqualTo", [day(2)], [day(1), day(2)], [day(3), invalidDate, 0]],
  ["isNotBlank", [], ["a", " a "], ["", " \t\r\n", "\u00a0\ufeff\u3000", undefined, 1]],
  ["isDigits", [], ["0", "007"], ["", "-1", "1.5", "1e3", " 1", "1\n", "٣", 1]],
  ["matches", [/b+/], ["b", "abba"], ["", "a", ["b"]]],
  ["matches", [/^undefined$/i], ["Undefined"], [undefined]],
  ["startsWith", ["1"], ["1", "12"], ["21", "", 12]],
  ["endsWith", ["1"], ["1", "21"], ["12", "", 21]],
  ["isEmpty", [], ["", [], new Set(), table(), new Uint8Array()], [" ", [undefined], table(1), undefined, 0, {}]],
  ["isNotEmpty", [], [" ", [0], new Set([0]), table(0)], ["", [], table(), null, 5]],
  ["isLongerThan", [2], ["abc", [1, 2, 3]], ["ab", "😀😀", [1, 2], 123]],
  ["isLongerThanOrEqualTo", [2], ["ab", table(1, 1)], ["😀", [1], undefined]],
  ["isShorterThan", [2], ["😀", "", [1]], ["ab", new Set([1, 2]), undefined]],
  ["isShorterThanOrEqualTo", [2], ["😀😀", [1, 2]], ["abc", [1, 2, 3], null]],
  ["contains", ["ab"], ["cabd", ["ab"], new Set(["ab"]), table("ab")], ["ba", ["cabd"], new Map([["ab", 1]]), null]],
  ["contains", [day(1)], [[day(2), day(1)]], [[day(2)], [day(1).getTime()]]],
  [
    "containsNoDuplicates",
    [],
    [[], [1, "1"], [{}, {}], [day(1), day(2), day(1).getTime()]],
    [[1, 2, 1], [0, -0], [day(1), day(1)], table("a", "a"), undefined],
  ],
  ["forall", [(n) => n > 1], [[], [2, 3], table(2)], [[2, 1], new Set([1]), undefined]],
  ["forall", [PosInt], [[1, 2]], [[1, 0], [1.5], ["1"], new Array(1)]],
  ["exists", [(n) => n > 1], [[1, 2], table(2)], [[], [1], undefined]],
  ["exists", [Even], [[1, 2]], [[1, 3]]],
  ["satisfies", [(text) => text === "yes"], ["yes"], ["no"]],
  ["satisfies", [PosInt], [1, 2 ** 31 - 1], [0, 1.5, 2 ** 31, Number.NaN, "1", 1n, undefined]],
  ["satisfies", [PosInt.isValid], [1], [0]],
  ["satisfies", [PosLong], [1n], [0n, 2n ** 63n, 1]],
  ["satisfies", [Port], [80], [0, 65536]],
  ["satisfies", [Even], [2], [3]],
  [
    "isEmail",
    [],
    ["a@b.co", "first.last+tag@mail.example.org", "o'neil@x-y.example", `a@${"b".repeat(63)}.org`],
    ["", "a", "a@", "@b.co", "a@b", "a@@b.co", "a@b.co@c.co", "a b@c.co", "a@b..co", "a@.co", "a@b.co.", undefined],
  ],
  [
    "isEmail",
    [],
    [`${"a".repeat(249)}@b.co`],
    [`${"a".repeat(250)}@b.co`, `a@${"b".repeat(64)}.org`, "a@-b.co", "a@b-.co", "a@b.co\n", "a@b_c.co", "é@b.co"],
  ],
];

test.each(cases)("%s %o", (name, args, good, bad) => {
  const verdict = (value) => passes(assertThat(value)[name](...args));
  expect(good.filter((value) => !verdict(value))).toEqual([]);
  expect(bad.filter(verdict)).toEqual([]);
});

test("the cases cover every predicate", () => {
  const predicates = Object.getPrototypeOf(Object.getPrototypeOf(assertThat(0)));
  const names = Object.getOwnPropertyNames(predicates).filter((name) => name !== "constructor");
  expect(new Set(cases.map(([name]) => name))).toEqual(new Set(names));
});

test("an argument may come from the input and the context, at each evaluation", () => {
  const chain = assertThat((stay) => stay.nights)
    .isGreaterThan((stay) => stay.booked)
    .isOneOf((_, hotel) => hotel.offers);
  expect(passes(chain, { nights: 3, booked: 2 }, { offers: [3, 7] })).toBe(true);
  expect(passes(chain, { nights: 3, booked: 3 }, { offers: [3, 7] })).toBe(false);
  expect(passes(chain, { nights: 3, booked: 2 }, { offers: [7] })).toBe(false);
});

test("a function gets the value, the input and the context", () => {
  const spy = vi.fn(() => true);
  passes(assertThat(["value"]).satisfies(spy).forall(spy).exists(spy), "input", "context");
  expect(spy.mock.calls).toEqual([["value"], "value", "value"].map((value) => [value, "input", "context"]));
});

test("predicates run in order, and stop at the first that fails", () => {
  const chain = assertThat((text) => text)
    .isDefined()
    .satisfies((text) => text.trim() === text);
  expect([undefined, " a", "a"].map((text) => passes(chain, text))).toEqual([false, false, true]);
});

test("changing a date or a list later does not change the rule", () => {
  const [limit, options] = [day(2), [day(3)]];
  const chain = assertThat(day(3)).isAfter(limit).isOneOf(options);
  limit.setUTCFullYear(2030);
  options.pop().setUTCFullYear(2030);
  expect(passes(chain)).toBe(true);
});

describe("regular expressions", () => {
  test.each(["g", "y", "gy"])("the flags %s give the same answer every time", (flags) => {
    const pattern = new RegExp("a", flags);
    pattern.lastIndex = 1;
    const chain = assertThat((text) => text).matches(pattern);
    const answers = ["a", "a", "ba", "ba", "a"].map((text) => passes(chain, text));
    const later = !flags.includes("y");
    expect(answers).toEqual([true, true, later, later, true]);
    expect(pattern.lastIndex).toBe(1);
  });

  test("a frozen expression serves", () => {
    expect(passes(assertThat("a").matches(Object.freeze(/a/g)))).toBe(true);
  });

  // Quadratic time would take hours on these.
  test("ours finish on huge near misses", () => {
    const huge = (unit) => unit.repeat(5_000_000);
    expect(passes(assertThat(huge(" ")).isNotBlank())).toBe(false);
    expect(passes(assertThat(`${huge("1")}x`).isDigits())).toBe(false);
    for (const text of [huge("a"), `a@${huge("a.")}`, `a@${"a-".repeat(120)}!.org`, `${"a.".repeat(120)}@`])
      expect(passes(assertThat(text).isEmail())).toBe(false);
  });

  test("isEmail takes generated addresses", () => {
    fc.assert(fc.property(fc.emailAddress(), (text) => passes(assertThat(text).isEmail()) === text.length <= 254));
  });
});
