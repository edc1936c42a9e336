// A fix must not change which modules run, or call a companion before its module has run.
import type ts from "typescript";
import type { Change } from "../../edits/edit.js";
import { addAfter, bareImport, importedNames, importOf, importsOf, isDeferred, moduleOf } from "../../edits/imports.js";
import { memo } from "../../memo.js";
import type { Context } from "../context.js";
import { isImported, namesOf, originOf } from "./origin.js";

/** Remembers an answer about a file for as long as its program lasts. */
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
    .filter(({ fileName }) => !fileName.includes("/node_modules/"));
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
    // What a class implements is a type, though it is parsed as an expression.
    return syntax.kindOf(node) === "HeritageClause" && "skip";
  });
  return named;
});

/** A function declaration may be called before the lines above it have run. */
function isInHoisted({ syntax }: Context, at: ts.Node): boolean {
  for (let node = at; node.parent; node = node.parent) if (syntax.is(node, "FunctionDeclaration")) return true;
  return false;
}

/** Whether the code at a node may run before these imports of the package have. */
export function mayRunBeforeImports(context: Context, at: ts.Node, imports: readonly ts.ImportDeclaration[]): boolean {
  const { syntax } = context;
  const file = at.getSourceFile();
  const isHoisted = isInHoisted(context, at);
  // Compiled to CommonJS, an import runs where it stands.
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

/** Whether a companion that is in scope at a node, and is not imported from the package, can be called there. */
export function isInitialized(context: Context, at: ts.Node, name: string): boolean {
  const { syntax } = context;
  const file = at.getSourceFile();
  const declared = identifiersIn(
    context,
    file,
  )(name).filter(
    (node) => syntax.is(node.parent, "VariableDeclaration", "Parameter", "BindingElement") && node.parent.name === node,
  );
  const source = importOf(syntax, file, name);
  if (source) {
    // Without a use as a value, the import is dropped, and a first one would make its module run.
    const [use] = valueUses(context, file, name);
    if (declared.length || !use || !originOf(context, use)) return false;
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
  // An `import a = b` is dropped too once it is unused, and has no bare form.
  if (!source) return isPackageRequire(context, root) ? [] : undefined;
  if (moduleOf(source) === "anyvals") return [];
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

const isPackageRequire = ({ syntax }: Context, name: ts.Identifier): boolean =>
  name
    .getSourceFile()
    .statements.some(
      (each) =>
        syntax.is(each, "ImportEqualsDeclaration") &&
        each.name.text === name.text &&
        /^require\(.anyvals.\)$/.test(each.moduleReference.getText()),
    );
