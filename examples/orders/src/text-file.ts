import { readFileSync } from "node:fs";

const causes: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/** A file's lines, from UTF-8 or from UTF-16 with a byte-order mark. A code page cannot be told, so it is refused. */
export function readLines(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(causes[code] ?? message);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
  const garbled = lines.findIndex((line) => line.includes("\0") || line.includes("\ufffd"));
  if (garbled >= 0)
    throw new Error(`line ${garbled + 1} is not ${encoding.toUpperCase()} text; save it as "CSV UTF-8"`);
  return lines;
}
