import {
  Double,
  defineRange,
  Float,
  Int,
  Long,
  NonZeroInt,
  PosDouble,
  PosFloat,
  PosInt,
  PosLong,
  refine,
} from "anyvals";
import { arbitrary, invalidArbitrary } from "anyvals/fast-check";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kinds, types } from "../support/oracle.js";

const Port = defineRange("Port", Int, { min: 1024, max: 65535 });
const Share = defineRange("Share", Double, { above: 0, below: 1 });
const Even = refine("Even", PosInt, (n) => n % 2 === 0, "even");
const Thousands = refine("Thousands", PosLong, (n) => n % 1000n === 0n, "whole thousands");
const Cents = refine("Cents", PosDouble, (n) => Number(n.toFixed(2)) === n, "in cents");
const Price = defineRange("Price", PosDouble, { max: 1e9, multipleOf: 0.01 });
const Block = defineRange("Block", PosLong, { multipleOf: 1048576n });
const Weeks = defineRange("Weeks", NonZeroInt, { min: -100, max: 100, multipleOf: 7 });
const [minimum, maximum] = [7.006492321624087e-46, 3.4028235677973362e38];

const own = [
  [Port, (x) => Number.isInteger(x) && x >= 1024 && x <= 65535, [1024, 65535], [1023, 65536, 1024.5]],
  [Share, (x) => x > 0 && x < 1, [5e-324, 1 - 2 ** -53], [0, 1]],
  [defineRange("Debt", Long, { min: -50n, below: -7n }), (x) => x >= -50n && x < -7n, [-50n, -8n], [-51n, -7n]],
  [defineRange("Way", NonZeroInt, { min: -1, max: 1 }), (x) => x === 1 || x === -1, [-1, 1], [0, 2, -2]],
  [defineRange("Only", Double, { min: 0.1, max: 0.1 }), (x) => x === 0.1, [0.1], [0.10000000000000002]],
  [defineRange("Top", Float, { min: maximum }), (x) => x === maximum || x === Infinity, [maximum, Infinity], []],
  [Even, (x) => kinds.Int(x) && x > 0 && x % 2 === 0, [2, 2147483646], [0, 1, 2147483647]],
  [Thousands, (x) => kinds.Long(x) && x > 0n && x % 1000n === 0n, [1000n, 9223372036854775000n], [0n, 1n]],
  [Cents, (x) => x > 0 && Number(x.toFixed(2)) === x, [Infinity], [0, 5e-324]],
  [Price, (x) => x > 0 && x <= 1e9 && Number(x.toFixed(2)) === x, [0.01, 1e9], [0, 0.010000000000000002]],
  [Block, (x) => kinds.Long(x) && x > 0n && x % 2n ** 20n === 0n, [2n ** 20n, 2n ** 63n - 2n ** 20n], [0n, 1n]],
  [Weeks, (x) => x !== 0 && Math.abs(x) <= 100 && x % 7 === 0, [-98, -7, 7, 98], [0, 8, 99, 100]],
].map(([companion, holds, inside, outside]) => ({
  name: companion["~domain"].name,
  companion,
  holds,
  inside,
  outside,
}));

const mirrored = (...sizes) => sizes.flatMap((x) => [x, -x]);
const floatEdges = [
  ...mirrored(0, 2 ** -149, minimum, 2 ** 128 - 2 ** 104, maximum, 3.4028235677973366e38, 5e-324, Infinity),
  NaN,
];
const doubleEdges = [...mirrored(0, 5e-324, Number.MAX_VALUE, Infinity), NaN];
const builtIn = types.map((type) => {
  const { MinValue, MaxValue } = type.companion;
  const one = type.kind === "Long" ? 1n : 1;
  const edges = type.integer
    ? [
        MinValue - one,
        MinValue,
        one - one,
        MaxValue,
        MaxValue + one,
        ...(one === 1 ? [NaN, Infinity, MinValue + 0.5] : []),
      ]
    : type.kind.endsWith("Float")
      ? floatEdges
      : doubleEdges;
  return { ...type, inside: edges.filter(type.holds), outside: edges.filter((x) => !type.holds(x)) };
});

/** Every value that fast-check tries on the way to a counterexample, and the one that it ends with. */
function shrinking(values, fails, seed) {
  const tried = [];
  const { counterexample } = fc.check(
    fc.property(values, (x) => tried.push(x) > 0 && !fails(x)),
    { seed, numRuns: 2000 },
  );
  return { tried, least: counterexample?.[0] };
}

describe.each([...builtIn, ...own])("$name", ({ companion, holds, inside, outside, integer }) => {
  const refuses = (x) => typeof x === typeof inside[0] && !holds(x);

  test.each([
    ["arbitrary", arbitrary(companion), holds, inside],
    ["invalidArbitrary", invalidArbitrary(companion), refuses, outside],
  ])("%s keeps to its set, reaches the edges, and shrinks within the set", (name, values, has, edges) => {
    const drawn = fc.sample(values, 1500);
    expect(drawn.filter((x) => !has(x))).toEqual([]);
    expect(edges.filter((edge) => !drawn.some((x) => Object.is(x, edge)))).toEqual([]);
    if (integer && name === "arbitrary") expect(drawn.filter((x) => Object.is(x, -0))).toEqual([]);
    for (const [seed, value] of drawn.slice(0, 6).entries()) {
      const { tried } = shrinking(values, (x) => !(Math.abs(Number(x)) < Math.abs(Number(value))), seed);
      expect(tried.filter((x) => !has(x))).toEqual([]);
    }
  });
});

test.each([
  ["PosInt", arbitrary(PosInt), () => true, 1],
  ["PosInt", arbitrary(PosInt), (x) => x >= 12345, 12345],
  ["Int", arbitrary(Int), (x) => x < -77, -78],
  ["Long", arbitrary(Long), (x) => x > 2n ** 60n, 2n ** 60n + 1n],
  ["Double", arbitrary(Double), (x) => x >= 2.5, 2.5],
  ["PosFloat", arbitrary(PosFloat), () => true, minimum],
  ["PosFloat", arbitrary(PosFloat), (x) => x >= 1e30, 1e30],
  ["Port", arbitrary(Port), () => true, 1024],
  ["Port", arbitrary(Port), (x) => x >= 8080, 8080],
  ["Even", arbitrary(Even), (x) => x > 1000, 1002],
  ["Thousands", arbitrary(Thousands), (x) => x > 123456n, 124000n],
  ["Price", arbitrary(Price), (x) => x > 19.985, 19.99],
  ["Block", arbitrary(Block), (x) => x > 5000000n, 5242880n],
  ["Weeks", arbitrary(Weeks), (x) => x < -30, -35],
  ["odd Weeks", arbitrary(refine("Odd", Weeks, (n) => n % 2 !== 0, "odd")), (x) => x > 7, 21],
  ["not Port", invalidArbitrary(Port), (x) => Number.isInteger(x) && x > 2000, 65536],
  ["not PosLong", invalidArbitrary(PosLong), (x) => x < -500n, -501n],
  ["not Share", invalidArbitrary(Share), (x) => x >= 42, 42],
])("%s shrinks to the least counterexample (%#)", (_, values, fails, least) => {
  expect([1, 2, 3, 4, 5].map((seed) => shrinking(values, fails, seed).least)).toEqual(Array(5).fill(least));
});

test.each([
  ["PosInt", PosInt, [2, 1]],
  ["PosLong", PosLong, [2n, 1n]],
  ["PosDouble", PosDouble, [1e-323, 5e-324]],
  ["Port", Port, [1025, 1024]],
  ["Even", Even, [4, 2]],
  ["Price", Price, [0.02, 0.01]],
])("arguments of %s that depend on each other shrink to the least pair", (_, type, least) => {
  const ordered = fc.property(arbitrary(type), arbitrary(type), (x, y) => x <= y);
  const pairs = Array.from({ length: 100 }, (_, seed) => fc.check(ordered, { seed }).counterexample);
  expect(pairs).toEqual(Array(100).fill(least));
});

test("values are spread, and not only at the edges", () => {
  const share = (type, keep) => new Set(fc.sample(arbitrary(type), 1000).filter(keep)).size / 1000;
  expect(share(Share, (x) => x > 0.1 && x < 0.9)).toBeGreaterThan(0.1);
  expect(share(PosDouble, (x) => x > 0.01 && x < 1e6)).toBeGreaterThan(0.1);
  expect(share(PosInt, (x) => x < 1e5)).toBeGreaterThan(0.05);
  expect(share(PosInt, (x) => x > 1e8 && x < 2e9)).toBeGreaterThan(0.1);
  expect(share(Thousands, () => true)).toBeGreaterThan(0.4);
  expect(share(Cents, (x) => !Number.isInteger(x))).toBeGreaterThan(0.05);
  expect(share(Price, (x) => x < 1e4 && !Number.isInteger(x))).toBeGreaterThan(0.05);
  expect(share(Block, () => true)).toBeGreaterThan(0.3);
});

test("a seed gives the same values, and a user's example is shrunk", () => {
  const values = arbitrary(Even);
  expect(fc.sample(values, { seed: 7 })).toEqual(fc.sample(values, { seed: 7 }));
  const { counterexample } = fc.check(
    fc.property(values, (x) => x < 99),
    { examples: [[5000]], numRuns: 1 },
  );
  expect(counterexample).toEqual([100]);
});

test.each([Int, Long, Double])("a predicate that is never met is an error, not a hang (%#)", (base) => {
  const Never = refine("Never", base, () => false, "impossible");
  expect(() => fc.sample(arbitrary(Never), 1)).toThrow(/^Cannot generate Never: almost no value is .*, and impossible/);
  expect(fc.sample(invalidArbitrary(Never), 10)).toHaveLength(10);
});

test("a type that holds every number but NaN has that one invalid value", () => {
  expect(fc.sample(invalidArbitrary(Double), 20)).toEqual(Array(20).fill(NaN));
});

test.each([arbitrary, invalidArbitrary])("anything but a refined type is refused (%#)", (make) => {
  for (const value of [undefined, 5, {}, PosInt.text]) expect(() => make(value)).toThrow("needs a refined type");
});
