import { test } from "vitest";
import { expectFixes, expectRewordings } from "../support/fixes.js";

test("--fix makes the fixes that are proved, and no others", () => expectFixes("7"));
test("the compiler's other errors are kept, and a stale list of literals is reported", () => expectRewordings("7"));
