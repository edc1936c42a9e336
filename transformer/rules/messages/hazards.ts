// The messages of hazards: what happens at run time, and how to prevent it.
import type ts from "typescript";
import type { Example } from "../../prover/requirement.js";
import { has, isZeroSpan, pointOf } from "../../range/range.js";
import { rangeInWords } from "../../range/words.js";
import type { Operation } from "../hazards/operations.js";
import { shortText } from "./code.js";

export interface Hazard {
  readonly finding: string;
  readonly advice: string;
}

const can = ({ inputs }: Example): string => (inputs.length ? "can be" : "is");

export function division(node: ts.BinaryExpression, isRemainder: boolean, isBigint: boolean, example: Example): Hazard {
  const { related: dividend, inputs } = example;
  const givesNaN = isRemainder || dividend?.spans.every(isZeroSpan);
  const isInfinite = dividend && !dividend.spans.some(isZeroSpan) && !has(dividend, "NaN");
  const result = givesNaN ? "NaN" : isInfinite ? "infinite" : "NaN or infinite";
  const effect = isBigint ? `${inputs.length ? "can throw" : "throws"} a RangeError` : `${can(example)} ${result}`;
  const divisor = shortText(node.right) ?? "the divisor";
  return {
    finding: `${shortText(node) ?? "This division"} ${effect}, because ${divisor} ${can(example)} 0.`,
    advice: `Handle the case where ${divisor} is 0, or give it a type that excludes 0.`,
  };
}

export function operation(
  name: string,
  { effect, advice }: Operation,
  argument: ts.Expression,
  example: Example,
): Hazard {
  const [text, value] = [shortText(argument) ?? "this argument", rangeInWords(example.value)];
  return {
    finding: `${name} ${effect}, and ${text === value ? "this argument" : text} ${can(example)} ${value}.`,
    advice,
  };
}

export function index(node: ts.ElementAccessExpression, example: Example): Hazard {
  const { value, related: length, inputs } = example;
  const finding = `${shortText(node) ?? "This element"} ${inputs.length ? "can be" : "is"} undefined, because its index ${can(example)}`;
  if (length && pointOf(value) === pointOf(length))
    return {
      finding: `${finding} equal to the length.`,
      advice: "The last index is one less than the length: stop one earlier, or handle undefined.",
    };
  const advice = has(value, "negative")
    ? "Keep the index from going below 0"
    : has(value, "NaN")
      ? "Rule out NaN"
      : "Round the index with Math.floor";
  return { finding: `${finding} ${rangeInWords(value)}.`, advice: `${advice}, or handle undefined.` };
}
