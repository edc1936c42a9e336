// Going through the elements of a list: `for of`, and the methods that call back.
import type ts from "typescript";
import { anything, booleans, has, integers, join, meet, nothing, only } from "../../range/range.js";
import { mayBeGuard } from "../callees.js";
import { isArray, isTypedArray, lengthIn } from "../platform.js";
import { cellAt, invalidateElements } from "../state/heap.js";
import { tightRange } from "../state/join.js";
import { assume, assumeTruth } from "../state/knowledge.js";
import { allElements } from "../state/state.js";
import { read } from "../state/table.js";
import type { Term } from "../state/terms.js";
import { elementsOf, isSure, lengthTerm, readTarget, targetOf } from "./access.js";
import type { Analysis } from "./analysis.js";
import { operate } from "./arithmetic.js";
import { assert, booleanOf, comparison, fork, require } from "./conditions.js";
import { closureOf, inline } from "./functions.js";
import { applyGuard, callCompanion } from "./guards.js";
import { newArray, newTypedArray, setLength } from "./literals.js";
import { loop } from "./loops.js";
import type { Reference } from "./narrowing.js";
import { bind, termsNamedIn } from "./variables.js";

const anyCount = integers(0, Number.MAX_SAFE_INTEGER);

const hidden = (run: Analysis, key: object): Term =>
  (run.state && read(run.state.variables, run.slotOf(key))) ?? run.undefined;

/** Counts from 0 while the count is below `limit`, which is asked before each turn. `atEnd` gives the loop's value then. */
export function countUp(
  run: Analysis,
  node: ts.Node,
  limit: () => Term,
  turn: (count: Term) => void,
  atEnd?: () => Term,
): Term {
  // Without relations the exact count says little, and finding its range would take several passes.
  const isCounted = run.setup.precision === "relational" || run.trial;
  bind(run, node, run.terms.number(0));
  const value = loop(run, node, () => {
    const [count, end] = [isCounted ? hidden(run, node) : run.terms.symbol(anyCount), limit()];
    run.hint(node, () => [run.rangeOf(end)]);
    const { yes, no } = fork(run, comparison(run, count, "<", end));
    for (const exit of run.from(no, atEnd ?? (() => run.undefined))) run.jump("break", node, exit.state, exit.value);
    run.resume(yes);
    turn(count);
    if (isCounted) bind(run, node, operate(run, "+", count, run.terms.number(1)));
  });
  bind(run, node, undefined);
  return value;
}

/** The element at an index that is below the length. */
export function elementAt(run: Analysis, list: Reference, index: Term): Reference {
  const target = targetOf(run, list, index, run.unit.getSourceFile());
  const { type } = target.property;
  if (run.trial) return { term: readTarget(run, target), type };
  return { term: run.terms.symbol(elementsOf(run, list), { type }), type };
}

export type Callback = (...args: Term[]) => Term;

/** Evaluates an argument that a method will call. One that is written in place is run where it stands. */
export function callbackOf(run: Analysis, argument: ts.Expression): Callback {
  const { syntax, callees } = run.tools;
  const node = syntax.unwrap(argument);
  const isOnlyCall = syntax.is(node, "ArrowFunction", "FunctionExpression") && !node.name && callees.canInline(node);
  const term = isOnlyCall ? undefined : run.evaluate(argument);
  const code = isOnlyCall ? node : (closureOf(run, term as Term) ?? callees.helperAt(argument));
  const callee = mayBeGuard(syntax, argument) ? callees.calleeOf(argument) : undefined;
  const guard = callee?.is === "other" && !callee.predicate?.asserts ? callee.predicate : undefined;
  return (...args) => {
    const [first] = args;
    if (first && callee?.is === "companion" && callee.name === "isValid")
      return callCompanion(run, callee.name, callee.target, first);
    const result = code && inline(run, code, { args, isOnlyCall });
    if (!result) {
      run.trial?.unseen.push(...args, ...termsNamedIn(run, argument));
      run.callUnknown(...args);
    }
    const tested = guard && args[guard.parameter];
    if (!guard || !tested) return result ?? run.terms.symbol(anything);
    return applyGuard(run, guard, { term: tested, type: (tested.is === "symbol" && tested.type) || [] }, result);
  };
}

export function append(run: Analysis, list: Term, values: readonly Term[], length: Term): void {
  run.escape(...values);
  run.update((state) => invalidateElements(state, list, values, () => false));
  setLength(run, list, length);
}

interface Walk {
  readonly node: ts.Node;
  readonly list: Reference;
  /** The length when the method was called. */
  readonly length: Term;
  readonly isBackward: boolean;
}

/** Visits each index up to the first length. Most methods skip an index that has no element. */
function walk(
  run: Analysis,
  { node, list, length, isBackward }: Walk,
  holes: "skip" | "visit",
  visit: (element: Term, index: Term) => void,
  atEnd?: () => Term,
): Term {
  const one = run.terms.number(1);
  const isSkipping = holes === "skip" && !isTypedArray(run.tools.properties.listKindOf(list.type));
  const turn = (count: Term): void => {
    const index = isBackward ? operate(run, "-", operate(run, "-", length, one), count) : count;
    const skipped = isSkipping && !run.trial ? run.outcome() : [];
    // The inputs of an example have no holes, but an array that the code has made may.
    const isPresent = (): Term =>
      run.trial && has(elementsOf(run, list), "missing")
        ? run.terms.symbol(booleans)
        : comparison(run, index, "<", lengthTerm(run, list));
    const { yes, no } = isSkipping ? fork(run, isPresent()) : { yes: run.state, no: undefined };
    const visited = run.from(yes, () => {
      const { term } = elementAt(run, list, index);
      // An earlier call of the callback may have shortened the list.
      const isThere = holes === "skip" || run.trial || isSure(run, comparison(run, index, "<", lengthTerm(run, list)));
      visit(isThere ? term : run.terms.symbol(join(run.rangeOf(term), only("missing"))), index);
    });
    run.merge([...visited, ...(run.trial ? run.from(no, () => undefined) : skipped)]);
  };
  return countUp(run, node, () => length, turn, atEnd);
}

type Method = (run: Analysis, over: Walk, callback: Callback, initial: Term | undefined) => Term;

/** A method that stops at the first element for which the callback gives `stopsAt`. */
const search =
  (
    holes: "skip" | "visit",
    stopsAt: boolean,
    found: (run: Analysis, element: Term, index: Term) => Term,
    otherwise: (run: Analysis) => Term,
  ): Method =>
  (run, over, callback) =>
    walk(
      run,
      over,
      holes,
      (element, index) => {
        const { yes, no } = fork(run, callback(element, index, over.list.term));
        run.jump("break", over.node, stopsAt ? yes : no, found(run, element, index));
        run.resume(stopsAt ? no : yes);
      },
      () => otherwise(run),
    );

const find = search(
  "visit",
  true,
  (_, element) => element,
  (run) => run.undefined,
);
const findIndex = search(
  "visit",
  true,
  (_, __, index) => index,
  (run) => run.terms.number(-1),
);

/**
 * `every`, or `some` if `goesOn` is false. If the method gets to the end and nothing is changed on the way, each element
 * is among the values for which the callback can give `goesOn`.
 */
function quantifier(goesOn: boolean): Method {
  const method = search(
    "skip",
    !goesOn,
    (run) => booleanOf(run, !goesOn),
    (run) => booleanOf(run, goesOn),
  );
  return (run, over, callback) => {
    const { list } = over;
    const { writes } = run;
    let passed = only("missing");
    const watched: Callback = (element, ...rest) => {
      const result = callback(element, ...rest);
      const known = run.state && assumeTruth(run.known, result, goesOn);
      if (known) passed = join(passed, tightRange(known, element));
      return result;
    };
    const result = method(run, over, watched, undefined);
    const isOfNumbers = isArray(run.tools.properties.listKindOf(list.type)) && !has(passed, "object");
    if (run.trial || run.writes !== writes || !isOfNumbers) return result;
    const elements = run.terms.symbol(elementsOf(run, list), { isTested: true });
    run.remember({ owner: list.term, key: allElements, value: elements, declared: anything });
    return run.terms.test([result], (known, outcome) => {
      const next = assumeTruth(known, result, outcome);
      // An empty array passes any test.
      return outcome === goesOn ? (assume(next, elements, passed) ?? next) : next;
    });
  };
}

const reduce: Method = (run, over, callback, initial) => {
  const { node, list, length } = over;
  const key = (node as ts.CallExpression).arguments;
  // Without a first value it starts with an element, and throws if there is none. That element may be visited again.
  if (!initial) require(run, comparison(run, length, ">", run.terms.number(0)));
  bind(run, key, initial ?? run.terms.symbol(elementsOf(run, list)));
  const visit = (element: Term, index: Term): void =>
    bind(run, key, callback(hidden(run, key), element, index, list.term));
  const result = walk(run, over, "skip", visit, () => hidden(run, key));
  bind(run, key, undefined);
  return result;
};

/** A new list that the loop fills. */
function resultFor(run: Analysis, list: Reference, length: Term, holes = nothing): Term {
  const kind = run.tools.properties.listKindOf(list.type);
  return isTypedArray(kind) ? newTypedArray(run, length, kind) : newArray(run, length, holes);
}

export function addElement(run: Analysis, list: Term, value: Term): void {
  run.escape(value);
  run.update((state) => invalidateElements(state, list, [value], ({ key }) => key === "length"));
}

/** `Array.from(list, callback)`, which reads the list's length before each element. */
export function mapFrom(run: Analysis, node: ts.Node, list: Reference, callback: Callback): Term {
  const length = lengthTerm(run, list);
  const result = newArray(run, run.terms.number(0), nothing);
  const turn = (index: Term): void =>
    append(
      run,
      result,
      [callback(elementAt(run, list, index).term, index)],
      operate(run, "+", index, run.terms.number(1)),
    );
  countUp(run, node, () => lengthTerm(run, list), turn);
  if (!run.trial && lengthTerm(run, list) === length) setLength(run, result, length);
  return result;
}

export const callbackMethods: Record<string, Method> = {
  forEach: (run, over, callback) =>
    walk(run, over, "skip", (element, index) => void callback(element, index, over.list.term)),
  some: quantifier(false),
  every: quantifier(true),
  find,
  findLast: find,
  findIndex,
  findLastIndex: findIndex,
  reduce,
  reduceRight: reduce,
  map(run, over, callback) {
    const result = resultFor(run, over.list, over.length, meet(elementsOf(run, over.list), only("missing")));
    walk(run, over, "skip", (element, index) => addElement(run, result, callback(element, index, over.list.term)));
    return result;
  },
  filter(run, over, callback) {
    const result = resultFor(run, over.list, run.terms.number(0));
    const count = (): Term =>
      (run.state && cellAt(run.state, result, "length")?.value) ?? run.terms.symbol(lengthIn("Uint8Array"));
    walk(run, over, "skip", (element, index) => {
      const { yes, no } = fork(run, callback(element, index, over.list.term));
      run.merge([
        ...run.from(yes, () => append(run, result, [element], operate(run, "+", count(), run.terms.number(1)))),
        ...run.from(no, () => undefined),
      ]);
    });
    const length = count();
    assert(run, comparison(run, length, "<=", over.length));
    setLength(run, result, length);
    return result;
  },
};
