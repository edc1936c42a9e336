// A generator's output has the right types, but it does not always show how values change, and the prover reads values.
// These edits add what is missing, without changing what the compiler infers.
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { applyEdits, type Edit } from "../edits/edit.js";
import type { Span } from "./translation.js";

/** Generated code. `origins` has, for each character, its offset in the component, or -1. */
export interface Code {
  readonly text: string;
  readonly origins: readonly number[];
}

export const inserted = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** A variable of the component's script that is declared outside the user's own functions. */
export interface ScriptVariable {
  readonly name: string;
  readonly declaration: ts.VariableDeclaration;
  readonly statement: ts.VariableStatement;
  /** Where the script uses the name, apart from uses in nested functions. */
  readonly directUses: readonly ts.Identifier[];
}

export function nodesOf(api: TypeScript, text: string, language: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  function visit(node: ts.Node): void {
    nodes.push(node);
    node.forEachChild(visit);
  }
  visit(api.createSourceFile(`component.${language}`, text, api.ScriptTarget.Latest, true));
  return nodes;
}

export function scriptVariables(api: TypeScript, nodes: readonly ts.Node[], { origins }: Code): ScriptVariable[] {
  const isWritten = (node: ts.Node): boolean => (origins[node.getStart()] ?? -1) >= 0;
  const functionAround = (node: ts.Node) => api.findAncestor(node, api.isFunctionLike);
  const names = nodes.filter(api.isIdentifier).filter(isWritten);
  return names.flatMap((name) => {
    const { parent } = name;
    if (!(api.isVariableDeclaration(parent) || api.isBindingElement(parent)) || parent.name !== name) return [];
    const declaration = api.isBindingElement(parent) ? api.walkUpBindingElementsAndPatterns(parent) : parent;
    const statement = declaration.parent.parent;
    if (!api.isVariableDeclaration(declaration) || !api.isVariableStatement(statement)) return [];
    if (api.findAncestor(name, (node) => api.isFunctionLike(node) && isWritten(node))) return [];
    const owner = functionAround(name);
    const directUses = names.filter((use) => use !== name && use.text === name.text && functionAround(use) === owner);
    return [{ name: name.text, declaration, statement, directUses }];
  });
}

/**
 * Shows the prover that the framework may change these variables at any time. The compiler does not take a write
 * through a cast for an assignment, so it narrows their types as it does in the framework's own checker.
 */
export function hiddenWrites(api: TypeScript, variables: readonly ScriptVariable[]): Edit[] {
  const lists = new Set(variables.map(({ statement }) => statement.declarationList));
  const constants = [...lists].filter(({ flags }) => flags & api.NodeFlags.Const).map((list) => list.getStart());
  return [
    ...constants.map((start) => ({ start, end: start + "const".length, text: "let" })),
    ...variables.map(({ name, statement }) =>
      inserted(statement.end, `;(__value: any) => { (${name} as any) = __value; };`),
    ),
  ];
}

export interface Corrected extends Code {
  /** For each character, its offset before the edits, or -1 if an edit added it. */
  readonly before: readonly number[];
}

/** Whether a span lies in text that a correction added. */
export const isAdded = (before: Corrected["before"], { start, end }: Span): boolean =>
  before[start] === -1 && before.slice(start, end).every((offset) => offset === -1);

export function corrected({ text, origins }: Code, changes: readonly Edit[]): Corrected {
  const edits = [...changes].sort((a, b) => a.start - b.start || a.end - b.end);
  const offsets = origins.map((_, offset) => offset);
  const parts = edits.flatMap((edit, index) => [
    offsets.slice(edits[index - 1]?.end ?? 0, edit.start),
    new Array<number>(edit.text.length).fill(-1),
  ]);
  const before = [...parts, offsets.slice(edits.at(-1)?.end ?? 0)].flat();
  return { text: applyEdits(text, edits), origins: before.map((offset) => origins[offset] ?? -1), before };
}
