import type { Issue } from "../parse/issue.js";
import type { Or } from "../result/or.js";

export type JsonSchema = Record<string, unknown>;
export type JsonSchemaMaker = (options: { readonly target: string }) => JsonSchema;

/** A synchronous Standard Schema that is also a Standard JSON Schema. */
export interface Schema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "anyvals";
    readonly validate: (
      value: unknown,
    ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

/** Gives what `describe` does. Throws if that is nothing, or if the target is no dialect of JSON Schema. */
export const jsonSchema =
  (name: string, describe: (target: string) => JsonSchema | undefined): JsonSchemaMaker =>
  ({ target }) => {
    const described = /^(draft|openapi)-/.test(target) && describe(target);
    if (described) return described;
    throw new Error(`No JSON Schema for ${name} in ${target}`);
  };

export const schema = <Output>(
  read: (value: unknown) => Or<Output, Issue | readonly Issue[]>,
  input: JsonSchemaMaker,
  output: JsonSchemaMaker,
): Schema<unknown, Output> => {
  return {
    "~standard": {
      version: 1,
      vendor: "anyvals",
      validate: (value) =>
        read(value).fold(
          (value) => ({ value }),
          (error) => ({ issues: [error].flat() }),
        ),
      jsonSchema: { input, output },
    },
  };
};
