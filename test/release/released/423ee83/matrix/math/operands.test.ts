// Operands other than the 42 types, and those that the compiler must refuse.
import * as math from "anyvals/math";
import { describe, expect, test } from "vitest";
import { errorsOf, typesOf } from "../../support/compile.js";
import { literal, product } from "../../support/oracle.js";
import { alike, calls, constant, distinct, isBig, judge, named, nonZero, operand, pool, prelude } from "./model.js";

const declarations = `
  const Port = a.defineRange("Port", a.Int, { min: 1, max: 65535 }); type Port = a.Infer<typeof Port>;
  const Unit = a.defineRange("Unit", a.Double, { min: 0, max: 1 }); type Unit = a.Infer<typeof Unit>;
  const Debt = a.defineRange("Debt", a.Long, { below: 0n }); type Debt = a.Infer<typeof Debt>;
  const Late = a.defineRange("Late", a.Int, { min: x as number }); type Late = a.Infer<typeof Late>;
  const Even = a.refine("Even", a.PosZInt, (n) => n % 2 === 0, "even"); type Even = a.Infer<typeof Even>;
  enum Way { Back = -1, On = 2 }`;
const numbers = [
  0,
  1,
  -1,
  2,
  4194303,
  -4194303,
  4194304,
  -2147483648,
  2 ** 53 - 1,
  0.5,
  -1e-45,
  1e-200,
  -1e308,
  Infinity,
];
const constants = [...numbers, 0n, 1n, -1n, 2n, -(2n ** 63n), 10n ** 30n];
const bare = `declare global { interface AnyvalsLiterals { ${constants.map((x, i) => `n${i}: ${literal(x)}`)} } }`;

const union = (...members) =>
  operand(
    members.map(({ type }) => type).join(" | "),
    members.flatMap(({ values }) => values),
  );
const [PosInt, NegDouble, PosZInt, Int, Long, PosLong] = named(
  "PosInt",
  "NegDouble",
  "PosZInt",
  "Int",
  "Long",
  "PosLong",
);
const unusual = [
  ...constants.map(constant),
  ...[
    [1, -1],
    [0, 0.5],
    [1n, -1n],
    [0n, 2n],
  ].map((values) => union(...values.map(constant))),
  union(PosInt, NegDouble),
  union(PosInt, constant(0)),
  union(PosInt, constant(-0.25)),
  union(PosLong, constant(-1n)),
  operand("a.PosDouble & a.Int", PosInt.values),
  operand("Port", [1, 2, 65535]),
  operand("Unit", [0, -0, 5e-324, 1e-45, 0.5, 1]),
  operand(
    "Debt",
    Long.values.filter((x) => x < 0n),
  ),
  operand("Late", Int.values),
  operand(
    "Even",
    PosZInt.values.filter((x) => x % 2 === 0),
  ),
  operand("Way", [-1, 2]),
];
const usual = named(
  "PosInt",
  "NegZInt",
  "NonZeroSafeInt",
  "PosFiniteFloat",
  "NegFiniteDouble",
  "Double",
  "NonZeroLong",
  "bigint",
);
const anything = (type) =>
  operand(
    "any",
    pool.filter((x) => typeof x === type),
  );
const divisor = (b) => nonZero(b) && (!isBig(b) || b.values.every((x) => BigInt.asIntN(64, x) === x));

describe.each([
  ["without bare literals", declarations],
  ["with bare literals", `${declarations}; ${bare}`],
])("%s", (_, declarations) => {
  const pairs = [
    ...product(unusual, usual),
    ...product(usual, unusual),
    ...product(usual, usual),
    ...unusual.flatMap((a, i) => unusual.filter((_, j) => (i + j) % 4 === 0 || i === j).map((b) => [a, b])),
    ...product([anything("number"), anything("bigint")], usual),
  ].filter(alike);

  test("the type of a binary operation is true", () => {
    const cases = [
      ...["add", "subtract", "multiply"].flatMap((name) => calls(name, pairs)),
      ...["divide", "remainder"].flatMap((name) =>
        calls(
          name,
          pairs.filter(([, b]) => divisor(b)),
        ),
      ),
    ];
    expect(judge(cases, { declarations }).wrong).toEqual([]);
  });

  test("the type of a unary operation or a fold is true", () => {
    const each = [...unusual, ...usual, anything("number"), anything("bigint")];
    const only = (keep) => each.filter(keep).map((a) => [a]);
    const cases = [
      ...["abs", "toInt", "toLong", "toFloat", "toDouble"].flatMap((name) =>
        calls(
          name,
          only(() => true),
        ),
      ),
      ...["toRadians", "toDegrees"].flatMap((name) =>
        calls(
          name,
          only((a) => !isBig(a)),
        ),
      ),
      ...calls(
        "sqrt",
        only((a) => !isBig(a) && (a.type === "any" || a.values.every((x) => x >= 0))),
      ),
      ...product(["sum", "mean"], each).flatMap(([name, { type, values }]) => {
        const results = product(values, values.length > 9 ? distinct(values) : values).flatMap(([x, y]) => [
          math[name]([x, y, y]),
          math[name]([x, x, y]),
        ]);
        return [`a.Every<${type}>`, `[${type}, ${type}, ${type}]`].map((array) => ({
          code: `m.${name}(x as ${array})`,
          results,
        }));
      }),
    ];
    expect(judge(cases, { declarations }).wrong).toEqual([]);
  });

  test("what is known of an operand counts", () => {
    const expected = {
      "m.add(x as a.PosInt, x as a.PosZInt)": "PosSafeInt",
      "m.add(x as a.PosInt, x as a.NegInt)": "Int",
      "m.add(x as a.PosZInt, 1)": "PosSafeInt",
      "m.add(1, 2)": "PosInt",
      "m.subtract(x as a.PosInt, 1)": "PosZInt",
      "m.subtract(x as a.PosLong, 1n)": "PosZLong",
      "m.multiply(x as a.PosInt, 1000)": "PosSafeInt",
      "m.multiply(x as a.PosInt, x as Way)": "NonZeroSafeInt",
      "m.multiply(1e-200, 1e-200)": "PosZDouble",
      "m.divide(x as a.PosInt, 2)": "PosFiniteFloat",
      "m.remainder(x as a.PosZSafeInt, 60)": "PosZInt",
      "m.add(x as Port, x as Even)": "PosSafeInt",
      "m.add(x as Unit, 1)": "PosFiniteDouble",
      "m.sqrt(x as Unit)": "PosZFiniteDouble",
      "m.divide(x as Debt, 2n)": "NegZLong",
      "m.abs(x as a.PosInt | -3)": "PosInt",
      "m.add(m.abs(x as a.PosZInt), m.remainder(7, 2))": "PosZSafeInt",
      "m.add(x as any, 1)": "number",
      "m.add(x as a.PosInt, x as any)": "number",
      "m.divide(x as a.PosInt, x as any)": "number",
      "m.divide(x as any, 2n)": "bigint",
      "m.add(x as any, x as any)": "number | bigint",
      "m.sum([])": "PosZInt",
      "m.sum(new Set<a.PosInt>())": "PosZFiniteFloat",
      "m.until(0, x as number)": "Iterable<PosZSafeInt>",
      "m.to(x as a.PosInt, 1, -1)": "Iterable<PosInt>",
      "m.to(1n, x as a.Long)": "Iterable<PosLong>",
      "m.to(x as any, x as any)": "Iterable<number | bigint>",
      "(x as a.NegInt[]).map(m.abs)": "PosSafeInt[]",
      "(x as a.PosInt[]).map(m.sqrt)": "PosFiniteFloat[]",
    };
    const printed = typesOf(`${prelude}; ${declarations}`, Object.keys(expected));
    expect(Object.fromEntries(Object.keys(expected).map((code, i) => [code, printed[i]]))).toEqual(expected);
  });

  test("the compiler refuses what could go wrong", () => {
    const mixed = [
      ["1", "1n"],
      ["x as a.PosLong", "x as a.PosInt"],
      ["x as number", "x as a.PosLong"],
      ["x as number | bigint", "1"],
      ["1n", "x as a.PosInt | a.PosLong"],
      ["x as a.PosInt | a.PosLong", "x as a.PosInt | a.PosLong"],
      ['"1"', "1"],
    ];
    const zeros = [
      "0",
      "-0",
      "x as 0 | 1",
      "x as a.PosZInt",
      "x as number",
      "x as Unit",
      "x as a.PosInt | 0",
      "x as a.PosInt | undefined",
    ];
    const refused = [
      ...product(["add", "subtract", "multiply", "divide", "remainder", "to", "until"], mixed).map(
        ([name, pair]) => `m.${name}(${pair});`,
      ),
      ...product(["divide(1", "remainder(1", "to(1, 9", "until(1, 9"], zeros).map(
        ([call, zero]) => `m.${call}, ${zero});`,
      ),
      ...["0n", "x as bigint", "x as a.PosZLong", "x as 0n | 1n"].map((zero) => `m.divide(1n, ${zero});`),
      ...["-1", "x as 1 | -1", "x as a.Int", "x as number", "4n"].map((value) => `m.sqrt(${value});`),
      ...["0.5", "2147483648", "x as a.SafeInt", "x as bigint"].map((value) => `m.toHexString(${value});`),
      ...["[]", "x as a.PosInt[]", "[1, 1n]"].map((values) => `m.mean(${values});`),
      ...["[1, 1n]", "x as a.Long[]"].map((values) => `m.sum(${values});`),
      "m.to(1, 9, 1n);",
      "m.toRadians(1n);",
      "(x as a.PosInt[]).reduce(m.add);",
      "m.add(x as a.PosInt, 1) satisfies a.PosInt;",
      "<T extends a.PosInt>(n: T): a.PosInt => m.add(n, 1);",
      "<T extends a.PosZInt>(n: T) => m.divide(1, n);",
    ];
    const accepted = [
      "<T extends a.PosInt>(n: T): a.PosSafeInt => m.add(n, 1);",
      "<T extends a.PosInt>(n: T): a.PosDouble => m.divide(m.sqrt(n), n);",
      "<T extends a.PosInt>(ns: T[]): a.PosZDouble => m.sum(ns);",
      "(x as number[]).reduce(m.add, 0);",
      "[m.toHexString(-1), m.toHexString(255n), m.toHexString(x as Port)];",
    ];
    const statements = [...refused, ...accepted];
    const errors = errorsOf(`${prelude}; ${declarations}`, statements);
    expect(statements.filter((_, index) => !errors[index])).toEqual(accepted);
    expect(errors[statements.indexOf("m.divide(1, 0);")]).toContain("NonZeroDouble");
    expect(errors[statements.indexOf("m.sqrt(-1);")]).toContain("PosZDouble");
  });
});
