// Calls of `Math`, `Number`, `BigInt` and other standard functions, and of standard constructors.
import type ts from "typescript";
import { toBigint, toNumber, wrapped } from "../../range/convert.js";
import { math } from "../../range/math.js";
import { negate } from "../../range/operators.js";
import {
  anyBigint,
  anyNumber,
  endsOf,
  has,
  includes,
  integers,
  isEmpty,
  isNumberSpan,
  isNumeric,
  join,
  numberSpans,
  only,
  point,
  pointOf,
  type Range,
  rangeOf,
  textOf,
  without,
} from "../../range/range.js";
import { whole } from "../../range/step.js";
import { isTypedArray, lengthIn, numeralLengths, platformResult } from "../platform.js";
import { assume, assumeTruth, lengthOf, settled } from "../state/knowledge.js";
import type { Implication, Term } from "../state/terms.js";
import { lookUp } from "../tokens.js";
import type { Analysis } from "./analysis.js";
import { compute } from "./arithmetic.js";
import { convert, membership, require } from "./conditions.js";
import { newArray, newTypedArray, spreadOf } from "./literals.js";
import { newValidDate } from "./measures.js";

const finite = without(anyNumber, "NaN", "Infinity", "-Infinity");
const integer = rangeOf(finite.spans, whole);

/** The values that each test passes. */
const tests: Record<string, Range> = {
  isFinite: finite,
  isInteger: integer,
  isSafeInteger: integers(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  isNaN: only("NaN", "missing"),
};

export const isWithinRange = (run: Analysis, value: Term, valid: Range): Term =>
  membership(run, value, valid, (range) => includes(valid, range));

function test(run: Analysis, name: string, value: Term): Term | undefined {
  // The global `isNaN` and `isFinite` convert first, and so are the same only for numbers.
  const isNumber = run.rangeOf(value).spans.every((span) => isNumberSpan(span) || span.category === "missing");
  const passed = name.startsWith("Number.") || isNumber ? lookUp(tests, name.replace(/^Number\./, "")) : undefined;
  return passed && isWithinRange(run, value, passed);
}

/** `Math.min` or `Math.max` with lists among its arguments, which may be empty. */
export function extremeOfLists(run: Analysis, name: "min" | "max", args: readonly ts.Expression[]): Term {
  const extreme = math[name] as (...all: Range[]) => Range;
  const counts: Term[] = [];
  const range = args.reduce((sofar, argument) => {
    const { count, elements } = run.tools.syntax.is(argument, "SpreadElement")
      ? spreadOf(run, argument)
      : { count: run.terms.number(1), elements: run.rangeOf(run.evaluate(argument)) };
    if (has(elements, "object")) run.callUnknown();
    counts.push(count);
    const sizes = run.rangeOf(count);
    const after = extreme(sofar, toNumber(settled(elements)));
    return pointOf(sizes) === 0 ? sofar : has(sizes, "0") ? join(sofar, after) : after;
  }, extreme());
  return run.terms.symbol(range, { operands: counts });
}

function callMath(run: Analysis, node: ts.Node, name: string, args: readonly Term[]): Term | undefined {
  const apply = lookUp(math, name);
  const [first] = args;
  if (!apply || args.length < apply.length || args.length > 1000) return undefined;
  if (name === "random") return run.terms.symbol(apply());
  if (name === "min" || name === "max") run.hint(node, () => args.map((term) => run.rangeOf(term)));
  const isAbs = name === "abs" && first && isNumeric(run.rangeOf(first));
  const implies: Implication | undefined = isAbs
    ? (known, size) => assume(known, first, join(size, join(negate(size), only("missing"))))
    : undefined;
  return compute(run, `Math.${name}()`, args, (...ranges) => apply(...ranges.map(toNumber)), implies);
}

function lowBits(bits: Range, value: Range, isSigned: boolean): Range {
  const count = pointOf(bits);
  const isModest = typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= 1024;
  return isModest ? wrapped(toBigint(value), count, isSigned) : anyBigint;
}

/** What a function that reads text gives: one value for a known text, and otherwise any of `results`. */
const parsed =
  (parse: (text: string, radix?: number) => number, results: Range) =>
  (source: Range, radix = point(0)): Range => {
    const [text, base] = [textOf(source), pointOf(radix)];
    return text !== undefined && typeof base === "number" ? point(parse(text, base)) : results;
  };

const parsedInteger = parsed(Number.parseInt, rangeOf(anyNumber.spans, whole));
const parsedNumber = parsed(Number.parseFloat, anyNumber);

const conversions: Record<string, (...ranges: Range[]) => Range> = {
  Number: toNumber,
  BigInt: toBigint,
  parseInt: parsedInteger,
  "Number.parseInt": parsedInteger,
  parseFloat: parsedNumber,
  "Number.parseFloat": parsedNumber,
  String: (_) => only("string"),
  "BigInt.asIntN": (bits, value) => lowBits(bits, value, true),
  "BigInt.asUintN": (bits, value) => lowBits(bits, value, false),
};

/** What `parseInt` can give for a short text. With no radix the text may be hexadecimal. */
function digitsOf(run: Analysis, [text, radix]: readonly Term[]): Range {
  if (!text || !includes(only("string"), without(run.rangeOf(text), "missing"))) return anyNumber;
  const base = radix ? pointOf(run.rangeOf(radix)) : 16;
  const [, digits = Infinity] = endsOf(run.rangeOf(lengthOf(run.terms, text))) ?? [];
  // A missing text is read as "undefined", which is a number in a large radix.
  if (typeof base !== "number" || !Number.isInteger(base) || base < 2 || base > 16 || digits > 12) return anyNumber;
  const most = (count: number): number => Number(BigInt(base) ** BigInt(Math.max(count, 0))) - 1;
  return join(integers(-most(Number(digits) - 1), most(Number(digits))), only("NaN"));
}

/** Whether `callGlobal` may know a function. */
export const isKnownGlobal = (name: string): boolean =>
  /^(Math|Date)\.\w+$|^Boolean$/.test(name) ||
  Object.hasOwn(conversions, name) ||
  Object.hasOwn(tests, name.replace(/^Number\./, ""));

/** The value of a call of a standard function, if the prover knows that one. */
export function callGlobal(run: Analysis, node: ts.Node, name: string, args: readonly Term[]): Term | undefined {
  if (name.startsWith("Math.")) return callMath(run, node, name.slice("Math.".length), args);
  const time = name.startsWith("Date.") ? platformResult("DateConstructor", name.slice("Date.".length)) : undefined;
  if (time) {
    convert(run, ...args);
    return run.terms.symbol(time);
  }
  const [first] = args;
  if (!first) return undefined;
  if (name === "Boolean") return run.terms.test([first], (known, outcome) => assumeTruth(known, first, outcome));
  if (name === "Number" && run.rangeOf(first).spans.every(isNumberSpan)) return first;
  if (name === "BigInt" && run.trial && run.rangeOf(first).spans.every(isNumberSpan))
    require(run, isWithinRange(run, first, integer));
  const conversion = lookUp(conversions, name);
  if (!conversion) return test(run, name, first);
  if (args.length < conversion.length) return undefined;
  const result = compute(run, `${name}()`, args, conversion);
  if (name === "String" && run.rangeOf(first).spans.every(isNumberSpan))
    run.learn(assume(run.known, lengthOf(run.terms, result), numeralLengths));
  if (conversion === parsedInteger) run.learn(assume(run.known, result, join(digitsOf(run, args), only("missing"))));
  return result;
}

/** Whether `new Date` surely makes a valid date of these. Dates reach 270,000 years to either side of 1970. */
function isValidDate(run: Analysis, args: readonly Term[]): boolean {
  const most = args.length === 1 ? 8.64e15 : 100_000;
  return args.every((term) => includes(rangeOf(numberSpans(-most, most)), run.rangeOf(term)));
}

/** The object that a standard constructor makes, if the prover knows that one. */
export function construct(run: Analysis, name: string, args: readonly Term[]): Term | undefined {
  const [first, second] = args;
  const range = first && run.rangeOf(first);
  if (name === "Date" && isValidDate(run, args)) return newValidDate(run);
  if (!first || !range || second || !without(range, "missing").spans.every(isNumberSpan) || has(range, "missing"))
    return undefined;
  if (name !== "Array" && !isTypedArray(name)) return undefined;
  // An array's constructor throws for any other length. That of a typed array rounds it first.
  const valid = join(lengthIn(name), point(-0));
  if (name === "Array") require(run, isWithinRange(run, first, valid));
  const isExact = includes(lengthIn(name), run.rangeOf(first)) && !isEmpty(run.rangeOf(first));
  const isUpToSign = includes(valid, run.rangeOf(first));
  const length = isExact
    ? first
    : isUpToSign
      ? compute(run, "Math.abs()", [first], math.abs as () => Range)
      : run.terms.symbol(lengthIn(name));
  return name === "Array" ? newArray(run, length, only("missing")) : newTypedArray(run, length, name);
}
