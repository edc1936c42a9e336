// The inlined tests of all built-in types, beside the companions that they stand for.
import fc from "fast-check";
import { expect } from "vitest";
import { anyBigint, anyNumber, edges, types } from "./oracle.js";

/** A module that makes both direct calls on each type, and hides the globals that a test might rely on. */
export const everyType = `import * as av from "anyvals";
export const Number = 0, Math = 0, BigInt = 0, Infinity = 0;
export const calls = {
${types.map(({ name }) => `  ${name}: (x: never) => [av.${name}.isValid(x), av.${name}.from(x)],`).join("\n")}
};`;

const untouchable = new Proxy({}, { get: () => expect.fail("the test looked into an object") });
const anyValue = fc.oneof(anyNumber, anyBigint, fc.anything({ withBigInt: true, withBoxedValues: true }));
const examples = [...edges, Number.NaN, "1", true, null, undefined, [1], Symbol(), () => 1, Object(1n), untouchable];

/** `built` is that module after erasure. */
export async function expectAgreement(built) {
  expect(built).not.toMatch(/"anyvals"|AssertionError/);
  const { calls } = await import(`data:text/javascript;base64,${Buffer.from(built).toString("base64")}`);
  expect(Object.keys(calls)).toHaveLength(48);
  const disagreeing = (x) =>
    types.filter(({ name, companion, holds }) => {
      const [valid, value] = calls[name](x);
      return valid !== companion.isValid(x) || valid !== holds(x) || !Object.is(value, companion.from(x));
    });
  fc.assert(
    fc.property(anyValue, (x) => void expect(disagreeing(x).map(({ name }) => name)).toEqual([])),
    { numRuns: 3000, examples: examples.map((x) => [x]) },
  );
}
