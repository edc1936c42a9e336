import { describe, test } from "vitest";
import { expectClaims, tables } from "../support/claims.js";
import { expectFalseProofs, expectHazards } from "../support/marked.js";

// The oldest and the newest compiler with the classic API. `npm test` runs the same on TypeScript 7.
describe.each(["5.4", "6"])("TypeScript %s", (compiler) => {
  test.each(tables)("%s", (path) => expectClaims(compiler, path));
  test("imported helpers", () => expectClaims(compiler, "test/data/everyday-claims.txt", true));
  test("false proofs", () => expectFalseProofs(compiler));
  test("hazards", () => expectHazards(compiler));
});
