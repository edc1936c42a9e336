import {
  Double,
  defineRange,
  FiniteDouble,
  Float,
  NegDouble,
  NonZeroInt,
  NonZeroLong,
  PosDouble,
  PosInt,
  PosLong,
  refine,
} from "anyvals";
import { expect, test } from "vitest";
import { edges, types } from "../support/oracle.js";
import { keeps, ranges } from "../support/ranges.js";

const int = { name: "PosInt", min: 1, max: 2147483647 };
const long = { name: "PosLong", min: "1", max: "9223372036854775807" };
const Price = defineRange("Price", PosDouble, { below: 100, multipleOf: 0.01 });
const price = { name: "Price", above: 0, below: 100, multipleOf: 0.01 };

test.each([
  [PosInt, "0", "range", int, "min"],
  [PosInt, "9999999999", "range", int, "max"],
  [PosInt, "-1e999", "range", int, "min"],
  [PosInt, "1.5", "fraction", int],
  [PosInt, "", "empty", int],
  [NonZeroInt, "0", "range", { ...int, name: "NonZeroInt", min: -2147483648 }, "zero"],
  [PosLong, "-inf", "range", long, "min"],
  [PosLong, "1e19", "range", long, "max"],
  [NonZeroLong, "0", "range", { ...long, name: "NonZeroLong", min: "-9223372036854775808" }, "zero"],
  [NegDouble, "0", "range", { name: "NegDouble", below: 0 }, "below"],
  [PosDouble, "-1e-999", "range", { name: "PosDouble", above: 0 }, "above"],
  [Price, "100.001", "range", price, "below"],
  [Price, "1.001", "predicate", price, "multipleOf"],
  [
    defineRange("Tens", PosLong, { multipleOf: 10n }),
    "5",
    "predicate",
    { ...long, name: "Tens", multipleOf: "10" },
    "multipleOf",
  ],
  [refine("Even", PosInt, (n) => n % 2 === 0, "even"), "3", "predicate", { ...int, name: "Even" }],
  // No stated bound fails here.
  [PosDouble, "1e-999", "range", { name: "PosDouble", above: 0 }],
  [FiniteDouble, "inf", "range", { name: "FiniteDouble" }],
  [Float, "1e39", "range", { name: "Float" }],
  [defineRange("Own", Double, { below: Infinity }), "inf", "range", { name: "Own" }],
])("an issue is plain JSON with its facts: %#", (type, input, code, expected, broke) => {
  const { error } = type.parseString(input);
  expect(error).toStrictEqual({ code, message: expect.any(String), input, expected, ...(broke && { broke }) });
  expect(JSON.parse(JSON.stringify(error))).toStrictEqual(error);
});

test.each([...types, ...ranges])("$name names a bound just when the value fails one that is expected", (type) => {
  const { validate } = type.companion["~standard"];
  const issues = (type.probes ?? edges).flatMap((x) => validate(x).issues ?? []).filter(({ code }) => code === "range");
  for (const { input, expected, broke } of issues) {
    const limit = (key) => (type.kind === "Long" ? BigInt(expected[key]) : expected[key]);
    const failed = Object.keys(keeps).find((key) => key in expected && !keeps[key](input, limit(key)));
    expect(broke).toBe(failed ?? (Number(input) === 0 ? "zero" : undefined));
  }
});

test("one issue's facts cannot be changed for the next", () => {
  for (const type of [PosInt, Price, refine("Any", PosInt, Boolean, "any")])
    expect(Object.isFrozen(type.parseString("").error.expected)).toBe(true);
});
