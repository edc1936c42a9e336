import type { Domain } from "../../domain/domain.js";
import type { Format } from "../../parse/format.js";
import type { Issue } from "../../parse/issue.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import type { JsonSchema, JsonSchemaOptions } from "../../types/standard-schema.js";

export type Side = "input" | "output";

/** Where a field stands, and what the fields around it say of how to read it. */
export interface Place {
  readonly path: readonly string[];
  readonly locale?: string | undefined;
  readonly format?: Format | undefined;
  readonly json: boolean;
}

/** The field in a place, to start a sentence. */
export const nameOf = ({ path }: Place): string => (path.length ? `The field ${path.join(".")}` : "The field");

/** A field made ready for one place. */
export interface Reader {
  /** Absence is `undefined`. Each issue is a new object, and its path starts below the field. */
  readonly read: (value: unknown) => Or<unknown, Issue | Every<Issue>>;
  /** Whether a value stands for nothing, and so takes a fallback. */
  readonly isUnset: (value: unknown) => boolean;
  /** Throws if a fallback is not a value that `read` could give. */
  readonly check: (fallback: unknown) => void;
  readonly jsonSchema: (side: Side, options: JsonSchemaOptions) => JsonSchema;
  /** The user's words for an issue. The steps of its path from `depth` on lie below this field. */
  readonly message?: ((issue: Issue, depth: number) => string | undefined) | undefined;
  /** Set if the field may be spread over keys such as `db.port`: whether what follows its own key is a part of it. */
  readonly hasPart?: ((name: string) => boolean) | undefined;
  readonly isList?: true;
  readonly structure: Structure;
}

export interface Entry {
  readonly key: string;
  readonly reader: Reader;
  /** Whether to look for its parts under other keys too. */
  readonly isSpread: boolean;
  /** Set for the commonest field, a type of numbers that reads strict text. The record then needs no reader for it. */
  readonly domain: Domain | undefined;
}

/** What a reader is made of, from which `compile` writes its code. */
export type Structure =
  | { readonly kind: "number"; readonly domain: Domain; readonly json: boolean; readonly isStrictText: boolean }
  | { readonly kind: "optional"; readonly inner: Reader; readonly fallback: unknown }
  | { readonly kind: "list"; readonly element: Reader }
  | { readonly kind: "record"; readonly entries: readonly Entry[]; readonly json: boolean }
  | { readonly kind: "other" };
