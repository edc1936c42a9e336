import type { Domain } from "../../domain/domain.js";
import type { Issue } from "../../parse/issue.js";
import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import type { JsonSchema } from "../../types/standard-schema.js";

/** What a field may be: any Standard Schema, which refined types, `fields` and `optional` all are. */
export interface Field {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

type Types<F extends Field> = NonNullable<F["~standard"]["types"]>;

/** What a field gives. This name is for hovers and declaration files. */
export type OutputOf<F extends Field> = Types<F>["output"];

/** What a field takes: a refined type takes text too. This name is for hovers and declaration files. */
export type InputOf<F extends Field> = F extends { readonly "~domain": Domain }
  ? Types<F>["input"] | number | string
  : Types<F>["input"];

export type Side = "input" | "output";

/** A field made ready for one place in a record. */
export interface Reader {
  /** Absence is `undefined`. Paths start below the field. */
  readonly read: (value: unknown) => Or<unknown, Issue | Every<Issue>>;
  /** Throws if a fallback is not a value that `read` could give. */
  readonly check: (fallback: unknown) => void;
  readonly jsonSchema: (side: Side, options: { readonly target: string }) => JsonSchema;
  /** For a record, the keys at every depth, joined by dots. */
  readonly keys?: readonly string[];
  readonly isOptional?: boolean;
}

export interface Entry {
  readonly key: string;
  readonly reader: Reader;
}
