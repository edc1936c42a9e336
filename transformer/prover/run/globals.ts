// Calls of `Math`, `Number`, `BigInt` and their kin.
import type ts from "typescript";
import { toBigint, toNumber, wrapped } from "../../range/convert.js";
import { math } from "../../range/math.js";
import { negate } from "../../range/operators.js";
import {
  anyNumber,
  has,
  includes,
  integers,
  isNumberSpan,
  isNumeric,
  join,
  only,
  pointOf,
  type Range,
  rangeOf,
  without,
} from "../../range/range.js";
import { whole } from "../../range/step.js";
import { operandOf, resultOf } from "./arithmetic.js";
import { booleanOf, forkOf, membership } from "./conditions.js";
import type { Run } from "./run.js";
import type { Value } from "./value.js";

const finite = without(anyNumber, "NaN", "Infinity", "-Infinity");

/** The values that each test passes. */
const tests: Record<string, Range> = {
  isFinite: finite,
  isInteger: rangeOf(finite.spans, whole),
  isSafeInteger: integers(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  isNaN: join(only("NaN"), only("missing")),
};

const lookUp = <T>(table: Record<string, T>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function test(run: Run, name: string, value: Value): Value | undefined {
  // The global `isNaN` and `isFinite` convert first, and so are the same only for numbers.
  const isNumber = value.range.spans.every((span) => isNumberSpan(span) || span.part === "missing");
  const passed = name.startsWith("Number.") || isNumber ? lookUp(tests, name.replace(/^Number\./, "")) : undefined;
  return passed && booleanOf(membership(run, value, passed, (range) => includes(passed, range)));
}

/** `Math.min` and `Math.max` of lists, which may be empty. */
function ofSpread(extreme: (...all: Range[]) => Range, values: readonly Value[]): Range {
  const steps = values.map(
    ({ range, elements }) =>
      (sofar: Range) =>
        elements ? join(sofar, extreme(sofar, toNumber(elements))) : extreme(sofar, toNumber(range)),
  );
  return steps.reduce((sofar, step) => step(sofar), extreme());
}

function callMath(
  run: Run,
  node: ts.Node,
  name: string,
  values: readonly Value[],
  hasSpread: boolean,
): Value | undefined {
  const compute = lookUp(math, name);
  if (!compute || values.length < compute.length) return undefined;
  const isExtreme = name === "min" || name === "max";
  if (values.some(({ range, elements }) => has(elements ?? range, "object"))) run.disturb();
  if (hasSpread) return isExtreme ? { range: ofSpread(compute, values) } : undefined;
  if (values.length > 1000) return undefined;

  const operands = values.map((value) => operandOf(name, value));
  const range = compute(...operands.map((operand) => toNumber(operand.range)));
  if (name === "random") return { range };
  if (isExtreme) run.hint(node, values);
  const result = resultOf(run, name, operands, range);
  const [first] = values;
  const isAbs = name === "abs" && first && isNumeric(first.range);
  return isAbs ? { ...result, implies: (size) => [first, join(size, negate(size))] } : result;
}

function conversion(name: string, [first, second]: readonly Range[]): Range | undefined {
  if (name === "Date.now") return integers(-8.64e15, 8.64e15);
  if (!first) return undefined;
  if (name === "Number") return toNumber(first);
  if (name === "BigInt") return toBigint(first);
  if (name === "parseInt" || name === "Number.parseInt") return rangeOf(anyNumber.spans, whole);
  const bits = /^BigInt\.as(Int|Uint)N$/.test(name) ? pointOf(first) : undefined;
  const isModest = typeof bits === "number" && Number.isInteger(bits) && bits >= 1 && bits <= 1024;
  return isModest && second ? wrapped(toBigint(second), bits, name === "BigInt.asIntN") : undefined;
}

/** The value of a call of a standard function, if the prover knows that one. */
export function callGlobal(
  run: Run,
  node: ts.Node,
  name: string,
  values: readonly Value[],
  hasSpread: boolean,
): Value | undefined {
  if (name.startsWith("Math.")) return callMath(run, node, name.slice("Math.".length), values, hasSpread);
  if (hasSpread) return undefined;
  const [first] = values;
  if (name === "Boolean" && first && values.length === 1) return booleanOf(forkOf(run, first));
  const tested = first && test(run, name, first);
  const range = tested
    ? undefined
    : conversion(
        name,
        values.map((value) => value.range),
      );
  if (!range) return tested;
  if (values.some((value) => has(value.range, "object"))) run.disturb();
  return first ? resultOf(run, name, values, range) : { range };
}
