import { test } from "vitest";
import { expectClaims } from "../support/claims.js";

test("true claims are proved, and false ones reported", () => expectClaims("7"));
