import { describe, test } from "vitest";
import { expectClaims, tables } from "../support/claims.js";
import { expectFalseProofs, expectHazards } from "../support/marked.js";
import { everyCompiler } from "../support/project.js";

// `npm test` runs the same on TypeScript 7.
describe.each(everyCompiler.filter((compiler) => compiler !== "7"))("TypeScript %s", (compiler) => {
  test.each(tables)("%s", (path) => expectClaims(compiler, path));
  test("imported helpers", () => expectClaims(compiler, "test/data/everyday-claims.txt", true));
  test("false proofs", () => expectFalseProofs(compiler));
  test("hazards", () => expectHazards(compiler));
});
