import { notationsOf } from "../../parse/notation.js";
import type { FieldDefinition } from "./definition.js";

type Options = Omit<FieldDefinition, "type"> & { readonly separator?: string };

const typeOfOption: Record<string, string> = {
  description: "string",
  json: "boolean",
  message: "function",
  separator: "string",
};

/** Throws for an option that is unknown or malformed, even if no field would use it. */
export function checkOptions(owner: string, options: Options, known: readonly string[]): void {
  const example = owner === "list" ? '{ separator: "," }' : '{ locale: "de-DE" }';
  const subject = known.length === 1 ? `option of ${owner} is` : `options of ${owner} are`;
  if (typeof options !== "object" || !options || Object.keys(options).some((name) => !known.includes(name)))
    throw new TypeError(`The only ${subject} ${known.join(", ")}, as in ${example}`);
  for (const [name, value] of Object.entries(options)) {
    const type = typeOfOption[name];
    if (type && value !== undefined && typeof value !== type)
      throw new TypeError(`The ${name} option of ${owner} must be a ${type}, but got ${typeof value}`);
  }
  // The format's locale may come later from a record. Any locale will do for validating the format.
  const { format, locale = format === undefined ? undefined : "en" } = options;
  if (locale !== undefined) notationsOf(locale, format);
}
