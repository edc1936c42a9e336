// The tables of standard results and operations must agree with what this engine does.
import { expect, test } from "vitest";
import { platformResult } from "../../transformer/prover/platform.js";
import { includes, point, type Range } from "../../transformer/range/range.js";
import { operations } from "../../transformer/rules/hazards/operations.js";

const holds = (range: Range | undefined, value: number | bigint): boolean =>
  range !== undefined && includes(range, point(value));

const getters = (prototype: object, owner: string): string[] =>
  Object.getOwnPropertyNames(prototype).filter((name) => platformResult(owner, name));

test.each(getters(Date.prototype, "Date"))("Date.%s", (name) => {
  const times = [NaN, -8.64e15, -5e12, -1, 0, Date.UTC(2024, 11, 31, 23, 59, 59, 999), 8.64e15];
  const results = times.map((time) => new Date(time)[name as "getTime"]());
  expect(results.filter((result) => !holds(platformResult("Date", name), result))).toEqual([]);
});

test.each(getters(DataView.prototype, "DataView"))("DataView.%s", (name) => {
  const views = [0, 0x7f, 0x80, 0xff].flatMap((first) =>
    [0, 0xff].map((rest) => new DataView(new Uint8Array(8).fill(rest).fill(first, 0, 1).buffer)),
  );
  const results = views.map((view) => view[name as "getInt8"](0));
  expect(results.filter((result) => !holds(platformResult("DataView", name), result))).toEqual([]);
});

const calls: Record<string, (n: number) => unknown> = {
  "String.repeat": (n) => "a".repeat(n),
  "Number.toFixed": (n) => (1).toFixed(n),
  "Number.toExponential": (n) => (1).toExponential(n),
  "Number.toPrecision": (n) => (1).toPrecision(n),
  "Number.toString": (n) => (1).toString(n),
  "BigInt.toString": (n) => 1n.toString(n),
  Array: (n) => new Array(n),
  Uint8Array: (n) => new Uint8Array(n),
  ArrayBuffer: (n) => new ArrayBuffer(n),
  SharedArrayBuffer: (n) => new SharedArrayBuffer(n),
  BigInt,
  "String.fromCodePoint": String.fromCodePoint,
};
const edges = [-2, -1, 0, 1, 2, 36, 37, 100, 101, 0x10ffff, 0x110000].flatMap((n) => [n, n + 0.5]);

test.each(Object.entries(calls))("%s throws for just the numbers that its row rules out", (name, call) => {
  const allowed = operations.find(({ callees }) => callees.includes(name))?.allowed as Range;
  for (const n of [...edges, -0, NaN, Infinity, -Infinity])
    if (holds(allowed, n)) expect(() => call(n), String(n)).not.toThrow();
    else expect(() => call(n), String(n)).toThrow(RangeError);
});
