import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { Double, defineRange, Good, NonZeroInt, PosDouble, PosInt, PosLong, refine } from "anyvals";
import { compile } from "anyvals/compile";
import { field, fields, list, optional, plainMessage } from "anyvals/validate";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { problems } from "../support/issues.js";
import { edges, types } from "../support/oracle.js";
import { run } from "../support/project.js";

/** The text tells the order of keys too. */
function expectSame(record, compiled, source) {
  const [plain, quick] = [record.read(source), compiled.read(source)];
  const text = (result) => JSON.stringify(result, (_, part) => (typeof part === "bigint" ? `${part}n` : part));
  if (!isDeepStrictEqual(quick, plain) || text(quick) !== text(plain)) expect(text(quick)).toBe(`as ${text(plain)}`);
  return plain.isGood;
}

const texts = ["", " ", "-", ".", "-0", "0.0", "007", "5.", ".5", "+5", " 5", "1.000", "1,5", "1e3", "0x10", "inf"];
const strays = [undefined, null, true, Number.NaN, [], [""], ["1"], [1, 2], Object.assign([], { 2: 1 }), {}, ...texts];

test.each([{}, { json: true }, { locale: "de-DE" }])("each type reads every edge alike, with %j", (options) => {
  const values = [...edges, ...edges.map(String), ...strays];
  for (const { companion } of types) {
    const record = fields({ x: companion }, options);
    const compiled = compile(record);
    expect(new Set(values.map((x) => expectSame(record, compiled, { x }))).size).toBe(2);
  }
});

test.each([
  [defineRange("Level", NonZeroInt, { above: -3, max: 2 }), [-2, -1, 1, 2]],
  [defineRange("Triple", PosInt, { multipleOf: 3 }), [3]],
  [refine("Odd", PosInt, (n) => n % 2 === 1, "odd"), [1, 3]],
])("a user's integer type keeps its bounds, step and predicate: %#", (x, valid) => {
  const { read } = compile(fields({ x }));
  expect([-3, -2, -1, -0, 0, 1, 1.5, 2, 3, 4].filter((x) => read({ x }).isGood)).toEqual(valid);
});

const hardKeys = ["__proto__", "constructor", "toString", "", "0", "a.b", "a[b]", "input", "\u2028", "\ud800", "\\"];
const codeKeys = ['"]; throw 1; //', "'+x+'", "`$" + "{x}`", "*/", "\n", "</script>"];

// Each is a field, and a generator of values that are mostly right for it.
const leaves = [
  [PosInt, fc.constantFrom(1, 2, "3")],
  [Double, fc.constantFrom(-0, 1.5, Infinity, "-2.25")],
  [PosLong, fc.constantFrom(1n, 2, "3")],
  [PosInt.text, fc.constant("4")],
  [refine("Even", PosInt, (n) => n % 2 === 0, "even"), fc.constantFrom(2, 4, "6", 7)],
  [defineRange("Price", PosDouble, { multipleOf: 0.01 }), fc.constantFrom(2.03, "0.07", 0.001)],
  [optional(PosInt, 7), fc.constantFrom(1, "", undefined)],
  [field(PosDouble, { locale: "en", format: { style: "percent" }, message: () => "mine" }), fc.constantFrom("5%", 1)],
  [z.string().optional(), fc.constantFrom("a", undefined)],
];
const mostly = (values) => fc.oneof({ weight: 12, arbitrary: values }, fc.constantFrom(...strays));
const keys = fc.oneof({ weight: 3, arbitrary: fc.constantFrom("a", "b", "c") }, fc.constantFrom(...hardKeys));
const options = fc.constantFrom({}, {}, { json: true }, { locale: "de-DE" }, { message: plainMessage });
const { record } = fc.letrec((tie) => ({
  member: fc.oneof(
    { maxDepth: 2 },
    { weight: 2, arbitrary: fc.constantFrom(...leaves) },
    tie("member").map(([type, values]) => [optional(type), values]),
    tie("member").map(([type, values]) => [list(type), fc.array(mostly(values), { maxLength: 2 })]),
    tie("record"),
  ),
  record: fc
    .tuple(fc.array(fc.tuple(keys, tie("member")), { maxLength: 3 }), options)
    .map(([members, options]) => [
      fields(Object.fromEntries(members.map(([key, [type]]) => [key, type])), options),
      fc
        .tuple(...members.map(([key, [, values]]) => mostly(values).map((value) => [key, value])))
        .map(Object.fromEntries),
    ]),
}));

const flattened = (value, name) =>
  typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, part]) => flattened(part, `${name}[${key}]`))
    : [[name, value]];
const flat = (source) => Object.entries(source).flatMap(([key, value]) => flattened(value, key));
const sourcesLike = (source) => [
  source,
  Object.create(source),
  Object.assign(Object.create(null), source),
  new Map(Object.entries(source)),
  Object.fromEntries(flat(source)),
  new URLSearchParams(flat(source)),
  new URLSearchParams([...flat(source), ...Object.keys(source).map((key) => [key, "1"])]),
];

test("any shape reads any source alike", () => {
  const verdicts = fc.sample(record, 200).flatMap(([plain, values]) => {
    const compiled = compile(plain);
    const sources = [...fc.sample(values, 10).flatMap(sourcesLike), ...strays, Promise.resolve({}), new URL("a:b")];
    return sources.map((source) => expectSame(plain, compiled, source));
  });
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(4000);
  expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(4000);
});

test("holes and repeats are not mistaken for absence", () => {
  const { read } = compile(fields({ a: list(optional(PosInt)), r: fields({ n: optional(PosInt) }) }));
  expect(read({ a: Object.assign([], { 2: 1 }) }).get().a).toEqual([1]);
  expect(problems(read({ r: { n: 1 }, "r.n": 2 }))).toEqual(["r: repeated"]);
});

test("valid input never reaches the plain record, and invalid input does", () => {
  const shape = { a: PosInt, b: optional(PosLong), c: list(fields({ d: PosDouble })), e: z.string() };
  const { read } = compile({ ...fields(shape), read: () => "plain" });
  const valid = { a: "1", c: [{ d: 2 }], e: "x" };
  for (const source of [valid, new URLSearchParams(flat(valid)), runInNewContext(`(${JSON.stringify(valid)})`)])
    expect(read(source)).toEqual(Good({ a: 1, c: [{ d: 2 }], e: "x" }));
  expect(read({ ...valid, a: 0 })).toBe("plain");
});

test.each([...hardKeys, ...codeKeys])("the key %j stays data", (key) => {
  for (const json of [false, true]) {
    const { read } = compile(fields({ [key]: fields({ [key]: PosInt, o: optional(PosInt, 2) }) }, { json }));
    const source = { [key]: { [key]: 1, o: 2 } };
    expect(JSON.stringify(read(source).get())).toBe(JSON.stringify(source));
    expect(read({}).isBad).toBe(true);
  }
});

test("only own keys count, even if Object.prototype gains one later", () => {
  const { read } = compile(fields({ gained: PosInt }));
  for (let round = 0; round < 50_000; round++) read({ gained: 1 });
  onTestFinished(() => delete Object.prototype.gained);
  Object.defineProperty(Object.prototype, "gained", { value: 1, configurable: true, writable: true });
  expect(problems(read({}))).toEqual(["gained: missing"]);
});

test("a compiled record is still a Standard Schema and a field, whichever copy made it", () => {
  const plain = createRequire(import.meta.url)("anyvals/validate").fields({ n: PosInt });
  const compiled = compile(compile(plain));
  const { validate, jsonSchema } = compiled["~standard"];
  expect([validate({ n: "1" }), validate({}).issues[0].code]).toEqual([{ value: { n: 1 } }, "missing"]);
  expect(jsonSchema.input({ target: "draft-07" })).toEqual(plain["~standard"].jsonSchema.input({ target: "draft-07" }));
  expect(fields({ compiled }, { locale: "de" }).read({ "compiled.n": "1.000" }).get()).toEqual({
    compiled: { n: 1000 },
  });
});

test("anything but a record throws", () => {
  for (const other of [PosInt, list(PosInt), { n: PosInt }, undefined])
    expect(() => compile(other)).toThrow("compile needs a record");
});

test("where generating code is forbidden, it gives the record itself", async () => {
  const program = `
    import { PosInt } from "anyvals";
    import { compile } from "anyvals/compile";
    import { fields } from "anyvals/validate";
    const record = fields({ n: PosInt });
    process.stdout.write([compile(record) === record, compile(record).read({ n: "2" }).get().n].join());`;
  const node = (...flags) => run(process.execPath, [...flags, "--input-type=module", "--eval", program]);
  expect(await node("--disallow-code-generation-from-strings")).toEqual({ status: 0, output: "true,2" });
  expect(await node()).toEqual({ status: 0, output: "false,2" });
});
