// What each kind of requirement demands of the values that an analysis has observed.
import type ts from "typescript";
import { breach } from "../program/refinement.js";
import type { Member } from "../program/types.js";
import { bounded } from "../range/compare.js";
import {
  anyNumber,
  anything,
  endsOf,
  includes,
  integers,
  isEmpty,
  isNumeric,
  isPoint,
  isZeroSpan,
  join,
  meet,
  point,
  pointOf,
  type Range,
  rangeOf,
  where,
  without,
} from "../range/range.js";
import type { OperandRequirement, Requirement, TypeRequirement } from "./requirement.js";
import type { Observation } from "./semantics/analysis.js";
import { cellAt, isLocal } from "./state/heap.js";
import { tightRange } from "./state/join.js";
import { rangeIn } from "./state/knowledge.js";
import { orderOf } from "./state/relations.js";
import { allElements, type State } from "./state/state.js";
import { differences } from "./state/table.js";
import { ancestors, subterms, type Term } from "./state/terms.js";
import { admits, rangeOfMember } from "./typed.js";

/** An observation of code that can be reached. */
export type Reached = Observation & { readonly state: State };

export interface Goal {
  readonly node: ts.Node;
  readonly aspect: Observation["aspect"];
  /** The values to judge, or undefined if the observation is not about this goal. */
  rangeOf(seen: Reached): Range | undefined;
  /** Whether it surely holds, and whether it surely fails. Neither is so if that is not known. */
  holds(range: Range, seen: Reached): boolean;
  fails(range: Range, seen: Reached): boolean;
}

const observedRange = ({ state, term }: Reached): Range => tightRange(state.known, term);

/** The elements of an array that no other code can change any more, since nothing else refers to it. */
function elementsOf({ state, term, node }: Reached, isReturned: (node: ts.Node) => boolean, isNarrowed = false): Range {
  const isHeld = !isReturned(node) && differences(state.variables, []).some(([, held]) => held === term);
  const cell = isNarrowed || (isLocal(state, term) && !isHeld) ? cellAt(state, term, allElements) : undefined;
  const range = cell && rangeIn(state.known, cell.value);
  return range && !isEmpty(range) ? range : anything;
}

/** Whether no value of a range is one of `target`. A predicate may accept any value within its type's bounds. */
function excludes(target: readonly Member[], range: Range): boolean {
  const present = without(range, "missing");
  const isOutside = (member: Member): boolean =>
    present.spans.every((span) =>
      member.is === "refined" && isPoint(span)
        ? breach(member.refinement, span.lo) !== undefined
        : isEmpty(meet(rangeOf([span]), rangeOfMember(member))),
    );
  return !isEmpty(present) && target.every(isOutside);
}

function ofType(
  { value, target, aspect, isVariant, isNarrowed }: TypeRequirement,
  isReturned: (node: ts.Node) => boolean,
): Goal {
  // A test of a union's tag may have ruled out the member that has this type.
  const isMeant = ({ variants }: Reached): boolean =>
    !isVariant ||
    !variants ||
    variants.some((type) => type.some((member) => member.is === "refined" && target.includes(member)));
  return {
    node: value,
    aspect: aspect === "elements" ? "value" : (aspect ?? "value"),
    rangeOf(seen) {
      if (aspect === "elements") return elementsOf(seen, isReturned, isNarrowed);
      return isMeant(seen) ? observedRange(seen) : undefined;
    },
    holds: (range) => admits(target, range) && (target.length > 0 || isEmpty(range)),
    fails: (range) => excludes(target, range),
  };
}

const within = (allowed: Range): Pick<Goal, "holds" | "fails"> => ({
  holds: (range) => includes(allowed, without(range, "missing")),
  fails: (range) =>
    !isEmpty(range) &&
    isNumeric(range) &&
    isEmpty(
      meet(
        range,
        join(
          allowed,
          where(anything, ({ category }) => category === "missing"),
        ),
      ),
    ),
});

const anyIndex = join(integers(0, Number.MAX_SAFE_INTEGER), point(-0));
const index = within(anyIndex);

/** An empty list has no first or last element either, and code that reads one seldom expects to get such a list. */
function indexFails(range: Range, seen: Reached): boolean {
  const length = seen.related && rangeIn(seen.state.known, seen.related);
  if (!length || !((endsOf(length)?.[0] ?? 0) > 0)) return false;
  return index.fails(range, seen) || (pointOf(range) !== undefined && pointOf(range) === pointOf(length));
}

/** Whether the code keeps an index within `0 <= index <= length`, or with `isStrict` below the length. */
export function isBoundedByLength({ state, term, related }: Reached, isStrict: boolean): boolean {
  const order = related && isNumeric(rangeIn(state.known, term)) ? orderOf(state.known, term, related) : undefined;
  return Boolean(isStrict ? order?.isBelow : order?.isAtMost);
}

/**
 * Whether the code reads a list in groups: it steps by two or more, or adds an offset that varies. It then knows
 * something about the length that we do not.
 */
export function isStrided({ term, related }: Reached): boolean {
  const symbols = [...subterms(term)].filter((each) => each.is === "symbol" && each !== related);
  // The operands of a loop's counter are its first value and its value after a turn.
  const skips = (each: Term): boolean =>
    each.is === "operation" &&
    (each.name === "+" || each.name === "-") &&
    each.operands.some((operand) => operand.is === "constant" && (pointOf(operand.range) ?? 0) > 1);
  return symbols.length > 1 || symbols.some(({ operands }) => operands.some(skips));
}

/** Whether an index may be below 0 or not an integer, or else is bounded or computed by its list's length. */
export function mayMiss(range: Range, seen: Reached): boolean {
  if (!index.holds(range, seen)) return true;
  const { term, related } = seen;
  return (
    related !== undefined && !isStrided(seen) && (isBoundedByLength(seen, false) || ancestors([term]).has(related))
  );
}

const isFromSearch = (term: Term): boolean =>
  [...ancestors([term])].some((each) => each.is === "symbol" && each.isSearch);

function ofOperand(requirement: OperandRequirement): Goal {
  const base = { node: requirement.value, rangeOf: observedRange };
  switch (requirement.operand) {
    case "argument":
      return { ...base, aspect: "value", ...within(requirement.allowed) };
    case "position":
      return {
        ...base,
        aspect: "value",
        ...within(bounded(anyNumber, ">=", 0)),
        rangeOf: (seen) => (isFromSearch(seen.term) ? observedRange(seen) : undefined),
      };
    case "divisor":
      return { ...base, aspect: "divisor", ...within(where(anything, (span) => !isZeroSpan(span))) };
    case "index":
      return {
        ...base,
        aspect: "index",
        holds: (range, seen) => index.holds(range, seen) && (!seen.related || isBoundedByLength(seen, true)),
        fails: indexFails,
      };
  }
}

/** `isReturned` tells whether a node's value leaves its function at once. */
export const goalOf = (requirement: Requirement, isReturned: (node: ts.Node) => boolean): Goal =>
  "operand" in requirement ? ofOperand(requirement) : ofType(requirement, isReturned);
