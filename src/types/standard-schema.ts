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

const forKnownTargets =
  (make: JsonSchemaMaker): JsonSchemaMaker =>
  (options) => {
    if (!/^(draft-(07|2020-12)|openapi-3\.0)$/.test(options.target))
      throw new Error(`No JSON Schema for ${options.target}`);
    return make(options);
  };

export function schema<Output>(
  read: (value: unknown) => Or<Output, Issue | readonly Issue[]>,
  input: JsonSchemaMaker,
  output: JsonSchemaMaker,
): Schema<unknown, Output> {
  return {
    "~standard": {
      version: 1,
      vendor: "anyvals",
      validate: (value) => {
        const result = read(value);
        return result.isGood ? { value: result.value } : { issues: [result.error].flat() };
      },
      jsonSchema: { input: forKnownTargets(input), output: forKnownTargets(output) },
    },
  };
}
