import { test } from "vitest";
import { expectFixes, expectRewordings } from "../support/fixes.js";

test("--fix makes the fixes that are proved, and no others", () => expectFixes("7"));
test("other faults are kept, and a stale list is named", () => expectRewordings("7"));
