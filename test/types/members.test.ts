import * as anyvals from "anyvals";
import { expect, test } from "vitest";
import { samples, types } from "../support/oracle.js";
import { cell, constants, members, wraps } from "../support/scalactic.js";

test("each member gives Scalactic's answer", () => {
  expect(members.length).toBeGreaterThan(2000);
  for (const row of members) {
    const { type, op, input, arg, result, resultType } = row;
    const args = [input, arg].filter(Boolean).map((text) => cell(type, text));
    const actual = constants.includes(op) ? anyvals[type][op] : anyvals[type][op](...args);
    let expected = cell(resultType, result);
    if (wraps(row) && expected === args[0] && expected) expected = -expected;
    if (op === "compare") expected = Math.sign(expected);
    // Scalactic orders -0 below 0; here they are equal, and the first is kept.
    if (/min|max|compare/.test(op) && args[0] === args[1]) expected = op === "compare" ? 0 : args[0];
    expect(actual, JSON.stringify(row)).toBe(expected);
  }
});

test.each(types.filter((type) => type.integer && type.kind !== "Whole"))(
  "$name steps to the next valid value",
  (type) => {
    const { companion, kind } = type;
    const one = kind === "Long" ? 1n : 1;
    for (const x of samples(type)) {
      expect(companion.succ(x)).toBe([x + one, x + one + one].find(type.holds));
      expect(companion.pred(x)).toBe([x - one, x - one - one].find(type.holds));
    }
    expect([companion.succ(companion.MaxValue), companion.pred(companion.MinValue)]).toEqual([undefined, undefined]);
    expect([Symbol("s"), "1", null, 0.5].map(companion.succ)).toEqual(Array(4).fill(undefined));
  },
);

test("constants exist only where the type holds them", () => {
  const present = (name) => constants.slice(2).filter((constant) => constant in anyvals[name]);
  expect(present("Double")).toEqual(["MinPositiveValue", "PositiveInfinity", "NegativeInfinity"]);
  expect(present("NegZFloat")).toEqual(["NegativeInfinity"]);
  expect(present("PosFiniteFloat")).toEqual(["MinPositiveValue"]);
  expect(present("PosInt")).toEqual([]);
});
