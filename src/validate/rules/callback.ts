export type Callback = (...args: unknown[]) => unknown;

/** The error names only the value's type, because the value may be a secret. */
export const misuseError = (user: string, wanted: string, got: unknown): TypeError =>
  new TypeError(`${user} needs ${wanted}, but got ${got === null ? "null" : typeof got}`);

export function callback(f: unknown, user: string): Callback {
  if (typeof f !== "function") throw misuseError(user, "a function", f);
  return f as Callback;
}

/** Turns an argument into a function of the input and the context, unless it already is one. */
export const selector = (given: unknown): Callback => (typeof given === "function" ? (given as Callback) : () => given);

/**
 * Converts the result of a user's predicate to a boolean. Throws for a promise, which is truthy and would always pass.
 */
export function toVerdict(answer: unknown): boolean {
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === "function")
    throw new TypeError("Rules are synchronous, but a predicate or a condition gave a promise");
  return Boolean(answer);
}
