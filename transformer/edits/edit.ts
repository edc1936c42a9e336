// Changes to a file's text. Each states its intended effect on the syntax tree, so that `verify.ts` can check it.
import type ts from "typescript";

/** Identifies a node by its position, because an edit outlives the tree that it was made from. */
export interface NodeRef {
  readonly start: number;
  readonly end: number;
  readonly kind: number;
}

/** Replaces a span of text. An edit is either part of replacing a node, or adds one top-level statement. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly replaces?: NodeRef | undefined;
  /** The part of the replaced node that follows this edit. It must still parse as a single node. */
  readonly keeps?: NodeRef | undefined;
  /** The name that an added statement declares. Statements with different names may be added at the same position. */
  readonly declares?: string | undefined;
}

/** Edits that are made together or not at all. */
export type Change = readonly Edit[];

const refTo = (node: ts.Node): NodeRef => ({ start: node.getStart(), end: node.end, kind: node.kind });

export const keyOf = (ref: NodeRef | undefined): string => (ref ? `${ref.start} ${ref.end} ${ref.kind}` : "");

/** Replaces a node with new text and kept nodes. The kept nodes are the node itself, or its descendants in order. */
export function replaceNode(node: ts.Node, parts: readonly (string | ts.Node)[]): Edit[] {
  const replaces = refTo(node);
  const edits: Edit[] = [];
  let [start, text] = [replaces.start, ""];
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else {
      const keeps = refTo(part);
      edits.push({ start, end: keeps.start, text, replaces, keeps });
      [start, text] = [keeps.end, ""];
    }
  }
  return [...edits, { start, end: replaces.end, text, replaces }];
}

export const addStatement = (at: number, text: string, declares?: string): Edit => ({
  start: at,
  end: at,
  text,
  declares,
});

/** Insertions at one place nest like brackets: first the ends of nodes, then statements, then the starts of nodes. */
function inTextOrder(a: Edit, b: Edit): number {
  const rank = ({ start, replaces }: Edit): number => (!replaces ? 1 : start === replaces.end ? 0 : 2);
  const size = ({ replaces }: Edit): number => (replaces ? replaces.end - replaces.start : 0);
  return a.start - b.start || a.end - b.end || rank(a) - rank(b) || (rank(a) ? size(b) - size(a) : size(a) - size(b));
}

/**
 * Joins changes into one ordered list of edits, in which an edit that several share appears once. A change is left
 * out if it replaces the same node as an earlier one in another way, or adds another statement at the same place.
 */
export function merge(changes: readonly Change[]): { edits: Edit[]; changes: Change[] } {
  const slotOf = ({ start, replaces, declares = "" }: Edit): string => `${start} ${keyOf(replaces)} ${declares}`;
  const slots = new Map<string, Edit>();
  const agrees = (edit: Edit): boolean => {
    const { end, text } = slots.get(slotOf(edit)) ?? edit;
    return end === edit.end && text === edit.text;
  };
  const taken: Change[] = [];
  for (const change of changes) {
    if (!change.every(agrees)) continue;
    for (const edit of change) slots.set(slotOf(edit), edit);
    taken.push(change);
  }
  return { edits: [...slots.values()].sort(inTextOrder), changes: taken };
}

/** Applies edits, which must be in order and not overlap. */
export const applyEdits = (text: string, edits: readonly Edit[]): string =>
  edits.map((edit, index) => text.slice(edits[index - 1]?.end, edit.start) + edit.text).join("") +
  text.slice(edits.at(-1)?.end);
