// The other compilers are in test/matrix.
import { test } from "vitest";
import { expectRuleTypes } from "./rules/type-cases.js";
import { expectRecordTypes } from "./type-cases.js";

test("TypeScript 7 agrees on the types of records", () => expectRecordTypes("7"));

test("TypeScript 7 agrees on the types of rules", () => expectRuleTypes("7", "off"));
