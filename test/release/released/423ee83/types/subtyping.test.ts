import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { edges, types } from "../support/oracle.js";
import { verdictsOf } from "../support/verdicts.js";

// test/matrix/types loads these tests again.
const compiler = import.meta.env.MODE === "matrix" ? "6" : "7";
const errorsOf = (prelude, statements) => verdictsOf(compiler, prelude, statements);

const plain = `import * as a from "anyvals"`;
const bare = `${plain}; declare global { interface AnyvalsLiterals { a: 0; b: 1; c: -1; d: 0.5; e: 1e39; f: 1n } }`;
const pairs = types.flatMap((from) => types.map((to) => ({ from, to })));
const within = (holds, type) => edges.filter(holds).every(type.holds);

describe.each([
  ["without bare literals", plain],
  ["with bare literals", bare],
])("%s", (_, prelude) => {
  test("subtyping is set inclusion, for all 42 × 42 pairs", async () => {
    const errors = await errorsOf(
      prelude,
      pairs.map(({ from, to }) => `(x: a.${from.name}): a.${to.name} => x;`),
    );
    const wrong = pairs.filter(({ from, to }, index) => !errors[index] !== within(from.holds, to));
    expect(wrong.map(({ from, to }) => `${from.name} to ${to.name}`)).toEqual([]);
    expect(errors.filter(Boolean).length).toBeGreaterThan(1000);
  });

  test("each is its primitive, and never the other way", async () => {
    const primitive = ({ kind }) => (kind === "Long" ? "bigint" : "number");
    expect(
      (
        await errorsOf(
          prelude,
          types.map((type) => `(x: a.${type.name}): ${primitive(type)} => x;`),
        )
      ).join(""),
    ).toBe("");
    expect(
      await errorsOf(
        prelude,
        types.map((type) => `(x: ${primitive(type)}): a.${type.name} => x;`),
      ),
    ).not.toContain("");
  });

  test("guards stack, and prove no more than they checked", async () => {
    const cases = [
      ["PosDouble", "Int", "PosInt", true],
      ["PosZInt", "NonZeroDouble", "PosInt", true],
      ["Float", "FiniteDouble", "FiniteFloat", true],
      ["PosZLong", "NonZeroLong", "PosLong", true],
      ["NonZeroDouble", "SafeInt", "NonZeroInt", false],
      ["PosDouble", "SafeInt", "PosInt", false],
      ["PosZDouble", "Int", "PosInt", false],
    ];
    const errors = await errorsOf(
      prelude,
      cases.map(([from, guard, to]) => `(x: a.${from}) => { if (a.${guard}.isValid(x)) x satisfies a.${to}; };`),
    );
    expect(errors.map((error) => !error)).toEqual(cases.map((each) => each[3]));
  });
});

test("every widening of Scalactic's holds, except across Long", async () => {
  const table = JSON.parse(readFileSync("test/data/scalactic-widening.json", "utf8"));
  const widenings = Object.entries(table)
    .filter(([from]) => from !== "NumericChar")
    .flatMap(([from, targets]) => targets.map((to) => [from, to]));
  const errors = await errorsOf(
    plain,
    widenings.map(([from, to]) => `(x: a.${from}): a.${to} => x;`),
  );
  expect(errors.map(Boolean)).toEqual(widenings.map(([from, to]) => from.endsWith("Long") !== to.endsWith("Long")));
});
