import type { Edit } from "../rules/finding.js";

export interface Edited {
  readonly code: string;
  readonly map: { version: 3; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

const base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const digitSize = 32;

/** A number as source maps write it: the sign in the lowest bit, then five bits to a digit, with a sixth for "more". */
function vlq(value: number): string {
  let text = "";
  let rest = value < 0 ? 1 - value * 2 : value * 2;
  for (; rest >= digitSize; rest = Math.floor(rest / digitSize)) text += base64[digitSize + (rest % digitSize)];
  return text + base64[rest];
}

/** A place in a text. Lines and columns count from 0. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export const origin: Place = { line: 0, column: 0 };

/** Where `text` ends, if it starts at `place`. */
export function after({ line, column }: Place, text: string): Place {
  const lastBreak = text.lastIndexOf("\n");
  if (lastBreak < 0) return { line, column: column + text.length };
  return { line: line + text.split("\n").length - 1, column: text.length - lastBreak - 1 };
}

/** A word, a run of space, or any other character. */
const tokens = /[\w$]+|\s+|./gs;

/** Applies edits, which must be in order. Each token that is kept maps to itself, and new text to what it replaces. */
export function edited(source: string, text: string, edits: readonly Edit[]): Edited {
  let code = "";
  let mappings = "";
  let read = origin;
  let written = origin;
  // A segment is written as its distance from the one before.
  let last = { read, written };

  function write(piece: string): void {
    const newLines = written.line - last.written.line;
    const column = written.column - (newLines ? 0 : last.written.column);
    mappings += newLines || !mappings ? ";".repeat(newLines) : ",";
    mappings += [column, 0, read.line - last.read.line, read.column - last.read.column].map(vlq).join("");
    last = { read, written };
    code += piece;
    written = after(written, piece);
  }

  function keep(part: string): void {
    for (const [token] of part.matchAll(tokens)) {
      write(token);
      read = after(read, token);
    }
  }

  let done = 0;
  for (const edit of edits) {
    keep(text.slice(done, edit.start));
    write(edit.text);
    read = after(read, text.slice(edit.start, edit.end));
    done = edit.end;
  }
  keep(text.slice(done));
  return { code, map: { version: 3, sources: [source], sourcesContent: [text], names: [], mappings } };
}
