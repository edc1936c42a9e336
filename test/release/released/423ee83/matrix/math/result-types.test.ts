// The real compiler's result type for every operation and operand type, against the results themselves.
import * as math from "anyvals/math";
import { describe, expect, test } from "vitest";
import { product } from "../../support/oracle.js";
import { alike, calls, distinct, holding, isBig, judge, nonZero, operands } from "./model.js";

const pairs = product(operands, operands).filter(alike);
const alone = (keep = () => true) => operands.filter(keep).map((a) => [a]);
const exact = { wrong: [], loose: [] };

describe("the type is true, and the tightest that is", () => {
  test.each(["add", "subtract", "multiply"])("%s", (name) => {
    expect(pairs.length).toBe(37 * 37 + 7 * 7);
    expect(judge(calls(name, pairs))).toEqual(exact);
  });

  test.each(["divide", "remainder"])("%s", (name) => {
    const allowed = pairs.filter(([, b]) => nonZero(b));
    expect(allowed.length).toBe(37 * 18 + 7 * 3);
    expect(judge(calls(name, allowed))).toEqual(exact);
  });

  test.each(["abs", "toByte", "toShort", "toChar", "toInt", "toLong"])("%s", (name) => {
    expect(judge(calls(name, alone()))).toEqual(exact);
  });

  // The one deliberate looseness: these keep -0, so they are never typed as integers, though toDouble(PosInt) is one.
  const floating = (results) => holding(results).find((name) => !name.endsWith("Int"));
  test.each([
    ["sqrt", (a) => a.name.startsWith("Pos") && !isBig(a)],
    ["toFloat", undefined],
    ["toDouble", undefined],
    ["toRadians", (a) => !isBig(a)],
    ["toDegrees", (a) => !isBig(a)],
  ])("%s", (name, keep) => {
    expect(judge(calls(name, alone(keep)), { tightest: floating })).toEqual(exact);
  });

  const ends = (values) => {
    const finite = values.filter((x) => x > -Infinity && x < Infinity).sort((a, b) => (a < b ? -1 : 1));
    return [finite[0], finite.at(-1)];
  };
  const arrays = ({ values }) => {
    const others = [...ends(values), ...distinct(values), ...values.filter((x) => x === -1e-45)];
    return [...values.flatMap((x) => [[x], [x, x, x]]), ...product(values, others), ...product(others, others, others)];
  };

  test("sum", () => {
    const sums = new Map();
    /** The sum of enough copies of an Int to leave SafeInt. */
    const pile = (x) => sums.get(x) ?? sums.set(x, math.sum(Array(2 ** 22 + 1).fill(x))).get(x);
    const cases = operands.flatMap((a) => {
      const { type, name, values } = a;
      const few = distinct(arrays(a).map((each) => math.sum(each)));
      const many = [...few, ...(/(?<!Safe)Int$/.test(name) ? ends(values).map(pile) : [])];
      return [
        { code: `m.sum(x as [${type}] | [${type}, ${type}] | [${type}, ${type}, ${type}])`, results: few },
        { code: `m.sum(x as a.Every<${type}>)`, results: many },
        ...(isBig(a) ? [] : [{ code: `m.sum(x as ${type}[])`, results: [...many, math.sum([])] }]),
      ];
    });
    expect(judge(cases)).toEqual(exact);
  });

  test("mean", () => {
    const cases = operands.map((a) => ({
      code: `m.mean(x as a.Every<${a.type}>)`,
      results: arrays(a).map((each) => math.mean(each)),
    }));
    expect(judge(cases)).toEqual(exact);
  });
});
