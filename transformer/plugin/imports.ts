import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";

/** Internal, and the same in every TypeScript 5 and 6: whether the source uses an import as a value. */
type Resolving = { getEmitResolver(): { isReferencedAliasDeclaration(node: ts.Node): boolean } };

/** Which of `names` the code still mentions outside types. Going by spelling can only keep an import too many. */
function mentioned(api: TypeScript, file: ts.SourceFile, names: ReadonlySet<string>): Set<string> {
  const found = new Set<string>();
  const stack: ts.Node[] = [file];
  const push = (node: ts.Node): void => void stack.push(node);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (api.isIdentifier(node)) {
      if (names.has(node.text)) found.add(node.text);
    } else if (api.isPropertyAccessExpression(node)) push(node.expression);
    else if (!api.isImportDeclaration(node) && (!api.isTypeNode(node) || api.isExpressionWithTypeArguments(node)))
      api.forEachChild(node, push);
  }
  return found;
}

/** Drops the imports that only the erased callees used. */
export function withoutUnusedImports(
  api: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  erased: ReadonlySet<ts.Identifier>,
): ts.SourceFile {
  const { factory } = context;
  const unused = new Set([...erased].map(({ text }) => text));
  for (const name of mentioned(api, file, unused)) unused.delete(name);
  // JSX uses its factory without naming it.
  const { jsxFactory, jsxFragmentFactory, reactNamespace } = context.getCompilerOptions();
  const pragmas = [...file.text.matchAll(/@jsx(?:Frag)?\s+(\S+)/gi)].map(([, name]) => name);
  for (const name of [...pragmas, jsxFactory, jsxFragmentFactory, reactNamespace ?? "React"])
    unused.delete(name?.split(/[.*]/)[0] ?? "");
  if (!unused.size) return file;

  // The compiler leaves a changed import as it finds it, so its own elision has to be done here as well.
  const resolver = (context as unknown as Resolving).getEmitResolver();
  const verbatim = context.getCompilerOptions().verbatimModuleSyntax || /\.[cm]?jsx?$/.test(file.fileName);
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
