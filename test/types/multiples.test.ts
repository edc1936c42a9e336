import {
  Double,
  defineRange,
  FiniteDouble,
  Float,
  Int,
  Long,
  NonZeroDouble,
  NonZeroInt,
  PosDouble,
  PosInt,
  PosZFiniteDouble,
  refine,
  SafeInt,
} from "anyvals";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromUnits, isMultiple, units } from "../support/decimals.js";
import { anyNumber, around } from "../support/oracle.js";

const stepped = (base, multipleOf, bounds = {}) => defineRange("Own", base, { ...bounds, multipleOf });
const Price = defineRange("Price", PosZFiniteDouble, { max: 1e9, multipleOf: 0.01 });

const decimal = (digits, powers) => fc.tuple(digits, powers).map(([d, power]) => Number(`${d}e${power}`));
const shortStep = decimal(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -25, max: 6 }));
const anyStep = fc.oneof(shortStep, fc.double({ min: 5e-324, max: 1e300, noNaN: true }));
const count = fc.tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(18)).map(([n, cut]) => n / 10n ** BigInt(cut));

test.each([
  [0.07, 2.03, true],
  [0.1, 0.1 + 0.2, false],
  [0.1, 0.3, true],
  [0.01, 1.005, false],
  [0.01, -0, true],
  [0.01, 1e300, true],
  [0.01, Infinity, false],
  [3, 3e22, true],
  [1e-7, 1.5e-7, false],
  [5e-324, 1.5e-323, true],
])("with a step of %s, %s is valid: %s", (step, value, verdict) => {
  expect(stepped(Double, step).isValid(value)).toBe(verdict);
});

test("a value is valid when its digits are a multiple, in exact arithmetic", () => {
  fc.assert(
    fc.property(anyStep, fc.array(count, { minLength: 5 }), anyNumber, (step, counts, other) => {
      const { isValid } = stepped(Double, step);
      const values = [other, ...counts.flatMap((n) => [...around(fromUnits(n * units(step))), Number(n) * step])];
      expect(values.filter(isValid)).toEqual(values.filter((x) => isMultiple(x, step)));
    }),
    { numRuns: 200 },
  );
});

test("succ, pred and clamp count in exact steps", () => {
  const short = fc.bigInt(-(10n ** 9n), 10n ** 9n);
  fc.assert(
    fc.property(shortStep, short, fc.bigInt(0n, 99n), (step, n, hundredths) => {
      const { succ, pred, clamp } = stepped(Double, step);
      const nth = (index) => fromUnits(index * units(step));
      expect([pred(nth(n)), succ(nth(n))]).toEqual([nth(n - 1n), nth(n + 1n)]);
      const between = fromUnits(((n * 100n + hundredths) * units(step)) / 100n);
      expect(clamp(between)).toBe(nth(hundredths < 50n ? n : n + 1n));
    }),
    { numRuns: 200 },
  );
});

test("where numbers are coarser than the step, succ and pred skip no valid one", () => {
  const digits = fc.oneof(fc.integer({ min: 1, max: 99 }), fc.constantFrom(125, 256));
  const large = fc.oneof(
    fc.double({ min: 1e17, max: 1e308, noNaN: true }),
    decimal(fc.constant(1), fc.integer({ min: 17, max: 308 })),
  );
  fc.assert(
    fc.property(decimal(digits, fc.integer({ min: -3, max: 1 })), large, (step, near) => {
      const { succ, pred, clamp } = stepped(Double, step);
      const start = clamp(near);
      for (const [move, side] of [
        [pred, 0],
        [succ, 2],
      ]) {
        let next = around(start)[side];
        while (!isMultiple(next, step)) next = around(next)[side];
        expect(move(start)).toBe(next);
      }
    }),
  );
});

test("with any step, the ends are valid and nothing lies beyond them", () => {
  fc.assert(
    fc.property(anyStep, (step) => {
      const { MinValue, MaxValue, succ, pred } = stepped(FiniteDouble, step);
      expect([isMultiple(MaxValue, step), MinValue]).toEqual([true, -MaxValue]);
      expect([succ(MaxValue), pred(MinValue)]).toEqual([undefined, undefined]);
    }),
  );
});

test("integer types with steps are their lists of values", () => {
  const [end, step] = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 6 })];
  const bases = fc.constantFrom([Int, Number], [NonZeroInt, Number], [Long, BigInt]);
  fc.assert(
    fc.property(bases, end, end, step, step, ([base, of], low, high, first, second) => {
      const all = Array.from({ length: 101 }, (_, index) => index - 50);
      const inRange = all.filter((n) => n >= -low && n < high && (n !== 0 || base !== NonZeroInt));
      const values = inRange.filter((n) => n % first === 0 && n % second === 0);
      fc.pre(values.length > 0);
      const type = stepped(stepped(base, of(first)), of(second), { min: of(-low), below: of(high) });
      expect(all.map(of).filter(type.isValid)).toEqual(values.map(of));
      expect([type.MinValue, type.MaxValue]).toEqual([values[0], values.at(-1)].map(of));
      expect(values.map(of).map(type.succ)).toEqual([...values.slice(1).map(of), undefined]);
      expect(values.map(of).map(type.pred)).toEqual([undefined, ...values.slice(0, -1).map(of)]);
      const nearest = (x) => values.reduce((best, n) => (Math.abs(n - x) <= Math.abs(best - x) ? n : best));
      const inputs = of === Number ? all.flatMap((n) => [n, n + 0.5, n - 0.25]) : all;
      expect(inputs.map(of).map(type.clamp)).toEqual(inputs.map(nearest).map(of));
    }),
  );
});

test.each([
  [Price, 0, 1e9],
  [stepped(PosDouble, 0.25, { below: 1 }), 0.25, 0.75],
  [stepped(NonZeroDouble, 0.1, { min: -0.05, max: 0.35 }), 0.1, 0.3],
  [stepped(Double, 0.1, { min: -0.05, max: 0.05 }), 0, 0],
  [stepped(Double, 0.01), -Number.MAX_VALUE, Number.MAX_VALUE],
  [stepped(Float, 1e38), -3e38, 3e38],
  [stepped(Float, 1e-46, { above: 0, max: 1 }), 8e-46, 1],
  [stepped(SafeInt, 1000), -9007199254740000, 9007199254740000],
  [stepped(Long, 10n), -9223372036854775800n, 9223372036854775800n],
])("the ends are multiples: %#", (type, least, greatest) => {
  expect([type.MinValue, type.MaxValue]).toEqual([least, greatest]);
  const far = typeof least === "bigint" ? 10n ** 400n : Infinity;
  expect([-far, far].map(type.clamp)).toEqual([least, greatest]);
});

describe("over another type", () => {
  const read = (type, text) => type.parseString(text).valueOr(({ code, broke }) => [code, broke]);

  test("a range keeps its base's step, and its bounds need not be multiples", () => {
    const Small = defineRange("Small", Price, { min: 0.005, max: 9.995 });
    expect([Small.MinValue, Small.MaxValue, Small.isValid(1.001)]).toEqual([0.01, 9.99, false]);
  });

  test("two steps make their least common multiple", () => {
    const type = stepped(stepped(Double, 0.04), 0.1);
    expect([0.04, 0.1, 0.2].map(type.isValid)).toEqual([false, false, true]);
    expect(type.parseString("").error.message).toBe("Empty: expected a number that is a multiple of 0.2");
  });

  test("a step and a predicate are told apart", () => {
    const Odd = refine("Odd", PosInt, (n) => n % 2 === 1, "odd");
    for (const type of [stepped(Odd, 5), refine("Odd", stepped(PosInt, 5), Odd.isValid, "odd")]) {
      expect(["15", "10", "3", "-3"].map((text) => read(type, text))).toEqual([
        15,
        ["predicate", undefined],
        ["predicate", "multipleOf"],
        ["range", "min"],
      ]);
      expect(() => type.ensuringValid(3)).toThrow("from 1 to 2147483647 that is a multiple of 5, and odd, but got 3");
    }
  });
});

test.each([
  [Double, 0, {}, "multipleOf must be finite and greater than 0, but got 0"],
  [Long, -2n, {}, "multipleOf must be finite and greater than 0, but got -2"],
  [Double, Infinity, {}, "multipleOf must be finite and greater than 0, but got Infinity"],
  [Double, Number.NaN, {}, "multipleOf is NaN"],
  [Double, undefined, {}, "multipleOf must be a number, but got undefined"],
  [Long, 2, {}, "multipleOf must be a bigint, but got number"],
  [Int, 0.5, {}, "multipleOf must be whole for Int, but got 0.5"],
  [Int, 10, { min: 1, max: 9 }, "the range is empty; nothing is an integer from 1 to 9 that is a multiple of 10"],
  [PosInt, 1e30, {}, "the range is empty"],
  [Double, 1, { min: Infinity }, "the range is empty"],
  [Double, 1, { above: Infinity }, "the range is empty"],
  [stepped(Double, 0.1234567891), 0.9876543211, {}, "no number is the common step of multipleOf 0.9876543211"],
])("a bad step throws at once: %#", (base, step, bounds, cause) => {
  expect(() => stepped(base, step, bounds)).toThrow(`Cannot define Own: ${cause}`);
});
