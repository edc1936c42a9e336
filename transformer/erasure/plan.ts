import type ts from "typescript";
import type { Context } from "../rules/context.js";
import { inspect } from "../rules/inspect.js";
import { refinements } from "../rules/types.js";
import { bareTest } from "./bare-test.js";
import { definesRange, namesOf, originOf } from "./origin.js";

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
  /** What is called instead. A literal call has none: its argument takes its place. */
  readonly helper?: Helper;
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

function helperFor(context: Context, file: ts.SourceFile, callee: ts.PropertyAccessExpression): Helper | undefined {
  const body = inlined.get(callee.name.text);
  const domain = body && isCompanion(context, callee.expression) && originOf(context, callee.expression)?.builtIn;
  if (!domain) return undefined;
  let name = `${callee.name.text}$${domain.name}`;
  while (file.text.includes(name)) name += "$";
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

/** The calls of a file, and the names that `import a = b` gives. */
function survey({ compiler, syntax }: Context, file: ts.SourceFile) {
  const { CallExpression, ImportEqualsDeclaration } = compiler.SyntaxKind;
  const calls: ts.CallExpression[] = [];
  const aliases = new Set<string>();
  syntax.walk(file, (node, kind) => {
    if (kind === CallExpression && !(node as ts.CallExpression).questionDotToken) calls.push(node as ts.CallExpression);
    if (kind !== ImportEqualsDeclaration) return;
    const { name, moduleReference } = node as ts.ImportEqualsDeclaration;
    if (!/^require\(.anyvals.\)$/.test(moduleReference.getText())) aliases.add(name.text);
  });
  return { calls: calls.sort((a, b) => a.pos - b.pos || b.end - a.end), aliases };
}

/** Decides what can be taken out of a file with no change to what it does. */
export function planOf(context: Context, file: ts.SourceFile): Plan {
  const { compiler, syntax } = context;
  const { calls, aliases } = survey(context, file);
  // The text that `eval` runs may use any import.
  if (calls.some(({ expression }) => syntax.is(expression, "Identifier") && expression.text === "eval"))
    return { erasures: [], helpers: [], pure: [] };
  const sure = new Set(inspect(context, [file])[0]?.sureCalls);

  function erase(call: ts.CallExpression): Erasure[] {
    const callee = call.expression;
    const names = namesOf(context, callee)?.map(({ text }) => text);
    // An alias that is left unused is dropped, and with it the effects of its module.
    if (!names || aliases.has(names[0] as string)) return [];
    if (sure.has(call)) return originOf(context, callee) ? [{ call, names }] : [];
    const helper = syntax.is(callee, "PropertyAccessExpression") && helperFor(context, file, callee);
    return helper ? [{ call, names, helper }] : [];
  }

  const erasures = compiler.each(calls, erase).flat();
  const helpers = new Map(erasures.flatMap(({ helper }) => (helper ? [[helper.name, helper]] : [])));
  const pure = compiler.each(calls, (call) => (isSureDefinition(context, call) ? [call] : [])).flat();
  return { erasures, helpers: [...helpers.values()], pure };
}
