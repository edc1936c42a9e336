// The search for an example: a depth-first search over the values of inputs. Each attempt is an analysis in which the
// inputs chosen so far have single values, and tells which input to choose next. No code of the user's is run.
import type ts from "typescript";
import { anyNumber, includes, point, pointOf, type Range, textOf, without } from "../../range/range.js";
import type { Analyses } from "../analyses.js";
import type { Goal, Reached } from "../goals.js";
import type { Example } from "../requirement.js";
import { Analysis, tooComplex } from "../semantics/analysis.js";
import { executeUnit } from "../semantics/functions.js";
import { type Input, Stop, Trial } from "../semantics/trial.js";
import { rangeIn } from "../state/knowledge.js";
import { initialState } from "../state/state.js";
import { ancestors, type Term } from "../state/terms.js";
import type { Tools } from "../tools.js";
import { candidatesFor, constantsIn } from "./candidates.js";

type Choices = ReadonlyMap<string, Range>;

/** An attempt finds an example, needs a value for another input, or shows that these choices lead nowhere. */
type Attempt = { readonly example: Example } | { readonly next: Input } | undefined;

/** Steps of analysis for one attempt and for one round of the search, and the longest list that an example has. */
const limits = {
  claim: { attempt: 6_000, round: 8_000, inputs: 8, longest: Infinity },
  hazard: { attempt: 1500, round: 2500, inputs: 6, longest: 1000 },
};

const ordinary = [0, 1, 2].map(point);

/** What setting up an attempt costs, in steps. */
const overhead = 15;

/** Whether a value depends on a number about which nothing was declared. */
export const dependsOnPlainNumber = (
  term: Term,
  rangeOf = (symbol: Term & { range: Range }): Range => symbol.range,
): boolean =>
  [...ancestors([term])].some(
    (each) => each.is === "symbol" && !each.operands.length && includes(rangeOf(each), anyNumber),
  );

/** An example gives values to the parameters of the outermost function, since that one may restrict those inside it. */
function rootOf({ syntax, variables }: Tools, node: ts.Node): ts.Node {
  let root = variables.unitOf(node);
  for (let around = root; around.parent; around = around.parent) if (syntax.isFunction(around)) root = around;
  return root;
}

/** In `{ size: n, ...rest }`, an invalid `n` may never be stored. */
function mayBeReplaced({ syntax }: Tools, value: ts.Node): boolean {
  const { parent } = syntax.outermost(value);
  const isLaterSpread = (other: ts.Node): boolean => other.pos > parent.pos && syntax.is(other, "SpreadAssignment");
  return (
    syntax.is(parent, "PropertyAssignment", "ShorthandPropertyAssignment") &&
    parent.parent.properties.some(isLaterSpread)
  );
}

export function findExample(
  tools: Tools,
  { setupOf, task }: Analyses,
  goal: Goal,
  purpose: keyof typeof limits,
): Example | undefined {
  if (purpose === "claim" && mayBeReplaced(tools, goal.node)) return undefined;
  const root = rootOf(tools, goal.node);
  const limit = limits[purpose];
  let stepsLeft = 0;

  function attempt(choices: Choices): Attempt {
    let example: Example | undefined;
    let text: Input | undefined;
    const trial: Trial = new Trial(choices, limit.attempt, root, goal.node, (observation) => {
      if (observation.node !== goal.node || observation.aspect !== goal.aspect || !observation.state) return;
      const seen = observation as Reached;
      const { state, term, related } = seen;
      const range = goal.rangeOf(seen);
      if (!range || goal.holds(range, seen)) return;
      if (
        purpose === "hazard" &&
        dependsOnPlainNumber(term, (symbol) => trial.inputs.get(symbol)?.range ?? symbol.range)
      )
        return;
      const isFailure = goal.fails(range, seen);
      trial.require(term, ...(related && goal.aspect === "index" && !isFailure ? [related] : []));
      // What a user typed is as unknown as a plain number, so it is never blamed for a hazard.
      if (!isFailure && purpose === "claim") text ??= trial.openTexts([term])[0];
      if (!isFailure) return;
      // A claim that fails for every input still gets one to try.
      if (!choices.size && purpose === "claim" && root.parent) trial.require(...trial.inputs.keys());
      for (let { doubt } = state; doubt; doubt = doubt.earlier) trial.require(doubt.condition);
      if (state.weight < 1 || trial.isDoubtful()) return;
      if (related && !dependsOnPlainNumber(related) && goal.aspect === "divisor") trial.require(related);
      const labels = new Set(
        [...trial.inputs.values()].map(({ label }) => label).filter((label) => choices.has(label)),
      );
      const inputs = [...labels].map((label) => ({ label, value: choices.get(label) as Range }));
      example = { inputs, value: range, related: related && rangeIn(state.known, related) };
      throw new Stop([]);
    });
    const setup = { ...setupOf("flow"), trial };
    const run = new Analysis(setup, root, initialState(setup.scope.terms));
    try {
      executeUnit(run);
      return text && { next: text };
    } catch (error) {
      if (error === tooComplex) return undefined;
      if (!(error instanceof Stop)) throw error;
      const [next = text] = trial.openInputs(error.undecided);
      return example ? { example } : next && { next };
    } finally {
      stepsLeft -= trial.steps + overhead;
    }
  }

  const exampleFor = (choices: Choices): Example | undefined =>
    (attempt(choices) as { example?: Example } | undefined)?.example;
  const choicesOf = ({ inputs }: Example): Map<string, Range> =>
    new Map(inputs.map(({ label, value }) => [label, value]));

  function search(choices: Choices, candidates: (input: Input) => readonly Range[]): Example | undefined {
    const result = stepsLeft > 0 ? attempt(choices) : undefined;
    if (!result || "example" in result) return result?.example;
    for (const value of choices.size < limit.inputs ? candidates(result.next) : []) {
      const { label } = result.next;
      const length = choices.get(`${label}.length`);
      if (length && textOf(value) !== undefined && textOf(value)?.length !== pointOf(length)) continue;
      const example = search(new Map(choices).set(label, value), candidates);
      if (example) return example;
    }
    return undefined;
  }

  /** Leaves an input out if it makes no difference, or else moves a large integer toward 0 by bisection. */
  function shrink(example: Example, label: string): Example {
    const choices = choicesOf(example);
    const start = pointOf(choices.get(label) ?? anyNumber);
    choices.delete(label);
    let best = exampleFor(choices);
    if (best || typeof start !== "number" || !Number.isSafeInteger(start) || Math.abs(start) < 10)
      return best ?? example;
    for (let [passes, fails] = [Math.sign(start) * 3, start]; Math.abs(fails - passes) > 1 && stepsLeft > 0; ) {
      const middle = passes + Math.trunc((fails - passes) / 2);
      const smaller = exampleFor(choices.set(label, point(middle)));
      [passes, fails, best] = smaller ? [passes, middle, smaller] : [middle, fails, best];
    }
    return best ?? example;
  }

  return task(root, () => {
    const first = attempt(new Map());
    if (!first || "example" in first) return first?.example;
    const constants = constantsIn(tools, root);
    for (const isThorough of [false, true]) {
      stepsLeft = limit.round;
      const example = search(new Map(), (input) => {
        // A plain number is not to be blamed for a hazard, so it gets only values that any code would expect.
        if (purpose === "hazard" && includes(input.range, anyNumber)) return ordinary;
        // Code that reads an element seldom expects an empty list.
        const range = goal.aspect === "index" && input.kind === "length" ? without(input.range, "0") : input.range;
        return candidatesFor({ ...input, range }, constants, isThorough, limit.longest);
      });
      stepsLeft = limit.round;
      if (example) return example.inputs.reduce((sofar, { label }) => shrink(sofar, label), example);
    }
    return undefined;
  })();
}
