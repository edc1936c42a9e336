/** A success on the right or an error on the left, in the shape that fp-ts uses. */
export type Either<L, R> = { readonly _tag: "Left"; readonly left: L } | { readonly _tag: "Right"; readonly right: R };

/** A value, or the error that would have been thrown in its place. */
export type Try<T, E = Error> =
  { readonly _tag: "Success"; readonly value: T } | { readonly _tag: "Failure"; readonly error: E };

/** The result of a check that has no value to return. */
export type Validation<E> = Pass | Fail<E>;

/** A check that passed. */
export type Pass = { readonly _tag: "Pass" };
export const Pass: Pass = /* @__PURE__ */ Object.freeze({ _tag: "Pass" });

/** A check that failed, with the reason. */
export type Fail<E> = { readonly _tag: "Fail"; readonly error: E };
export const Fail = <E>(error: E): Fail<E> => ({ _tag: "Fail", error });
