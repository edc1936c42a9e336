import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export type Encoding = "utf8" | "utf16le" | "utf16be";

const marks: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf8", [0xef, 0xbb, 0xbf]],
  ["utf16le", [0xff, 0xfe]],
  ["utf16be", [0xfe, 0xff]],
];

/** A file's encoding as the compiler tells it, and the length in bytes of the mark that says so. */
export function encodingOf(bytes: Buffer): { encoding: Encoding; markLength: number } {
  const [encoding, mark] = marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? ["utf8", []];
  return { encoding, markLength: mark.length };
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
 * The text of a file with bytes that are not valid UTF-8. TypeScript 7 counts each such byte as a character, and Node
 * merges some, so its positions would not fit our text unless it is given that text.
 */
export function textIfMalformed(path: string): string | undefined {
  try {
    const bytes = readFileSync(path);
    return encodingOf(bytes).encoding === "utf8" && !isUtf8(bytes) ? decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}
