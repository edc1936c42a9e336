function foldChar(char: string): string {
  if (char === "−") return "-";
  if (char === "’" || char === "ʼ") return "'";
  if (/\p{Zs}/u.test(char)) return " ";
  // Only the full-width forms: on other characters NFKC would turn 10² into 102.
  return char >= "！" && char <= "～" ? char.normalize("NFKC") : char;
}

export const beyondAscii = /[^ -~]/gu;

/** Gives signs, spaces, apostrophes and full-width characters their ASCII forms. */
export const foldChars = (text: string): string => text.replace(beyondAscii, foldChar);

const signAmidMarks = /[\u061c\u200e\u200f]?([+-])[\u061c\u200e\u200f]?/g;

/** All direction marks except the right-to-left override, which makes 12 look like 21. */
const directionMarks = /[\u061c\u200e\u200f\u202a-\u202d\u2066-\u2069]/g;

/**
 * Converts text to ASCII forms and trims it. A direction mark becomes a tab, so that one between digits, where it would
 * reorder them on screen, is rejected.
 */
export function fold(text: string): string {
  if (text.search(beyondAscii) < 0) return text.trim();
  return foldChars(text).replace(signAmidMarks, "$1").replace(directionMarks, "\t").trim();
}

/** A pattern that matches just this text. */
export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
