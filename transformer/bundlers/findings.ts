import type { Report } from "../rules/finding.js";
import { advance } from "./source-map.js";

/** A report, with its position in the form that bundlers use. */
export interface Located {
  /** The code and the message. */
  readonly text: string;
  /** Counts from 1. */
  readonly line: number;
  readonly lineText: string;
  /** The part of the line before the error, and the part that has the error. */
  readonly before: string;
  readonly fault: string;
}

export function locate(source: string, { start, end, code, message }: Report): Located {
  const { line, column } = advance({ line: 0, column: 0 }, source.slice(0, start));
  const [lineText = ""] = source.slice(start - column).split(/\r?\n/, 1);
  const [before, fault] = [lineText.slice(0, column), lineText.slice(column, column + end - start)];
  return { text: `TS${code}: ${message}`, line: line + 1, lineText, before, fault };
}

/** As `tsc` prints it. */
export const headline = (fileName: string, { line, before, text }: Located): string =>
  `${fileName}(${line},${before.length + 1}): error ${text}`;

/** The line, with the error marked under it. */
export function frameOf({ line, lineText, before, fault }: Located): string {
  const margin = " ".repeat(String(line).length);
  return `${line} | ${lineText}\n${margin} | ${before.replace(/[^\t]/g, " ")}${"^".repeat(fault.length || 1)}`;
}
