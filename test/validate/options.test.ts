import { AssertionError, defineRange, Int, PosDouble, PosInt } from "anyvals";
import { fields, optional } from "anyvals/validate";
import { describe, expect, test } from "vitest";
import { problems } from "../support/issues.js";

const Port = defineRange("Port", Int, { min: 1, max: 65535 });

describe("a locale", () => {
  test("reaches optional and nested fields, unless they have their own", () => {
    const one = { n: PosDouble };
    const shape = { a: PosDouble, b: optional(PosDouble), c: fields(one), d: fields(one, { locale: "en-US" }) };
    const result = fields(shape, { locale: "de-DE" }).read({ a: "1.500", b: "1,5", "c.n": "1.500", "d.n": "1.500" });
    expect(result.get()).toEqual({ a: 1500, b: 1.5, c: { n: 1500 }, d: { n: 1.5 } });
  });

  test("leaves a .text field strict, as a browser's number input needs", () => {
    const { read } = fields({ typed: PosDouble, input: PosDouble.text, n: optional(PosInt.text) }, { locale: "de-DE" });
    expect(read({ typed: "1.125", input: "1.125", n: "" }).get()).toEqual({ typed: 1125, input: 1.125 });
    expect(problems(read({ typed: "1,5", input: "1,5", n: "1.000" }))).toEqual(["input: separator", "n: separator"]);
  });

  test("leaves numbers alone", () => {
    expect(fields({ a: PosDouble }, { locale: "de-DE" }).read({ a: 1.234 }).get()).toEqual({ a: 1.234 });
  });
});

test("a mistake in a definition throws at once", () => {
  expect(() => fields({ db: { port: Port } })).toThrow("The field db must be a refined type");
  expect(() => fields({ a: undefined })).toThrow("The field a must be");
  expect(() => fields([Port])).toThrow("plain object of fields");
  expect(() => fields({}, "de-DE")).toThrow("only option");
  expect(() => fields({}, { local: "de-DE" })).toThrow("only option");
  expect(() => fields({}, { locale: "xx" })).toThrow('Unknown locale "xx"');
  expect(() => fields({}, { message: "Wrong" })).toThrow("The message option of fields must be a function");
  expect(() => fields({}, { json: "true" })).toThrow("The json option of fields must be a boolean");
  expect(() => fields({}, { json: true, locale: "de" })).toThrow("takes no locale");
  expect(() => optional(Number)).toThrow("The type given to optional");
  expect(() => optional(PosInt, 0)).toThrow(AssertionError);
  expect(() => optional(PosInt.text, 0)).toThrow(AssertionError);
  expect(() => optional(fields({ PORT: Port }), { PORT: 0 })).toThrow("Port must be");
});
