import type { Issue } from "../parse/issue.js";
import type { Or } from "../result/or.js";

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export type JsonSchemaMaker = (options: JsonSchemaOptions) => JsonSchema;

/** A synchronous Standard Schema that is also a Standard JSON Schema. */
export interface Schema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "anyvals";
    readonly validate: (
      value: unknown,
    ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: {
      readonly input: JsonSchemaMaker;
      readonly output: JsonSchemaMaker;
    };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

const knownTarget = /^(draft-(0?[467]|2019-09|2020-12)|openapi-3\.[012](\.\d+)?)$/;

/** Throws unless the target is a dialect of JSON Schema that we can write. `name` is for the message. */
export function checkTarget(name: string, target: string): void {
  if (!knownTarget.test(target)) throw new Error(`No JSON Schema for ${name} in ${target}: unknown target`);
}

/** Wraps `describe` so that it throws for an unknown target. */
export const jsonSchema =
  (name: string, describe: (target: string) => JsonSchema): JsonSchemaMaker =>
  ({ target }) => {
    checkTarget(name, target);
    return describe(target);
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
