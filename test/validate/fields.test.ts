import { runInNewContext } from "node:vm";
import { defineRange, Good, Int, PosDouble, PosInt, PosLong, PosZInt, refine } from "anyvals";
import { fields, optional } from "anyvals/validate";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { problems } from "../support/issues.js";
import { near, types } from "../support/oracle.js";

const Port = defineRange("Port", Int, { min: 1, max: 65535 });
const Config = fields({ PORT: Port, RETRIES: optional(PosZInt, 3), RATE: PosDouble });

function formOf(entries) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

function environmentOf(entries) {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const key of ["PORT", "RETRIES", "RATE"]) vi.stubEnv(key, undefined);
  for (const [key, value] of entries) vi.stubEnv(key, value);
  return process.env;
}

const multimaps = { URLSearchParams: (entries) => new URLSearchParams(entries), FormData: formOf };
const sources = {
  "a plain object": Object.fromEntries,
  "an object without a prototype": (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null),
  "a class's instance": (entries) => Object.assign(new (class {})(), Object.fromEntries(entries)),
  "another realm's object": (entries) => runInNewContext("Object.fromEntries(entries)", { entries }),
  "process.env": environmentOf,
  "a Map": (entries) => new Map(entries),
  "another realm's Map": (entries) => runInNewContext("new Map(entries)", { entries }),
  ...multimaps,
};

describe.each(Object.entries(sources))("from %s", (_, make) => {
  const read = (record) => Config.read(make(Object.entries(record)));

  test("gives the record in the shape's order, without unknown keys", () => {
    const result = read({ RATE: " 0.5 ", OTHER: "x", RETRIES: "0", PORT: "8080" });
    expect(Object.entries(result.get())).toEqual(Object.entries({ PORT: 8080, RETRIES: 0, RATE: 0.5 }));
  });

  test("gives every issue in the shape's order; a bad value takes no fallback", () => {
    expect(problems(read({ RATE: "1,5", RETRIES: "many", PORT: "70000" }))).toEqual([
      "PORT: range",
      "RETRIES: syntax",
      "RATE: separator",
    ]);
  });

  test("tells absent from blank", () => {
    expect(problems(read({ RATE: " \t" }))).toEqual(["PORT: missing", "RATE: empty"]);
  });

  test.each([{}, { RETRIES: "" }, { RETRIES: " \u00a0" }])("takes the fallback for %j", (rest) => {
    expect(read({ PORT: "1", RATE: "2", ...rest })).toEqual(Good({ PORT: 1, RETRIES: 3, RATE: 2 }));
  });
});

test("an issue is plain data", () => {
  expect(Config.read({ PORT: "0" }).error).toStrictEqual([
    {
      code: "range",
      message: "Out of range: expected an integer from 1 to 65535",
      input: "0",
      expected: { name: "Port", min: 1, max: 65535 },
      broke: "min",
      path: ["PORT"],
    },
    {
      code: "missing",
      message: "Missing: expected a number greater than 0",
      input: undefined,
      expected: { name: "PosDouble", above: 0 },
      path: ["RATE"],
    },
  ]);
});

describe("a key given twice", () => {
  test.each(Object.entries(multimaps))("is repeated in %s, even if equal or blank", (_, make) => {
    const result = Config.read(make([...new URLSearchParams("PORT=1&PORT=1&RETRIES=&RETRIES=&RATE=1&x=1&x=2")]));
    expect(problems(result)).toEqual(["PORT: repeated", "RETRIES: repeated"]);
    expect(result.error[0].input).toEqual(["1", "1"]);
  });

  test("is repeated as the array that query parsers make", () => {
    expect(problems(Config.read({ PORT: ["1", "2"], RATE: ["1"] }))).toEqual(["PORT: repeated"]);
  });
});

describe("values that are no text", () => {
  test.each(types)("$name takes a value or its text exactly when it holds it", (type) => {
    const { read } = fields({ x: type.companion });
    fc.assert(
      fc.property(near(type), (x) => {
        expect(read({ x }).toOption()).toEqual(type.holds(x) ? { x } : undefined);
        if (type.holds(x) && x) expect(read({ x: String(x) }).get()).toEqual({ x });
      }),
    );
  });

  test("nothing is coerced", () => {
    for (const PORT of [true, {}, [], new Date(1), 1n, Number.NaN, () => 1, Symbol(), Object(1)])
      expect(problems(Config.read({ PORT, RATE: 1 }))).toEqual(["PORT: type"]);
  });

  test("null is absent", () => {
    expect(problems(Config.read({ PORT: null, RETRIES: null, RATE: 1 }))).toEqual(["PORT: missing"]);
  });

  test("a Long takes a number only if it cannot have lost a digit", () => {
    const { read } = fields({ id: PosLong });
    expect(read({ id: 2 ** 53 - 1 })).toEqual(Good({ id: 9007199254740991n }));
    expect([2 ** 53, 1.5, 0, Number.NaN].flatMap((id) => problems(read({ id })))).toEqual([
      "id: type",
      "id: fraction",
      "id: range",
      "id: type",
    ]);
  });

  test("a file input left alone is blank, and a file is not a number", () => {
    const form = formOf(Object.entries({ PORT: new File(["1"], "port.txt"), RETRIES: new File([], ""), RATE: "1" }));
    expect(problems(Config.read(form))).toEqual(["PORT: type"]);
  });

  test("a source that is no record is one issue", () => {
    for (const source of [
      undefined,
      null,
      "PORT=1",
      1,
      [],
      new Set(),
      () => {},
      new Date(),
      Promise.resolve({}),
      new URL("a:b"),
      PosInt.parseString("1"),
      PosInt.parseString(""),
    ])
      expect(problems(Config.read(source))).toEqual([": type"]);
  });

  test("no source and no value throws", () => {
    const anything = fc.anything({ withBigInt: true, withMap: true, withSet: true, withNullPrototype: true });
    const { read } = fields({ a: Port, b: optional(PosLong), c: Config });
    fc.assert(
      fc.property(fc.oneof(anything, fc.record({ a: anything, b: anything, c: anything })), (source) => {
        expect(read(source).isBad).toBe(true);
      }),
    );
  });
});

describe("own keys", () => {
  test("inherited keys are missing", () => {
    expect(problems(Config.read(Object.create({ PORT: "1", RATE: "1" })))).toEqual(["PORT: missing", "RATE: missing"]);
    expect(problems(fields({ toString: PosInt }).read({}))).toEqual(["toString: missing"]);
  });

  test("__proto__ in a source is one more unknown key", () => {
    const record = Config.read(JSON.parse('{"PORT":1,"RATE":1,"__proto__":{"RETRIES":9}}')).get();
    expect(record).toStrictEqual({ PORT: 1, RETRIES: 3, RATE: 1 });
  });

  test("__proto__ in a shape is an ordinary field", () => {
    const { read } = fields({ ["__proto__"]: fields({ admin: PosInt }) });
    for (const source of [JSON.parse('{"__proto__":{"admin":1}}'), new URLSearchParams("__proto__.admin=1")]) {
      const record = read(source).get();
      expect(JSON.stringify(record)).toBe('{"__proto__":{"admin":1}}');
      expect(record.admin).toBeUndefined();
    }
  });

  test("fields named get and getAll do not make an object a Map", () => {
    expect(fields({ get: PosInt, getAll: PosInt }).read({ get: "1", getAll: "2" }).get()).toEqual({
      get: 1,
      getAll: 2,
    });
  });
});

test("a user's predicate has its own code", () => {
  const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
  expect(problems(fields({ a: Even, b: Even }).read({ a: "3", b: "-2" }))).toEqual(["a: predicate", "b: range"]);
});
