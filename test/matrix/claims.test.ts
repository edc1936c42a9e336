import { test } from "vitest";
import { expectClaims } from "../support/claims.js";
import { everyCompiler } from "../support/project.js";

test.each(everyCompiler)("the tables of claims on TypeScript %s", expectClaims);
