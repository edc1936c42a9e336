// The platform's methods whose results depend on each other, or have parts: dates, the clock and rectangles.
import type ts from "typescript";
import { isOfPlatform } from "../../program/lib.js";
import { has, type Range, without } from "../../range/range.js";
import { platformFields, platformResult } from "../platform.js";
import { cellAt } from "../state/heap.js";
import { read } from "../state/table.js";
import type { Term } from "../state/terms.js";
import type { Analysis } from "./analysis.js";
import type { MethodCall } from "./collections.js";
import { assert, comparison } from "./conditions.js";
import { allocate, objectWith } from "./literals.js";
import { bind } from "./variables.js";

/** The key of the cell that holds a date's time, which is NaN for an invalid date. No property has this name. */
const timeKey = "[[time]]";
const anyTime = platformResult("Date", "getTime") as Range;

function timeOf(run: Analysis, date: Term, range = anyTime): Term {
  const known = run.state && cellAt(run.state, date, timeKey)?.value;
  const value = known ?? run.terms.symbol(range);
  if (!known) run.remember({ owner: date, key: timeKey, value, declared: anyTime });
  return value;
}

export function newValidDate(run: Analysis): Term {
  const date = allocate(run, "object");
  timeOf(run, date, without(anyTime, "NaN"));
  return date;
}

/** The key of the hidden variable that holds an earlier reading of `performance.now()`. */
const lastReading = {};

/** The clock never goes back. Another window's clock has another origin, so only the global one is followed. */
function readClock(run: Analysis, node: ts.CallExpression, range: Range): Term {
  const { syntax, compiler } = run.tools;
  const { expression: clock } = syntax.unwrap(node.expression) as ts.AccessExpression;
  const declaration = syntax.is(clock, "Identifier") ? compiler.declarationOf(clock) : undefined;
  const now = run.terms.symbol(range);
  if (!declaration || !isOfPlatform(declaration)) return now;
  const earlier = run.state && read(run.state.variables, run.slotOf(lastReading));
  if (earlier) assert(run, comparison(run, earlier, "<=", now));
  bind(run, lastReading, now);
  return now;
}

/** The result of a method that the platform's table has. */
export function measure(
  run: Analysis,
  { node, receiver, kind }: Omit<MethodCall, "args">,
  name: string,
): Term | undefined {
  const [fields, range] = [platformFields(kind, name), platformResult(kind, name)];
  if (!range) return fields && objectWith(run, fields);
  if (kind === "Performance") return readClock(run, node, range);
  if (kind !== "Date") return run.terms.symbol(range);
  const time = timeOf(run, receiver.term);
  if (name === "getTime" || name === "valueOf") return time;
  return run.terms.symbol(has(run.rangeOf(time), "NaN") ? range : without(range, "NaN"));
}
