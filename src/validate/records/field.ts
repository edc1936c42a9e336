import type { HasDomain } from "../../domain/domain.js";
import type { Schema } from "../../types/standard-schema.js";

/** What a field may be: any Standard Schema, which refined types and all of this entry point's schemas are. */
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
  /** For the compiler alone: what it takes in a JSON record, and the id of the refined type that it stands for. */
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
