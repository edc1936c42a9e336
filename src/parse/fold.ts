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

/** All but the right-to-left override, under which 12 is shown as 21. */
const directionMarks = /[\u061c\u200e\u200f\u202a-\u202d\u2066-\u2069]/g;

/** Folds and trims text. A direction mark becomes a tab, which no number holds: amid digits it reorders what is shown. */
export function fold(text: string): string {
  if (text.search(beyondAscii) < 0) return text.trim();
  return foldChars(text).replace(signAmidMarks, "$1").replace(directionMarks, "\t").trim();
}

/** A pattern that matches just this text. */
export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
