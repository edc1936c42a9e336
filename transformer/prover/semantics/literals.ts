// New arrays and objects. One stays local, and so keeps its cells across calls, until other code can reach it.
import type ts from "typescript";
import { anything, endsOf, integers, joinAll, only, type Range } from "../../range/range.js";
import { isList, lengthIn } from "../platform.js";
import { cellAt, keysOf, sameKeys } from "../state/heap.js";
import { settledRange } from "../state/knowledge.js";
import { allElements } from "../state/state.js";
import type { Term } from "../state/terms.js";
import { rangeOfType } from "../typed.js";
import { elementsOf, lengthTerm, reference } from "./access.js";
import type { Analysis } from "./analysis.js";
import { operate } from "./arithmetic.js";
import { iteratesCollection } from "./effects.js";

/** How many parts of a literal get a cell of their own. */
const maxParts = 16;

const object = only("object");

export function allocate(run: Analysis, allocation: "array" | "object", keys?: readonly string[]): Term {
  const term = run.terms.symbol(object, { allocation, keys });
  run.update((state) => ({ ...state, locals: [...state.locals, term] }), "variable");
  return term;
}

/** A new object whose properties are within these ranges. */
export function objectWith(run: Analysis, fields: Readonly<Record<string, Range>>): Term {
  const made = allocate(run, "object");
  for (const [key, range] of Object.entries(fields))
    run.remember({ owner: made, key, value: run.terms.symbol(range), declared: anything });
  return made;
}

export function setLength(run: Analysis, list: Term, length: Term, kind = "Array"): void {
  run.remember({ owner: list, key: "length", value: length, declared: lengthIn(kind) });
}

/** Notes that the elements of an array are within a range, which those terms gave. */
export function setElements(run: Analysis, list: Term, range: Range, operands: readonly Term[] = []): void {
  run.remember({ owner: list, key: allElements, value: run.terms.symbol(range, { operands }), declared: anything });
}

export function newArray(run: Analysis, length: Term, elements: Range): Term {
  const list = allocate(run, "array");
  setLength(run, list, length);
  setElements(run, list, elements);
  return list;
}

/** A typed array converts what it is given, so its elements are not noted. */
export function newTypedArray(run: Analysis, length: Term, kind: string | undefined): Term {
  const list = allocate(run, "object");
  setLength(run, list, length, kind);
  return list;
}

/** An array of these values. */
export function arrayOf(run: Analysis, values: readonly Term[]): Term {
  run.escape(...values);
  const list = newArray(
    run,
    run.terms.number(values.length),
    joinAll(values.map((value) => settledRange(run.known, value))),
  );
  for (const [index, value] of values.slice(0, maxParts).entries())
    run.remember({ owner: list, key: String(index), value, declared: anything });
  return list;
}

/** A standard list that is iterated, itself or through its `keys()`, `values()` or `entries()`. */
export function listIn(run: Analysis, node: ts.Expression): { list: ts.Expression; view: string } | undefined {
  const { syntax, declared, properties } = run.tools;
  const source = syntax.unwrap(node);
  const callee = syntax.is(source, "CallExpression") && !source.arguments.length ? source.expression : undefined;
  const view =
    callee && syntax.is(callee, "PropertyAccessExpression") && !callee.questionDotToken ? callee.name.text : "";
  const isView = view === "keys" || view === "values" || view === "entries";
  const list = isView ? (callee as ts.PropertyAccessExpression).expression : node;
  return isList(properties.listKindOf(declared.typeOf(list))) ? { list, view: isView ? view : "values" } : undefined;
}

/** The indexes that `list.keys()` gives, if they are all taken at once. */
export function indexesOf(run: Analysis, list: ts.Expression): { count: Term; elements: Range } {
  const count = lengthTerm(run, reference(run, list));
  return { count, elements: integers(0, Number(endsOf(run.rangeOf(count))?.[1] ?? 0) - 1) };
}

/** What `...items` adds to a list: how many values, and which. */
export function spreadOf(run: Analysis, node: ts.SpreadElement): { count: Term; elements: Range } {
  const listed = listIn(run, node.expression);
  const spread = listed?.view === "keys" ? indexesOf(run, listed.list) : valuesOf(run, node);
  run.observe({ node, aspect: "value", term: run.terms.symbol(spread.elements) });
  return spread;
}

function valuesOf(run: Analysis, node: ts.SpreadElement): { count: Term; elements: Range } {
  const items = reference(run, node.expression);
  const { properties, declared } = run.tools;
  const isStandard = isList(properties.listKindOf(items.type));
  const yields = items.term.is === "symbol" ? items.term.yields : undefined;
  const byType = (): Range => (declared.isReliable(node.expression) ? rangeOfType(declared.typeOf(node)) : anything);
  const spread = isStandard
    ? { count: lengthTerm(run, items), elements: elementsOf(run, items) }
    : { count: run.terms.symbol(lengthIn("Array")), elements: yields ?? byType() };
  if (!isStandard && !yields && !iteratesCollection(run, node.expression)) run.callUnknown(items.term);
  return spread;
}

export function arrayLiteral(run: Analysis, { elements }: ts.ArrayLiteralExpression): Term {
  const { is } = run.tools.syntax;
  if (!elements.some((element) => is(element, "SpreadElement")))
    return arrayOf(
      run,
      elements.map((element) => run.evaluate(element)),
    );
  const parts = elements.map((element) =>
    is(element, "SpreadElement")
      ? spreadOf(run, element)
      : { count: run.terms.number(1), elements: settledRange(run.known, run.evaluate(element)) },
  );
  const length = parts.map(({ count }) => count).reduce((sum, count) => operate(run, "+", sum, count));
  return newArray(run, length, joinAll(parts.map((part) => part.elements)));
}

/** The properties that `...source` copies, each with its value if that is known. Undefined if it may copy any. */
function spreadProperties(run: Analysis, node: ts.SpreadAssignment): [string, Term | undefined][] | undefined {
  const { term: source, type } = reference(run, node.expression);
  const keys = keysOf(run.state, source);
  // Only a getter runs code. Looking for one is slow, and gains nothing unless something is known of the heap.
  const hasNoGetter = (): boolean => run.tools.properties.propertyOf(type, { isNumber: false }).reading === "data";
  if (!keys && !(run.state?.cells.length && hasNoGetter())) run.callUnknown(source);
  run.observe({ node, aspect: "value", term: run.terms.symbol(anything) });
  return keys?.map((key) => [key, run.state && cellAt(run.state, source, key)?.value]);
}

export function objectLiteral(run: Analysis, node: ts.ObjectLiteralExpression): Term {
  const { is, keyOf } = run.tools.syntax;
  const parts = new Map<string, Term | undefined>();
  let [isPlain, isComplete] = [true, true];
  function partsIn(property: ts.ObjectLiteralElementLike): [string, Term | undefined][] | undefined {
    if (is(property, "SpreadAssignment")) return spreadProperties(run, property);
    const [value, key] = [run.evaluate(property), keyOf(property.name)];
    isPlain &&= !is(property, "GetAccessor", "SetAccessor") && key !== "__proto__";
    return key === undefined ? undefined : [[key, value]];
  }
  for (const property of node.properties) {
    const added = partsIn(property);
    // An unknown spread or a computed name may replace any earlier property.
    if (!added) parts.clear();
    isComplete &&= added !== undefined;
    for (const [key, value] of added ?? []) parts.set(key, value);
  }
  if (!isPlain) return run.terms.symbol(object);
  const made = allocate(run, "object", [...parts.keys()]);
  for (const [key, value] of [...parts].slice(0, maxParts))
    if (value) run.remember({ owner: made, key, value, declared: anything });
  if (isComplete) run.remember({ owner: made, key: sameKeys, value: run.undefined, declared: anything });
  return made;
}
