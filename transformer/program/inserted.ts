// How the casts that are inserted for implicit types are told apart from the user's own code.

/** Stands at both ends of an inserted cast's operand, and at the end of its type. */
export const insertionMark = "/*~*/";

const inserted = /(?:\/\*\* @type \{[^}]*\} \*\/)?\(\/\*~\*\/|\/\*~\*\/\)(?: as \(.*?\/\*~\*\/\))?/g;

/** A piece of code as the user wrote it, for quoting in a message. */
export const withoutCasts = (text: string): string => text.replace(inserted, "");
