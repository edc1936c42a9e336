// Edits that bring a name into a file. Each replaces a whole declaration, or goes to the file's one place for new
// ones, so two that would clash never apply in one pass.
import type ts from "typescript";
import type { Context } from "../context.js";
import type { Edit } from "../finding.js";

export const importsOf = ({ syntax }: Context, file: ts.SourceFile): ts.ImportDeclaration[] =>
  [...file.statements].filter((statement) => syntax.is(statement, "ImportDeclaration"));

export const moduleOf = ({ moduleSpecifier }: ts.ImportDeclaration): string =>
  (moduleSpecifier as ts.StringLiteral).text;

export const isTypeOnly = ({ importClause }: ts.ImportDeclaration): boolean =>
  /^type\b\s*[{*\w]/.test(importClause?.getText() ?? "");

export function namedImports({ syntax }: Context, { importClause }: ts.ImportDeclaration): ts.ImportSpecifier[] {
  const bindings = importClause?.namedBindings;
  return bindings && syntax.is(bindings, "NamedImports") ? [...bindings.elements] : [];
}

const lineEnd = (file: ts.SourceFile): string => /\r?\n/.exec(file.text)?.[0] ?? "\n";

/** A declaration that also imports `name`: as a type, or else as a value, even if it had it as a type. */
export function extendImport(
  context: Context,
  declaration: ts.ImportDeclaration,
  name: string,
  asValue: boolean,
): Edit {
  const { text } = declaration.getSourceFile();
  const elements = namedImports(context, declaration);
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

  const start = declaration.getStart();
  let [rewritten, at] = ["", start];
  for (const edit of edits.sort((a, b) => a.start - b.start))
    [rewritten, at] = [rewritten + text.slice(at, edit.start) + edit.text, edit.end];
  return { start, end: declaration.end, text: rewritten + text.slice(at, declaration.end) };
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
  const last = importsOf(context, file).at(-1);
  const quote = last?.moduleSpecifier.getText().startsWith("'") ? "'" : '"';
  const line = `import ${asValue ? "" : "type "}{ ${name} } from ${quote}${module}${quote};`;
  const isDirective = (node: ts.Statement): boolean =>
    is(node, "ExpressionStatement") && is(node.expression, "StringLiteral");
  const statements = [...file.statements];
  const first = statements.find((statement) => !isDirective(statement) && !is(statement, "ImportDeclaration"));
  if (!first) return { start: last?.end ?? 0, end: last?.end ?? 0, text: lineEnd(file) + line };
  const leading = file.text.slice(first.pos, first.getStart());
  const kept = first.pos ? (/^[^\n/]*(\/\/.*\r?)?\n/.exec(leading)?.[0] ?? "") : headerOf(leading);
  const at = first.pos + kept.length;
  return { start: at, end: at, text: (first.pos && !kept ? lineEnd(file) : "") + line + lineEnd(file) };
}
