import type { Edit } from "../rules/finding.js";
import { decode, type Encoding, encodingOf } from "../service/text.js";

const keyOf = ({ start, end, text }: Edit): string => `${start} ${end} ${text}`;

/** Whether two different edits overlap, or start at one place, where their order would be a guess. */
const clash = (a: Edit, b: Edit): boolean => a.start === b.start || (a.start < b.end && b.start < a.end);

/** The edits of the fixes that can be made together. A fix is taken whole or left for the next pass. */
export function editsOfOnePass(all: readonly (readonly Edit[])[]): { edits: Edit[]; fixes: number } {
  const keys = new Set<string>();
  const edits: Edit[] = [];
  let fixes = 0;
  for (const fix of all) {
    const fresh = fix.filter((edit) => !keys.has(keyOf(edit)));
    if (fresh.some((edit) => edits.some((taken) => clash(edit, taken)))) continue;
    for (const edit of fresh) keys.add(keyOf(edit));
    edits.push(...fresh);
    fixes++;
  }
  return { edits: edits.sort((a, b) => a.start - b.start || a.end - b.end), fixes };
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf8") return Buffer.from(text);
  const units = Buffer.from(text, "utf16le");
  return encoding === "utf16be" ? units.swap16() : units;
}

/** Makes sorted edits to a file's text, in its encoding. Gives undefined if its bytes would not survive that. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[]): Buffer | undefined {
  const { encoding, markLength } = encodingOf(bytes);
  const text = decode(bytes);
  if (!encode(text, encoding).equals(bytes.subarray(markLength))) return undefined;
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  const mended = pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
  return Buffer.concat([bytes.subarray(0, markLength), encode(mended, encoding)]);
}
