import type { Every } from "../../result/every.js";

/** An error, with the name of the field that it is about. A nested field's name has dots: `"lines.0.count"`. */
export interface FieldError<out Field extends string = string, out E = string> {
  readonly _tag: "FieldError";
  readonly field: Field;
  readonly error: E;
}

export const isFieldError = (error: unknown): error is FieldError<string, unknown> =>
  (error as Partial<FieldError> | undefined)?._tag === "FieldError";

/** Puts an error under a field, ahead of any field that it already has. */
export const putUnder = (field: string, error: unknown): FieldError<string, unknown> =>
  isFieldError(error) ? { ...error, field: `${field}.${error.field}` } : { _tag: "FieldError", field, error };

/** Splits an error into its field name ("" if it has none) and its content. The field of an `Issue` is its path. */
export function locate(error: unknown): [field: string, error: unknown] {
  if (isFieldError(error)) return [error.field, error.error];
  const path = (error as { readonly path?: unknown } | undefined)?.path;
  return [Array.isArray(path) ? path.map(String).join(".") : "", error];
}

type FieldOf<E> = E extends FieldError<infer Field, unknown> ? Field : "path" extends keyof E ? string : "";
type Unwrapped<E> = E extends FieldError<string, infer Inner> ? Inner : E;

/**
 * The errors of each field, in order; those without a field are under `""`. The object has no prototype,
 * so that a field may have any name.
 */
export function groupByField<E>(errors: Iterable<E>): { readonly [Field in FieldOf<E>]?: Every<Unwrapped<E>> };
export function groupByField(errors: Iterable<unknown>): object {
  const groups: Record<string, unknown[]> = Object.create(null);
  for (const each of errors) {
    const [field, error] = locate(each);
    groups[field] ??= [];
    groups[field].push(error);
  }
  return groups;
}
