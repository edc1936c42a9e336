import { test } from "vitest";
import { expectErasureKeepsOutput, expectFixKeepsOutput } from "../support/edited-programs.js";
import {
  expectEffectsNotRepeated,
  expectJsDocAdvice,
  expectLiteralTypesChecked,
  expectRowsErased,
  expectRowsFixed,
} from "../support/edits.js";

test("erasure keeps what the listed programs print", () => expectRowsErased("7"));
test("a value that only has a literal type keeps its check", () => expectLiteralTypesChecked("7"));
test("--fix keeps what the listed programs print, and they then compile", () => expectRowsFixed("7"));
test("no fix or advice evaluates an expression twice", () => expectEffectsNotRepeated("7"));
test("in JavaScript, the advice is a JSDoc cast", () => expectJsDocAdvice("7"));
test("erasure keeps what random programs print", () => expectErasureKeepsOutput("7", 60));
test("--fix keeps what random programs print", () => expectFixKeepsOutput("7", 60));
