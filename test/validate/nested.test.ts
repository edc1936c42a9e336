import { defineRange, Int, PosInt, PosZInt } from "anyvals";
import { fields, optional } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { problems } from "../support/issues.js";

const Port = defineRange("Port", Int, { min: 1, max: 65535 });

describe("nested fields", () => {
  const Pool = fields({ size: PosInt, idle: optional(PosZInt) });
  const App = fields({ db: fields({ port: Port, pool: Pool }), workers: PosInt });
  const app = { db: { port: 1, pool: { size: 2, idle: undefined } }, workers: 3 };

  test("are read from nested records or from dotted keys", () => {
    expect(
      App.read({
        db: new Map([
          ["port", "1"],
          ["pool", { size: 2 }],
        ]),
        workers: "3",
      }).get(),
    ).toStrictEqual(app);
    expect(App.read(new URLSearchParams("db.port=1&db.pool.size=2&workers=3")).get()).toStrictEqual(app);
  });

  test("give whole paths", () => {
    expect(problems(App.read({ db: { pool: { size: "0", idle: "x" } } }))).toEqual([
      "db.port: missing",
      "db.pool.size: range",
      "db.pool.idle: syntax",
      "workers: missing",
    ]);
    expect(App.read({ workers: 1 }).error.map(({ path }) => path)).toEqual([
      ["db", "port"],
      ["db", "pool", "size"],
    ]);
    expect(problems(App.read({ db: "x", workers: 1 }))).toEqual(["db: type"]);
  });

  test("are repeated when given twice, or both ways", () => {
    const twice = new URLSearchParams("db.port=1&db.pool.size=2&db.pool.size=2&workers=3");
    expect(problems(App.read(twice))).toEqual(["db.pool.size: repeated"]);
    expect(problems(App.read({ ...app, "db.port": 5 }))).toEqual(["db: repeated"]);
  });

  test("may be optional as a whole, but not in part", () => {
    const { read } = fields({ pool: optional(Pool, { size: 5, idle: undefined }) });
    for (const query of ["", "pool.size=&pool.idle="]) expect(read(new URLSearchParams(query)).get().pool.size).toBe(5);
    expect(problems(read(new URLSearchParams("pool.idle=1")))).toEqual(["pool.size: missing"]);
  });
});

describe.each([
  ["URLSearchParams", (query) => new URLSearchParams(query)],
  ["an object", (query) => Object.fromEntries(new URLSearchParams(query))],
  ["a Map", (query) => new Map(new URLSearchParams(query))],
])("bracket keys in %s", (_, make) => {
  const Page = fields({ size: optional(PosInt, 20), at: optional(fields({ row: PosInt })) });
  const read = (query) => fields({ page: Page }).read(make(query));

  test("are read, and take no fallback when bad", () => {
    expect(read("page[size]=50").get().page.size).toBe(50);
    expect(problems(read("page[size]=0"))).toEqual(["page.size: range"]);
  });

  test.each(["page[at][row]", "page[at].row", "page.at[row]", "page.at.row"])("go to any depth: %s", (key) => {
    expect(read(`${key}=7`).get().page.at).toEqual({ row: 7 });
  });

  test("repeat their dotted spelling", () => {
    expect(problems(read("page[size]=1&page.size=1"))).toEqual(["page.size: repeated"]);
    expect(problems(read("page[at][row]=1&page.at.row=2"))).toEqual(["page.at.row: repeated"]);
  });

  test("leave other keys alone", () => {
    expect(read("pages[size]=1&page[sizes]=1&page[size=1&page[at][x]=1").get()).toEqual({ page: { size: 20 } });
  });
});

test("a key of the shape may itself have dots or brackets", () => {
  const { read } = fields({ "a.b": fields({ "c.d": PosInt }), "e[f]": PosInt });
  expect(read({ "a.b.c.d": "1", "e[f]": "2" }).get()).toEqual({ "a.b": { "c.d": 1 }, "e[f]": 2 });
});

test("an unknown part does not repeat a record that is given whole", () => {
  expect(fields({ db: fields({ port: Port }) }).read({ db: { port: 1 }, "db.other": 2 }).isGood).toBe(true);
});

test("an array of one, as multipart parsers give it, is its value", () => {
  const { read } = fields({ n: PosInt, text: PosInt.text, o: optional(PosInt, 9), box: optional(fields({ w: Port })) });
  expect(read({ n: ["2"], text: ["3"], o: [""], "box[w]": ["4"] }).get()).toEqual({
    n: 2,
    text: 3,
    o: 9,
    box: { w: 4 },
  });
  expect(read({ n: [2], text: ["3"], "box.w": [""] }).get()).toEqual({ n: 2, text: 3, o: 9 });
  expect(problems(read({ n: [""], text: ["0"], o: [["1"]] }))).toEqual(["n: empty", "text: range", "o: type"]);
});
