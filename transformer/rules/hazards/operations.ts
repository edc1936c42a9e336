// The standard operations that fail for some numbers, with the numbers that each accepts. The ranges are those of
// ECMA-262 unless a row names another standard. A size that is merely too large for memory is allowed.
import { bounded } from "../../range/compare.js";
import { anyNumber, integers, join, only, orNaN, point, type Range, rangeOf, without } from "../../range/range.js";
import { whole } from "../../range/step.js";

export interface Operation {
  /** Globals by their names, and methods as `Interface.name`. */
  readonly callees: readonly string[];
  /** The positions of the arguments that it restricts. With "all", it restricts each one. */
  readonly positions: readonly number[] | "all";
  /** "found" is any position but that of a search that has found nothing. */
  readonly allowed: Range | "found";
  /** It applies only with this many arguments. */
  readonly count?: number;
  readonly rule: "throws" | "misbehaves";
  /** What it does with another number, to follow its name. */
  readonly effect: string;
  readonly advice: string;
}

const between = (above: number, below: number): Range => bounded(bounded(anyNumber, ">", above), "<", below);
const wholeNumbers = (lo: number, hi: number): Range => join(integers(lo, hi), point(-0));

const typedArrays = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float16",
  "Float32",
  "Float64",
  "BigInt64",
  "BigUint64",
];

/** The canvas path methods ignore a call with a number that is not finite (HTML, "Building paths"). */
const radius = join(bounded(anyNumber, ">=", 0), only("NaN", "-Infinity"));

const throwing = (
  callees: readonly string[],
  allowed: Range,
  condition: string,
  advice: string,
  positions: Operation["positions"] = [0],
): Operation => ({
  callees,
  positions,
  allowed,
  rule: "throws",
  effect: `throws ${allowed === radius ? "an IndexSizeError" : "a RangeError"} ${condition}`,
  advice,
});

/** HTML converts the delay to a 32-bit integer, which wraps around. Node sets a longer delay to 1. */
const timers = (prefix: string, position: number): Operation => ({
  callees: [`${prefix}setTimeout`, `${prefix}setInterval`],
  positions: [position],
  allowed: orNaN(bounded(anyNumber, "<=", 2 ** 31 - 1)),
  rule: "misbehaves",
  effect: "fires at once, or far too early, for a delay above 2147483647 ms (about 24.8 days)",
  advice: "Limit the delay with Math.min, or wait in several steps.",
});

// Most of these first round their argument toward zero, and take NaN for 0.
export const operations: readonly Operation[] = [
  throwing(
    ["String.repeat"],
    orNaN(between(-1, Infinity)),
    "for a negative or infinite count",
    "Limit the count with Math.max(0, …), or use padEnd.",
  ),
  throwing(
    ["Number.toFixed", "Number.toExponential"],
    orNaN(between(-1, 101)),
    "unless the number of digits is from 0 to 100",
    "Clamp it to that range.",
  ),
  throwing(
    ["Number.toPrecision"],
    bounded(between(0, 101), ">=", 1),
    "unless the precision is from 1 to 100",
    "Clamp it to that range.",
  ),
  throwing(
    ["Number.toString", "BigInt.toString"],
    bounded(between(0, 37), ">=", 2),
    "unless the radix is from 2 to 36",
    "Use a radix in that range.",
  ),
  {
    ...throwing(
      ["Array"],
      join(rangeOf(bounded(between(-1, Infinity), ">=", 0).spans, whole), point(-0)),
      "unless the length is an integer and not negative",
      "Round it, and limit it with Math.max(0, …).",
    ),
    count: 1,
  },
  {
    ...throwing(
      [...typedArrays.map((name) => `${name}Array`), "ArrayBuffer", "SharedArrayBuffer"],
      orNaN(between(-1, Infinity)),
      "for a negative or infinite length",
      "Limit the length with Math.max(0, …).",
    ),
    count: 1,
  },
  throwing(
    ["BigInt"],
    rangeOf(without(anyNumber, "NaN", "Infinity", "-Infinity").spans, whole),
    "for a number that is not an integer",
    "Round it with Math.round, and make sure that it is finite.",
  ),
  throwing(
    ["String.fromCodePoint"],
    wholeNumbers(0, 0x10ffff),
    "unless each code point is an integer from 0 to 1114111",
    "Test it first.",
    "all",
  ),
  throwing(["CanvasPath.arc"], radius, "for a negative radius", "Limit the radius with Math.max(0, …).", [2]),
  throwing(["CanvasPath.arcTo"], radius, "for a negative radius", "Limit the radius with Math.max(0, …).", [4]),
  throwing(["CanvasPath.ellipse"], radius, "for a negative radius", "Limit the radius with Math.max(0, …).", [2, 3]),
  {
    // Unlike the path methods, it throws a TypeError for a number that is not finite.
    callees: ["CanvasFillStrokeStyles.createRadialGradient"],
    positions: [2, 5],
    allowed: without(radius, "NaN", "Infinity", "-Infinity"),
    rule: "throws",
    effect: "throws for a radius that is negative or not finite",
    advice: "Limit the radius with Math.max(0, …), and make sure that it is finite.",
  },
  {
    ...throwing(["CanvasPath.roundRect"], radius, "", "Limit the radius with Math.max(0, …).", [4]),
    effect: "throws a RangeError for a negative radius",
  },
  timers("", 1),
  // Those of node:timers/promises take the delay first.
  timers("promises.", 0),
  {
    callees: ["Array.splice", "Array.toSpliced", "ReadonlyArray.toSpliced"],
    positions: [0],
    allowed: "found",
    rule: "misbehaves",
    effect: "counts a negative position from the end, and so changes the wrong element when the search finds nothing",
    advice: "Test for -1 first.",
  },
];
