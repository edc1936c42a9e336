// Which companion a name holds at run time. Fixes and erasure add or remove a call only when they know that.
import type ts from "typescript";
import type { Context } from "../context.js";

/** The companion that a name is sure to hold. */
export interface Origin {
  /** The type's name, if it is a built-in type. */
  readonly builtIn?: string | undefined;
}

/** The names in `a.b.c`. Returns undefined for any other expression, because it may have side effects. */
export function namesOf(context: Context, node: ts.Expression): ts.MemberName[] | undefined {
  if (context.syntax.is(node, "Identifier")) return [node];
  if (!context.syntax.is(node, "PropertyAccessExpression") || node.questionDotToken) return undefined;
  const before = namesOf(context, node.expression);
  return before && [...before, node.name];
}

/** The declaration of a name, or of a member of a module or namespace. */
function bindingOf(context: Context, node: ts.Expression): ts.Node | undefined {
  const { compiler, syntax } = context;
  if (syntax.is(node, "Identifier")) return compiler.declarationOf(node);
  if (!syntax.is(node, "PropertyAccessExpression") || node.questionDotToken) return undefined;
  // An object's property may be replaced, or be a getter.
  const { SourceFile, ModuleDeclaration } = compiler.SyntaxKind;
  const holder = bindingOf(context, node.expression)?.kind;
  return holder === SourceFile || holder === ModuleDeclaration ? compiler.declarationOf(node) : undefined;
}

/** The name of a declaration in one of the package's modules. */
const nameIn = (module: string, declaration: ts.Node | undefined): string | undefined =>
  declaration?.getSourceFile().fileName.endsWith(`/src/${module}.d.ts`)
    ? (declaration as { name?: ts.Identifier }).name?.text
    : undefined;

/** Whether this calls the package's `defineRange`. */
export const definesRange = (context: Context, node: ts.Node): node is ts.CallExpression =>
  context.syntax.is(node, "CallExpression") &&
  nameIn("types/user", bindingOf(context, node.expression)) === "defineRange";

/**
 * Follows a name through constants to the companion that it holds. A type is not enough: a parameter or a property
 * of a companion's type may hold a spy, a wrapper, or nothing yet.
 */
export function originOf(context: Context, node: ts.Expression, seen: readonly ts.Node[] = []): Origin | undefined {
  const { compiler, syntax } = context;
  if (definesRange(context, node)) return {};
  const binding = bindingOf(context, node);
  if (!binding || seen.includes(binding)) return undefined;
  const follow = (value: ts.Expression): Origin | undefined => originOf(context, value, [...seen, binding]);
  if (syntax.is(binding, "ExportAssignment")) return follow(binding.expression);
  if (!syntax.is(binding, "VariableDeclaration") || !(binding.parent.flags & compiler.NodeFlags.Const))
    return undefined;

  // A library's constant has no initializer to follow, so its declared type is trusted.
  if (binding.getSourceFile().isDeclarationFile)
    return { builtIn: nameIn("types/built-in", binding) ?? nameIn("implicit/built-in", binding) };
  const { name, type, initializer } = binding;
  if (!initializer || (type && compiler.typeAt(name) !== compiler.typeAt(initializer))) return undefined;
  return follow(initializer);
}

/** Whether a name reaches its declaration through an import. */
export function isImported({ compiler }: Context, name: ts.Identifier): boolean {
  const declaration = compiler.declarationOf(name) as (ts.Node & { name?: ts.Identifier }) | undefined;
  if (!declaration) return false;
  return declaration.getSourceFile() !== name.getSourceFile() || declaration.name?.text !== name.text;
}
