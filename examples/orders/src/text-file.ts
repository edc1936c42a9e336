import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

const causes: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

const byteOrderMarks = { efbbbf: "UTF-8", fffe: "UTF-16LE", feff: "UTF-16BE" };

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(causes[code] ?? message);
  }
}

/** A file's lines. One that has no byte-order mark and is not UTF-8 is `assumed` to be Excel's plain "CSV". */
export function readLines(path: string): { lines: string[]; assumed: string | undefined } {
  const bytes = readBytes(path);
  const start = bytes.toString("hex", 0, 3);
  const marked = Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
  const assumed = marked || isUtf8(bytes) ? undefined : "Windows-1252";
  const encoding = marked ?? assumed ?? "UTF-8";
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which has no €.
  const lines = (decoder.decode(bytes, { stream: true }) + decoder.decode()).split(/\r\n?|\n/);
  const garbled = lines.findIndex((line) => line.includes("\0") || line.includes("\ufffd"));
  if (garbled >= 0) throw new Error(`line ${garbled + 1} is not ${encoding} text; save it as "CSV UTF-8"`);
  return { lines, assumed };
}
