// Reading a file's imports, and keeping their side effects.
import type ts from "typescript";
import type { Syntax } from "../program/syntax.js";
import { addStatement, type Edit } from "./edit.js";

export const importsOf = (syntax: Syntax, file: ts.SourceFile): ts.ImportDeclaration[] =>
  [...file.statements].filter((statement) => syntax.is(statement, "ImportDeclaration"));

export const moduleOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  (moduleSpecifier as ts.StringLiteral).text;

/** Whether a specifier names one of our modules that export companions. Loading them has no side effects. */
export const isOwnModule = (specifier: string): boolean => specifier === "anyvals" || specifier === "anyvals/implicit";

/** The `type` of `import type`, or the `defer` of `import defer`. It is read from the text, since compilers' trees differ. */
function phaseOf({ importClause: clause }: ts.ImportDeclaration): string | undefined {
  const first = clause?.name ?? clause?.namedBindings;
  return clause && first && first.pos > clause.pos ? /^\w+/.exec(clause.getText())?.[0] : undefined;
}

export const isTypeOnly = (declaration: ts.ImportDeclaration): boolean => phaseOf(declaration) === "type";

/** A deferred module runs when it is first used. */
export const isDeferred = (declaration: ts.ImportDeclaration): boolean => phaseOf(declaration) === "defer";

export function namedImports(syntax: Syntax, { importClause }: ts.ImportDeclaration): ts.ImportSpecifier[] {
  const bindings = importClause?.namedBindings;
  return bindings && syntax.is(bindings, "NamedImports") ? [...bindings.elements] : [];
}

/** Whether this is `import av = require("anyvals")`. */
export const requiresOwnModule = ({ moduleReference }: ts.ImportEqualsDeclaration): boolean =>
  isOwnModule(/^require\(.(.*).\)$/.exec(moduleReference.getText())?.[1] ?? "");

/** All the names that an import declares. */
export function importedNames(syntax: Syntax, declaration: ts.ImportDeclaration): string[] {
  const { importClause } = declaration;
  const namespace = importClause?.namedBindings as ts.NamespaceImport | undefined;
  return [importClause, namespace, ...namedImports(syntax, declaration)].flatMap((each) => each?.name?.text ?? []);
}

export const importOf = (syntax: Syntax, file: ts.SourceFile, name: string): ts.ImportDeclaration | undefined =>
  importsOf(syntax, file).find((declaration) => importedNames(syntax, declaration).includes(name));

export const lineEnd = (file: ts.SourceFile): string => /\r?\n|\r/.exec(file.text)?.[0] ?? "\n";

/** The semicolon for a new import, or nothing if the given import has none. */
export const semicolonLike = (declaration: ts.ImportDeclaration | undefined): string =>
  declaration?.getText().endsWith(";") === false ? "" : ";";

/** An import such as `import "./port.js"`. Unlike an import that is used only in types, compilers never remove it. */
export function bareImport(declaration: ts.ImportDeclaration): string {
  const source = declaration.getSourceFile().text.slice(declaration.moduleSpecifier.getStart(), declaration.end);
  return `import ${source.replace(/;$/, "")}`;
}

/** Adds a statement on the line below an import, after any trailing comment. Pass it without a semicolon. */
export function addAfter(declaration: ts.ImportDeclaration, statement: string): Edit {
  const file = declaration.getSourceFile();
  const comment = /^[ \t]*\/\/.*/.exec(file.text.slice(declaration.end))?.[0] ?? "";
  return addStatement(declaration.end + comment.length, lineEnd(file) + statement + semicolonLike(declaration));
}
