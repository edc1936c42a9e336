import { expect, test } from "vitest";
import { run } from "../support/project.js";

// V8 reads a property slowly where it meets more than four hidden classes, and records read every type's domain in one place.
const script = `
  import * as anyvals from "anyvals";
  const { defineRange, Double, Int, refine } = anyvals;
  const builtIn = Object.values(anyvals).filter((type) => type.isValid);
  const ranges = builtIn.map((_, max) => defineRange("Range", max % 2 ? Int : Double, { max }));
  const predicates = [...builtIn, ...ranges].map((base) => refine("Any", base, () => true, "any"));
  const domains = [...builtIn, ...ranges, ...predicates].map((type) => type["~domain"]);
  const classes = domains.filter((domain, index) => domains.findIndex((other) => %HaveSameMap(domain, other)) === index);
  console.log(JSON.stringify({ types: domains.length, classes: classes.length }));
`;

test("the domains of built-in types and users' types share a few hidden classes", async () => {
  const flags = ["--allow-natives-syntax", "--input-type=module", "--eval", script];
  const { status, output } = await run(process.execPath, flags);
  expect(status, output).toBe(0);
  const { types, classes } = JSON.parse(output);
  expect(types).toBe(4 * 48);
  expect(classes).toBeLessThanOrEqual(4);
});
