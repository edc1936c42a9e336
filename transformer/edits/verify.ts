// The check that every edit to a user's text goes through: the new text must parse to the old tree, with only the
// intended nodes replaced. It knows nothing of precedence, comments or semicolons; the compiler's parser decides.
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { applyEdits, type Change, type Edit, keyOf, merge, type NodeRef } from "./edit.js";

/** An edit, with the span of its text in the edited file. */
interface Placed extends Edit {
  readonly from: number;
  readonly to: number;
}

function place(edits: readonly Edit[]): Placed[] {
  let shift = 0;
  return edits.map((edit) => {
    const from = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { ...edit, from, to: from + edit.text.length };
  });
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The outermost node that passes a test, among `root` and its descendants that contain the character before `end`. */
function findAt(root: ts.Node, end: number, test: (node: ts.Node) => boolean): ts.Node | undefined {
  const queue = [root];
  for (const node of queue) {
    if (test(node)) return node;
    queue.push(...childrenOf(node).filter((child) => child.pos < end && end <= child.end));
  }
  return undefined;
}

/** A node's operator or text, which comparing kinds and children would miss. */
const detailOf = (node: ts.Node): unknown =>
  (node as ts.PrefixUnaryExpression).operator ?? (node as ts.Identifier).text;

/** Whether `after`, the tree of the edited text, differs from `before` only as the edits intend. */
function isIntended(compiler: Compiler, before: ts.SourceFile, after: ts.SourceFile, edits: Placed[]): boolean {
  const { SyntaxKind, NodeFlags } = compiler;
  const [oldText, newText] = [before.text, after.text];
  /** The edits of each replaced node that has not been reached yet. */
  const pending = new Map<string, Placed[]>();
  for (const edit of edits)
    if (edit.replaces) pending.set(keyOf(edit.replaces), [...(pending.get(keyOf(edit.replaces)) ?? []), edit]);
  const replacedEnds = new Set(edits.map(({ replaces }) => replaces?.end));
  const keyOfNode = (node: ts.Node): string => keyOf({ start: node.getStart(before), end: node.end, kind: node.kind });
  const editsOf = (node: ts.Node) => (replacedEnds.has(node.end) ? pending.get(keyOfNode(node)) : undefined);

  const additions = edits.filter(({ replaces }) => !replaces);
  const added = new Set<ts.Node | undefined>(
    additions.map(({ from, to }) => [...after.statements].find((node) => fills(node, from, to))),
  );
  if (added.has(undefined)) return false;

  /** Whether a span of the new text contains only this node, apart from spaces, comments and a leading semicolon. */
  function fills(node: ts.Node, from: number, to: number): boolean {
    const start = newText[from] === ";" ? from + 1 : from;
    if (node.pos > start || node.end > to || node.end <= start) return false;
    return node.getStart(after) >= start && !newText.slice(node.end, to).trim();
  }

  // A semicolon that separates two statements may be parsed as a statement itself.
  const semicolons = new Set(edits.flatMap(({ from, text }) => (text.startsWith(";") ? [from + 1] : [])));
  const isAdded = (node: ts.Node): boolean =>
    added.has(node) || (node.kind === SyntaxKind.EmptyStatement && semicolons.has(node.end));
  const hasError = (node: ts.Node): boolean =>
    Boolean(node.flags & NodeFlags.ThisNodeHasError) || Boolean(node.forEachChild(hasError));

  // Pairs of nodes that must match. A queue is used instead of recursion, because long sums nest deeply.
  const pairs: [ts.Node, ts.Node][] = [[before, after]];

  function matchReplaced(old: ts.Node, now: ts.Node, own: readonly Placed[]): boolean {
    pending.delete(keyOfNode(old));
    if (!fills(now, (own[0] as Placed).from, (own.at(-1) as Placed).to) || hasError(now)) return false;
    return own.slice(1).every(({ from: end }, index) => {
      const { keeps, to: start } = own[index] as Placed & { keeps: NodeRef };
      const kept = findAt(old, keeps.end, (node) => node.end === keeps.end && keyOfNode(node) === keyOf(keeps));
      if (!kept) return false;
      const isSame = (node: ts.Node) => fills(node, start, end) && (node.kind === kept.kind || Boolean(editsOf(kept)));
      const counterpart = findAt(now, end, isSame);
      return counterpart && pairs.push([kept, counterpart]);
    });
  }

  function matchKept(old: ts.Node, now: ts.Node): boolean {
    if (old.kind !== now.kind) return false;
    // In the same surroundings, the same text has the same tree.
    if (old.end - old.pos === now.end - now.pos && oldText.startsWith(newText.slice(now.pos, now.end), old.pos))
      return true;
    if ((old.flags ^ now.flags) & NodeFlags.ThisNodeHasError) return false;
    const [olds, nows] = [childrenOf(old), childrenOf(now).filter((child) => !isAdded(child))];
    for (const [index, child] of olds.entries()) pairs.push([child, nows[index] as ts.Node]);
    return olds.length === nows.length && (old === before || detailOf(old) === detailOf(now));
  }

  for (const [old, now] of pairs) {
    const own = editsOf(old);
    if (!(own ? matchReplaced(old, now, own) : matchKept(old, now))) return false;
  }
  return pending.size === 0;
}

function areSafe(compiler: Compiler, file: ts.SourceFile, edits: readonly Edit[]): boolean {
  if (edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0))) return false;
  return isIntended(compiler, file, compiler.program.reparse(file, applyEdits(file.text, edits)), place(edits));
}

/**
 * Returns the changes that can be made together, and their edits in order. If two changes conflict, the first wins.
 * The file is parsed once, and a few more times for each change that has to be left out.
 */
export function safeEdits(
  compiler: Compiler,
  file: ts.SourceFile,
  changes: readonly Change[],
): { edits: Edit[]; changes: Change[] } {
  let accepted = merge([]);
  function tryToAdd(group: readonly Change[]): void {
    const merged = merge([...accepted.changes, ...group]);
    if (merged.changes.length === accepted.changes.length) return;
    if (areSafe(compiler, file, merged.edits)) accepted = merged;
    else if (group.length > 1) {
      const half = Math.ceil(group.length / 2);
      tryToAdd(group.slice(0, half));
      tryToAdd(group.slice(half));
    }
  }
  // If the compiler decoded the file differently, its positions do not match this text.
  if (file.end === file.text.length) tryToAdd(changes);
  return { ...accepted, edits: accepted.edits.filter(({ start, end, text }) => start < end || text) };
}
