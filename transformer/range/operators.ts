// JavaScript's operators on ranges of any values.
import * as bigints from "./bigints.js";
import { toBits, toNumber, toNumeric, wrapped } from "./convert.js";
import * as numbers from "./numbers.js";
import { has, isBigintSpan, isEmpty, isNumberSpan, join, nothing, only, type Range, where, without } from "./range.js";

type Binary = (a: Range, b: Range) => Range;

/** An operator that takes two numbers or two bigints. A mix of them throws. */
function binary(onNumbers: Binary, onBigints: Binary): Binary {
  return (left, right) => {
    const [a, b] = [toNumeric(left), toNumeric(right)];
    const apply = (operator: Binary, isOwn: typeof isNumberSpan): Range => {
      const [x, y] = [where(a, isOwn), where(b, isOwn)];
      return isEmpty(x) || isEmpty(y) ? nothing : operator(x, y);
    };
    return join(apply(onNumbers, isNumberSpan), apply(onBigints, isBigintSpan));
  };
}

export const on32Bits =
  (operator: Binary): Binary =>
  (a, b) =>
    toNumber(wrapped(operator(toBits(a, 32, true), toBits(b, 32, true)), 32, true));

const shift =
  (operator: Binary, signed: boolean): Binary =>
  (a, count) =>
    toNumber(wrapped(operator(toBits(a, 32, signed), toBits(count, 5, false)), 32, signed));

const bitwise = (operator: Binary): Binary => binary(on32Bits(operator), operator);
const sum = binary(numbers.add, bigints.add);

/** A `+` of which an operand may be a string, or may convert to one. */
const concatenation: Binary = (a, b) => join(sum(without(a, "string"), without(b, "string")), only("string"));

export function negate(range: Range): Range {
  const a = toNumeric(range);
  return join(numbers.negate(where(a, isNumberSpan)), bigints.negate(where(a, isBigintSpan)));
}

export function invert(range: Range): Range {
  const a = toNumeric(range);
  return join(toNumber(bigints.not(toBits(where(a, isNumberSpan), 32, true))), bigints.not(where(a, isBigintSpan)));
}

export const operators = {
  "+": (a, b) => (has(a, "string", "object") || has(b, "string", "object") ? concatenation(a, b) : sum(a, b)),
  "-": (a, b) => sum(a, negate(b)),
  "*": binary(numbers.multiply, bigints.multiply),
  "/": binary(numbers.divide, bigints.divide),
  "%": binary(numbers.remainder, bigints.remainder),
  "**": binary(numbers.power, bigints.power),
  "&": bitwise(bigints.and),
  "|": bitwise(bigints.or),
  "^": bitwise(bigints.xor),
  "<<": binary(shift(bigints.shiftLeft, true), bigints.shiftLeft),
  ">>": binary(shift(bigints.shiftRight, true), bigints.shiftRight),
  ">>>": binary(shift(bigints.shiftRight, false), () => nothing),
} satisfies Record<string, Binary>;

export type Operator = keyof typeof operators;
