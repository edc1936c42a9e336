import { AssertionError, Double, Good, PosDouble, PosInt } from "anyvals";
import { compile } from "anyvals/compile";
import { fields, list, optional, plainMessage } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { problems } from "../support/issues.js";

const query = (text) => new URLSearchParams(text);
const { read } = fields({ a: list(PosInt) });

describe("a list", () => {
  test.each([
    ["a=3&a=1&a=2", [3, 1, 2]],
    ["a=3", [3]],
    ["", []],
    ["a[]=3&a[]=1", [3, 1]],
    ["a[1]=1&a[0]=3", [3, 1]],
    ["a.0=3&a.1=1", [3, 1]],
    ["a[10]=1&a[9]=3", [3, 1]],
  ])("reads the query %j", (text, a) => {
    expect(read(query(text))).toEqual(Good({ a }));
  });

  test.each([
    [{ a: ["3", 1] }, [3, 1]],
    [{ a: [] }, []],
    [{ a: 3 }, [3]],
    [{ a: null }, []],
    [{ "a[]": ["3", "1"] }, [3, 1]],
    [{ "a[0]": ["3"] }, [3]],
    [{ a: { 30: "1", 4: "3" } }, [3, 1]],
  ])("reads what a parser gives: %j", (source, a) => {
    expect(read(source)).toEqual(Good({ a }));
  });

  test("gives each issue the index that its element came with, as a number", () => {
    expect(read(query("a=1&a=0&a=&a=x")).error).toMatchObject([
      { path: ["a", 1], code: "range", input: "0" },
      { path: ["a", 2], code: "empty" },
      { path: ["a", 3], code: "syntax" },
    ]);
    expect(read(query("a[7]=0&a[2]=1")).error).toMatchObject([{ path: ["a", 7] }]);
    expect(list(PosInt)["~standard"].validate([1, undefined]).issues).toMatchObject([{ path: [1], code: "missing" }]);
  });

  test.each([
    ["a=1&a[0]=2", "a: repeated"],
    ["a[0]=1&a.0=2", "a.0: repeated"],
    ["a[0]=1&a[0]=2", "a.0: repeated"],
    ...["a[x]=1", "a[-1]=1", "a[01]=1", "a[1e3]=1", "a[0][x]=1", "a[]=1&a[0]=2", `a[${"9".repeat(30)}]=1`].map(
      (text) => [text, "a: type"],
    ),
  ])("loses no element of %s unseen", (text, problem) => {
    expect(problems(read(query(text)))).toEqual([problem]);
  });

  test("takes the locale, and other libraries' schemas", () => {
    const Form = fields({ a: list(PosDouble), b: list(z.enum(["S", "L"])) }, { locale: "de-DE" });
    expect(Form.read(query("a=1,5&a=1.000&b=L&b=S")).get()).toEqual({ a: [1.5, 1000], b: ["L", "S"] });
  });
});

describe("a list nests", () => {
  const Order = fields({ lines: list(fields({ count: PosInt, sizes: list(PosInt) })) });
  const lines = [
    { count: 2, sizes: [5, 6] },
    { count: 3, sizes: [] },
  ];

  test.each([
    "lines[0][count]=2&lines[0][sizes][]=5&lines[0].sizes[]=6&lines[1][count]=3",
    "lines.1.count=3&lines.0.count=2&lines.0.sizes=5&lines.0.sizes=6",
    "lines[0].count=2&lines[0].sizes[1]=6&lines[0].sizes[0]=5&lines[1].count=3&lines[1].note=x",
  ])("with records: %s", (text) => {
    expect(Order.read(query(text)).get()).toEqual({ lines });
  });

  test("with whole paths", () => {
    expect(Order.read({ lines }).get()).toEqual({ lines });
    expect(problems(Order.read(query("lines[4][sizes][2]=0&lines[5][x]=1")))).toEqual([
      "lines.4.count: missing",
      "lines.4.sizes.2: range",
      "lines.5.count: missing",
    ]);
    expect(problems(Order.read(query("lines[][count]=1")))).toEqual(["lines: type"]);
  });

  test("with lists", () => {
    const Grid = fields({ a: list(list(PosInt)) });
    expect(Grid.read(query("a[0][0]=1&a[0][1]=2&a[1]=3&a[1]=4")).get().a.join(" ")).toBe("1,2 3,4");
  });

  test("with optional, inside and out", () => {
    const Form = fields({ a: optional(list(PosInt), [PosInt(9)]), b: list(optional(PosInt, 7)) });
    for (const text of ["", "a=", "a[0]=&a[1]="]) expect(Form.read(query(text)).get().a).toEqual([9]);
    expect(Form.read(query("a=1&a=2&b=&b=1")).get()).toEqual({ a: [1, 2], b: [7, 1] });
    expect(Form.read({ a: [] }).get().a).toEqual([]);
    expect(() => optional(list(PosInt), [1, 0])).toThrow(AssertionError);
    expect(() => optional(list(PosInt), 1)).toThrow("must be an array");
    expect(() => list(Number)).toThrow("The type given to list");
  });
});

test("a huge index costs nothing, in a key or in an array with holes", () => {
  expect(read(query("a[999999999]=1&a[999999999999999]=2")).get().a).toEqual([1, 2]);
  const sparse = Object.assign([], { 0: "1", 4294967294: "0" });
  expect(read({ a: sparse }).error).toMatchObject([{ path: ["a", 4294967294] }]);
});

describe("a list with a separator", () => {
  const shape = { a: list(PosInt, { separator: "," }) };
  const records = [fields(shape), fields(shape, { locale: "en-US" })].flatMap((record) => [record, compile(record)]);

  test.each([
    [query("a=301,302"), [301, 302]],
    [query("a=3, 1&a=2"), [3, 1, 2]],
    [query("a[]=301,302"), [301, 302]],
    [query("a[1]=301,302&a[0]=1"), [1, 301, 302]],
    [query("a="), []],
    [{ a: ["301,302", 3] }, [301, 302, 3]],
    [{ "a[0]": ["301,302"] }, [301, 302]],
  ])("splits each text, under a locale and when compiled too: %#", (source, a) => {
    for (const { read } of records) expect(read(source)).toEqual(Good({ a }));
  });

  test("counts the pieces in a path, and skips none", () => {
    expect(problems(records[0].read(query("a=1,,0&a=x,")))).toEqual([
      "a.1: empty",
      "a.2: range",
      "a.3: syntax",
      "a.4: empty",
    ]);
  });

  test("nests, and does not apply in JSON", () => {
    expect(
      fields({ a: list(shape.a, { separator: ";" }) })
        .read({ a: "1,2;3" })
        .get().a,
    ).toEqual([[1, 2], [3]]);
    expect(problems(fields(shape, { json: true }).read({ a: "1,2" }))).toEqual(["a: type"]);
  });

  test("is what a list without one advises", () => {
    for (const type of [PosInt, PosInt.text]) {
      const [issue] = fields({ a: list(type) }).read(query("a=301,302")).error;
      expect(issue.message).toMatch(/^Several values need list\(PosInt, { separator: "," }\): expected/);
      expect([issue.code, plainMessage(issue)]).toEqual([
        "separator",
        "Must be written without separators, as in 1234.5",
      ]);
    }
    expect(read(query("a=1.000")).error[0].message).toContain("locale");
  });

  test.each([
    ["301 302", " "],
    ["151.2,-33.8", ","],
    ["1 , 2", ","],
    ["1;2", ";"],
    ["1|2", "|"],
  ])("the advice for %s names its separator, which then reads it", (a, separator) => {
    const [issue] = fields({ a: list(Double) }).read({ a }).error;
    expect(issue.message).toBe(`Several values need list(Double, { separator: "${separator}" }): expected a number`);
    expect(plainMessage(issue)).not.toContain("list(");
    expect(fields({ a: list(Double, { separator }) }).read({ a }).value.a).toHaveLength(2);
  });

  test("refuses a bad option, but not the index from map", () => {
    for (const options of [",", { separator: "" }, { separator: /,/ }, { delimiter: "," }])
      expect(() => list(PosInt, options)).toThrow(/separator/);
    expect([PosInt, PosDouble].map(list)).toHaveLength(2);
  });
});
