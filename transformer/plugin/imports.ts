import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { isOwnModule, moduleOf } from "../edits/imports.js";

/** An internal API, the same in TypeScript 5 and 6, that tells whether the source uses an import as a value. */
type Resolving = { getEmitResolver(): { isReferencedAliasDeclaration(node: ts.Node): boolean } };

/**
 * The names that the emitted code may use. Comparing names alone may keep an unneeded import, but never drops a needed
 * one. Types are not emitted, except in decorator metadata and, for ES5, as the return type of an async function.
 */
function emittedNames(api: TypeScript, file: ts.SourceFile, options: ts.CompilerOptions): Set<string> {
  const names = new Set<string>();
  const stack: [node: ts.Node, withTypes: boolean][] = [[file, false]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, withTypes] = next;
    const isType = api.isTypeNode(node) && !api.isExpressionWithTypeArguments(node);
    if (api.isImportDeclaration(node) || (isType && !withTypes)) continue;
    if (api.isIdentifier(node)) names.add(node.text);
    else if (api.isPropertyAccessExpression(node)) stack.push([node.expression, withTypes]);
    else {
      const hasMetadata = options.emitDecoratorMetadata === true && api.isClassLike(node);
      node.forEachChild((child) => void stack.push([child, withTypes || hasMetadata]));
      const promise = api.isFunctionLike(node) && isAsync(api, node) ? node.type : undefined;
      if (promise && api.isTypeReferenceNode(promise)) stack.push([promise.typeName, false]);
    }
  }
  return names;
}

const isAsync = (api: TypeScript, node: ts.Declaration): boolean =>
  (api.getCombinedModifierFlags(node) & api.ModifierFlags.Async) !== 0;

/** JSX uses its factories without naming them. */
function jsxNames(file: ts.SourceFile, options: ts.CompilerOptions): (string | undefined)[] {
  const pragmas = [...file.text.matchAll(/@jsx(?:Frag)?\s+(\S+)/gi)].map(([, factory]) => factory);
  const factories = [...pragmas, options.jsxFactory, options.jsxFragmentFactory, options.reactNamespace ?? "React"];
  return factories.map((factory) => factory?.split(/[.*]/)[0]);
}

/** A node that declares an imported name. For a default import, that is the clause itself. */
type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier;

function bindingsOf(api: TypeScript, { importClause: clause }: ts.ImportDeclaration): Binding[] {
  const named = clause?.namedBindings;
  if (!named) return clause ? [clause] : [];
  return [clause, ...(api.isNamedImports(named) ? named.elements : [named])];
}

function withOnly(api: TypeScript, factory: ts.NodeFactory, from: ts.ImportDeclaration, kept: Binding[]): ts.Statement {
  const specifiers = kept.filter(api.isImportSpecifier);
  const { importClause, modifiers, moduleSpecifier, attributes } = from;
  const clause = importClause as ts.ImportClause;
  const named = specifiers.length
    ? factory.updateNamedImports(clause.namedBindings as ts.NamedImports, specifiers)
    : kept.find(api.isNamespaceImport);
  const name = kept.includes(clause) ? clause.name : undefined;
  const keptClause = kept.length ? factory.updateImportClause(clause, undefined, name, named) : undefined;
  return factory.updateImportDeclaration(from, modifiers, keptClause, moduleSpecifier, attributes);
}

/** Drops the imports that only erased calls used. `erased` holds the first name of each such call. */
export function withoutUnusedImports(
  api: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  erased: ReadonlySet<string>,
): ts.SourceFile {
  const { factory } = context;
  const options = context.getCompilerOptions();
  const needed = new Set([...emittedNames(api, file, options), ...jsxNames(file, options)]);
  const unused = new Set([...erased].filter((name) => !needed.has(name)));
  if (!unused.size) return file;

  // The compiler does not elide names from an import that has been changed, so that is done here as well.
  const resolver = (context as unknown as Resolving).getEmitResolver();
  const verbatim = options.verbatimModuleSyntax || /\.[cm]?jsx?$/.test(file.fileName);
  const stays = (binding: Binding): boolean =>
    binding.name !== undefined &&
    !unused.has(binding.name.text) &&
    !(api.isImportSpecifier(binding) && binding.isTypeOnly) &&
    (verbatim || binding.pos < 0 || resolver.isReferencedAliasDeclaration(api.getOriginalNode(binding)));

  const statements = file.statements.map((statement) => {
    if (!api.isImportDeclaration(statement)) return statement;
    const bindings = bindingsOf(api, statement);
    if (!bindings.some(({ name }) => name && unused.has(name.text))) return statement;
    const kept = bindings.filter(stays);
    // Another module may have side effects, so its import stays even if it imports no names.
    if (kept.length || !isOwnModule(moduleOf(statement))) return withOnly(api, factory, statement, kept);
    // An empty statement keeps a licence comment or a pragma.
    return api.getLeadingCommentRanges(file.text, Math.max(statement.pos, 0))
      ? api.setTextRange(factory.createEmptyStatement(), statement)
      : factory.createNotEmittedStatement(statement);
  });
  return factory.updateSourceFile(file, api.setTextRange(factory.createNodeArray(statements), file.statements));
}
