import type { Every } from "../../result/every.js";
import type { Or } from "../../result/or.js";
import { locate } from "./field-error.js";

/** The text of an error. Its other properties are not printed, because they may contain a secret input. */
function describe(each: unknown): string {
  const [field, error] = locate(each);
  const words = (error as Partial<Error> | undefined)?.message ?? error;
  return (field && `${field}: `) + (typeof words === "string" ? words : "not valid");
}

const aggregate = (errors: Every<unknown>): Error => new AggregateError(errors, errors.map(describe).join("; "));

/** The good value, or throws all the errors at once: as an `AggregateError`, or as `toError(errors)`. */
export function getOrThrow<G, E>(result: Or<G, Every<E>>, toError: (errors: Every<E>) => unknown = aggregate): G {
  if (result?._tag === "Good") return result.value;
  if (!Array.isArray(result?.error)) throw new TypeError("getOrThrow needs an Or whose error is an array");
  throw toError(result.error);
}
