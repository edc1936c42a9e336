import { expect, test } from "vitest";
import { expectClaims } from "../support/claims.js";

test.each(["claims.txt", "everyday-claims.txt"])(
  "%s: true claims are proved, false ones are reported, and four in five of those get an example",
  async (name) => {
    const refused = await expectClaims("7", `test/data/${name}`);
    const withExample = refused.filter(({ errors }) => errors.some((error) => error.includes("For example: ")));
    expect(withExample.length / refused.length).toBeGreaterThanOrEqual(0.8);
  },
);

test("helpers may be imported", () => expectClaims("7", "test/data/everyday-claims.txt", true));

// Many of these are false only through an alias or code that we cannot see, for which there is no example.
test("claims that probe the prover's rules", () => expectClaims("7", "test/prover/claims.txt"));
