import type { HasDomain } from "../../domain/domain.js";
import type { Schema } from "../../types/standard-schema.js";

/** A field is any Standard Schema. That includes refined types and all the schemas of this entry point. */
export interface Field {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

/** What `optional`, `list` and `field` give. This name is for hovers and declaration files. */
export interface FieldSchema<Input, Output, JsonInput = Input, Id = never> extends Schema<Input, Output> {
  /** Exists only at compile time: its input type in a JSON record, and the id of the refined type that it wraps. */
  readonly "~field.types"?: { readonly json: JsonInput; readonly id: Id };
}

type Types<F extends Field> = NonNullable<F["~standard"]["types"]>;

/** What a field gives. This name is for hovers and declaration files. */
export type OutputOf<F extends Field> = Types<F>["output"];

type FormInput<F extends Field> = F extends HasDomain ? Types<F>["input"] | number | string : Types<F>["input"];

type JsonInput<F extends Field> = F extends HasDomain
  ? Types<F>["input"] extends bigint
    ? string
    : number
  : "~field.types" extends keyof F
    ? NonNullable<F["~field.types"]>["json" & keyof NonNullable<F["~field.types"]>]
    : Types<F>["input"];

/** What a field takes. Outside JSON, a refined type takes text too. This name is for hovers and declaration files. */
export type InputOf<F extends Field, Json extends boolean = false> = Json extends true ? JsonInput<F> : FormInput<F>;
