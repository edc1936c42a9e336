// Runs the rules over files.
import type ts from "typescript";
import { isListFile } from "../literals/declaration.js";
import { callRule, isSureCall } from "./calls.js";
import { castRule } from "./casts.js";
import type { Context } from "./context.js";
import { digitsRule } from "./digits.js";
import type { Finding } from "./finding.js";
import { hazardRules } from "./hazards/rules.js";
import type { Check, Rule } from "./rule.js";
import { stepRule } from "./steps.js";
import { strictChecksOf } from "./strict/checks.js";

const rules: readonly Rule[] = [callRule, castRule, stepRule, digitsRule, ...hazardRules];

export interface Inspection {
  readonly file: ts.SourceFile;
  readonly findings: readonly Finding[];
  /** The literal calls that cannot throw. */
  readonly sureCalls: readonly ts.CallExpression[];
}

interface Task {
  readonly check: Check;
  /** Set for a call that may be a literal call. */
  readonly call?: ts.CallExpression | undefined;
}

function tasksOf(context: Context, file: ts.SourceFile, isExempt?: (node: ts.Node) => boolean): Task[] {
  const { compiler, syntax, settings } = context;
  const byKind = new Map<number, Rule[]>();
  for (const rule of rules.filter(({ appliesTo }) => appliesTo?.(context, file) ?? true))
    for (const kind of rule.kinds.map((name) => compiler.SyntaxKind[name]))
      byKind.set(kind, [...(byKind.get(kind) ?? []), rule]);

  const tasks: Task[] = [];
  syntax.walk(file, (node, kind) => {
    for (const rule of byKind.get(kind) ?? []) {
      const check = rule.checkFor(context, node as never);
      if (check && !isExempt?.(node))
        tasks.push({ check, call: rule === callRule ? (node as ts.CallExpression) : undefined });
    }
  });
  // Without the package's declarations, no type is refined.
  const isStrict = settings.strictFlow && compiler.program.fileNames().some(isListFile);
  return isStrict ? [...tasks, ...strictChecksOf(context, file).map((check) => ({ check }))] : tasks;
}

const inspections = new WeakMap<Context, Map<ts.SourceFile, Inspection>>();

/** Runs every rule on these files, once for each program. `isExempt` picks the nodes that the caller checks itself. */
export function inspect(
  context: Context,
  files: readonly ts.SourceFile[],
  isExempt?: (node: ts.Node) => boolean,
): Inspection[] {
  const known = inspections.get(context) ?? new Map<ts.SourceFile, Inspection>();
  inspections.set(context, known);
  const fresh = files
    .filter((file) => !known.has(file))
    .map((file) => ({ file, tasks: tasksOf(context, file, isExempt) }));
  const results = context.compiler.each(
    fresh.flatMap(({ tasks }) => tasks),
    ({ check, call }) => {
      const findings = check();
      return { findings, sureCalls: call && !findings.length && isSureCall(context, call) ? [call] : [] };
    },
  );
  let next = 0;
  for (const { file, tasks } of fresh) {
    const own = results.slice(next, next + tasks.length);
    next += tasks.length;
    known.set(file, {
      file,
      findings: own.flatMap(({ findings }) => findings),
      sureCalls: own.flatMap(({ sureCalls }) => sureCalls),
    });
  }
  return files.map((file) => known.get(file) as Inspection);
}
