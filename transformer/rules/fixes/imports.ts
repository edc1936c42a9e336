// Edits that bring a name into a file. Each replaces a whole declaration, or goes to the file's one place for new
// ones, so two that conflict are never made in the same pass.
import type ts from "typescript";
import { addStatement, applyEdits, type Change, type Edit, replaceNode } from "../../edits/edit.js";
import { addAfter, importsOf, isTypeOnly, lineEnd, namedImports } from "../../edits/imports.js";
import type { Context } from "../context.js";
import { isDirective } from "./loading.js";

/** Makes a declaration import `name` too. With `asValue`, an import of it as a type becomes one of the value. */
export function extendImport(
  context: Context,
  declaration: ts.ImportDeclaration,
  name: string,
  asValue: boolean,
): Change {
  const { text } = declaration.getSourceFile();
  const elements = namedImports(context.syntax, declaration);
  const own = elements.find((element) => element.name.text === name);
  const wasTypeOnly = isTypeOnly(declaration);
  const edits: Edit[] = [];
  const insert = (at: number, inserted: string): number => edits.push({ start: at, end: at, text: inserted });

  if (!own) {
    const added = asValue || wasTypeOnly ? name : `type ${name}`;
    const next = elements.find((element) => element.name.text.localeCompare(name, "en") > 0);
    const beside = next ?? (elements.at(-1) as ts.ImportSpecifier);
    const space = /\r?\n[ \t]*$/.exec(text.slice(beside.pos, beside.getStart()))?.[0] ?? " ";
    if (next) insert(next.getStart(), `${added},${space}`);
    else insert(beside.end, `,${space}${added}`);
  } else if (own.isTypeOnly)
    edits.push({ start: own.getStart(), end: (own.propertyName ?? own.name).getStart(), text: "" });
  if (asValue && wasTypeOnly) {
    const clause = declaration.importClause as ts.ImportClause;
    edits.push({ start: clause.getStart(), end: (clause.namedBindings as ts.Node).getStart(), text: "" });
    for (const element of elements) if (element !== own) insert(element.getStart(), "type ");
  }

  const ordered = edits.sort((a, b) => a.start - b.start);
  return replaceNode(declaration, [applyEdits(text.slice(0, declaration.end), ordered).slice(declaration.getStart())]);
}

/** What must stay at the top of a file: all up to the last pragma, or to the last blank line between comments. */
function headerOf(leading: string): string {
  const pieces = [...leading.matchAll(/(#!.*|\/\/.*|\/\*[\s\S]*?\*\/)\s*/g)];
  const last = pieces.filter(([piece]) => /^#!|^\/\/\/|^\/\*!|@ts-(no)?check|@jsx|\n\s*\n\s*$/.test(piece)).at(-1);
  return last ? leading.slice(0, last.index + last[0].length) : "";
}

/** A declaration of its own: above the first statement that is no import, and the comments that go with it. */
export function newImport(context: Context, file: ts.SourceFile, module: string, name: string, asValue: boolean): Edit {
  const { is } = context.syntax;
  const last = importsOf(context.syntax, file).at(-1);
  const quote = last?.moduleSpecifier.getText().startsWith("'") ? "'" : '"';
  const line = `import ${asValue ? "" : "type "}{ ${name} } from ${quote}${module}${quote};`;
  const statements = [...file.statements];
  const first = statements.find((statement) => !isDirective(context, statement) && !is(statement, "ImportDeclaration"));
  if (!first) return addAfter(last as ts.ImportDeclaration, line);
  const leading = file.text.slice(first.pos, first.getStart());
  const kept = first.pos ? (/^[^\n/]*(\/\/.*\r?)?\n/.exec(leading)?.[0] ?? "") : headerOf(leading);
  const at = first.pos + kept.length;
  return addStatement(at, (first.pos && !kept ? lineEnd(file) : "") + line + lineEnd(file));
}
