// The compiler orders a literal and a bound by their text, so try pairs whose texts are alike in every way.
import fc from "fast-check";
import { expect, test } from "vitest";
import { around, literal } from "../support/oracle.js";
import { keeps } from "../support/ranges.js";
import { compilers, verdictsOf } from "../support/verdicts.js";

const number = fc
  .tuple(
    fc.constantFrom("", "-"),
    fc.string({ unit: fc.constantFrom(..."01259"), minLength: 1, maxLength: 4 }),
    fc.constantFrom(-300, -100, -12, -10, -9, -7, -6, -3, -2, -1, 0, 1, 8, 17, 19, 21, 97, 100, 300),
  )
  .map(([sign, digits, power]) => Number(`${sign}${digits}e${power}`));
const bounds = [0, ...fc.sample(number, 40), ...fc.sample(fc.double({ noNaN: true, min: -1e300, max: 1e300 }), 10)];
const keyOf = (index) => Object.keys(keeps)[index % 4];

const prelude = [
  `import { Double, defineRange } from "anyvals"`,
  ...bounds.map((bound, index) => `const R${index} = defineRange("R", Double, { ${keyOf(index)}: ${literal(bound)} })`),
].join(";\n");
const cases = bounds.flatMap((bound, index) =>
  [...around(bound), -bound, bound * 10, bound / 10, Number(bound.toPrecision(1)), ...bounds.slice(index, index + 12)]
    .filter((x) => !Number.isNaN(x))
    .map((x) => ({ code: `R${index}(${literal(x)})`, bound, holds: keeps[keyOf(index)](x, bound) })),
);

test.each(compilers)("TypeScript %s orders literals as JavaScript orders numbers", async (compiler) => {
  const verdicts = await verdictsOf(
    compiler,
    prelude,
    cases.map(({ code }) => code),
  );
  expect(cases.filter(({ holds }, index) => holds !== !verdicts[index])).toEqual([]);
});
