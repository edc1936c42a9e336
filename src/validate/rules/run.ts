import { isEvery } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { Bad, Good } from "../../result/or.js";

/**
 * The action of a rule: it adds errors to the run, or sets its result. It schedules other steps instead of calling
 * them.
 */
export type Step = (input: unknown, run: Run) => void;

/**
 * One evaluation. It keeps its own stack, so that long or deeply nested rules cannot overflow the call stack. It has a
 * single list of errors, so that they are not copied at each `and`.
 */
export class Run {
  readonly context: unknown;
  readonly errors: unknown[] = [];
  result: unknown;
  readonly #pending: (() => void)[] = [];

  constructor(context: unknown) {
    this.context = context;
  }

  /** Schedules a step, and then `next`, which learns whether it passed and where its errors start. */
  call(step: Step, input: unknown, next?: (passed: boolean, start: number) => void): void {
    const start = this.errors.length;
    if (next) this.#pending.push(() => next(this.errors.length === start, start));
    this.#pending.push(() => step(input, this));
  }

  finish(): Or<unknown, unknown> {
    for (let task = this.#pending.pop(); task; task = this.#pending.pop()) task();
    return isEvery(this.errors) ? Bad(this.errors) : Good(this.result);
  }
}

/** Runs a step for its errors alone: the result is the input. */
export const keepingInput =
  (step: Step): Step =>
  (input, run) =>
    run.call(step, input, () => {
      run.result = input;
    });
