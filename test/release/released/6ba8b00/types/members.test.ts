import * as anyvals from "anyvals";
import { describe, expect, test } from "vitest";
import { typesOf } from "../support/compile.js";
import { holds, samples, typeNamed, types } from "../support/oracle.js";
import { cell, rows } from "../support/scalactic.js";

const prelude = `import * as a from "anyvals"; declare const x: never`;
const constants = ["MinValue", "MaxValue", "MinPositiveValue", "PositiveInfinity", "NegativeInfinity"];
const access = (type, member) =>
  `a.${type}.${member}${constants.includes(member) ? "" : /^(min|max|compare|plus)$/.test(member) ? "(x, x)" : "(x)"}`;

function resultTypes(expressions) {
  const distinct = [...new Set(expressions)];
  const printed = typesOf(prelude, distinct);
  return Object.fromEntries(distinct.map((expression, index) => [expression, printed[index]]));
}

describe("Scalactic's answers", () => {
  const members = rows
    .filter(({ op }) => !op.startsWith("to"))
    .map((row) => ({ ...row, op: row.op === "unary_-" ? "negate" : row.op }));
  const wraps = ({ op, type }) => op === "negate" && /^(Neg|NegZ|NonZero)(Int|Long)$/.test(type);

  test("values", () => {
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

  test("result types", () => {
    const kept = members.filter((row) => !wraps(row));
    const printed = resultTypes(kept.map(({ type, op }) => access(type, op)));
    for (const { type, op, resultType } of kept) {
      // Scalactic's PosFiniteFloat.MinPositiveValue alone is typed wider than its companion.
      const own = constants.includes(op) ? type : resultType;
      const expected = op === "compare" ? "number" : own.replace("Boolean", "boolean");
      expect(printed[access(type, op)], access(type, op)).toBe(expected);
    }
  });
});

test("negate widens where the least value has no mirror", () => {
  const expected = {
    Int: "SafeInt",
    NegInt: "PosSafeInt",
    NegZInt: "PosZSafeInt",
    NonZeroInt: "NonZeroSafeInt",
    Long: "bigint",
    NegLong: "bigint",
    NegZLong: "bigint",
    NonZeroLong: "bigint",
    NegSafeInt: "PosSafeInt",
  };
  expect(
    typesOf(
      prelude,
      Object.keys(expected).map((type) => access(type, "negate")),
    ),
  ).toEqual(Object.values(expected));
});

test("no member leaves the type that the compiler gives it", () => {
  const names = [...constants, "min", "max", "negate", "succ", "pred", "ceil", "floor", "round", "plus"];
  const cases = types.flatMap((type) => names.filter((name) => name in type.companion).map((name) => ({ type, name })));
  const printed = resultTypes(cases.map(({ type, name }) => access(type.name, name)));
  const addends = typesOf(
    prelude,
    types.map(({ name, integer }) => (integer ? "0" : `x as Parameters<typeof a.${name}.plus>[1]`)),
  );
  const strays = [];
  for (const { type, name } of cases) {
    const member = type.companion[name];
    const others = /min|max|plus/.test(name)
      ? samples(name === "plus" ? typeNamed(addends[types.indexOf(type)]) : type, 3)
      : [0];
    const results =
      typeof member === "function" ? samples(type).flatMap((a) => others.map((b) => member(a, b))) : [member];
    const declared = printed[access(type.name, name)].split(" | ");
    const fits = (result) => declared.some((each) => holds(each, result));
    const negativeZero = (result) =>
      /negate|succ|pred|round/.test(name) && /Int/.test(declared[0]) && Object.is(result, -0);
    strays.push(
      ...results.filter((result) => !fits(result) || negativeZero(result)).map((result) => [type.name, name, result]),
    );
  }
  expect(strays).toEqual([]);
});

test("the compiler and the run time agree on which members exist", () => {
  const printed = typesOf(
    prelude,
    types.map(({ name }) => `x as \`.\${keyof typeof a.${name}}\``),
  );
  for (const [index, { companion }] of types.entries()) {
    const declared = printed[index].split(" | ").map((key) => JSON.parse(key).slice(1));
    expect([...Object.keys(companion), "~anyvals.id"].sort()).toEqual(declared.sort());
  }
});

test.each(types.filter((type) => type.integer))("$name steps to the next valid value", (type) => {
  const { companion, kind } = type;
  const one = kind === "Long" ? 1n : 1;
  for (const x of samples(type)) {
    expect(companion.succ(x)).toBe([x + one, x + one + one].find(type.holds));
    expect(companion.pred(x)).toBe([x - one, x - one - one].find(type.holds));
  }
  expect([companion.succ(companion.MaxValue), companion.pred(companion.MinValue)]).toEqual([undefined, undefined]);
  expect([Symbol("s"), "1", null, 0.5].map(companion.succ)).toEqual(Array(4).fill(undefined));
});

test("constants exist only where the type holds them", () => {
  const present = (name) => constants.slice(2).filter((constant) => constant in anyvals[name]);
  expect(present("Double")).toEqual(["MinPositiveValue", "PositiveInfinity", "NegativeInfinity"]);
  expect(present("NegZFloat")).toEqual(["NegativeInfinity"]);
  expect(present("PosFiniteFloat")).toEqual(["MinPositiveValue"]);
  expect(present("PosInt")).toEqual([]);
});
