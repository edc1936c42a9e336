// The methods of arrays and strings that take no callback.
import type ts from "typescript";
import { math } from "../../range/math.js";
import {
  anything,
  booleans,
  has,
  integers,
  isEmpty,
  join,
  joinAll,
  only,
  point,
  pointOf,
  type Range,
  textOf,
  without,
} from "../../range/range.js";
import { indexIn, isArray, lengthIn, maxLength, platformResult } from "../platform.js";
import { invalidateElements, isIndexName } from "../state/heap.js";
import { lengthOf, settledRange } from "../state/knowledge.js";
import { isExact } from "../state/lemmas.js";
import { ancestors, type Term } from "../state/terms.js";
import { elementsOf, isSure, lengthTerm } from "./access.js";
import type { Analysis } from "./analysis.js";
import { compute, operate } from "./arithmetic.js";
import { assert, comparison, convert, require } from "./conditions.js";
import { addElement, append } from "./iteration.js";
import { newArray, newTypedArray, setElements, setLength } from "./literals.js";
import type { Reference } from "./narrowing.js";

export interface MethodCall {
  readonly node: ts.CallExpression;
  readonly receiver: Reference;
  /** The platform's interface that declares the method. */
  readonly kind: string;
  readonly args: readonly Term[];
}

/** Gives undefined, having changed nothing, for a call that it does not cover. */
type Method = (run: Analysis, call: MethodCall) => Term | undefined;

const extreme = (run: Analysis, name: "min" | "max", a: Term, b: Term): Term =>
  compute(run, `Math.${name}()`, [a, b], math[name] as () => Range);

const isCount = (run: Analysis, term: Term): boolean =>
  isExact(run.rangeOf(term)) && !has(run.rangeOf(term), "negative", "missing");

/** A length of which only an upper bound is known. */
export function lengthUpTo(run: Analysis, most: Term, kind: string): Term {
  const length = run.terms.symbol(lengthIn(kind), { operands: [most] });
  assert(run, comparison(run, length, "<=", most));
  return length;
}

function lengthOfSlice(run: Analysis, { receiver, args, kind }: MethodCall): Term {
  const length = lengthTerm(run, receiver);
  const zero = run.terms.number(0);
  const clamped = (end: Term | undefined, otherwise: Term): Term | undefined => {
    if (!end) return otherwise;
    if (isCount(run, end)) return extreme(run, "min", end, length);
    const isFromEnd = isExact(run.rangeOf(end)) && isEmpty(without(run.rangeOf(end), "negative"));
    return isFromEnd ? extreme(run, "max", operate(run, "+", length, end), zero) : undefined;
  };
  const [from, to] = [
    pointOf(run.rangeOf(args[0] ?? zero)) === 0 ? zero : clamped(args[0], zero),
    clamped(args[1], length),
  ];
  if (!from || !to) return lengthUpTo(run, length, kind);
  if (from !== zero) return extreme(run, "max", operate(run, "-", to, from), zero);
  // A length is never -0.
  return has(run.rangeOf(to), "-0") ? operate(run, "+", to, zero) : to;
}

/** In the search for an example, a search in an input may find nothing, unless it looks for one of that input's parts. */
export function searchInput(
  run: Analysis,
  { node, receiver, kind }: Omit<MethodCall, "args">,
  sought: readonly Term[],
): Term | undefined {
  const { trial, state } = run;
  const label = node.getText().replace(/\s+/g, " ");
  const owner = trial?.inputs.get(receiver.term)?.label;
  if (!trial || owner === undefined || label.length > 80 || !run.frame.isObserved) return undefined;
  // The result must not contradict a text that has been chosen, or another search for the same thing.
  const isTwin = (other: string): boolean =>
    other !== label && other.replace(/lastIndexOf/, "indexOf") === label.replace(/lastIndexOf/, "indexOf");
  if (textOf(run.rangeOf(receiver.term)) !== undefined || [...trial.choices.keys()].some(isTwin)) return undefined;
  const isIndependent = [...ancestors(sought)].every(
    (term) => term.is !== "symbol" || trial.inputs.get(term)?.label.startsWith(owner) === false,
  );
  if (!isIndependent || (kind !== "String" && trial.labelOf(state, receiver.term, "") === undefined)) return undefined;
  return trial.input(run, label, join(point(-1), indexIn(kind)), [], { isSearch: true }, "search");
}

const indexOf: Method = (run, call) => {
  const { receiver, kind, args } = call;
  if (convert(run, ...args.slice(kind === "String" ? 0 : 1))) return undefined;
  const length = lengthTerm(run, receiver);
  const [sought] = args;
  // An empty string is found at the very end too.
  const isInside = kind !== "String" || (sought && !has(run.rangeOf(lengthOf(run.terms, sought)), "0"));
  const isOpenText = sought !== undefined && run.trial?.inputs.has(sought);
  const input = args.length === 1 && (isInside || isOpenText) ? searchInput(run, call, args) : undefined;
  const index = input ?? run.terms.symbol(join(point(-1), lengthIn(kind)), { isSearch: true });
  // An example chooses the result only for a text that is not empty.
  if (input && sought && !isInside && pointOf(run.rangeOf(input)) !== undefined)
    require(run, comparison(run, lengthOf(run.terms, sought), ">", run.terms.number(0)));
  const fact = comparison(run, index, isInside ? "<" : "<=", length);
  // An example's index and length must agree.
  (run.trial?.inputs.has(index) ? require : assert)(run, fact);
  return index;
};

/** Whether an index surely has an element. */
const isInside = (run: Analysis, index: Term, length: Term): boolean =>
  isCount(run, index) && isSure(run, comparison(run, index, "<", length));

/** Replaces an array's length, and forgets which element is where. */
function reshape(run: Analysis, { receiver }: MethodCall, added: readonly Term[], length: Term): void {
  append(run, receiver.term, added, length);
  run.trial?.change(receiver.term);
}

/** A method throws rather than make an array or a string that is too long. */
function asLength(run: Analysis, length: Term): Term {
  assert(run, comparison(run, length, "<=", run.terms.number(maxLength)));
  return length;
}

const concat: Method = (run, { node, receiver, args }) => {
  const { declared, properties } = run.tools;
  const parts = args.map((term, index) => ({ term, type: declared.typeOf(node.arguments[index] as ts.Node) }));
  const isSingle = ({ term }: Reference): boolean => !has(run.rangeOf(term), "object");
  const isSpread = ({ term, type }: Reference): boolean =>
    isArray(properties.listKindOf(type)) && !has(run.rangeOf(term), "null", "undefined");
  if (!parts.every((part) => isSingle(part) || isSpread(part))) return undefined;
  const all = [receiver, ...parts];
  const length = all
    .map((part) => (isSingle(part) ? run.terms.number(1) : lengthTerm(run, part)))
    .reduce((sum, count) => operate(run, "+", sum, count));
  const elements = all.map((part) => (isSingle(part) ? settledRange(run.known, part.term) : elementsOf(run, part)));
  return newArray(run, asLength(run, length), joinAll(elements));
};

/** The result shares its elements with the receiver, so neither is local. */
const subarray: Method = (run, call) => {
  if (convert(run, ...call.args)) return undefined;
  const [length, view] = [lengthOfSlice(run, call), run.terms.symbol(only("object"))];
  run.escape(call.receiver.term);
  run.trial?.change(call.receiver.term);
  setLength(run, view, length, call.kind);
  return view;
};

const add: Method = (run, call) => {
  if (!isArray(call.kind)) return undefined;
  const length = asLength(run, operate(run, "+", lengthTerm(run, call.receiver), run.terms.number(call.args.length)));
  reshape(run, call, call.args, length);
  return length;
};

/** An example follows each element of a short array that the code has made. */
const push: Method = (run, call) => {
  const { term } = call.receiver;
  const count =
    run.trial && term.is === "symbol" && term.allocation
      ? pointOf(run.rangeOf(lengthTerm(run, call.receiver)))
      : undefined;
  const before = run.state?.cells.filter(({ owner, key }) => owner === term && isIndexName(key)) ?? [];
  const length = add(run, call);
  if (typeof count !== "number") return length;
  for (const cell of before) run.remember(cell);
  for (const [index, value] of call.args.entries())
    run.remember({ owner: term, key: String(count + index), value, declared: anything });
  return length;
};

const remove: Method = (run, call) => {
  const [length, elements] = [lengthTerm(run, call.receiver), elementsOf(run, call.receiver)];
  const [zero, one] = [run.terms.number(0), run.terms.number(1)];
  const hasOne = isInside(run, zero, length);
  const shorter = operate(run, "-", length, one);
  reshape(run, call, [], hasOne ? shorter : extreme(run, "max", shorter, zero));
  return run.terms.symbol(join(elements, only(hasOne ? "missing" : "undefined")));
};

const copy: Method = (run, { receiver, args }) => {
  const [length, elements] = [lengthTerm(run, receiver), elementsOf(run, receiver)];
  if (args.length) run.callUnknown(...args);
  return newArray(run, length, elements);
};

const reorder: Method = (run, { receiver, args }) => {
  if (args.length || has(elementsOf(run, receiver), "object")) run.callUnknown(...args);
  run.update((state) => invalidateElements(state, receiver.term, [], ({ key }) => key === "length"));
  run.trial?.change(receiver.term);
  return receiver.term;
};

export const listMethods: Record<string, Method> = {
  indexOf,
  lastIndexOf: indexOf,
  includes: (run, { receiver, args }) =>
    convert(run, ...args.slice(1)) ? undefined : run.terms.symbol(booleans, { operands: [receiver.term, ...args] }),
  at: (run, { receiver, args }) =>
    convert(run, ...args) ? undefined : run.terms.symbol(join(elementsOf(run, receiver), only("undefined"))),
  slice: (run, call) => (convert(run, ...call.args) ? undefined : copyOf(run, call)),
  join(run, { receiver, args }) {
    if (has(elementsOf(run, receiver), "object")) run.callUnknown();
    return convert(run, ...args) ? undefined : run.terms.symbol(only("string"));
  },
  concat,
  subarray,
  push,
  unshift: add,
  pop: remove,
  shift: remove,
  sort: reorder,
  reverse: reorder,
  toSorted: (run, call) =>
    isArray(call.kind) && !has(elementsOf(run, call.receiver), "object") ? copy(run, call) : undefined,
  toReversed: (run, call) => (isArray(call.kind) ? copy(run, call) : undefined),
  fill(run, { receiver, args: [value, ...rest], kind }) {
    if (!value || !isArray(kind) || convert(run, ...rest)) return undefined;
    addElement(run, receiver.term, value);
    run.trial?.change(receiver.term);
    if (!rest.length) setElements(run, receiver.term, run.rangeOf(value), [value]);
    return receiver.term;
  },
};

function copyOf(run: Analysis, call: MethodCall): Term {
  const length = lengthOfSlice(run, call);
  if (isArray(call.kind)) return newArray(run, length, elementsOf(run, call.receiver));
  return newTypedArray(run, length, call.kind);
}

export const textOfLength = (run: Analysis, length: Term): Term =>
  run.terms.symbol(only("string"), { length, operands: [length] });

const shorten: Method = (run, { receiver }) => textOfLength(run, lengthUpTo(run, lengthTerm(run, receiver), "String"));

/** It differs from `slice` only for ends that are negative or out of order. */
const substring: Method = (run, call) => {
  const [from, to] = call.args;
  const isInOrder =
    call.args.every((end) => isCount(run, end)) && (!from || !to || isSure(run, comparison(run, from, "<=", to)));
  return isInOrder ? textOfLength(run, lengthOfSlice(run, call)) : shorten(run, call);
};

const isNotEmpty = (run: Analysis, text: Term): boolean =>
  isEmpty(without(run.rangeOf(text), "string")) && !has(run.rangeOf(lengthOf(run.terms, text)), "0");

const pad: Method = (run, { receiver, args: [size, filler] }) =>
  size && isCount(run, size) && (!filler || isNotEmpty(run, filler))
    ? textOfLength(run, asLength(run, extreme(run, "max", lengthTerm(run, receiver), size)))
    : undefined;

const repeat: Method = (run, { receiver, args: [times] }) => {
  if (!times || !isCount(run, times)) return undefined;
  // A length is never -0.
  const count = operate(run, "+", times, run.terms.number(0));
  return textOfLength(run, asLength(run, operate(run, "*", lengthTerm(run, receiver), count)));
};

/** `charCodeAt` and `codePointAt`, which give a number for an index that is there. */
const codeAt =
  (name: "charCodeAt" | "codePointAt"): Method =>
  (run, { receiver, args: [index = run.terms.number(0)] }) => {
    const [range, length] = [platformResult("String", name) ?? anything, lengthTerm(run, receiver)];
    const [text, at] = [textOf(run.rangeOf(receiver.term)), pointOf(run.rangeOf(index))];
    const code = typeof at === "number" ? text?.[name](at) : undefined;
    if (code !== undefined) return run.terms.number(code);
    if (isInside(run, index, length)) return run.terms.symbol(without(range, "NaN", "undefined"));
    const isOutside = isSure(run, comparison(run, index, ">=", length));
    return run.terms.symbol(isOutside ? only(name === "charCodeAt" ? "NaN" : "undefined") : range, {
      operands: [index, length],
    });
  };

/** Their arguments are all primitives. */
export const stringMethods: Record<string, Method> = {
  indexOf,
  lastIndexOf: indexOf,
  slice: (run, call) => textOfLength(run, lengthOfSlice(run, call)),
  substring,
  padStart: pad,
  padEnd: pad,
  repeat,
  trim: shorten,
  trimStart: shorten,
  trimEnd: shorten,
  charCodeAt: codeAt("charCodeAt"),
  codePointAt: codeAt("codePointAt"),
  split(run, { receiver, args: [separator, limit] }) {
    const least = separator && isNotEmpty(run, separator) && !limit ? 1 : 0;
    const most = operate(run, "+", lengthTerm(run, receiver), run.terms.number(1));
    const length = run.terms.symbol(integers(least, maxLength), { operands: [most] });
    assert(run, comparison(run, length, "<=", most));
    return newArray(run, length, only("string"));
  },
};
