import { test } from "vitest";
import { expectMends, expectRewordings } from "../support/fixes.js";

test("--fix makes the mends that are proved, and no others", () => expectMends("7"));
test("other faults are kept, and a stale list is named", () => expectRewordings("7"));
