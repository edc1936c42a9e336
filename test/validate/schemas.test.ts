import { Good, PosInt } from "anyvals";
import { fields, optional } from "anyvals/validate";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problems } from "../support/issues.js";

const libraries = {
  zod: {
    name: z.string().min(2),
    role: z.enum(["user", "admin"]).default("user"),
    day: z.iso.date().transform((text) => new Date(text)),
    note: z.string().nullable(),
    tags: z.object({ list: z.array(z.string()) }),
    slow: z.string().refine(async () => true),
  },
  Valibot: {
    name: v.pipe(v.string(), v.minLength(2)),
    role: v.optional(v.picklist(["user", "admin"]), "user"),
    day: v.pipe(
      v.string(),
      v.isoDate(),
      v.transform((text) => new Date(text)),
    ),
    note: v.nullable(v.string()),
    tags: v.object({ list: v.array(v.string()) }),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
};

describe.each(Object.entries(libraries))("%s schemas as fields", (_, { name, role, day, note, tags, slow }) => {
  const { read } = fields({ name, age: PosInt, role, day });

  test("give their outputs and their defaults", () => {
    expect(read(new URLSearchParams("name=Ann&age=30&role=&day=2024-02-29"))).toEqual(
      Good({ name: "Ann", age: 30, role: "user", day: new Date(Date.UTC(2024, 1, 29)) }),
    );
  });

  test("report among ours, in the shape's order, and never quote the input", () => {
    const result = read({ day: "s3cret", role: "s3cret", age: "0", name: "A" });
    expect(problems(result)).toEqual(["name: predicate", "age: range", "role: predicate", "day: predicate"]);
    expect(result.error[2]).toMatchObject({ message: expect.stringContaining("admin"), input: "s3cret" });
    expect(result.error.map(({ message }) => message).join()).not.toContain("s3cret");
  });

  test("are missing, empty and repeated as ours are", () => {
    expect(problems(read(new URLSearchParams("age=1&role=user&role=admin&day=+")))).toEqual([
      "name: missing",
      "role: repeated",
      "day: empty",
    ]);
  });

  test("keep their own paths below the key", () => {
    expect(fields({ tags }).read({ tags: { list: ["a", 7] } }).error).toMatchObject([
      { path: ["tags", "list", 1], input: 7 },
    ]);
  });

  test("get null only if they keep it", () => {
    expect(fields({ note, role }).read({ note: null, role: null }).get()).toEqual({ note: null, role: "user" });
  });

  test("may be optional", () => {
    const { read } = fields({ name: optional(name, "nobody") });
    expect(read({ name: "" }).get()).toEqual({ name: "nobody" });
    expect(problems(read({ name: "A" }))).toEqual(["name: predicate"]);
  });

  test("must be synchronous", () => {
    expect(() => fields({ slow }).read({ slow: "x" })).toThrow("The field slow is an asynchronous schema");
  });
});

test("a schema that coerces cannot make a value of a blank", () => {
  const { read } = fields({ n: z.coerce.number(), d: z.coerce.date(), s: z.coerce.string() });
  for (const [blank, code] of [
    [undefined, "missing"],
    [null, "missing"],
    ["", "empty"],
  ])
    expect(problems(read({ n: blank, d: blank, s: blank }))).toEqual([`n: ${code}`, `d: ${code}`, `s: ${code}`]);
  const changed = fields({ a: z.coerce.string().toUpperCase(), b: z.coerce.string().transform((s) => s.split(",")) });
  expect(problems(changed.read({ b: "" }))).toEqual(["a: missing", "b: empty"]);
});

test("a companion's text keeps its codes as a field", () => {
  expect(problems(fields({ a: PosInt.text, b: PosInt.text }).read({ a: "1.5", b: 1 }))).toEqual([
    "a: fraction",
    "b: type",
  ]);
});
