// The prover's one entry point. Every rule states a requirement, and the verdict is final. See README.md.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Syntax } from "../program/syntax.js";
import type { Types } from "../program/types.js";
import { isEmpty, joinAll, meet, pointOf, type Range, without } from "../range/range.js";
import { analysesOf, type Result, type Stage } from "./analyses.js";
import { dependsOnPlainNumber, findExample } from "./examples/search.js";
import { type Goal, goalOf, isBoundedByLength, isStrided, mayMiss, type Reached } from "./goals.js";
import type { Example, OperandRequirement, Requirement, TypeRequirement, Verdict } from "./requirement.js";
import { ancestors } from "./state/terms.js";
import { toolsOf } from "./tools.js";

/** One of the values that a goal is about, with the analysis that observed it. */
interface Case {
  readonly seen: Reached;
  readonly range: Range;
  readonly result: Result;
}

export type Prover = ReturnType<typeof proverOf>;

export function proverOf(compiler: Compiler, syntax: Syntax, types: Types) {
  const tools = toolsOf(compiler, syntax, types);
  const analyses = analysesOf(tools);
  const { expression, flow, relational, inPlace, trusting } = analyses.stages;

  function isReturned(node: ts.Node): boolean {
    let { parent } = syntax.outermost(node);
    if (!syntax.is(parent, "ReturnStatement")) return false;
    while (!syntax.isFunction(parent) && !syntax.is(parent, "TryStatement", "SourceFile")) ({ parent } = parent);
    return syntax.isFunction(parent);
  }

  /** Every case of a goal that a stage has found, or undefined if that stage cannot tell. */
  function casesOf(stage: Stage, goal: Goal): Case[] | undefined {
    const results = stage(goal.node);
    const cases: Case[] = [];
    for (const result of results ?? []) {
      const observations = result.at(goal.node, goal.aspect) as readonly Reached[] | undefined;
      if (!observations) return undefined;
      for (const seen of observations) {
        const range = goal.rangeOf(seen);
        if (range) cases.push({ seen, range, result });
      }
    }
    return results && cases;
  }

  /** Tries one stage after another until the goal holds. Gives the cases of the last one that could tell. */
  function decide(goal: Goal, stages: readonly Stage[]): { isProved: boolean; cases: readonly Case[] | undefined } {
    let cases: readonly Case[] | undefined;
    for (const stage of stages) {
      const found = casesOf(stage, goal);
      if (found?.every(({ range, seen }) => goal.holds(range, seen))) return { isProved: true, cases: found };
      if (stage === flow && !flow(goal.node)) return { isProved: false, cases: undefined };
      cases = found ?? cases;
    }
    return { isProved: false, cases };
  }

  const stagesFor = ({ trustsLibraries }: TypeRequirement): Stage[] => [
    expression,
    flow,
    relational,
    inPlace,
    ...(trustsLibraries ? [trusting] : []),
  ];
  const rangeOf = (cases: readonly Case[]): Range => joinAll(cases.map(({ range }) => range));

  function helpersOf({ node }: Goal, cases: readonly Case[]): string[] {
    const names = cases.flatMap(({ seen, result }) => {
      const sources = ancestors([seen.term]);
      const calls = result.scope.helperCalls.filter(
        ({ call, terms }) => call.end <= node.end && (call.pos >= node.pos || terms.some((term) => sources.has(term))),
      );
      return calls.map(({ call }) => call.expression.getText());
    });
    return [...new Set(names)];
  }

  /** The example for a goal that fails whenever it is reached. */
  const certainFailure = (goal: Goal, cases: readonly Case[]): Example | undefined =>
    cases.every(({ range, seen }) => goal.fails(range, seen))
      ? { inputs: [], value: rangeOf(cases), related: undefined }
      : undefined;

  function proveType(requirement: TypeRequirement): Verdict {
    const goal = goalOf(requirement, isReturned);
    const { isProved, cases } = decide(goal, stagesFor(requirement));
    if (!cases) return { is: "unknown", range: undefined, helpers: [] };
    if (isProved) return { is: "proved", range: rangeOf(cases) };
    const reason = { range: rangeOf(cases), helpers: helpersOf(goal, cases) };
    // The example must show what the message says, and not the NaN that a missing element would give.
    const found = without(reason.range, "missing");
    const shown = {
      ...goal,
      fails: (range: Range, seen: Reached) => !isEmpty(meet(range, found)) && goal.fails(range, seen),
    };
    const example = findExample(tools, analyses, shown, "claim") ?? certainFailure(goal, cases);
    return example ? { is: "refuted", example, ...reason } : { is: "unknown", ...reason };
  }

  /** Only a refutation matters here, so the slow stages run only to confirm one. */
  function proveOperand(requirement: OperandRequirement): Verdict {
    const goal = goalOf(requirement, isReturned);
    // An expression alone does not show where an index or a position has come from.
    const needsFlow = requirement.operand === "index" || requirement.operand === "position";
    const { isProved, cases = [] } = decide(goal, needsFlow ? [flow] : [expression, flow]);
    if (isProved) return { is: "proved", range: rangeOf(cases) };
    const unknown = { is: "unknown", range: rangeOf(cases), helpers: [] } as const;
    if (!cases.length) return unknown;
    const canBeBlamed = cases.some(
      ({ range, seen }) =>
        !dependsOnPlainNumber(seen.term) && (requirement.operand !== "index" || mayMiss(range, seen)),
    );
    const example =
      (canBeBlamed ? findExample(tools, analyses, goal, "hazard") : undefined) ?? certainFailure(goal, cases);
    const precise = example && decide(goal, [relational, inPlace]);
    if (!example || precise?.isProved) return unknown;
    // An index at the length is off by one only if the code bounds it by that length.
    const isAtLength =
      requirement.operand === "index" && example.related && pointOf(example.value) === pointOf(example.related);
    const isOffByOne = ({ seen }: Case): boolean => isBoundedByLength(seen, false) && !isStrided(seen);
    if (isAtLength && !precise?.cases?.every(isOffByOne)) return unknown;
    return { ...unknown, is: "refuted", example, helpers: helpersOf(goal, cases) };
  }

  return {
    prove: (requirement: Requirement): Verdict =>
      "operand" in requirement ? proveOperand(requirement) : proveType(requirement),
    /** Whether `prove` says "proved". It spares the search for an example, which only a report needs. */
    isProved: (requirement: TypeRequirement): boolean =>
      decide(goalOf(requirement, isReturned), stagesFor(requirement)).isProved,
    /** What an expression may be by itself, whatever the code around it does. */
    rangeOf: analyses.rangeOfInitializer,

    /** Whether a function is a callback that runs only within the call that it is written in, as that of `map` does. */
    runsInPlace: (unit: ts.Node): boolean =>
      syntax.isFunction(unit) && Boolean(flow(unit)?.every((result) => result.at(unit, "call")?.length)),

    // What is known without an analysis.
    constantOf: tools.constantOf,
    originOf: tools.origins.originOf,
    globalName: tools.origins.globalName,
    variables: tools.variables,
    declared: tools.declared,
    properties: tools.properties,
    callees: tools.callees,
    /** Whether reading a property runs no code. */
    isData: (node: ts.AccessExpression): boolean => {
      const { reading, isStandard } = tools.declared.propertyAt(node);
      return reading === "data" && !isStandard;
    },
  };
}
