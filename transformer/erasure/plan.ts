import type ts from "typescript";
import { importedNames, importsOf, isDeferred, requiresOwnModule } from "../edits/imports.js";
import { refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";
import { definesRange, isImported, namesOf, originOf } from "../rules/fixes/origin.js";
import { inspect } from "../rules/inspect.js";
import { bareTest, builtInDomains } from "./bare-test.js";

/** A function to add to the file. Its one parameter is `value`. */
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
  /** The function to call instead. A literal call has none, because it is replaced by its argument. */
  readonly helper: Helper | undefined;
}

/** What erasure does to one file. Bundlers apply it to the text, and the ts-patch plugin to the tree. */
export interface Plan {
  readonly erasures: readonly Erasure[];
  readonly helpers: readonly Helper[];
  /** The calls of `defineRange` that cannot throw, which a bundler may drop once nothing uses their result. */
  readonly pure: readonly ts.CallExpression[];
}

/** For each member that is inlined, builds its body from the type's test. */
const inlined = new Map<string, (test: string) => string>([
  ["isValid", (test) => test],
  ["from", (test) => `${test} ? value : void 0`],
]);

const isCompanion = ({ compiler, types }: Context, node: ts.Expression): boolean =>
  types.calleeOf(compiler.typeAt(node))?.is === "companion";

function helperFor(context: Context, callee: ts.PropertyAccessExpression): Helper | undefined {
  const body = inlined.get(callee.name.text);
  const builtIn = body && isCompanion(context, callee.expression) && originOf(context, callee.expression)?.builtIn;
  const domain = builtIn && builtInDomains.get(builtIn);
  if (!domain) return undefined;
  let name = `${callee.name.text}$${domain.name}`;
  while (callee.getSourceFile().text.includes(name)) name += "$";
  return { name, returns: body(bareTest(domain)) };
}

/** Whether this is a `defineRange` that cannot throw: its brand is opaque unless the checker accepted its bounds. */
function isPureDefinition(context: Context, call: ts.CallExpression): boolean {
  const { compiler, syntax, types } = context;
  // In `defineRange(…).ensuringValid(n)`, a leading annotation would apply to the outer call.
  if (!syntax.is(call.parent, "VariableDeclaration", "ExportAssignment")) return false;
  const [, base, bounds] = call.arguments;
  if (!base || !bounds || !syntax.is(bounds, "ObjectLiteralExpression")) return false;
  const [range] = refinements(types.calleeOf(compiler.typeAt(call))?.target ?? []);
  return range?.opaque.length === 0 && definesRange(context, call) && originOf(context, base) !== undefined;
}

/** The calls in a file that might be erased, judging by syntax alone. */
function candidatesIn(context: Context, file: ts.SourceFile): ts.CallExpression[] {
  const { compiler, syntax } = context;
  const { CallExpression, ImportEqualsDeclaration } = compiler.SyntaxKind;
  const calls: ts.CallExpression[] = [];
  // The module of an `import defer` runs when it is first used, which may be in the call.
  const deferred = importsOf(syntax, file).filter(isDeferred);
  const excluded = new Set(deferred.flatMap((declaration) => importedNames(syntax, declaration)));
  syntax.walk(file, (node, kind) => {
    if (kind === CallExpression) calls.push(node as ts.CallExpression);
    if (kind !== ImportEqualsDeclaration) return;
    // The compiler removes an unused `import a = b`, so its module would no longer run.
    const declaration = node as ts.ImportEqualsDeclaration;
    if (!requiresOwnModule(declaration)) excluded.add(declaration.name.text);
  });
  // The text that `eval` runs may use any import.
  if (calls.some(({ expression }) => syntax.is(expression, "Identifier") && expression.text === "eval")) return [];
  return calls.filter(({ expression, questionDotToken }) => {
    const [root] = namesOf(context, expression) ?? [];
    return root && !questionDotToken && !excluded.has(root.text);
  });
}

/** How to erase a call, if it can be. `isSure` is true for a literal call whose argument is a valid constant. */
function erasureOf(context: Context, call: ts.CallExpression, isSure: boolean): Erasure | undefined {
  const callee = call.expression;
  const helper =
    !isSure && context.syntax.is(callee, "PropertyAccessExpression") ? helperFor(context, callee) : undefined;
  if (isSure ? !originOf(context, callee) : !helper) return undefined;
  const names = namesOf(context, callee) as [ts.Identifier, ...ts.MemberName[]];
  return { call, names: names.map(({ text }) => text), isImported: isImported(context, names[0]), helper };
}

/** Decides what can be erased from these files without changing what they do. The compiler is asked in one batch. */
export function plansOf(context: Context, files: readonly ts.SourceFile[]): Plan[] {
  const sure = new Set(inspect(context, files).flatMap(({ sureCalls }) => sureCalls));
  const candidates = files.map((file) => candidatesIn(context, file));
  const answers = context.compiler.each(candidates.flat(), (call) => {
    const answer = { erasure: erasureOf(context, call, sure.has(call)), isPure: isPureDefinition(context, call) };
    return [call, answer] as const;
  });
  const answerFor = new Map(answers);
  return candidates.map((calls) => {
    const erasures = calls.flatMap((call) => answerFor.get(call)?.erasure ?? []);
    const helpers = new Map(erasures.flatMap(({ helper }) => (helper ? [[helper.name, helper]] : [])));
    return { erasures, helpers: [...helpers.values()], pure: calls.filter((call) => answerFor.get(call)?.isPure) };
  });
}
