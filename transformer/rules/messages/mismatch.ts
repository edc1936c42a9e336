// What we say in place of the compiler's "is not assignable". `name` is that of the refined type.
import { envFileName } from "../../literals/declaration.js";
import { withArticle } from "../../range/words.js";
import { inSentence } from "./code.js";

export const invalidValue = (violation: string): string => `${violation}. Write a valid value, or use a wider type.`;

export const needsLiteralCall = (subject: string, name: string, advice: string): string =>
  `${subject} is a valid ${name}; write ${advice}.`;

export const notListed = (subject: string, name: string, advice: string): string =>
  `${subject} is a valid ${name}, but ${envFileName} does not list it; rerun anyvals literals, or write ${advice}.`;

export const needsCast = (subject: string, name: string, advice: string): string =>
  `${subject} is always ${withArticle(name)}; write ${advice}.`;

export const needsOtherBrand = (subject: string, name: string): string =>
  `${subject} is always ${withArticle(name)}, but the expected type requires more than that; cast it to that type.`;

export const needsDetour = (primitive: string, type: string): string =>
  `This cast is proved, but the compiler allows casts only between related types; write as ${primitive} as ${type}.`;

export const narrowParameter = (subject: string, name: string, passed: string): string =>
  `${subject} must be ${withArticle(name)}, but callers here may pass ${passed}. Accept the wider type, and check the value in the function.`;

export const validButUntyped = (subject: string, name: string): string =>
  `${subject} is a valid ${name}, but does not have that type.`;

export const typeTooWide = (subject: string, name: string, allowed: string): string =>
  `${subject} could not be proved to be a valid ${name}: its type allows ${allowed}.`;

export const typeItEarlier = (name: string): string => `Give it the type ${name} where it is created.`;

export const elementOf = (subject: string): string => `An element of ${inSentence(subject)}`;

export const eachElementOf = (subject: string): string => `Each element of ${inSentence(subject)}`;

export const assignedTo = (subject: string): string => `The value assigned to ${subject}`;

/** For an error that the compiler gives only when implicit types are read as branded ones. */
export const onlyWhenRefined = (message: string): string => `With implicit types enforced: ${message}`;
