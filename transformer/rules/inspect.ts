import type ts from "typescript";
import { isListFile } from "../literals/declaration.js";
import { fits, literal } from "../program/types.js";
import { checkEnsuring, checkLiteralCall } from "./calls.js";
import { checkCast } from "./casts.js";
import type { Context } from "./context.js";
import { checkDigits, mayDropDigits } from "./digits.js";
import type { Finding } from "./finding.js";
import { checkStep, type Step } from "./steps.js";
import { strictChecksOf } from "./strict/checks.js";

interface Inspection {
  readonly findings: readonly Finding[];
  /** The literal calls that cannot throw. */
  readonly sureCalls: readonly ts.CallExpression[];
}

const nothing: Inspection = { findings: [], sureCalls: [] };
const found = (finding: Finding | undefined): Inspection =>
  finding ? { findings: [finding], sureCalls: [] } : nothing;

function checkCall(context: Context, call: ts.CallExpression): Inspection {
  const callee = context.types.calleeOf(context.compiler.typeAt(call.expression));
  const argument = call.arguments[0] as ts.Expression;
  if (!callee) return nothing;
  if (callee.is === "ensuringValid") return found(checkEnsuring(context, argument, callee.target));
  const finding = checkLiteralCall(context, argument, callee.target);
  if (finding) return found(finding);
  // Only a valid constant is sure. A type is not: `sizes[0]` may be undefined, and the call must then throw.
  const value = context.prover.constantOf(argument);
  return value !== undefined && fits(literal(value), callee.target) ? { findings: [], sureCalls: [call] } : nothing;
}

/** A check for each place in a file where a rule may apply. The places are found by syntax alone. */
function checksOf(context: Context, file: ts.SourceFile): (() => Inspection)[] {
  const { compiler, syntax, types } = context;
  const { SyntaxKind } = compiler;
  const { CallExpression, AsExpression, TypeAssertionExpression, NumericLiteral } = SyntaxKind;
  const { PrefixUnaryExpression, PostfixUnaryExpression, PlusPlusToken, MinusMinusToken } = SyntaxKind;
  const notNumbers = new Set([
    SyntaxKind.ArrayLiteralExpression,
    SyntaxKind.ArrowFunction,
    SyntaxKind.FunctionExpression,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.SpreadElement,
    SyntaxKind.StringLiteral,
    SyntaxKind.TemplateExpression,
  ]);
  const checks: (() => Inspection)[] = [];
  const hasLongLiterals = mayDropDigits(file.text);
  syntax.walk(file, (node, kind) => {
    if (kind === CallExpression) {
      const { arguments: args } = node as ts.CallExpression;
      if (args.length !== 1 || notNumbers.has((args[0] as ts.Node).kind)) return;
      compiler.expect((node as ts.CallExpression).expression, "type");
      checks.push(() => checkCall(context, node as ts.CallExpression));
    } else if (kind === AsExpression || kind === TypeAssertionExpression) {
      if (syntax.isConstCast(node)) return;
      compiler.expect((node as ts.AssertionExpression).type, "type");
      checks.push(() => ({ findings: checkCast(context, node as ts.AssertionExpression), sureCalls: [] }));
    } else if (kind === PrefixUnaryExpression || kind === PostfixUnaryExpression) {
      const { operator } = node as Step;
      if (operator !== PlusPlusToken && operator !== MinusMinusToken) return;
      compiler.expect((node as Step).operand, "type");
      checks.push(() => found(checkStep(context, node as Step)));
    } else if (kind === NumericLiteral && hasLongLiterals && mayDropDigits(node.getText())) {
      const whole = syntax.signed(node as ts.Expression);
      checks.push(() => found(checkDigits(context, whole, types.membersOf(compiler.contextualType(whole)))));
    }
  });
  // Without the package's declarations, no type is refined.
  if (context.settings.strictFlow && compiler.program.fileNames().some(isListFile))
    for (const check of strictChecksOf(context, file)) checks.push(() => ({ findings: check(), sureCalls: [] }));
  return checks;
}

export interface FileInspection extends Inspection {
  readonly file: ts.SourceFile;
}

const inspections = new WeakMap<Context, Map<ts.SourceFile, FileInspection>>();

/** Runs every rule on these files, once for each program. */
export function inspect(context: Context, files: readonly ts.SourceFile[]): FileInspection[] {
  const known = inspections.get(context) ?? new Map<ts.SourceFile, FileInspection>();
  inspections.set(context, known);
  const fresh = files.filter((file) => !known.has(file)).map((file) => ({ file, checks: checksOf(context, file) }));
  const results = context.compiler.each(
    fresh.flatMap(({ checks }) => checks),
    (check) => check(),
  );
  let next = 0;
  for (const { file, checks } of fresh) {
    const own = results.slice(next, next + checks.length);
    next += checks.length;
    const findings = own.flatMap((result) => result.findings);
    known.set(file, { file, findings, sureCalls: own.flatMap((result) => result.sureCalls) });
  }
  return files.map((file) => known.get(file) as FileInspection);
}
