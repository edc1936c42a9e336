import { describe, test } from "vitest";
import { expectEmitKeepsOutput, expectErasureKeepsOutput, expectFixKeepsOutput } from "../support/edited-programs.js";
import { expectLiteralTypesChecked, expectRowsErased, expectRowsFixed } from "../support/edits.js";
import { patchable } from "../support/project.js";

describe.each(["5.4", "6"])("on TypeScript %s", (compiler) => {
  test("erasure keeps what the listed programs print", () => expectRowsErased(compiler));
  test("a value that only has a literal type keeps its check", () => expectLiteralTypesChecked(compiler));
  test("--fix keeps what the listed programs print", () => expectRowsFixed(compiler));
});

describe.each([
  ["5.4", 1],
  ["6", 2],
  ["7", 3],
])("on TypeScript %s random programs print the same", (compiler, seed) => {
  test("after erasure", () => expectErasureKeepsOutput(compiler, 150, seed));
  test("after --fix", () => expectFixKeepsOutput(compiler, 100, seed));
});

test.each(patchable)("random programs print the same after the ts-patch plugin on TypeScript %s", (compiler) =>
  expectEmitKeepsOutput(compiler, 100, Number(compiler) * 10),
);
