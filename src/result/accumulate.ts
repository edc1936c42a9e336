import { force } from "./case.js";
import { type Every, isEvery } from "./every.js";
import { type AnyOr, Bad, type BadOf, type FailOf, Good, type GoodOf, type Or } from "./or.js";
import type { Validation } from "./plain.js";

/** The errors that a `Bad` adds: each element of a non-empty array, else the error itself. */
type Each<B> = B extends Every<infer E> ? E : B extends readonly (infer E)[] ? E | readonly [] : B;
type Errors<O> = Every<Each<BadOf<O>>>;
type Goods<Ors> = { -readonly [K in keyof Ors]: GoodOf<Ors[K]> };

function addErrors(errors: unknown[], bad: Bad<unknown>): void {
  if (bad?._tag !== "Bad") throw new TypeError("Only a Good or a Bad can be accumulated");
  const { error } = bad;
  // One push each: spreading a long array overflows the stack.
  if (Array.isArray(error) && isEvery(error)) for (const each of error) errors.push(each);
  else errors.push(error);
}

/**
 * Checks each element with `f`, and gives all the good values or all the errors.
 * @example
 * ```ts
 * validatedBy(["1", "2"], PosInt.parseString); // => Good([1, 2])
 * ```
 */
export function validatedBy<T, R extends AnyOr>(
  elements: Iterable<T>,
  f: (element: T, index: number) => R,
): Or<GoodOf<R>[], Errors<R>>;
export function validatedBy<T>(elements: Iterable<T>, f: (element: T, index: number) => AnyOr): AnyOr {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let index = 0;
  for (const element of elements) {
    const or = f(element, index++);
    if (or?._tag === "Good") values.push(or.value);
    else addErrors(errors, or);
  }
  return isEvery(errors) ? Bad(errors) : Good(values);
}

const all = (ors: Iterable<AnyOr>): Or<unknown[], unknown> => validatedBy(ors, (or) => or);

/** All the good values, in the shape they came in, or all the errors. */
export function combined<const Ors extends readonly AnyOr[]>(ors: Ors): Or<Goods<Ors>, Errors<Ors[number]>>;
export function combined<O extends AnyOr>(ors: Iterable<O>): Or<GoodOf<O>[], Errors<O>>;
export function combined<Ors extends { readonly [K in keyof Ors]: AnyOr }>(
  ors: Ors & object,
): Or<Goods<Ors>, Errors<Ors[keyof Ors]>>;
export function combined(ors: Iterable<AnyOr> | Record<PropertyKey, AnyOr>): AnyOr {
  if (Symbol.iterator in ors) return all(ors as Iterable<AnyOr>);
  const keys = Reflect.ownKeys(ors).filter((key) => Object.prototype.propertyIsEnumerable.call(ors, key));
  return all(keys.map((key) => ors[key] as AnyOr)).map((values) =>
    Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  );
}

/**
 * Calls the last argument with the good values of the others, or gives all their errors.
 * @example
 * ```ts
 * withGood(PosInt.parseString("3"), PosInt.parseString("4"), (w, h) => w * h); // => Good(12)
 * ```
 */
export function withGood<Ors extends readonly AnyOr[], R>(
  ...args: [...ors: Ors, f: (...values: Goods<Ors>) => R]
): Or<R, Errors<Ors[number]>>;
export function withGood(...args: unknown[]): AnyOr {
  const f = args.pop() as (...values: unknown[]) => unknown;
  return all(args as AnyOr[]).map((values) => f(...values));
}

/** Both good values as a pair, or the errors of both. */
export function zip<A extends AnyOr, B extends AnyOr>(a: A, b: B): Or<[GoodOf<A>, GoodOf<B>], Errors<A | B>>;
export function zip(a: AnyOr, b: AnyOr): AnyOr {
  return all([a, b]);
}

/** Runs every check on a good value, and returns all their errors. A `Bad` keeps its own errors. */
export function when<O extends AnyOr, Verdicts extends readonly Validation<unknown>[]>(
  or: O,
  ...checks: { [K in keyof Verdicts]: (value: GoodOf<O>) => Verdicts[K] }
): Or<GoodOf<O>, Every<Each<BadOf<O>> | FailOf<Verdicts[number]>>>;
export function when(or: AnyOr, ...checks: ((value: unknown) => Validation<unknown>)[]): AnyOr {
  if (or._tag === "Bad") return all([or]);
  return all(checks.map((check) => or.filter(check).accumulating())).map(() => or.value);
}

type Lazy = AnyOr | (() => AnyOr);
type Forced<L> = L extends () => infer O ? O : L;

/** The first `Good`, or all the errors. A function is called only when all before it were bad. */
export function findSuccess<Ors extends Every<Lazy>>(
  ...ors: Ors
): Or<GoodOf<Forced<Ors[number]>>, Errors<Forced<Ors[number]>>>;
export function findSuccess(...ors: Lazy[]): AnyOr {
  const errors: unknown[] = [];
  for (const lazy of ors) {
    const or = force(lazy);
    if (or?._tag === "Good") return or;
    addErrors(errors, or);
  }
  return Bad(errors);
}

/**
 * Joins two good values with `join`. If only one is good, returns that one. If neither is, returns the errors of both.
 */
export function append<A extends AnyOr, B extends AnyOr, R>(
  a: A,
  b: B,
  join: (a: GoodOf<A>, b: GoodOf<B>) => R,
): Or<GoodOf<A | B> | R, Errors<A | B>>;
export function append(a: AnyOr, b: AnyOr, join: (a: unknown, b: unknown) => unknown): AnyOr {
  return a._tag === "Good" && b._tag === "Good" ? Good(join(a.value, b.value)) : findSuccess(a, b);
}
