// The compiler divides a literal by a step in decimal, by their texts.
import { Double, defineRange } from "anyvals";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromUnits, isMultiple, units } from "../support/decimals.js";
import { around, literal } from "../support/oracle.js";
import { compilers, sentence, verdictsOf } from "../support/verdicts.js";

const steps = [0.01, 0.07, 0.25, 0.125, 1, 1.5, 15, 1000, 8192, 86400, 9.999, 1e-7, 2.5e-9, 3e21, 7e-300, 1e300];
const counts = [0n, 1n, -3n, 29n, 10n ** 7n, 10n ** 30n, ...fc.sample(fc.bigInt(-(10n ** 11n), 10n ** 11n), 2)];
const divisions = steps.flatMap((step, index) => {
  const type = defineRange("Own", Double, { multipleOf: step });
  const multiples = counts.map((count) => fromUnits(count * units(step)));
  const others = [...around(step), step / 2, step / 10, step * 1.5, 1, 10, 1e20, 5e-324, Number.MAX_VALUE, -Infinity];
  return [...multiples, ...others].map((x) => [
    `R${index}(${literal(x)})`,
    isMultiple(x, step) ? "" : type.tryingValid(x).error.message,
  ]);
});

const prelude = `import * as a from "anyvals"; declare const n: number;
  declare global { interface AnyvalsLiterals { a: 1.5; b: 1.005; c: 65536; d: 1 } }
  ${steps.map((step, index) => `const R${index} = a.defineRange("Own", a.Double, { multipleOf: ${step} });`).join(" ")}
  const Price = a.defineRange("Price", a.PosZDouble, { max: 1e9, multipleOf: 0.01 }); type Price = a.Infer<typeof Price>;
  const Small = a.defineRange("Small", Price, { max: 10 });
  const Coin = a.defineRange("Coin", Price, { multipleOf: 0.05 });
  const Six = a.defineRange("Six", a.defineRange("Two", a.PosInt, { multipleOf: 2 }), { max: 99, multipleOf: 3 });
  const Tens = a.defineRange("Tens", a.PosLong, { multipleOf: 10n });
  const Block = a.defineRange("Block", a.PosInt, { multipleOf: 65536 }); type Block = a.Infer<typeof Block>;
  const Late = a.defineRange("Late", a.Double, { min: 1, multipleOf: n }); type Late = a.Infer<typeof Late>;
  const Maybe = a.defineRange("Maybe", a.Double, {} as { multipleOf?: 2 })`;

const refused = expect.stringContaining("error TS");
const uses = [
  [`Price satisfies a.Companion<"Price[, <=1000000000, %0.01] of PosZDouble">`, ""],
  [`Late satisfies a.Companion<"Late[>=1, , %?] of Double">`, ""],
  [`a.defineRange("X", a.Int, JSON.parse("")) satisfies a.Companion<"X[?, ?] of Int">`, ""],
  ["[Price(19.99), Small(9.99), Coin(0.15), Six(12), Tens(9223372036854775800n), Price.fromOrElse(n, 0.5)]", ""],
  ["Price(1e10)", "Price must be a number from 0 to 1000000000 that is a multiple of 0.01, but got 10000000000"],
  ["Small(1.001)", "Small must be a number from 0 to 10 that is a multiple of 0.01, but got 1.001"],
  ["Coin(0.12)", "Coin must be a number from 0 to 1000000000 that is a multiple of 0.05, but got 0.12"],
  ["Six(9)", "Six must be an integer from 1 to 99 that is a multiple of 2 and 3, but got 9"],
  ["Six(4)", "Six must be an integer from 1 to 99 that is a multiple of 2 and 3, but got 4"],
  ["Tens(11n)", "Tens must be an integer from 1 to 9223372036854775807 that is a multiple of 10, but got 11"],
  ["1.5 satisfies Price", ""],
  ["[Price.succ(Price.clamp(n)), Price.pred(Coin.MaxValue)] satisfies (Price | undefined)[]", ""],
  ["Late.succ(Late.MinValue) satisfies a.PosFiniteDouble | undefined", ""],
  ...["1.005 satisfies Price", "1 satisfies Block", "1.5 satisfies Late", "Block(65536)", "Late(2)", "Maybe(1)"].map(
    (code) => [code, refused],
  ),
  ...["Maybe.succ", "Maybe.MaxValue satisfies a.FiniteDouble", "R0.PositiveInfinity"].map((code) => [code, refused]),
  [`a.defineRange("X", a.Long, { multipleOf: 2 })`, refused],
  [`a.defineRange("X", Block, { multipleOf: 2 })(2)`, refused],
];

test.each(compilers)("TypeScript %s judges a literal by its step", async (compiler) => {
  const cases = [...divisions, ...uses];
  const verdicts = await verdictsOf(
    compiler,
    prelude,
    cases.map(([code]) => code),
  );
  expect(cases.map(([code], index) => [code, sentence(verdicts[index])])).toEqual(cases);
});
