// Each operation's range must hold what JavaScript really gives, for operands at and between the ends.
import * as anyvals from "anyvals";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as compare from "../../transformer/range/compare.js";
import { toBigint, toNumber, wrapped } from "../../transformer/range/convert.js";
import { builtIns, clamped, isInDomain, rangeOfDomain } from "../../transformer/range/domains.js";
import { math } from "../../transformer/range/math.js";
import { invert, negate, operators } from "../../transformer/range/operators.js";
import { anyBigint, anything, includes, join, joinAll, meet, only, point } from "../../transformer/range/range.js";
import { widen } from "../../transformer/range/widen.js";
import { anyNumber, anyBigint as bigints, types } from "../support/oracle.js";
import { contains, runs } from "../support/values.js";

const small = fc.integer({ min: -40, max: 40 });
const numbers = fc.oneof(
  anyNumber,
  small,
  small.map((n) => n / 4),
  small.map((n) => n * 100),
  fc.constantFrom(NaN, Infinity, -Infinity, 0, -0, 1, -1, 255, 2 ** 32, Math.PI, 709.7, -745.1),
);
const big = fc.oneof(bigints, small.map(BigInt));

/** A range, and some of its values: those that it was made from, and others that it turned out to hold. */
const sampled = (values, unbounded) =>
  fc
    .tuple(fc.array(values, { minLength: 1, maxLength: 3 }), fc.array(values, { maxLength: 4 }), fc.nat(7))
    .map(([seeds, others, shape]) => {
      const made = joinAll(seeds.map(point));
      const range =
        shape < 2
          ? join(made, compare.bounded(unbounded, shape ? ">" : "<", seeds[0]))
          : shape < 4
            ? { ...made, step: undefined }
            : made;
      const between = seeds.flatMap((a) => seeds.map((b) => (typeof a === "bigint" ? (a + b) / 2n : (a + b) / 2)));
      return { range, values: [...seeds, ...[...others, ...between].filter((x) => contains(range, x))] };
    });
const ofNumbers = sampled(numbers, toNumber(anything));
const ofBigints = sampled(big, anyBigint);
const strangers = fc.constantFrom(
  { range: only("null"), values: [null] },
  { range: only("undefined"), values: [undefined] },
  { range: only("string", "true", "false"), values: ["", "5", "x", true, false] },
  { range: only("object"), values: [{}, [], [7], { valueOf: () => 3n }] },
);
const ofAnything = fc
  .array(fc.oneof(ofNumbers, ofBigints, strangers), { minLength: 1, maxLength: 2 })
  .map((all) => ({ range: joinAll(all.map(({ range }) => range)), values: all.flatMap(({ values }) => values) }));

const threw = Symbol("threw");
function attempt(f, ...operands) {
  try {
    return f(...operands);
  } catch {
    return threw;
  }
}

function expectSound(operands, onRanges, real, usual = 150) {
  const property = fc.property(...operands, (...all) => {
    const range = onRanges(...all.map(({ range }) => range));
    const tuples = all.reduce((sofar, { values }) => sofar.flatMap((tuple) => values.map((x) => [...tuple, x])), [[]]);
    for (const tuple of tuples) {
      const result = attempt(real, ...tuple);
      if (result !== threw && !contains(range, result)) expect({ tuple, result, range }).toBe("within the range");
    }
  });
  fc.assert(property, { numRuns: runs(usual) });
}

/** Keeps the real operator from taking minutes. */
const modest = (operator, b) => typeof b !== "bigint" || !/\*\*|<<|>>/.test(operator) || (b < 200n && b > -200n);

test.each(Object.keys(operators))("a %s b", (operator) => {
  const apply = new Function("a", "b", `return a ${operator} b`);
  const real = (a, b) => (modest(operator, b) ? apply(a, b) : threw);
  expectSound([ofNumbers, ofNumbers], operators[operator], real, 400);
  expectSound([ofBigints, ofBigints], operators[operator], real);
  expectSound([ofAnything, ofAnything], operators[operator], real, 40);
});

test.each([
  ["-a", negate, (a) => -a],
  ["~a", invert, (a) => ~a],
  ["Number(a)", toNumber, Number],
  ["BigInt(a)", toBigint, BigInt],
  ["a truthy a", compare.whenTruthy, (a) => a || threw],
  ["a falsy a", compare.whenFalsy, (a) => (a ? threw : a)],
  ["BigInt.asIntN(8, a)", (a) => wrapped(toBigint(a), 8, true), (a) => BigInt.asIntN(8, a)],
])("%s", (_, onRanges, real) => expectSound([ofAnything], onRanges, real));

test("every function of Math is known", () => {
  const functions = Object.getOwnPropertyNames(Math).filter((name) => typeof Math[name] === "function");
  expect(functions.filter((name) => !(name in math) && name !== "sumPrecise")).toEqual([]);
});

test.each(Object.keys(math).filter((name) => name in Math))("Math.%s", (name) =>
  expectSound(Array(Math[name].length || 1).fill(ofNumbers), math[name], Math[name]),
);

test.each(["<", "<=", ">", ">="])("what is left of a by a %s b", (order) => {
  const holds = new Function("a", "b", `return a ${order} b`);
  const operands = [ofAnything, ofAnything];
  expectSound(
    operands,
    (a, b) => compare.whenOrdered(a, order, b),
    (a, b) => (holds(a, b) ? a : threw),
  );
  expectSound(
    operands,
    (a, b) => compare.whenNotOrdered(a, order, b),
    (a, b) => (holds(a, b) ? threw : a),
  );
});

test("what is left of a by a === b", () => {
  expectSound([ofAnything, ofAnything], compare.whenEqual, (a, b) => (a === b ? a : threw), 400);
  expectSound([ofAnything, ofAnything], compare.whenNotEqual, (a, b) => (a === b ? threw : a), 400);
});

test("joins, meets and widenings lose no value", () => {
  const operands = [ofAnything, ofAnything];
  expectSound(operands, join, (a) => a);
  expectSound(operands, join, (_, b) => b);
  expectSound(operands, meet, (a, b) => (Object.is(a, b) ? a : threw));
  expectSound(
    operands,
    (a, b) => widen(a, join(a, b), [7, 0.5, 9n]),
    (_, b) => b,
  );
  expectSound(
    operands,
    (a, b) => (includes(a, b) ? a : anything),
    (_, b) => b,
  );
});

test("the range of a built-in type is just its values", () => {
  const pairs = types.map((type) => [type, builtIns.find(({ domain }) => domain.name === type.name).domain]);
  const property = fc.property(fc.oneof(ofNumbers, ofBigints), ({ range, values }) => {
    for (const [{ holds, name }, domain] of pairs)
      for (const x of values) {
        if (contains(rangeOfDomain(domain), x) !== holds(x)) expect([name, x]).toBe("agreed on");
        if (isInDomain(range, domain) && !holds(x)) expect([name, x]).toBe("valid");
      }
  });
  fc.assert(property, { numRuns: runs(200) });
});

test("clamp", () => {
  const own = [
    anyvals.defineRange("Percent", anyvals.Int, { min: 0, max: 100 }),
    anyvals.defineRange("Open", anyvals.Double, { above: 0, below: 1 }),
    anyvals.defineRange("Fives", anyvals.Int, { min: 1, max: 99, multipleOf: 5 }),
  ];
  for (const type of [...types.map(({ companion }) => companion), ...own])
    expectSound([fc.oneof(ofNumbers, ofBigints)], (a) => clamped(a, type["~domain"]), type.clamp, 30);
});

test("a count of cents over 100 has two places", () => {
  const cents = fc.array(fc.integer({ min: -1e15, max: 1e15 }), { minLength: 2, maxLength: 4 });
  const counts = cents.map((values) => ({ range: joinAll([...values, 1].map(point)), values }));
  const divisors = fc.constantFrom(2, 3, 8, 100, 1000).map((n) => ({ range: point(n), values: [n] }));
  expectSound([counts, divisors], operators["/"], (a, b) => a / b);
  expect(operators["/"](joinAll([1, 99999].map(point)), point(100)).step).toBe(10n ** 28n);
});
