// Runs analyses when they are first needed, and keeps what they observed. See README.md for the stages.
import type ts from "typescript";
import { memo } from "../memo.js";
import { anything, includes, join, joinAll, nothing, only, type Range } from "../range/range.js";
import { widen } from "../range/widen.js";
import { prefetcherOf } from "./prefetch.js";
import { Analysis, type Observation, type Precision, Scope, type Setup, tooComplex } from "./semantics/analysis.js";
import { evaluate } from "./semantics/expressions.js";
import { executeUnit } from "./semantics/functions.js";
import { execute } from "./semantics/statements.js";
import { tightRange } from "./state/join.js";
import { initialState, type State } from "./state/state.js";
import type { Term } from "./state/terms.js";
import type { Tools } from "./tools.js";
import type { Variable } from "./variables.js";

/** How many constants may be defined each by the next. */
const maxChain = 220;

/** How often the writers of a shared variable are analysed before its range is given up. */
const maxRounds = 12;

/** Past this many, an analysis uses only the relations that the code has tested directly. */
const maxSolves = { expression: 200, flow: 0, relational: 1500 };

/** A finished analysis. */
export interface Result {
  readonly scope: Scope;
  /** What was observed at a node. Undefined means that the analysis says nothing about it. */
  at(node: ts.Node, aspect: Observation["aspect"]): readonly Observation[] | undefined;
}

/** The results that together cover every way to reach a node. Undefined means that the code is too complex. */
export type Stage = (node: ts.Node) => readonly Result[] | undefined;

export type Analyses = ReturnType<typeof analysesOf>;

function resultOf({ observations, setup, unit }: Analysis): Result {
  const byNode = new Map<ts.Node, Observation[]>();
  for (const each of observations) byNode.get(each.node)?.push(each) ?? byNode.set(each.node, [each]);
  return {
    scope: setup.scope,
    at(node, aspect) {
      const own = byNode.get(node)?.filter((each) => each.aspect === aspect && each.state);
      if (own?.length) return own;
      let around = node;
      while (around !== unit && around.parent && !byNode.has(around)) around = around.parent;
      const seen = byNode.get(around)?.filter((each) => around !== node || each.aspect === aspect);
      return (seen?.length ? seen : byNode.get(around))?.every(({ state }) => !state) ? [] : undefined;
    },
  };
}

export function analysesOf(tools: Tools) {
  const { compiler, variables } = tools;
  const { unitOf } = variables;
  const questionsIn = prefetcherOf(tools);

  const setupOf = (precision: Precision, scope = new Scope()): Setup => ({
    tools,
    precision,
    scope,
    evaluate,
    execute,
    rangeOfInitializer,
    rangeOfWrites: precision === "relational" ? rangeOfWrites : () => anything,
  });

  function analyse(
    setup: Setup,
    unit: ts.Node,
    work: (run: Analysis) => unknown,
    entry = initialState(setup.scope.terms),
  ): Result | undefined {
    const run = new Analysis(setup, unit, entry);
    run.terms.solvesLeft = maxSolves[setup.precision];
    try {
      work(run);
      return resultOf(run);
    } catch (error) {
      if (error !== tooComplex) throw error;
      return undefined;
    } finally {
      // A verdict must not depend on how many were asked for before it.
      run.terms.solvesLeft = Infinity;
    }
  }

  /** Work on the code in `root`. It is done once, after TypeScript 7 has been asked what it will need. */
  const task = <R>(root: ts.Node, work: () => R): (() => R) => compiler.task(() => questionsIn(root), work);

  const alone = memo((node: ts.Node) =>
    task(node, () => {
      const isElements = tools.syntax.is(node, "SpreadElement");
      return analyse(setupOf("expression"), unitOf(node), (run) =>
        isElements ? evaluate(run, node) : run.borrow(node),
      );
    }),
  );
  const separately = memo((precision: Precision) =>
    memo((unit: ts.Node) => task(unit, () => analyse(setupOf(precision), unit, executeUnit))),
  );
  const trusting = memo((unit: ts.Node) =>
    task(unit, () => analyse({ ...setupOf("relational"), trustsLibraries: true }, unit, executeUnit)),
  );

  const rangeOfAll = (observations: readonly Observation[] | undefined): Range =>
    observations
      ? joinAll(observations.map(({ state, term }) => (state ? tightRange(state.known, term) : nothing)))
      : anything;

  /** The constants that are being worked out, each for the one before. */
  const pending = new Set<ts.Node>();
  function rangeOfInitializer(node: ts.Expression): Range {
    if (pending.has(node) || pending.size > maxChain) return anything;
    pending.add(node);
    try {
      // Only the code before it shows whether a property that is copied still has the type that a test gave it.
      const { syntax, declared } = tools;
      const isTested =
        syntax.is(node.parent, "VariableDeclaration") && syntax.isAccess(node) && !declared.isReliable(node);
      const observations = (isTested ? separately("flow")(unitOf(node)) : alone(node))()?.at(node, "value");
      return observations?.length ? rangeOfAll(observations) : anything;
    } finally {
      pending.delete(node);
    }
  }

  /** Assumes a range for a variable, and widens it until every write to the variable stays within it. */
  const rangeOfWrites = memo((variable: Variable): Range => {
    if (!variables.hasKnownWrites(variable)) return anything;
    const names = [(variable.declaration as ts.VariableDeclaration).name, ...variable.writes];
    let assumed = nothing;
    for (let round = 0; round < maxRounds; round++) {
      const range = assumed;
      const resultIn = memo((unit: ts.Node) => {
        const setup = { ...setupOf("flow"), rangeOfWrites: (each: Variable) => (each === variable ? range : anything) };
        return task(unit, () => analyse(setup, unit, executeUnit))();
      });
      // The first round takes only the first value, so that no code runs with a variable that can hold nothing.
      const stored = joinAll(
        names.slice(0, round ? undefined : 1).map((name) => rangeOfAll(resultIn(unitOf(name))?.at(name, "stored"))),
      );
      if (round && includes(range, stored)) return range;
      assumed = round < 2 ? join(range, stored) : widen(range, join(range, stored), []);
    }
    return anything;
  });

  /** Analyses a function from the state in which it was made. It may run at any later time, so the heap is unknown. */
  const fromClosure = (unit: ts.Node, scope: Scope, made: State): Result | undefined =>
    task(unit, () => analyse(setupOf("relational", scope), unit, executeUnit, { ...made, cells: [], locals: [] }))();

  const inPlace: (unit: ts.Node) => () => readonly Result[] | undefined = memo((unit) =>
    task(unit, () => {
      const onItsOwn = (): (Result | undefined)[] => [separately("relational")(unit)()];
      const hosts = unit.parent ? inPlace(unitOf(unit))() : undefined;
      const ofHost = (host: Result): (Result | undefined)[] => {
        const [calls, closures] = [host.at(unit, "call"), host.at(unit, "value")];
        if (!calls && !closures) return onItsOwn();
        return [
          ...(calls?.length ? [host] : []),
          ...(closures ?? []).map(({ state }) => fromClosure(unit, host.scope, state as State)),
        ];
      };
      const results = hosts ? hosts.flatMap(ofHost) : onItsOwn();
      return results.includes(undefined) ? undefined : [...new Set(results as Result[])];
    }),
  );

  /** Whether the code around a function can tell more about it than the function does alone. */
  function needsHost(unit: ts.Node): boolean {
    const { syntax } = tools;
    const scope = separately("relational")(unit)()?.scope;
    const isOuter = ({ declaration }: Variable): boolean =>
      declaration !== undefined && (declaration.pos < unit.pos || declaration.end > unit.end);
    const isValue = (term: Term): boolean => term.is === "symbol" && !includes(only("object"), term.range);
    return (
      (unit.parent && syntax.is(syntax.outermost(unit).parent, "CallExpression")) ||
      [...(scope?.outer ?? [])].some(([variable, term]) => isOuter(variable) && isValue(term)) ||
      [...(scope?.slots.keys() ?? [])].some((key) => isOuter(key as Variable))
    );
  }

  const one = (result: Result | undefined): Result[] | undefined => result && [result];
  const stages = {
    expression: (node) => (tools.syntax.is(node, "TypePredicate") ? undefined : one(alone(node)())),
    flow: (node) => one(separately("flow")(unitOf(node))()),
    relational: (node) => one(separately("relational")(unitOf(node))()),
    inPlace: (node) => (needsHost(unitOf(node)) ? inPlace(unitOf(node))() : undefined),
    trusting: (node) => one(trusting(unitOf(node))()),
  } satisfies Record<string, Stage>;

  return { stages, setupOf, task, rangeOfInitializer };
}
