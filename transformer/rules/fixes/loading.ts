// A fix must not change which modules run, or call a companion before its module has run.

import type ts from "typescript";
import type { Change } from "../../edits/edit.js";
import {
  addAfter,
  bareImport,
  importedNames,
  importOf,
  importsOf,
  isDeferred,
  isOwnModule,
  isTypeOnly,
  moduleOf,
  namedImports,
  requiresOwnModule,
} from "../../edits/imports.js";
import { memo } from "../../memo.js";
import { isInstalled } from "../../program/lib.js";
import type { Context } from "../context.js";
import { isImported, namesOf, originOf } from "./origin.js";

/** Caches a result for each file, for the lifetime of its program. */
function perFile<T>(compute: (context: Context, file: ts.SourceFile) => T): typeof compute {
  const known = new WeakMap<Context, (file: ts.SourceFile) => T>();
  return (context, file) => {
    const answer = known.get(context) ?? memo((each: ts.SourceFile) => compute(context, each));
    known.set(context, answer);
    return answer(file);
  };
}

/** The project's own files that a file may load. */
const importedFiles = perFile(({ compiler, syntax }, file): ts.SourceFile[] => {
  const { imports } = file as ts.SourceFile & { readonly imports: readonly ts.Node[] };
  const loads = ({ pos, parent }: ts.Node): boolean =>
    pos >= 0 &&
    !(syntax.is(parent, "ImportDeclaration", "ExportDeclaration") && /^\w+ type [{*]/.test(parent.getText()));
  return imports
    .filter(loads)
    .flatMap((specifier) => compiler.declarationOf(specifier)?.getSourceFile() ?? [])
    .filter(({ fileName }) => !isInstalled(fileName));
});

const isInCycle = perFile((context, file) => {
  const reached = new Set(importedFiles(context, file));
  for (const each of reached) for (const next of importedFiles(context, each)) reached.add(next);
  return reached.has(file);
});

/** A file's identifiers outside types and imports, by name. */
const identifiersIn = perFile(({ syntax }, file) => {
  const named = memo((_name: string): ts.Identifier[] => []);
  syntax.walk(file, (node) => {
    if (syntax.is(node, "Identifier")) named(node.text).push(node);
    // The names after `implements` are types, although they are parsed as expressions.
    return syntax.kindOf(node) === "HeritageClause" && "skip";
  });
  return named;
});

/** A function declaration may be called before the lines above it have run. */
function isInHoisted({ syntax }: Context, at: ts.Node): boolean {
  for (let node = at; node.parent; node = node.parent) if (syntax.is(node, "FunctionDeclaration")) return true;
  return false;
}

/** Whether the code at a node may run before these imports have run. */
export function mayRunBeforeImports(context: Context, at: ts.Node, imports: readonly ts.ImportDeclaration[]): boolean {
  const { syntax } = context;
  const file = at.getSourceFile();
  const isHoisted = isInHoisted(context, at);
  // An import is not hoisted when it is compiled to CommonJS.
  const isLate = (declaration: ts.Node): boolean =>
    isHoisted
      ? file.statements.some(
          (each) => each.end <= declaration.pos && !syntax.is(each, "ImportDeclaration") && !isDirective(context, each),
        )
      : declaration.end > at.pos;
  return imports.some(isLate) || (isHoisted && isInCycle(context, file));
}

export const isDirective = ({ syntax }: Context, node: ts.Statement): boolean =>
  syntax.is(node, "ExpressionStatement") && syntax.is(node.expression, "StringLiteral");

/** The expression `a.b.c` that starts with a name. */
function pathFrom({ syntax }: Context, name: ts.Identifier): ts.Expression {
  let path: ts.Expression = name;
  while (syntax.is(path.parent, "PropertyAccessExpression") && path.parent.expression === path) path = path.parent;
  return path;
}

/** The uses of an imported name that are sure to be emitted: calls, and reads of a property. */
function valueUses(context: Context, file: ts.SourceFile, name: string): ts.Identifier[] {
  const isUse = (node: ts.Identifier): boolean =>
    context.syntax.is(node.parent, "CallExpression", "PropertyAccessExpression") && node.parent.expression === node;
  return identifiersIn(context, file)(name).filter(isUse);
}

/** Whether a companion is sure to be initialized at a node. It must be in scope, and not imported from the package. */
export function isInitialized(context: Context, at: ts.Node, name: string): boolean {
  const { syntax } = context;
  const file = at.getSourceFile();
  const occurrences = identifiersIn(context, file)(name);
  const declared = occurrences.filter(
    (node) => syntax.is(node.parent, "VariableDeclaration", "Parameter", "BindingElement") && node.parent.name === node,
  );
  const source = importOf(syntax, file, name);
  if (source) {
    const specifier = namedImports(syntax, source).find((each) => each.name.text === name);
    if (declared.length || isTypeOnly(source) || specifier?.isTypeOnly) return false;
    // The compiler removes an import that is never used as a value, so adding the first use would make its module run.
    const uses = importedNames(syntax, source).flatMap((each) => valueUses(context, file, each));
    const companion = specifier?.name ?? source.importClause?.name;
    if (!uses.some((use) => isImported(context, use)) || !companion || !originOf(context, companion)) return false;
    return !isInCycle(context, file) && !mayRunBeforeImports(context, at, [source]);
  }
  const [own, another] = declared;
  if (!own || another || own.parent.end > at.pos || isInHoisted(context, at) || !originOf(context, own)) return false;
  // A switch can jump over a declaration.
  return syntax.is(own.parent.parent.parent.parent, "SourceFile", "Block", "ModuleBlock");
}

/** Whether a name starts a literal call that a fix may remove. */
function mayBeRemoved(context: Context, name: ts.Identifier): boolean {
  const { compiler, syntax, types } = context;
  const path = pathFrom(context, name);
  const { parent } = path;
  if (!syntax.is(parent, "CallExpression") || parent.expression !== path) return false;
  const [argument] = parent.arguments;
  return (
    !(argument && syntax.is(argument, "NumericLiteral")) && types.calleeOf(compiler.typeAt(path))?.is === "companion"
  );
}

/** The edits that must go with the removal of a literal call, or undefined if it cannot be removed. */
export function editsToRemove(context: Context, { expression: callee }: ts.CallExpression): Change | undefined {
  const { syntax } = context;
  const file = callee.getSourceFile();
  const [root] = (namesOf(context, callee) ?? []) as ts.Identifier[];
  if (!root || !originOf(context, callee)) return undefined;
  if (!isImported(context, root)) return [];
  const source = importOf(syntax, file, root.text);
  // An unused `import a = b` is also removed, and it has no form that only loads the module.
  const requiresPackage = (each: ts.Node): boolean =>
    syntax.is(each, "ImportEqualsDeclaration") && each.name.text === root.text && requiresOwnModule(each);
  if (!source) return file.statements.some(requiresPackage) ? [] : undefined;
  if (isOwnModule(moduleOf(source))) return [];
  if (isDeferred(source)) return undefined;
  const imports = importsOf(syntax, file);
  const next = imports[imports.indexOf(source) + 1];
  const staysLoaded =
    (next && !next.importClause && moduleOf(next) === moduleOf(source)) ||
    importedNames(syntax, source).some((name) =>
      valueUses(context, file, name).some((use) => isImported(context, use) && !mayBeRemoved(context, use)),
    );
  return staysLoaded ? [] : [addAfter(source, bareImport(source))];
}
