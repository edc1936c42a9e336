import type { Domain } from "../../domain/domain.js";
import type { Format } from "../../parse/format.js";
import type { Issue } from "../../parse/issue.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import type { JsonSchema, JsonSchemaOptions } from "../../types/standard-schema.js";

export type Side = "input" | "output";

/** A field's position in a record, and the options that it inherits from the fields around it. */
export interface Place {
  readonly path: readonly string[];
  readonly locale?: string | undefined;
  readonly format?: Format | undefined;
  readonly json: boolean;
}

/** Names the field at a position, for the start of an error message. */
export const nameOf = ({ path }: Place): string => (path.length ? `The field ${path.join(".")}` : "The field");

/** Reads one field, with the options of its position applied. */
export interface Reader {
  /** Absence is `undefined`. Each issue is a new object, and its path starts below the field. */
  readonly read: (value: unknown) => Or<unknown, Issue | Every<Issue>>;
  /** Whether a value counts as absent, so that the fallback applies. */
  readonly isUnset: (value: unknown) => boolean;
  /** Throws if a fallback is not a value that `read` could give. */
  readonly check: (fallback: unknown) => void;
  readonly jsonSchema: (side: Side, options: JsonSchemaOptions) => JsonSchema;
  /** The user's message for an issue. The keys in its path from index `depth` on are inside this field. */
  readonly message?: ((issue: Issue, depth: number) => string | undefined) | undefined;
  /**
   * Set if the field can be spread over keys such as `db.port`. Tests whether the rest of a key names one of its parts.
   */
  readonly hasPart?: ((name: string) => boolean) | undefined;
  readonly isList?: true;
  readonly structure: Structure;
}

export interface Entry {
  readonly key: string;
  readonly reader: Reader;
  /** Whether to look for its parts under other keys too. */
  readonly isSpread: boolean;
  /**
   * Set for the most common field, a number type without a locale. The record then reads it directly, without the
   * reader.
   */
  readonly domain: Domain | undefined;
}

/** What a reader is made of, from which `compile` writes its code. */
export type Structure =
  | { readonly kind: "number"; readonly domain: Domain; readonly json: boolean; readonly isStrictText: boolean }
  | { readonly kind: "optional"; readonly inner: Reader; readonly fallback: unknown }
  | { readonly kind: "list"; readonly element: Reader }
  | { readonly kind: "record"; readonly entries: readonly Entry[]; readonly json: boolean }
  | { readonly kind: "other" };
