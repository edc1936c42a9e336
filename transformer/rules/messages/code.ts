// Quoting the user's code in a message.
import type ts from "typescript";
import { withoutCasts } from "../../program/inserted.js";

/** Text on one line, if it is short and has no control characters. */
export function quotable(code: string): string | undefined {
  const text = withoutCasts(code).replace(/\s+/g, " ");
  return text && text.length <= 60 && !/\p{C}/u.test(text) ? text : undefined;
}

/** An expression as it is written, if that is short. */
export const shortText = (node: ts.Node): string | undefined =>
  node.end - node.pos > 4000 ? undefined : quotable(node.getText());

export const subjectOf = (node: ts.Node): string => shortText(node) ?? "This value";

/** A subject for the middle of a sentence. */
export const inSentence = (subject: string): string =>
  subject.replace(/^(This|The|An)(?= )/, (word) => word.toLowerCase());

export const sentences = (...all: readonly (string | false | undefined)[]): string => all.filter(Boolean).join(" ");
