import { type Domain, type HasDomain, isBigint, violationMessage } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import type { Issue } from "../parse/issue.js";
import { readEntry, readText } from "../parse/text.js";
import { readValue } from "../parse/value.js";
import { force } from "../result/case.js";
import { Bad, Good, type Or } from "../result/or.js";
import { type Either, Fail, Pass, type Try, type Validation } from "../result/plain.js";
import type { TypeGuard } from "../type-level/brand.js";
import { AssertionError } from "./assertion-error.js";
import type { Describer } from "./json-schema.js";
import { jsonSchema, type Schema, schema } from "./standard-schema.js";

/** The members that every companion has, built-in or user-defined. Accept it to write code for any refined type. */
export interface Factories<T extends Numeric, N = T extends bigint ? bigint : number> extends Schema<N, T> {
  /**
   * Whether a value of any JavaScript type is valid. It is a type guard.
   * @example
   * ```ts
   * [3, 0, 1.5].filter(PosInt.isValid); // => [3]
   * ```
   */
  readonly isValid: TypeGuard<T>;
  /**
   * Returns the value if it is valid, and `undefined` otherwise.
   * @example
   * ```ts
   * PosInt.from(5); // => 5
   * PosInt.from(0) ?? PosInt(20); // => 20
   * ```
   */
  readonly from: (value: N | null | undefined) => T | undefined;
  /**
   * Returns the value if it is valid, and throws an `AssertionError` otherwise.
   * @example
   * ```ts
   * PosInt.ensuringValid(Number("5")); // => 5
   * ```
   */
  readonly ensuringValid: { (value: N): T; readonly "~anyvals.ensures"?: T };
  /** Returns a `Success` of the value, or a `Failure` of the error that `ensuringValid` would throw. */
  readonly tryingValid: (value: N) => Try<T>;
  /**
   * Returns `Good(value)` if the value is valid, and `Bad(f(value))` otherwise.
   * @example
   * ```ts
   * PosInt.goodOrElse(0, () => "Order at least one"); // => Bad("Order at least one")
   * ```
   */
  readonly goodOrElse: <B>(value: N, f: (value: N) => B) => Or<T, B>;
  /** Returns a `Right` of the value if it is valid, and a `Left` of `f(value)` otherwise. */
  readonly rightOrElse: <L>(value: N, f: (value: N) => L) => Either<L, T>;
  /** Returns `Pass` if the value is valid, and `Fail(f(value))` otherwise. */
  readonly passOrElse: <E>(value: N, f: (value: N) => E) => Validation<E>;
  /**
   * Reads the whole text as one decimal number. Returns a `Good` of the value or a `Bad` of an issue, and never throws.
   * @example
   * ```ts
   * PosInt.parseString(" 42 "); // => Good(42)
   * PosInt.parseString("12px").valueOr((issue) => issue.code); // => "syntax"
   * ```
   */
  readonly parseString: (text: string | null | undefined) => Or<T, Issue>;
  /**
   * `parseString` as a Standard Schema, for environment, form and query libraries.
   * @example
   * ```ts
   * PosInt.text["~standard"].validate("42"); // => { value: 42 }
   * ```
   */
  readonly text: Schema<string, T>;
  /** The lesser of two values. */
  readonly min: (a: T, b: T) => T;
  /** The greater of two values. */
  readonly max: (a: T, b: T) => T;
  /**
   * Returns -1, 0 or 1, for use with `sort`.
   * @example
   * ```ts
   * [PosInt(10), PosInt(9)].sort(PosInt.compare); // => [9, 10]
   * ```
   */
  readonly compare: (a: T, b: T) => number;
  /** Prints the value as the call that makes it, such as `PosInt(42)`. */
  readonly show: (value: T) => string;
  /** For this package's other entry points; not part of the public API. */
  readonly "~domain": HasDomain["~domain"];
}

type OnInvalid = (value: unknown) => unknown;

/**
 * Makes a companion: the literal call, with the factories and `members` on it. This is the only place where values
 * get a brand, through the caller's choice of `Companion`. That is safe because every value returned has passed `has`.
 */
export function companion<Companion>(domain: Domain, members: Record<string, unknown>, describe: Describer): Companion {
  const { has, name } = domain;
  const failure = (value: unknown): Error => new AssertionError(violationMessage(domain, value));
  const ensuringValid = (value: unknown): unknown => {
    if (has(value)) return value;
    throw failure(value);
  };
  const goodOrElse = (value: unknown, f: OnInvalid): Or<unknown, unknown> => (has(value) ? Good(value) : Bad(f(value)));
  const json = jsonSchema(name, (target) => describe(domain, target));
  // The rest are assigned one by one: past 15 members, Object.assign turns the function into a hash table, and
  // V8 then inlines none of them.
  const self: Record<string, unknown> = Object.assign((value: unknown) => ensuringValid(value), members);
  self["~standard"] = schema((value) => readValue(domain, value, value), json, json)["~standard"];
  self.text = {
    ...schema(
      (text) => readEntry(domain, text),
      jsonSchema(name, () => ({ type: "string" })),
      json,
    ),
    "~text": domain,
  };
  self.parseString = (text: unknown) => readText(domain, text);
  self.isValid = has;
  self.from = (value: unknown) => (has(value) ? value : undefined);
  self.fromOrElse = (value: unknown, fallback: unknown) => (has(value) ? value : ensuringValid(force(fallback)));
  self.ensuringValid = ensuringValid;
  self.tryingValid = (value: unknown) => goodOrElse(value, failure).toTry();
  self.goodOrElse = goodOrElse;
  self.rightOrElse = (value: unknown, f: OnInvalid) => goodOrElse(value, f).toEither();
  self.passOrElse = (value: unknown, f: OnInvalid) => (has(value) ? Pass : Fail(f(value)));
  self.min = (a: Numeric, b: Numeric) => (b < a ? b : a);
  self.max = (a: Numeric, b: Numeric) => (b > a ? b : a);
  self.compare = (a: Numeric, b: Numeric) => (b < a ? 1 : b > a ? -1 : 0);
  self.show = (value: Numeric) => `${name}(${value}${isBigint(domain.kind) ? "n" : ""})`;
  // A library may bring an older copy of the package, which looks for the words in `rule`.
  // A spread would give each type a hidden class of its own in V8, which makes a record's errors 1.6 times as slow.
  self["~domain"] = Object.assign({}, domain, { rule: domain.requirement });
  return self as Companion;
}
