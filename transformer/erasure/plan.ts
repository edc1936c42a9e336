import type ts from "typescript";
import { refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";
import { inspect } from "../rules/inspect.js";
import { bareTest } from "./bare-test.js";
import { definesRange, isImported, namesOf, originOf } from "./origin.js";

/** A function to add to the file, of the one parameter `value`. */
export interface Helper {
  readonly name: string;
  readonly returns: string;
}

/** A call that no longer needs its companion. */
export interface Erasure {
  readonly call: ts.CallExpression;
  /** The callee, as in `["av", "PosInt", "from"]`. */
  readonly names: readonly string[];
  /** Whether the first of those names is an import. */
  readonly isImported: boolean;
  /** What is called instead. A literal call has none: its argument takes its place. */
  readonly helper: Helper | undefined;
}

/** What erasure does to one file. Each front end carries it out in its own way. */
export interface Plan {
  readonly erasures: readonly Erasure[];
  readonly helpers: readonly Helper[];
  /** The calls of `defineRange` that cannot throw, which a bundler may drop once nothing uses their result. */
  readonly pure: readonly ts.CallExpression[];
}

/** The bodies of the members that are inlined, around the type's test. */
const inlined = new Map<string, (test: string) => string>([
  ["isValid", (test) => test],
  ["from", (test) => `${test} ? value : void 0`],
]);

const isCompanion = ({ compiler, types }: Context, node: ts.Expression): boolean =>
  types.calleeOf(compiler.typeAt(node))?.is === "companion";

function helperFor(context: Context, callee: ts.PropertyAccessExpression): Helper | undefined {
  const body = inlined.get(callee.name.text);
  const domain = body && isCompanion(context, callee.expression) && originOf(context, callee.expression)?.builtIn;
  if (!domain) return undefined;
  let name = `${callee.name.text}$${domain.name}`;
  while (callee.getSourceFile().text.includes(name)) name += "$";
  return { name, returns: body(bareTest(domain)) };
}

/** A brand is opaque unless the checker has made the same range from the same bounds, with no error. */
function isSureDefinition(context: Context, call: ts.CallExpression): boolean {
  const { compiler, syntax, types } = context;
  // In `defineRange(…).ensuringValid(n)`, a mark in front would be taken for the outer call's.
  if (!syntax.is(call.parent, "VariableDeclaration", "ExportAssignment")) return false;
  const [, base, bounds] = call.arguments;
  if (!base || !bounds || !syntax.is(bounds, "ObjectLiteralExpression")) return false;
  const [range] = refinements(types.calleeOf(compiler.typeAt(call))?.target ?? []);
  return range?.opaque.length === 0 && definesRange(context, call) && originOf(context, base) !== undefined;
}

/** The calls of a file that erasure may touch, as far as syntax tells. */
function candidatesIn(context: Context, file: ts.SourceFile): ts.CallExpression[] {
  const { compiler, syntax } = context;
  const { CallExpression, ImportEqualsDeclaration } = compiler.SyntaxKind;
  const calls: ts.CallExpression[] = [];
  const spared = new Set<string>();
  // The module of an `import defer` runs when it is first used, which may be in the call.
  for (const [, name] of file.text.matchAll(/\bimport\s+defer\s*\*\s*as\s+([^\s/]+)/g)) spared.add(name as string);
  syntax.walk(file, (node, kind) => {
    if (kind === CallExpression) calls.push(node as ts.CallExpression);
    if (kind !== ImportEqualsDeclaration) return;
    // An `import a = b` that is left unused is dropped, and with it the effects of its module.
    const { name, moduleReference } = node as ts.ImportEqualsDeclaration;
    if (!/^require\(.anyvals.\)$/.test(moduleReference.getText())) spared.add(name.text);
  });
  // The text that `eval` runs may use any import.
  if (calls.some(({ expression }) => syntax.is(expression, "Identifier") && expression.text === "eval")) return [];
  return calls.filter(({ expression, questionDotToken }) => {
    const [root] = namesOf(context, expression) ?? [];
    return root && !questionDotToken && !spared.has(root.text);
  });
}

/** `isSure` says that it is a literal call whose argument is a valid constant. */
function erasureOf(context: Context, call: ts.CallExpression, isSure: boolean): Erasure | undefined {
  const callee = call.expression;
  const helper =
    !isSure && context.syntax.is(callee, "PropertyAccessExpression") ? helperFor(context, callee) : undefined;
  if (isSure ? !originOf(context, callee) : !helper) return undefined;
  const names = namesOf(context, callee) as [ts.Identifier, ...ts.MemberName[]];
  return { call, names: names.map(({ text }) => text), isImported: isImported(context, names[0]), helper };
}

/** Decides what can be taken out of these files with no change to what they do. They go in one batch. */
export function plansOf(context: Context, files: readonly ts.SourceFile[]): Plan[] {
  const sure = new Set(inspect(context, files).flatMap(({ sureCalls }) => sureCalls));
  const candidates = files.map((file) => candidatesIn(context, file));
  const answers = context.compiler.each(candidates.flat(), (call) => {
    const answer = { erasure: erasureOf(context, call, sure.has(call)), isPure: isSureDefinition(context, call) };
    return [call, answer] as const;
  });
  const answerFor = new Map(answers);
  return candidates.map((calls) => {
    const erasures = calls.flatMap((call) => answerFor.get(call)?.erasure ?? []);
    const helpers = new Map(erasures.flatMap(({ helper }) => (helper ? [[helper.name, helper]] : [])));
    return { erasures, helpers: [...helpers.values()], pure: calls.filter((call) => answerFor.get(call)?.isPure) };
  });
}
