import type ts from "typescript";

const comments = /\/\/.*|\/\*[\s\S]*?\*\//g;
/** What may stand before a file's first token. */
const header = /^#!.*|\s+|\/\/.*|\/\*[\s\S]*?\*\//gy;

/** Whether the compiler checks this file's code, so that the rules should too. The last pragma of its header wins. */
export function isChecked(
  file: ts.SourceFile,
  options: { checkJs?: boolean | undefined; noCheck?: boolean | undefined },
): boolean {
  if (options.noCheck || file.isDeclarationFile || file.fileName.endsWith(".json")) return false;
  const pragmas = (file.text.match(header) ?? []).map((part) => /^\/\/\/?\s*@ts-(no)?check(?:[\s:]|$)/i.exec(part));
  const pragma = pragmas.filter(Boolean).at(-1);
  return pragma ? !pragma[1] : Boolean(options.checkJs) || !/\.[cm]?jsx?$/.test(file.fileName);
}

/** The comment at a position. Only the tree can tell one from a string, a template, a pattern or JSX text. */
function commentAt(file: ts.SourceFile, position: number): { start: number; text: string } | undefined {
  // Between a node's children there are only comments, keywords and punctuation.
  let from = 0;
  for (let node: ts.Node | undefined = file; node; ) {
    const hasText = node !== file && typeof (node as ts.LiteralLikeNode).text === "string";
    if (hasText && position >= node.getStart(file)) return undefined;
    from = node.pos;
    node = node.forEachChild((child) => {
      if (child.end <= position) from = child.end;
      return child.pos <= position && position < child.end ? child : undefined;
    });
  }
  for (const { index, 0: text } of file.text.slice(from).matchAll(comments))
    if (from + index + text.length > position) return { start: from + index, text };
  return undefined;
}

/** The lines that hold our directive, and those that hold the compiler's. */
interface Directives {
  readonly ours: Set<number>;
  readonly theirs: Set<number>;
}

function directivesOf(file: ts.SourceFile): Directives {
  const found: Directives = { ours: new Set(), theirs: new Set() };
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  for (const { index } of file.text.matchAll(/anyvals-ignore|@ts-(ignore|expect-error)/g)) {
    const comment = commentAt(file, index);
    if (!comment) continue;
    const { start, text } = comment;
    const before = file.text.slice(file.getLineStarts()[lineOf(start)], start);
    if (/^\s*\{?$/.test(before) && /^\/[/*][ \t]*anyvals-ignore(?![\w-])/.test(text)) found.ours.add(lineOf(start));
    // Of a block comment, the compiler reads the last line.
    const lastLine = text.slice(text.lastIndexOf("\n") + 1);
    const directive = text.startsWith("//")
      ? /^\/\/\/?\s*@ts-(ignore|expect-error)/
      : /^\s*[/*]*\s*@ts-(ignore|expect-error)/;
    if (directive.test(lastLine)) found.theirs.add(lineOf(start + text.length));
  }
  return found;
}

const known = new WeakMap<ts.SourceFile, Directives>();

/** Whether a comment silences the line of `position`: ours on the line before, or the compiler's where it looks. */
export function isSilenced(file: ts.SourceFile, position: number): boolean {
  const directives = known.get(file) ?? directivesOf(file);
  known.set(file, directives);
  const starts = file.getLineStarts();
  const { line } = file.getLineAndCharacterOfPosition(position);
  if (directives.ours.has(line - 1)) return true;
  for (let above = line - 1; above >= 0; above--) {
    if (directives.theirs.has(above)) return true;
    if (!/^\s*(\/\/|$)/.test(file.text.slice(starts[above], starts[above + 1]))) break;
  }
  return false;
}
