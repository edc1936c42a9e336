// The real compiler's element type for ranges, against the elements themselves.
import * as math from "anyvals/math";
import { describe, expect, test } from "vitest";
import { product, typeNamed } from "../../support/oracle.js";
import { alike, constant, distinct, judge, named, operand, operands } from "./model.js";

describe.each(["to", "until"])("the element type of %s", (name) => {
  /** The first elements, up to where the range throws. */
  function elements(args) {
    const seen = [];
    try {
      for (const element of math[name](...args)) if (seen.push(element) === 3) break;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    // Steps of one reach the end of a range of integers, however far off it is.
    const [start, end, step = typeof start === "bigint" ? 1n : 1] = args;
    const whole = typeof start === "bigint" || (Number.isSafeInteger(start) && Number.isSafeInteger(end));
    if (seen.length && whole && Math.abs(Number(step)) === 1) seen.push(name === "to" ? end : end - step);
    return seen;
  }
  const numbers = [
    0,
    1,
    2,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 53 - 2,
    2 ** 53 - 1,
    0.5,
    1e-45,
    1.1e-45,
    3e38,
    1e307,
    5e-324,
    1e-323,
    1e308,
    Infinity,
  ];
  const values = [...numbers, 0n, 1n, 2n, 2n ** 63n - 1n, 2n ** 64n].flatMap((x) => [x, -x]).concat(NaN);
  const few = (type) =>
    operand(type.type, values.filter(typeNamed(type.name)?.holds ?? ((x) => typeof x === type.name)));
  const known = new Map();
  const walks = (lists) =>
    lists.filter(alike).map((list) => ({
      code: `m.${name}(${list.map(({ code }) => code).join(", ")})`,
      results: distinct(
        product(...list.map((each) => each.values)).flatMap((args) => {
          const key = typeof args[0] + args;
          return known.get(key) ?? known.set(key, elements(args)).get(key);
        }),
      ),
    }));
  const some = (...names) => named(...names).map(few);

  test("is the tightest for integer types", () => {
    const ends = operands.filter((type) => /Int|Long|bigint/.test(type.name)).map(few);
    const steps = some("NegSafeInt", "NonZeroSafeInt", "PosLong", "NegLong");
    const { wrong, loose } = judge(walks([...product(ends, ends), ...product(ends, ends, steps)]));
    expect(wrong).toEqual([]);
    expect(loose).toEqual([]);
  });

  test("is true for floating types and literals, and the tightest for the types", () => {
    const ends = [
      ...some("PosInt", "NegZSafeInt", "PosFloat", "NegFiniteFloat", "PosZDouble", "number"),
      ...[0, 1, -0.5].map(constant),
    ];
    const steps = [...some("PosInt", "PosFloat", "NegFloat", "NonZeroDouble"), constant(-1)];
    const { wrong, loose } = judge(walks([...product(ends, ends), ...product(ends, ends, steps)]));
    expect(wrong).toEqual([]);
    // Deliberately looser: a fractional range is judged by signs and kinds, not by which values its literals hit or
    // miss, and one that can only yield 0 is still floating.
    expect(loose.filter((line) => !/\d|not PosZInt$/.test(line))).toEqual([]);
  });
});
