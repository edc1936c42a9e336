// No false claim passes. For a long run, see README.md.
import { expect, onTestFinished, test } from "vitest";
import { openChecker } from "./checker.js";
import { fuzz } from "./fuzz.js";
import { implicitFaults } from "./implicit.js";
import { describe, reduce } from "./reduce.js";
import { claimsOf } from "./render.js";

function open() {
  const checker = openChecker();
  onTestFinished(checker.close);
  return checker;
}

test.each([
  { seed: 1, strictFlow: false },
  { seed: 1001, strictFlow: true },
])("every accepted claim holds when it is run, with strictFlow $strictFlow", (options) => {
  const { faults, tally } = fuzz(open(), { ...options, count: 40 });
  expect(faults.map(describe).join("\n")).toBe("");
  // Otherwise the test would pass with a checker that accepts nothing.
  expect(tally.accepted / tally.claims).toBeGreaterThan(0.2);
  expect(tally.runs).toBeGreaterThan(1000);
});

test("implicit types pass exactly where branded types pass after --fix", () => {
  const tally = { claims: 0, accepted: 0 };
  expect(implicitFaults(open(), { seed: 1001, count: 10, strictFlow: true }, tally).join("\n")).toBe("");
  expect(tally.accepted).toBeGreaterThan(10);
  expect(tally.claims - tally.accepted).toBeGreaterThan(10);
});

test("a checker that accepts everything is caught, with a smaller program", () => {
  const check = (programs) => programs.map((each) => ({ claims: claimsOf(each).map(() => []), elsewhere: [] }));
  const credulous = { ...open(), check };
  const { faults } = fuzz(credulous, { seed: 1, count: 10, strictFlow: false });
  expect(faults.length).toBeGreaterThan(3);
  const [{ program }] = reduce(faults.slice(0, 1), credulous);
  expect(claimsOf(program)).toHaveLength(1);
  expect(program.body.length).toBeLessThan(faults[0].program.body.length);
});
