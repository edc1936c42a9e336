import type { Edit } from "../edits/edit.js";

export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

const base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const digitSize = 32;

/** A number in Base64 VLQ. The lowest bit is the sign. Each digit holds five bits, and a sixth if more digits follow. */
function vlq(value: number): string {
  let text = "";
  let rest = value < 0 ? 1 - value * 2 : value * 2;
  for (; rest >= digitSize; rest = Math.floor(rest / digitSize)) text += base64[digitSize + (rest % digitSize)];
  return text + base64[rest];
}

/** A place in a text. Lines and columns count from 0. */
interface Place {
  line: number;
  column: number;
}

/** Moves a place past a text. */
export function advance(place: Place, text: string): Place {
  const lines = text.includes("\n") ? text.split("\n") : undefined;
  place.line += lines ? lines.length - 1 : 0;
  place.column = lines ? (lines.at(-1) as string).length : place.column + text.length;
  return place;
}

/** A word or any other character, with the space after it. */
const tokens = /(?:[\w$]+|.)\s*/gs;

/** The map for edits that are in order. Each token that is kept maps to itself, and new text to what it replaces. */
export function sourceMapOf(source: string, text: string, edits: readonly Edit[]): SourceMap {
  const [read, written] = [
    { line: 0, column: 0 },
    { line: 0, column: 0 },
  ];
  // A segment is written as its distance from the one before.
  const [lastRead, lastWritten] = [{ ...read }, { ...written }];
  let mappings = "";

  function map(before: string, after: string): void {
    const newLines = written.line - lastWritten.line;
    const column = written.column - (newLines ? 0 : lastWritten.column);
    const separator = newLines || !mappings ? ";".repeat(newLines) : ",";
    mappings += separator + vlq(column) + vlq(0) + vlq(read.line - lastRead.line) + vlq(read.column - lastRead.column);
    [lastRead.line, lastRead.column] = [read.line, read.column];
    [lastWritten.line, lastWritten.column] = [written.line, written.column];
    advance(read, before);
    advance(written, after);
  }

  function keep(part: string): void {
    for (const token of part.match(tokens) ?? []) map(token, token);
  }

  for (const [index, edit] of edits.entries()) {
    keep(text.slice(edits[index - 1]?.end, edit.start));
    map(text.slice(edit.start, edit.end), edit.text);
  }
  keep(text.slice(edits.at(-1)?.end));
  return { version: 3, sources: [source], sourcesContent: [text], names: [], mappings };
}
