import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export type Encoding = "utf8" | "utf16le" | "utf16be";

const marks = [
  ["utf8", [0xef, 0xbb, 0xbf]],
  ["utf16le", [0xff, 0xfe]],
  ["utf16be", [0xfe, 0xff]],
] as const;

/** A file's encoding as the compiler detects it, and the length in bytes of its byte order mark. */
export function encodingOf(bytes: Buffer): { encoding: Encoding; markLength: number } {
  const hasAt = (mark: readonly number[], at: number): boolean =>
    mark.every((byte, index) => bytes[at + index] === byte);
  const [encoding, mark] = marks.find(([, mark]) => hasAt(mark, 0)) ?? marks[0];
  // Some tools add a mark to a file that already has one.
  let markLength = 0;
  while (hasAt(mark, markLength)) markLength += mark.length;
  return { encoding, markLength };
}

/** The text that the compiler reads from these bytes. */
export function decode(bytes: Buffer): string {
  const { encoding, markLength } = encodingOf(bytes);
  if (encoding === "utf8") return bytes.toString("utf8", markLength);
  const units = Buffer.from(bytes.subarray(markLength, bytes.length - (bytes.length % 2)));
  return (encoding === "utf16be" ? units.swap16() : units).toString("utf16le");
}

export function readText(path: string): string | undefined {
  try {
    return decode(readFileSync(path));
  } catch {
    return undefined;
  }
}

/**
 * The text of a file with invalid UTF-8 or a repeated byte order mark. TypeScript 7 and Node count the characters of
 * such a file differently, so the compiler's positions are right only if it is given this text.
 */
export function textIfMalformed(path: string): string | undefined {
  try {
    const bytes = readFileSync(path);
    const { encoding, markLength } = encodingOf(bytes);
    const hasRepeatedMark = markLength > 3;
    return hasRepeatedMark || (encoding === "utf8" && !isUtf8(bytes)) ? decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}
