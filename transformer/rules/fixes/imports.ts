// Edits that import a name. Each replaces a whole declaration, or inserts a new one at a fixed place in the file,
// so two that conflict are never made in the same pass.
import type ts from "typescript";
import { addStatement, applyEdits, type Change, type Edit, replaceNode } from "../../edits/edit.js";
import { addAfter, importsOf, isTypeOnly, lineEnd, namedImports, semicolonLike } from "../../edits/imports.js";
import type { Context } from "../context.js";
import { isDirective } from "./loading.js";

/** Makes a declaration import `name` too. With `asValue`, a type-only import of it becomes a value import. */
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

/** A `#!` line, a licence with the line comments that continue it, or any other comment. */
const comment =
  /(#!.*|\/\/.*(copyright|licen[cs]e).*(\r?\n\/\/(?!.*(@ts-|-next-line|-ignore)).*)*|\/\/.*|\/\*[\s\S]*?\*\/)\s*/gi;

/** Signs that a comment applies to the whole file. Many tools ignore such a comment unless it comes before all code. */
const fileMarks = [
  /^(#!|\/\/\/|\/\*!)/,
  /copyright|licen[cs]e/i,
  /@(ts-(no)?check|jsx|\w+-environment|file|module|packageDocumentation|preserve|generated|format|prettier)/,
  /(lint-disable|(istanbul|[cv]8) ignore file|biome-ignore-all)(?![-\w])/,
  // A blank line separates it from the first statement.
  /(\n\s*\n|\r\r)\s*$/,
];

/** The part of a file's leading comments that must stay at the top. */
function headerOf(leading: string): string {
  const last = [...leading.matchAll(comment)].filter(([text]) => fileMarks.some((mark) => mark.test(text))).at(-1);
  return last ? leading.slice(0, last.index + last[0].length) : "";
}

/** Adds an import above the first statement that is not an import, and above that statement's comments. */
export function newImport(context: Context, file: ts.SourceFile, module: string, name: string, asValue: boolean): Edit {
  const { is } = context.syntax;
  const last = importsOf(context.syntax, file).at(-1);
  const quote = last?.moduleSpecifier.getText().startsWith("'") ? "'" : '"';
  const line = `import ${asValue ? "" : "type "}{ ${name} } from ${quote}${module}${quote}`;
  const statements = [...file.statements];
  const first = statements.find((statement) => !isDirective(context, statement) && !is(statement, "ImportDeclaration"));
  if (!first) return addAfter(last as ts.ImportDeclaration, line);
  const leading = file.text.slice(first.pos, first.getStart());
  const kept = first.pos ? (/^[^\r\n/]*(\/\/.*)?(\r\n?|\n)/.exec(leading)?.[0] ?? "") : headerOf(leading);
  const before = first.pos && !kept ? lineEnd(file) : "";
  return addStatement(first.pos + kept.length, before + line + semicolonLike(last) + lineEnd(file));
}
