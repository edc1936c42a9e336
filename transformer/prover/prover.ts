// The prover: what range an expression has, by abstract interpretation of one unit at a time.
import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import type { Compiler } from "../compiler.js";
import { memo, once } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import type { Types } from "../program/types.js";
import { anything, nothing, pointOf, type Range } from "../range/range.js";
import { calleesOf } from "./callees.js";
import { originsOf } from "./origins.js";
import { propertiesOf } from "./properties.js";
import { questionsIn } from "./questions.js";
import type { Requirement, Verdict } from "./requirement.js";
import { forkOf } from "./run/conditions.js";
import { evaluate } from "./run/expressions.js";
import { readVariable } from "./run/reads.js";
import { Run, tooComplex } from "./run/run.js";
import { blank, forgetting, type State } from "./run/state.js";
import { execute, executeUnit } from "./run/statements.js";
import type { Mode, Tools } from "./tools.js";
import { twinsOf } from "./twins.js";
import { admits } from "./typed.js";
import { variablesOf } from "./variables.js";

/** How many constants may be defined each by the next. */
const maxChain = 220;

/** Tells that a range is good enough, so that no more work need be spent on narrowing it. */
type Enough = (range: Range) => boolean;

export type Prover = ReturnType<typeof proverOf>;

export function proverOf(compiler: Compiler, syntax: Syntax, types: Types) {
  const origins = originsOf(compiler, syntax);
  const variables = variablesOf(compiler, syntax);
  const properties = propertiesOf(compiler, syntax, types, origins, variables);
  const calleeAt = calleesOf(compiler, syntax, types, origins, properties);
  const twinOf = twinsOf(syntax);
  const tracksNull = once(compiler.program.tracksNull);
  const tools: Tools = {
    compiler,
    syntax,
    types,
    origins,
    variables,
    properties,
    calleeAt,
    twinOf,
    tracksNull,
    rangeAlone,
  };
  const { unitOf } = variables;

  /** A run over `root`, made when it is first wanted. Past the budget there is none. */
  function runOf<R>(
    root: ts.Node,
    unit: ts.Node,
    mode: Mode,
    work: (run: Run) => R,
  ): () => (R & { run: Run }) | undefined {
    const start = (): Run => new Run(tools, { evaluate, execute }, unit, mode);
    return compiler.task(
      () => questionsIn(start(), root),
      () => {
        const run = start();
        try {
          return { ...work(run), run };
        } catch (error) {
          if (error !== tooComplex) throw error;
          return undefined;
        }
      },
    );
  }

  const alone = memo((mode: Mode) =>
    memo((node: ts.Node) => runOf(node, unitOf(node), mode, (run) => ({ value: run.evaluate(node) }))),
  );

  /** The constants being worked out, each for the one before. */
  const pending = new Set<ts.Node>();
  function rangeAlone(node: ts.Expression, mode: Mode): Range {
    if (pending.has(node) || pending.size > maxChain) return anything;
    pending.add(node);
    try {
      return alone(mode === "constant" ? mode : "alone")(node)()?.value.range ?? anything;
    } finally {
      pending.delete(node);
    }
  }

  const from = (unit: ts.Node, state: State | undefined) =>
    runOf(unit, unit, "flow", (run) => {
      run.state = state;
      executeUnit(run);
      return {};
    });
  const apart = memo((unit: ts.Node) => from(unit, blank));

  /** A unit's run with what held where it was made, as far as that cannot change. */
  const inPlace: (unit: ts.Node) => () => { run: Run } | undefined = memo((unit) => {
    const outer = unit.parent && inPlace(unitOf(unit))()?.run;
    const made = outer?.entries.get(unit);
    if (!outer || !made) return outer && isCutOff(outer, unit) ? from(unit, undefined) : apart(unit);
    return from(
      unit,
      forgetting(made, (term) => term.isVolatile || !term.variables.every((each) => variables.isFixedIn(unit, each))),
    );
  });

  /** Whether a run came to a node, or to one around it, with no state. */
  function isCutOff(run: Run, node: ts.Node): boolean {
    let around = node;
    while (around !== run.unit && !run.reached.has(around)) around = around.parent;
    return run.reached.get(around) === false;
  }

  /** Asks ever dearer runs, until one is enough. Gives nothing if the code is too complex. */
  function ask(node: ts.Node, read: (run: Run) => Range | undefined, isEnough: Enough): Range | undefined {
    const single = alone("alone")(node)()?.run;
    const first = single && read(single);
    if (first && isEnough(first)) return first;
    const unit = unitOf(node);
    let best: Range | undefined;
    for (const runs of [apart, inPlace]) {
      const run = runs(unit)()?.run;
      if (!run) break;
      best = read(run) ?? (isCutOff(run, node) ? nothing : first);
      if (best && isEnough(best)) break;
    }
    return best;
  }

  return {
    originOf: origins.originOf,
    globalName: origins.globalName,
    /** Whether reading a property runs no code. */
    isData: (node: ts.AccessExpression): boolean => properties.propertyAt(node).isData,
    variables,

    /** The value of an expression that has no effects, and rests on no type but a literal one. */
    constantOf(node: ts.Expression): Numeric | undefined {
      if (syntax.is(node, "NumericLiteral")) return Number(node.text);
      const result = alone("constant")(node)();
      return result && !result.run.effects.length ? pointOf(result.value.range) : undefined;
    },

    /** The outcome of a condition that constants decide. */
    outcomeOf(node: ts.Expression): boolean | undefined {
      const result = alone("constant")(node)();
      const { yes, no } = result ? forkOf(result.run, result.value) : { yes: blank, no: blank };
      return Boolean(yes) === Boolean(no) ? undefined : Boolean(yes);
    },

    prove({ value, target }: Requirement): Verdict {
      const range = ask(
        value,
        (run) => run.ranges.get(value),
        (found) => admits(target, found),
      );
      return range && admits(target, range) ? { is: "proved", range } : { is: "unknown", range };
    },

    /** The range of an expression: empty where it cannot be reached. */
    rangeAt: (node: ts.Expression, isEnough: Enough) => ask(node, (run) => run.ranges.get(node), isEnough),

    /** What a `++` or `--` stores. */
    steppedAt: (node: ts.Expression, isEnough: Enough) => ask(node, (run) => run.stepped.get(node), isEnough),

    /** The range of a parameter wherever a type guard returns true, or an assertion returns. */
    guardedIn(guard: ts.Node, parameter: ts.Identifier): Range | undefined {
      const run = inPlace(guard)()?.run;
      if (!run) return undefined;
      if (variables.variableAt(run.file, parameter)?.isWritten) return anything;
      run.state = run.jumps.get("return");
      return run.state ? readVariable(run, parameter).range : nothing;
    },
  };
}
