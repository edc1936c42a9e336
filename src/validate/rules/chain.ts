import type { FieldError } from "./field-error.js";
import type { Rule } from "./rule.js";

// Helper types are not exported, so that a consumer's declaration file spells them out and needs no private name.
// Throughout, T is the input, V the value under test, C the context, and F the field that errors go under, if any.

/** A chain whose value is a `V`. As the type of `this`, it makes a predicate on any other type a compile error. */
type On<V> = { readonly "~value": V };

/** An array, a set or a map, whose elements are its values. */
type Collection<Element = unknown> = { values(): Iterable<Element> };
type Sized = string | Collection;
type ElementOf<V> = V extends Collection<infer Element> ? Element : never;

/** A constant, or a function that gives the value at each evaluation. */
type Given<V, T, C> = V | ((input: T, context: C) => V);

/** A refined number is compared with plain ones. */
type Plain<V> = V extends number ? number : V extends bigint ? bigint : V;

/** A refined type that can check a `V`, which must have the same JavaScript type or be `unknown`. */
type RefinedType<V, N = unknown> = {
  readonly isValid: (value: never) => boolean;
  readonly from: (value: unknown extends V ? never : V) => N | undefined;
};
type Test<V, T, C> = ((value: V, input: T, context: C) => boolean) | RefinedType<V>;

/** A refined type without its bare literals, so that two of them intersect in their brands alone. */
type Branded<V> = [NotBare<V>] extends [never] ? V : NotBare<V>;
type NotBare<V> = V extends unknown ? ("~anyvals.bare" extends keyof V ? never : V) : never;

/** An error as it is reported under a field. */
type Under<F extends string, E> = [F] extends [never]
  ? E
  : E extends FieldError<infer Inner, infer Cause>
    ? FieldError<`${F}.${Inner}`, Cause>
    : FieldError<unknown extends E ? F | `${F}.${string}` : F, E>;

interface Predicates<T, V, C, F extends string> {
  /** Exists only at compile time. */
  readonly "~value": V;

  /** Neither `undefined` nor `null`. */
  isDefined(): Chain<T, NonNullable<V>, C, F>;
  /** `undefined` or `null`. */
  isAbsent(): Chain<T, V, C, F>;
  /** Passes a type guard, which narrows the value for the rest of the chain. */
  satisfies<N extends V>(guard: (value: V, input: T, context: C) => value is N): Chain<T, N, C, F>;
  /** Passes a function. */
  satisfies(test: (value: V, input: T, context: C) => boolean): Chain<T, V, C, F>;
  /** Is valid for a refined type, which narrows the value for the rest of the chain. */
  satisfies<N>(type: RefinedType<V, N>): Chain<T, Branded<V> & Branded<N>, C, F>;
  /** By `===`; dates by their time. */
  isEqualTo(other: Given<Plain<V>, T, C>): Chain<T, V, C, F>;
  /** NaN and an invalid date fail this too. */
  isNotEqualTo(other: Given<Plain<V>, T, C>): Chain<T, V, C, F>;
  isOneOf(options: Given<readonly Plain<V>[] | Collection<Plain<V>>, T, C>): Chain<T, V, C, F>;

  isTrue(this: On<boolean>): Chain<T, V, C, F>;
  isFalse(this: On<boolean>): Chain<T, V, C, F>;

  isGreaterThan(this: On<number | bigint>, limit: Given<number | bigint, T, C>): Chain<T, V, C, F>;
  isGreaterThanOrEqualTo(this: On<number | bigint>, limit: Given<number | bigint, T, C>): Chain<T, V, C, F>;
  isLessThan(this: On<number | bigint>, limit: Given<number | bigint, T, C>): Chain<T, V, C, F>;
  isLessThanOrEqualTo(this: On<number | bigint>, limit: Given<number | bigint, T, C>): Chain<T, V, C, F>;

  isAfter(this: On<Date>, limit: Given<Date, T, C>): Chain<T, V, C, F>;
  isAfterOrEqualTo(this: On<Date>, limit: Given<Date, T, C>): Chain<T, V, C, F>;
  isBefore(this: On<Date>, limit: Given<Date, T, C>): Chain<T, V, C, F>;
  isBeforeOrEqualTo(this: On<Date>, limit: Given<Date, T, C>): Chain<T, V, C, F>;

  /** Contains something other than white space. */
  isNotBlank(this: On<string>): Chain<T, V, C, F>;
  /** One or more of 0 to 9, and nothing else. */
  isDigits(this: On<string>): Chain<T, V, C, F>;
  /** Is accepted by `<input type="email">`, has a dot in its domain, and has at most 254 characters. */
  isEmail(this: On<string>): Chain<T, V, C, F>;
  /** Contains a match; use `^` and `$` for the whole text. The expression's `lastIndex` is neither read nor changed. */
  matches(this: On<string>, pattern: RegExp): Chain<T, V, C, F>;
  startsWith(this: On<string>, prefix: Given<string, T, C>): Chain<T, V, C, F>;
  endsWith(this: On<string>, suffix: Given<string, T, C>): Chain<T, V, C, F>;

  isEmpty(this: On<Sized>): Chain<T, V, C, F>;
  isNotEmpty(this: On<Sized>): Chain<T, V, C, F>;
  /** Counts the code points of a string, or the elements of a collection. */
  isLongerThan(this: On<Sized>, length: Given<number, T, C>): Chain<T, V, C, F>;
  isLongerThanOrEqualTo(this: On<Sized>, length: Given<number, T, C>): Chain<T, V, C, F>;
  isShorterThan(this: On<Sized>, length: Given<number, T, C>): Chain<T, V, C, F>;
  isShorterThanOrEqualTo(this: On<Sized>, length: Given<number, T, C>): Chain<T, V, C, F>;
  /** Contains a substring, or an element. */
  contains(this: On<Sized>, part: Given<V extends string ? string : Plain<ElementOf<V>>, T, C>): Chain<T, V, C, F>;

  containsNoDuplicates(this: On<Collection>): Chain<T, V, C, F>;
  /** Every element is valid for a refined type, or passes a function. True for an empty collection. */
  forall(this: On<Collection>, test: Test<ElementOf<V>, T, C>): Chain<T, V, C, F>;
  /** Some element is valid for a refined type, or passes a function. */
  exists(this: On<Collection>, test: Test<ElementOf<V>, T, C>): Chain<T, V, C, F>;
}

/** An unfinished rule on a value `V`, taken from an input `T` in a context `C`. Add a predicate or a sub-rule. */
export interface Subject<T, V, C = unknown, F extends string = never> extends Predicates<T, V, C, F> {
  /** Lets `undefined` and `null` pass; what follows sees only other values. */
  ifDefined(): Subject<T, NonNullable<V>, C, F>;
  /** Applies a rule to the value, and reports that rule's errors. */
  follows<E, D>(rule: Rule<V, E, D, unknown>): Rule<T, Under<F, E>, C & D>;
  /** Applies a rule to each element of an array, and reports all their errors. */
  eachFollows<E, D>(
    this: On<readonly unknown[]>,
    rule: Rule<ElementOf<V>, E, D, unknown>,
  ): Rule<T, Under<`${F}.${number}`, E>, C & D>;
}

/** An unfinished rule with one or more predicates, which run in order until one fails. Finish it with `otherwise`. */
export interface Chain<T, V, C = unknown, F extends string = never> extends Predicates<T, V, C, F> {
  /** Starts an alternative, on what `select` takes from the input and the context. */
  orThat<W, U, D>(select: (input: T & U, context: C & D) => W): Subject<T & U, W, C & D, F>;
  /** Starts an alternative, on a value. */
  orThat<W>(value: W): Subject<T, W, C, F>;
  /** Ends the chain with its one error, made only when the chain fails. */
  otherwise<const E, U, D>(make: (input: T & U, context: C & D) => E): Rule<T & U, Under<F, E>, C & D>;
  /** Ends the chain with its one error. */
  otherwise<const E>(error: E): Rule<T, Under<F, E>, C>;
}
