import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edgeBigints, edgeNumbers, literal, near, typeNamed, types } from "../support/oracle.js";
import { everyCompiler } from "../support/project.js";
import { sentence, verdictsOf } from "../support/verdicts.js";

const prelude = `import * as a from "anyvals"`;

/** What the compiler must say of a literal: nothing, or the words that the run time throws. */
const expected = (type, x) => (type.holds(x) ? "" : type.companion.tryingValid(x).error.message);

const spellings = {
  number: [
    ...["0x7fffffff", "0x80000000", "0X80000001", "0x0", "0b1", "0b0", "0o17777777777", "0o20000000000"],
    ...["0x1fffffffffffff", "0x20000000000000", "1_000", "2_147_483_647", "2_147_483_648", "1_0.0_1"],
    ...["1.0", "1.", ".5", "0.0", "0e0", "1e3", "1E3", "1.5e3", "1e+9", "15e-1", "10e-1", "21474836470e-1"],
    ...["1e21", "1000000000000000000000", "0.0000001", "1.4e-45", "0.7e-45", "3.4028235e38", "3.4028236e38"],
  ],
  bigint: [
    ...["0x7fffffffffffffffn", "0x8000000000000000n", "0x8000000000000001n", "0x0n", "0b1n", "0o7n", "1_000n"],
    ...["9_223_372_036_854_775_807n", "9_223_372_036_854_775_808n"],
  ],
};

function spelled(type) {
  const long = type.kind === "Long";
  return spellings[long ? "bigint" : "number"].flatMap((text) => {
    const size = (long ? BigInt : Number)(text.replace(/_|n$/g, ""));
    return [[text, size], [`-${text}`, -size], ...(long ? [] : [[`+${text}`, size]])].map((pair) => [type, ...pair]);
  });
}

const cases = [
  ...types.flatMap((type) =>
    [...(type.kind === "Long" ? edgeBigints : edgeNumbers), ...fc.sample(near(type), 10)]
      .filter((x) => !Number.isNaN(x))
      .map((x) => [type, literal(x), x]),
  ),
  ...["Int", "PosInt", "NonZeroSafeInt", "Long", "PosLong", "NegZFloat", "PosDouble"].map(typeNamed).flatMap(spelled),
];

const declarations = `${prelude};
  declare const n: number, big: bigint, positive: a.PosInt, natural: a.PosZInt, flag: boolean;
  enum Level { Off, Low, High }
  const size = 20, zero = 0, limits = { low: 1, none: 0 } as const;
  let changing = 20`;
const zero = "PosInt must be an integer from 1 to 2147483647, but got 0";
const unknown = (name) => `${name} cannot check a value that is not a literal; use ${name}.from`;
const thrown = (name, x) => expected(typeNamed(name), x);
const forms = [
  ["a.PosInt(size)", ""],
  ["a.PosInt(zero)", zero],
  ["a.PosInt(limits.low)", ""],
  ["a.PosInt(limits.none)", zero],
  ["a.PosInt(Level.High)", ""],
  ["a.PosInt(Level.Off)", zero],
  ["(level: Level) => a.PosZInt(level)", ""],
  ["(level: Level) => a.PosInt(level)", zero],
  ["a.PosInt(flag ? 1 : 2)", ""],
  ["a.PosInt(flag ? 1 : 0)", zero],
  ["a.PosInt(flag ? positive : 2)", ""],
  ["a.PosInt(flag ? positive : 0)", zero],
  ["a.PosInt(positive)", ""],
  ["a.PosDouble(positive)", ""],
  ["a.PosInt(natural)", unknown("PosInt")],
  ["a.PosInt(n)", unknown("PosInt")],
  ["a.PosInt(changing)", unknown("PosInt")],
  ["a.PosInt(1 + 1)", unknown("PosInt")],
  ["a.PosInt(flag ? 1 : n)", unknown("PosInt")],
  ["a.Double(NaN)", unknown("Double")],
  ["a.Double(Infinity)", unknown("Double")],
  ["a.Long(big)", unknown("Long")],
  ["a.PosInt.fromOrElse(n, 1) satisfies a.PosInt", ""],
  ["a.PosInt.fromOrElse(n, () => positive) satisfies a.PosInt", ""],
  ["a.PosInt.fromOrElse(n, 0)", zero],
  ["a.PosInt.fromOrElse(n, n)", unknown("PosInt")],
  ["a.PosInt.fromOrElse(n, () => 0)", expect.stringContaining("PosInt")],
  ["a.PosInt.fromOrElse(n, () => a.PosInt(1))", ""],
  ["a.PosInt.fromOrElse(n, () => a.PosInt(0))", zero],
  ["a.PosLong.fromOrElse(big, 1)", thrown("PosLong", 1)],
  ["[n].map(a.PosInt)", unknown("PosInt")],
  ["<N extends number>(x: N) => a.PosInt(x)", expect.stringContaining("is not assignable")],
  ["a.PosInt(1n)", thrown("PosInt", 1n)],
  ["a.PosLong(1)", thrown("PosLong", 1)],
  ["a.PosInt('1')", thrown("PosInt", "1")],
  ["a.PosInt(a.PosInt.from(n))", thrown("PosInt", undefined)],
  ["a.PosInt([1])", expect.stringContaining("but got another type, not number")],
  ["a.PosInt(n as unknown)", expect.stringContaining("but got another type, not number")],
];

describe.each(everyCompiler)("stock TypeScript %s", (compiler) => {
  test("judges each edge and spelling as the definition does, in the words of the run time", async () => {
    const calls = cases.map(([type, text]) => `a.${type.name}(${text})`);
    const verdicts = (await verdictsOf(compiler, prelude, calls)).map(sentence);
    const wrong = cases.flatMap(([type, , x], index) =>
      verdicts[index] === expected(type, x) ? [] : [`${calls[index]}: ${verdicts[index]}`],
    );
    expect(wrong).toEqual([]);
  });

  test("takes whatever has literal types, and points all else to from", async () => {
    const verdicts = await verdictsOf(
      compiler,
      declarations,
      forms.map(([code]) => code),
    );
    expect(forms.map(([code], index) => [code, sentence(verdicts[index])])).toEqual(forms);
  });
});
