// The values that the search for an example tries for one input, the most natural first.
import type ts from "typescript";
import type { Numeric } from "../../../src/domain/guards.js";
import { includes, isBigintSpan, isNumericSpan, point, type Range, rangeOf, strings } from "../../range/range.js";
import type { Input } from "../semantics/trial.js";
import type { Tools } from "../tools.js";

const small = [0, 1, 2, -1, 3, 0.5, -0.5];
/** Sizes that overflow, fractions that round, and sizes that underflow. */
const larger = [10, -10, 100, 1000, 1.5, 0.1, 0.2, 1.1, 1e5, 1e9];
const extreme = [NaN, Infinity, -Infinity, -0, 1e200, 1e-200, -1e200];

const texts = ["", "0", "a", "-1", "0.5"];

const maxConstants = 8;

/** The numbers that some code mentions. */
export function constantsIn({ syntax, constantOf }: Tools, root: ts.Node): number[] {
  const found = new Set<number>();
  syntax.walk(root, (node) => {
    const isName = syntax.is(node, "Identifier") && syntax.is(node.parent, "BinaryExpression");
    const value =
      isName || syntax.is(node, "NumericLiteral", "BigIntLiteral") ? constantOf(node as ts.Expression) : undefined;
    if (value !== undefined && !small.includes(Number(value))) found.add(Number(value));
  });
  return [...found].sort((a, b) => a - b).slice(0, maxConstants);
}

/** `isThorough` adds large and unusual numbers to the small ones. No length is above `longest`. */
export function candidatesFor(
  { range, kind }: Input,
  constants: readonly number[],
  isThorough: boolean,
  longest: number,
): Range[] {
  if (kind === "text") return texts.map((text) => strings(text));
  if (kind === "search") return [point(-1), point(0)];
  const numeric = range.spans.filter(isNumericSpan);
  const ends = numeric
    .flatMap(({ lo, hi }) => [lo, hi])
    .filter((end) => typeof end === "bigint" || Number.isFinite(end));
  const isPlain = (end: Numeric): boolean =>
    typeof end === "bigint" || !end || (Math.abs(end) > 1e-9 && Math.abs(end) <= 2 ** 53);
  const near = constants.flatMap((value) => [value, value + 1, value - 1, -value]);
  const thorough = [...near, ...larger, ...ends.filter(isPlain).reverse(), ...extreme, ...ends];
  const values = [...small, ...(isThorough ? thorough : ends.filter((end) => end > 3 && end <= 100))].flatMap(
    (value): Numeric[] => (numeric.some(isBigintSpan) && Number.isInteger(value) ? [value, BigInt(value)] : [value]),
  );
  const numbers = values
    .filter(
      (value, index) =>
        values.findIndex((other) => Object.is(other, value)) === index && !(kind === "length" && value > longest),
    )
    .map(point)
    .filter((value) => includes(range, value));
  const others = range.spans.flatMap((span) =>
    isNumericSpan(span) ? [] : (span.texts?.map((text) => strings(text)) ?? [rangeOf([span])]),
  );
  return [...numbers, ...others];
}
