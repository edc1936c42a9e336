// Calls that test a value: a companion's members, type guards and assertions.
import { holds } from "../../program/refinement.js";
import { type Member, refinements } from "../../program/types.js";
import { clamped } from "../../range/domains.js";
import { includes, isEmpty, isNumeric, join, meet, only } from "../../range/range.js";
import type { Guard } from "../callees.js";
import { cellsLeadingTo } from "../state/heap.js";
import { assume, assumeTruth } from "../state/knowledge.js";
import type { Cell } from "../state/state.js";
import type { Term } from "../state/terms.js";
import { narrowedTo, rangeOfType } from "../typed.js";
import type { Analysis } from "./analysis.js";
import { fork, membership, require } from "./conditions.js";
import { narrowToType, type Reference } from "./narrowing.js";

/** A guard that we cannot read is taken not to change the place that it tests, unless it is a method of its owner. */
export function cellsTested({ state }: Analysis, tested: Term, receiver: Reference | undefined): Cell[] {
  const cells = state ? cellsLeadingTo(state, tested) : [];
  return receiver && cells.some(({ owner }) => owner === receiver.term) ? [] : cells;
}

export function callCompanion(run: Analysis, name: string, target: readonly Member[], value: Term): Term {
  const [own, ...others] = refinements(target);
  const valid = rangeOfType(target);
  const isValid = membership(run, value, valid, (range) => own !== undefined && !others.length && holds(own, range));
  const range = run.rangeOf(value);
  if (name === "isValid") return isValid;
  if (name === "clamp") {
    const isExact = own && !others.length && !own.opaque.length && isNumeric(range);
    return run.terms.symbol(isExact ? meet(clamped(range, own.domains[0]), valid) : valid, { operands: [value] });
  }
  if (name === "from") {
    const { yes, no } = fork(run, isValid);
    return run.merge([...run.from(yes, () => value), ...run.from(no, () => run.undefined)]);
  }
  if (name === "ensuringValid" && (run.trial || !isEmpty(meet(range, valid)))) {
    require(run, isValid);
    return value;
  }
  // The literal call may be erased, so it narrows nothing.
  return includes(valid, range) ? value : run.terms.symbol(narrowedTo(range, valid), { operands: [value] });
}

/**
 * A type guard or an assertion is taken at its word. That a guard fails says nothing of a number. `result` is what its
 * body gave, if that was analysed.
 */
export function applyGuard(run: Analysis, { asserts, type }: Guard, value: Reference, result: Term | undefined): Term {
  const { term } = value;
  const stated = join(rangeOfType(run.tools.types.membersOf(type)), only("missing"));
  const test = run.terms.test(result ? [result] : [term], (known, outcome) => {
    const next = result && !asserts ? assumeTruth(known, result, outcome) : known;
    if (!type) return assumeTruth(next, term, outcome);
    return narrowToType(
      run,
      outcome ? (assume(next, term, stated) ?? (term.is === "constant" ? undefined : next)) : next,
      value,
      type,
      outcome,
    );
  });
  if (!asserts) return test;
  require(run, test);
  return run.undefined;
}
