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
    worded: z.string().min(1, "Enter a name"),
    required: z.string("Enter a city"),
    pair: z.array(z.string()).min(2, "Pick two"),
    saying: (text) => z.string().default(text),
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
    worded: v.pipe(v.string(), v.nonEmpty("Enter a name")),
    required: v.string("Enter a city"),
    pair: v.pipe(v.array(v.string()), v.minLength(2, "Pick two")),
    saying: (text) => v.optional(v.string(), text),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
};

describe.each(Object.entries(libraries))("%s schemas as fields", (_, library) => {
  const { name, role, day, note, tags, worded, required, pair, saying, slow } = library;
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

  test("keep their own words for a blank, but not stock words about undefined", () => {
    const issues = (source) =>
      fields({ worded, required })
        .read(source)
        .error.map((i) => `${i.code}: ${i.message}`);
    for (const blank of ["", "  ", [""]])
      expect(issues({ worded: blank, required: blank })).toEqual(["empty: Enter a name", "empty: Enter a city"]);
    expect(issues({})).toEqual(["missing: Missing: expected a value", "missing: Enter a city"]);
  });

  test.each(["undefined", "Undefined behaviour"])("may have the default %j", (text) => {
    for (const source of [{}, { a: "" }]) expect(fields({ a: saying(text) }).read(source)).toEqual(Good({ a: text }));
  });

  test("get the value in an array of one, unless they are for arrays", () => {
    expect(fields({ name, role, o: optional(name) }).read({ name: ["Ann"], role: [""], o: [""] })).toEqual(
      Good({ name: "Ann", role: "user", o: undefined }),
    );
    const { error } = fields({ name, pair, o: optional(pair) }).read({ name: ["A"], pair: ["a"], o: [""] });
    expect(error).toMatchObject([{ input: "A" }, { message: "Pick two" }, { message: "Pick two" }]);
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
    [[""], "empty"],
  ])
    expect(problems(read({ n: blank, d: blank, s: blank }))).toEqual([`n: ${code}`, `d: ${code}`, `s: ${code}`]);
  const changed = fields({ a: z.coerce.string().toUpperCase(), b: z.coerce.string().transform((s) => s.split(",")) });
  expect(problems(changed.read({ b: "" }))).toEqual(["a: missing", "b: empty"]);
});

test("a transform that throws is not set off by a blank, nor by a look at its schema", () => {
  const host = (text) => new URL(text).host;
  const { read } = fields({
    zod: z.string().transform(host),
    valibot: v.pipe(v.string(), v.transform(host)),
    trimmed: z.preprocess((text) => text?.trim(), z.string().default("is undefined")),
  });
  for (const blank of ["", " ", [""]])
    expect(problems(read({ zod: blank, valibot: blank }))).toEqual(["zod: empty", "valibot: empty"]);
  expect(read({ zod: ["http://a.example"], valibot: "http://b.example" })).toEqual(
    Good({ zod: "a.example", valibot: "b.example", trimmed: "is undefined" }),
  );
  const sizes = z.array(z.any().transform((each) => each.length)).min(2, "Pick two");
  expect(fields({ sizes }).read({ sizes: ["a"] }).error).toMatchObject([{ message: "Pick two" }]);
});

test("a blank gets the user's words whatever they are, and no stock words about types", () => {
  const messageOf = (a, given) => fields({ a }).read({ a: given }).error[0].message;
  expect(messageOf(z.string().min(1, "The name is undefined"), "")).toBe("The name is undefined");
  expect(messageOf(z.coerce.date(), undefined)).toBe("Missing: expected a value");
  for (const schema of [z.coerce.date(), z.array(z.string()), z.boolean(), v.boolean()])
    expect(messageOf(schema, "")).toBe("Empty: expected a value");
});

test("a default is told from coercion, whatever it says", () => {
  const shape = {
    a: z.coerce.string().default("undefined yet"),
    b: z.string().catch("undefined"),
    c: z.array(z.string()).default(["null", "undefined"]),
    d: z.any().default("undefined"),
  };
  expect(fields(shape).read({}).get()).toEqual({
    a: "undefined yet",
    b: "undefined",
    c: ["null", "undefined"],
    d: "undefined",
  });
});

test("a schema that takes an array of one gets it whole", () => {
  const shape = { a: z.array(z.string()), b: z.preprocess((all) => all[0], z.string()), c: z.any() };
  expect(
    fields(shape)
      .read({ a: [""], b: ["Ann"], c: [1] })
      .get(),
  ).toEqual({ a: [""], b: "Ann", c: [1] });
});

test("a companion's text keeps its codes as a field", () => {
  expect(problems(fields({ a: PosInt.text, b: PosInt.text }).read({ a: "1.5", b: 1 }))).toEqual([
    "a: fraction",
    "b: type",
  ]);
});
