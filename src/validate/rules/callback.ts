export type Callback = (...args: unknown[]) => unknown;

/** It names the type alone: the value may be a secret. */
export const misuseError = (user: string, wanted: string, got: unknown): TypeError =>
  new TypeError(`${user} needs ${wanted}, but got ${got === null ? "null" : typeof got}`);

export function callback(f: unknown, user: string): Callback {
  if (typeof f !== "function") throw misuseError(user, "a function", f);
  return f as Callback;
}

/** An argument that is a constant, or a function of the input and the context, as such a function. */
export const selector = (given: unknown): Callback => (typeof given === "function" ? (given as Callback) : () => given);

/** A user's answer to a yes-or-no question. A promise is truthy, and would let everything pass. */
export function toVerdict(answer: unknown): boolean {
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === "function")
    throw new TypeError("Rules are synchronous, but a predicate or a condition gave a promise");
  return Boolean(answer);
}
