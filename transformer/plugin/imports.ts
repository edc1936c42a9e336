import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";

/** Internal, and the same in every TypeScript 5 and 6: whether the source uses an import as a value. */
type Resolving = { getEmitResolver(): { isReferencedAliasDeclaration(node: ts.Node): boolean } };

/**
 * The names that the emitted code may use. Going by spelling can only keep an import too many. Most types are not
 * emitted, but decorator metadata names those in a class, and ES5 makes an async function's promise from its type.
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

/** Drops the imports of `erased`, the names that erased calls began with, where nothing emitted needs them. */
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

  // The compiler leaves a changed import as it finds it, so its own elision has to be done here as well.
  const resolver = (context as unknown as Resolving).getEmitResolver();
  const verbatim = options.verbatimModuleSyntax || /\.[cm]?jsx?$/.test(file.fileName);
  const stays = (binding: ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier): boolean =>
    binding.name !== undefined &&
    !unused.has(binding.name.text) &&
    !(api.isImportSpecifier(binding) && binding.isTypeOnly) &&
    (verbatim || binding.pos < 0 || resolver.isReferencedAliasDeclaration(api.getOriginalNode(binding)));

  const statements = file.statements.flatMap((statement): ts.Statement[] => {
    if (!api.isImportDeclaration(statement) || !statement.importClause) return [statement];
    const { importClause: clause, modifiers, moduleSpecifier, attributes } = statement;
    const { namedBindings: named } = clause;
    const bindings = [clause, ...(!named ? [] : api.isNamedImports(named) ? named.elements : [named])];
    if (!bindings.some(({ name }) => name && unused.has(name.text))) return [statement];

    const kept = bindings.filter(stays);
    const specifiers = kept.filter(api.isImportSpecifier);
    // Another module may have effects, which it keeps. An empty statement holds on to a licence or a pragma.
    if (!kept.length && (moduleSpecifier as ts.StringLiteral).text === "anyvals")
      return api.getLeadingCommentRanges(file.text, Math.max(statement.pos, 0))
        ? [api.setTextRange(factory.createEmptyStatement(), statement)]
        : [factory.createNotEmittedStatement(statement)];
    const keptNamed =
      named && api.isNamedImports(named) && specifiers.length
        ? factory.updateNamedImports(named, specifiers)
        : kept.find(api.isNamespaceImport);
    const keptClause = kept.length
      ? factory.updateImportClause(clause, undefined as never, kept[0] === clause ? clause.name : undefined, keptNamed)
      : undefined;
    return [factory.updateImportDeclaration(statement, modifiers, keptClause, moduleSpecifier, attributes)];
  });
  return factory.updateSourceFile(file, api.setTextRange(factory.createNodeArray(statements), file.statements));
}
