import {
  Double,
  defineRange,
  FiniteDouble,
  FiniteFloat,
  Float,
  Int,
  Long,
  NonZeroDouble,
  NonZeroInt,
  PosDouble,
  PosInt,
  PosLong,
  refine,
} from "anyvals";
import { describe, expect, test, vi } from "vitest";
import { ranges } from "../support/ranges.js";

const Port = () => defineRange("Port", Int, { min: 1, max: 65535 });
const Even = () => refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
const read = (type, text) => type.parseString(text).valueOr(({ code }) => code);

describe.each(ranges)("$name", (range) => {
  const { holds, probes, integer } = range;

  test("holds exactly what its base and its bounds allow", () => {
    const { companion } = range;
    expect(probes.filter(companion.isValid)).toEqual(probes.filter(holds));
    expect(probes.map(companion.from)).toEqual(probes.map((x) => (holds(x) ? x : undefined)));
  });

  test("reads text", () => {
    const { companion } = range;
    for (const x of probes.filter((x) => typeof x === typeof companion.MinValue && !Number.isNaN(x)))
      expect(read(companion, String(x))).toBe(holds(x) ? x || x - x : integer && Number(x) % 1 ? "fraction" : "range");
  });

  test("ends at its least and greatest finite values", () => {
    const { MinValue, MaxValue } = range.companion;
    expect([MinValue, MaxValue].map((end) => holds(end) && Number.isFinite(Number(end)))).toEqual([true, true]);
    // A Float counts as what it is stored as.
    const stored = range.kind.endsWith("Float") ? Math.fround : (x) => x;
    const finite = probes.filter((x) => holds(x) && Number.isFinite(Number(x))).map(stored);
    expect(finite.filter((x) => x < stored(MinValue) || x > stored(MaxValue))).toEqual([]);
  });

  if (!integer || range.kind === "Whole") return;
  test("steps within itself", () => {
    const { succ, pred } = range.companion;
    const one = range.kind === "Long" ? 1n : 1;
    for (const x of probes.filter(holds))
      expect([succ(x), pred(x)]).toEqual([[x + one, x + one + one].find(holds), [x - one, x - one - one].find(holds)]);
  });
});

test.each([
  [Int, { min: -0, max: 5 }, 0, 5],
  [Int, { min: -5, max: -0 }, -5, 0],
  [NonZeroInt, { above: -2, below: 1 }, -1, -1],
  [Double, { above: -1, below: 1 }, -0.9999999999999999, 0.9999999999999999],
  [Double, { above: -5e-324, max: 1 }, 0, 1],
  [NonZeroDouble, { min: -1, below: 5e-324 }, -1, -5e-324],
  [Double, { min: 0, max: Infinity }, 0, Number.MAX_VALUE],
  [FiniteDouble, { above: -Infinity, below: Infinity }, -Number.MAX_VALUE, Number.MAX_VALUE],
  [Double, { min: Infinity }, Infinity, Infinity],
  [Float, { above: 0 }, 2 ** -149, 2 ** 128 - 2 ** 104],
  [Float, { above: -1e-50, max: 1 }, 0, 1],
  [Float, { above: -1e-50, below: 1e-50 }, 0, 0],
  [Float, { above: 1e39 }, Infinity, Infinity],
  [Long, { above: -1n, below: 1n }, 0n, 0n],
])("the ends of an unusual range: %#", (base, bounds, least, greatest) => {
  const { MinValue, MaxValue } = defineRange("Odd", base, bounds);
  expect([MinValue, MaxValue]).toEqual([least, greatest]);
});

test.each([
  [Int, { min: 1, max: 9 }, "an integer from 1 to 9"],
  [Int, { above: 0, below: 10 }, "an integer greater than 0 and less than 10"],
  [PosInt, { below: 10 }, "an integer greater than or equal to 1 and less than 10"],
  [NonZeroInt, { min: -3, max: 3 }, "an integer from -3 to 3 other than 0"],
  [PosLong, { max: 9n }, "an integer from 1 to 9"],
  [PosDouble, { max: 0.5 }, "a number greater than 0 and less than or equal to 0.5"],
  [PosDouble, { min: 0.5 }, "a number greater than or equal to 0.5"],
  [FiniteFloat, { below: -1 }, "a finite single-precision number less than -1"],
])("the requirement joins the bounds with the base's: %#", (base, bounds, requirement) => {
  expect(defineRange("Own", base, bounds).parseString("").error.message).toBe(`Empty: expected ${requirement}`);
});

test("the closed end beside an exclusive bound is never -0", () => {
  const { jsonSchema } = defineRange("Own", Double, { above: -5e-324 })["~standard"];
  expect(jsonSchema.input({ target: "openapi-3.0" }).minimum).toBe(0);
});

test("a user's type goes by its own name", () => {
  expect([Port().show(80), Even().show(2)]).toEqual(["Port(80)", "Even(2)"]);
  expect(() => Port()(70000)).toThrow("Port must be an integer from 1 to 65535, but got 70000");
  expect(() => Even().ensuringValid(3)).toThrow(
    "Even must be an integer from 1 to 2147483647, and an even number, but got 3",
  );
});

test("only the members that stay true are kept", () => {
  const beyond = (type) => Object.keys(type).filter((key) => !(key in Even()));
  expect(beyond(PosInt).sort()).toEqual(["MaxValue", "MinValue", "clamp", "negate", "pred", "succ"]);
  expect(beyond(Port())).toEqual(["MinValue", "MaxValue", "succ", "pred", "clamp"]);
  expect(beyond(defineRange("Share", Double, { min: 0, max: 1 }))).toEqual([
    "MinValue",
    "MaxValue",
    "isWhole",
    "isFinite",
    "isPosInfinity",
    "isNegInfinity",
    "clamp",
  ]);
  expect(beyond(defineRange("SmallEven", Even(), { max: 10 }))).toEqual([]);
});

test.each([
  [PosDouble, { min: 1 }, { PositiveInfinity: Infinity }],
  [Float, { below: 0 }, { NegativeInfinity: -Infinity }],
  [NonZeroDouble, {}, { PositiveInfinity: Infinity, NegativeInfinity: -Infinity }],
  [Double, { min: 0, below: Infinity }, {}],
  [Double, { multipleOf: 0.5 }, {}],
  [FiniteDouble, { min: 1 }, {}],
])("a range has the infinities that it holds: %#", (base, bounds, infinities) => {
  const members = Object.entries(defineRange("Limit", base, bounds));
  expect(Object.fromEntries(members.filter(([key]) => key.endsWith("tiveInfinity")))).toEqual(infinities);
});

test("a range shares nothing with its base or its bounds object", () => {
  const bounds = { max: 5 };
  const Small = defineRange("Small", PosInt, bounds);
  bounds.max = 9;
  expect([Small.isValid(6), PosInt.isValid(6)]).toEqual([false, true]);
  expect(PosInt.parseString("").error.message).toMatch(/ 1 to 2147483647$/);
});

describe("refine", () => {
  test.each([
    [PosInt, 2, 3, -2],
    [PosLong, 2n, 3n, -2n],
    [PosDouble, 2, 2.5, -2],
  ])("tells the predicate from the base: %#", (base, good, odd, outside) => {
    const type = refine("Even", base, (n) => Number(n) % 2 === 0, "even");
    expect([good, odd, outside].map((x) => read(type, String(x)))).toEqual([good, "predicate", "range"]);
    expect(type.parseString(String(odd)).error.message).toMatch(/^Not allowed: expected .*, and even$/);
  });

  test("the predicate sees only values of the base, once each", () => {
    const predicate = vi.fn(() => false);
    const type = refine("None", Port(), predicate, "nothing");
    for (const x of [0, 1.5, "1", Number.NaN, 1n, null]) expect(type.isValid(x)).toBe(false);
    type.parseString("80");
    expect(predicate.mock.calls).toEqual([[80]]);
  });

  test("isValid gives a boolean, whatever an untyped predicate gives", () => {
    expect([1, 2].map(refine("Odd", Int, (n) => n % 2, "odd").isValid)).toEqual([true, false]);
  });

  test("predicates and ranges stack in any order", () => {
    const Small = defineRange("Small", Even(), { min: 3, max: 20 });
    const Sixes = refine("Sixes", Small, (n) => n % 3 === 0, "a multiple of 3");
    const Few = defineRange("Few", Sixes, { below: 13 });
    expect(Array.from({ length: 30 }, (_, n) => n).filter(Few.isValid)).toEqual([6, 12]);
    expect(["8", "9", "18"].map((text) => read(Few, text))).toEqual(["predicate", "predicate", "range"]);
    expect(() => Few.ensuringValid(8)).toThrow(
      "Few must be an integer greater than or equal to 3 and less than 13, and an even number, and a multiple of 3, but got 8",
    );
  });
});

describe("a bad definition throws at once", () => {
  const outside = "is outside PosInt, which is an integer from 1 to 2147483647";

  test.each([
    [Int, { min: 5, max: 4 }, "the range is empty; nothing is an integer from 5 to 4"],
    [Int, { above: 4, below: 5 }, "the range is empty"],
    [Int, { above: 2147483647 }, "the range is empty"],
    [PosInt, { below: 1 }, "the range is empty"],
    [Long, { min: 5n, below: 5n }, "the range is empty"],
    [NonZeroInt, { above: -1, below: 1 }, "the range is empty"],
    [Double, { above: 1, below: 1.0000000000000002 }, "the range is empty"],
    [Double, { above: Infinity }, "the range is empty"],
    [Double, { below: -Infinity }, "the range is empty"],
    [Float, { above: 0, below: 1e-50 }, "the range is empty"],
    [FiniteFloat, { above: 1e39 }, "the range is empty"],
    [Double, { min: Number.NaN }, "min is NaN"],
    [Int, { below: Number.NaN }, "below is NaN"],
    [PosInt, { min: 0 }, `min 0 ${outside}`],
    [PosInt, { above: -1 }, `above -1 ${outside}`],
    [PosInt, { max: 2 ** 31 }, `max 2147483648 ${outside}`],
    [PosInt, { below: 2 ** 31 + 1 }, `below 2147483649 ${outside}`],
    [PosInt, { min: 1.5 }, `min 1.5 ${outside}`],
    [PosInt, { above: 1.5 }, `above 1.5 ${outside}`],
    [PosDouble, { min: 0 }, "min 0 is outside PosDouble"],
    [NonZeroInt, { min: 0 }, "min 0 is outside NonZeroInt"],
    [Float, { max: 1e39 }, "max 1e+39 is outside Float"],
    [Long, { max: 2n ** 63n }, "max 9223372036854775808 is outside Long"],
    [Long, { min: 1 }, "min must be a bigint, but got number"],
    [Int, { max: 1n }, "max must be a number, but got bigint"],
    [Int, { min: "1" }, "min must be a number, but got string"],
    [Int, { min: undefined }, "min must be a number, but got undefined"],
    [Int, { min: 1, above: 0 }, "give min or above, not both"],
    [Int, { max: 1, below: 2 }, "give max or below, not both"],
    [Int, { minimum: 1 }, '"minimum" is no bound; use min, max, above, below or multipleOf'],
    [Int, undefined, "its bounds must be an object"],
    [Int, null, "its bounds must be an object"],
  ])("%#: $2", (base, bounds, cause) => {
    expect(() => defineRange("Own", base, bounds)).toThrow(`Cannot define Own: ${cause}`);
  });

  test("a bound outside another range", () => {
    expect(() => defineRange("Own", Port(), { max: 70000 })).toThrow(
      new RangeError("Cannot define Own: max 70000 is outside Port, which is an integer from 1 to 65535"),
    );
  });

  test.each(["", "a[", "[a", 5, undefined])("the name %j", (name) => {
    const cause = 'Cannot define a type: its name must be a non-empty string without "["';
    expect(() => defineRange(name, Int, {})).toThrow(cause);
    expect(() => refine(name, Int, Boolean, "true")).toThrow(cause);
  });

  test.each([undefined, Number, "Int", Int.text])("a base that is no refined type: %#", (base) => {
    const error = new TypeError("The base must be a refined type, such as Int");
    expect(() => defineRange("Own", base, {})).toThrow(error);
    expect(() => refine("Own", base, Boolean, "true")).toThrow(error);
  });

  test("a predicate that is no function, or has no description", () => {
    expect(() => refine("Own", Int, "even", "even")).toThrow("Cannot define Own: its predicate must be a function");
    for (const description of ["", undefined, 5])
      expect(() => refine("Own", Int, Boolean, description)).toThrow("Cannot define Own: it needs a description");
  });
});

test("bounds that an object inherits count too", () => {
  class Limits {
    get max() {
      return 5;
    }
  }
  expect(defineRange("Own", Int, new Limits()).MaxValue).toBe(5);
});
