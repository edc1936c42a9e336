import type ts from "typescript";
import { checkEnsuring, checkLiteralCall } from "./calls.js";
import { checkCast } from "./casts.js";
import type { Context } from "./context.js";
import { checkDigits, mayDropDigits } from "./digits.js";
import type { Finding } from "./finding.js";
import { checkStep, type Step } from "./steps.js";

export interface Inspection {
  readonly findings: readonly Finding[];
  /** The literal calls that cannot throw. */
  readonly proven: readonly ts.CallExpression[];
}

/** The places in a file where a rule may apply, found by syntax alone. */
function sitesOf({ compiler: { SyntaxKind }, syntax }: Context, file: ts.SourceFile) {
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
  const calls: ts.CallExpression[] = [];
  const casts: ts.AssertionExpression[] = [];
  const steps: Step[] = [];
  const longLiterals: ts.Expression[] = [];
  const hasLongLiterals = mayDropDigits(file.text);
  syntax.walk(file, (node, kind) => {
    if (kind === CallExpression) {
      const { arguments: args } = node as ts.CallExpression;
      if (args.length === 1 && !notNumbers.has((args[0] as ts.Node).kind)) calls.push(node as ts.CallExpression);
    } else if (kind === AsExpression || kind === TypeAssertionExpression) {
      if (!syntax.isConstCast(node)) casts.push(node as ts.AssertionExpression);
    } else if (kind === PrefixUnaryExpression || kind === PostfixUnaryExpression) {
      const { operator } = node as Step;
      if (operator === PlusPlusToken || operator === MinusMinusToken) steps.push(node as Step);
    } else if (kind === NumericLiteral && hasLongLiterals && mayDropDigits(node.getText())) {
      longLiterals.push(syntax.signed(node as ts.Expression));
    }
  });
  return { calls, casts, steps, longLiterals };
}

/** Runs every rule on a file. */
export function inspect(context: Context, file: ts.SourceFile): Inspection {
  const { compiler, syntax, types } = context;
  const { calls, casts, steps, longLiterals } = sitesOf(context, file);
  compiler.prefetch([
    ...calls.map((call) => call.expression),
    ...casts.map((cast) => cast.type),
    ...steps.map((step) => syntax.unwrap(step.operand)),
  ]);
  const ours = calls.flatMap((call) => {
    const callee = types.calleeOf(compiler.typeAt(call.expression));
    return callee ? [{ call, callee, argument: call.arguments[0] as ts.Expression }] : [];
  });
  compiler.prefetch(ours.flatMap(({ callee, argument }) => (callee.is === "companion" ? [argument] : [])));

  const proven: ts.CallExpression[] = [];
  const expected = compiler.contextualTypes(longLiterals);
  const findings = [
    ...ours.map(({ call, callee, argument }) => {
      if (callee.is === "ensuringValid") return checkEnsuring(context, argument, callee.target);
      const finding = checkLiteralCall(context, argument, callee.target);
      if (!finding) proven.push(call);
      return finding;
    }),
    ...casts.flatMap((cast) => checkCast(context, cast)),
    ...steps.map((step) => checkStep(context, step)),
    ...longLiterals.map((node, index) => checkDigits(context, node, types.membersOf(expected[index]))),
  ];
  return { findings: findings.filter((finding) => finding !== undefined), proven };
}
