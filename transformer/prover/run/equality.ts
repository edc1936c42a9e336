// `===` and `==`, in expressions and in `switch`.
import type ts from "typescript";
import { whenEqual, whenNotEqual } from "../../range/compare.js";
import {
  absent,
  has,
  isBigintSpan,
  isNumberSpan,
  isNumeric,
  isNumericSpan,
  type Span,
  where,
  without,
} from "../../range/range.js";
import { both, coerced, split, swapped, whetherNullish } from "./conditions.js";
import { relate } from "./orders.js";
import type { Run } from "./run.js";
import type { Fork, Value } from "./value.js";

type Operand = readonly [node: ts.Expression, value: Value];

/** `a === b`. */
function equal(run: Run, a: Value, b: Value): Fork {
  const yes = both(run, a, b, whenEqual);
  const isOneType = [isNumberSpan, isBigintSpan].some((isOwn) =>
    [a, b].every(({ range }) => where(range, isNumericSpan).spans.every(isOwn)),
  );
  const no = both(run, a, b, whenNotEqual);
  return {
    yes: relate(run, relate(run, yes, a, "<=", b), b, "<=", a),
    no: isOneType ? relate(run, no, a, "!=", b) : no,
  };
}

/** `a == b`, which is `===` for two numbers. */
function looselyEqual(run: Run, a: Value, b: Value): Fork {
  const isAll = ({ range }: Value, isOwn: (span: Span) => boolean): boolean => range.spans.every(isOwn);
  // Null and undefined equal no number.
  const isAlike = (isOwn: (span: Span) => boolean): boolean =>
    (isAll(a, isOwn) || isAll(b, isOwn) || [a, b].every((value) => isNumeric(value.range))) &&
    [a, b].every((value) => isAll(value, (span) => isOwn(span) || absent.includes(span.part)));
  if (isAlike(isNumberSpan) || isAlike(isBigintSpan)) return equal(run, a, b);
  coerced(run, a, b);
  return { yes: run.state, no: run.state };
}

/** `typeof value === name`. */
function hasType(run: Run, value: Value, name: string): Fork {
  const { range } = value;
  const isSure = { number: isNumberSpan, bigint: isBigintSpan }[name];
  if (isSure)
    return split(
      run,
      value,
      where(range, isSure),
      where(range, (span) => !isSure(span)),
    );
  const rest = where(range, (span) => !isNumericSpan(span));
  return split(run, value, rest, name === "undefined" ? without(range, "undefined") : range);
}

/** An equality with something that has a meaning of its own: the name of a type, a boolean, null or undefined. */
function special(run: Run, value: Value, [other, { range }]: Operand, isLoose: boolean): Fork | undefined {
  const { syntax } = run.tools;
  const node = syntax.unwrap(other);
  const kind = syntax.kindOf(node);
  if (value.typeOf && syntax.is(node, "StringLiteral", "NoSubstitutionTemplateLiteral"))
    return hasType(run, value.typeOf, node.text);
  if (value.isBoolean && value.fork && (kind === "TrueKeyword" || kind === "FalseKeyword"))
    return kind === "TrueKeyword" ? value.fork : swapped(value.fork);
  return isLoose && range.spans.length === 1 && has(range, "null", "undefined")
    ? whetherNullish(run, value)
    : undefined;
}

export const equality = (run: Run, a: Operand, b: Operand, isLoose: boolean): Fork =>
  special(run, a[1], b, isLoose) ?? special(run, b[1], a, isLoose) ?? (isLoose ? looselyEqual : equal)(run, a[1], b[1]);
