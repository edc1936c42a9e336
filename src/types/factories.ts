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

/** What every companion has, built-in or a user's. Take one of these to write code over any refined type. */
export interface Factories<T extends Numeric, N = T extends bigint ? bigint : number> extends Schema<N, T> {
  /** Whether a value of any JavaScript type is valid. */
  readonly isValid: TypeGuard<T>;
  /** The value if it is valid, else `undefined`. */
  readonly from: (value: N | null | undefined) => T | undefined;
  /** The value if it is valid, else throws an `AssertionError`. */
  readonly ensuringValid: { (value: N): T; readonly "~anyvals.ensures"?: T };
  /** The value if it is valid, else the `AssertionError` that `ensuringValid` would throw. */
  readonly tryingValid: (value: N) => Try<T>;
  /** A `Good`, or a `Bad` of what `f` makes of the invalid value. */
  readonly goodOrElse: <B>(value: N, f: (value: N) => B) => Or<T, B>;
  /** A `Right`, or a `Left` of what `f` makes of the invalid value. */
  readonly rightOrElse: <L>(value: N, f: (value: N) => L) => Either<L, T>;
  /** `Pass`, or a `Fail` of what `f` makes of the invalid value. */
  readonly passOrElse: <E>(value: N, f: (value: N) => E) => Validation<E>;
  /** Reads number text strictly, and exactly for integers. It never throws. */
  readonly parseString: (text: string | null | undefined) => Or<T, Issue>;
  /** `parseString` as a Standard Schema, for environment, form and query libraries. */
  readonly text: Schema<string, T>;
  readonly min: (a: T, b: T) => T;
  readonly max: (a: T, b: T) => T;
  /** -1, 0 or 1, as `Array.sort` wants. */
  readonly compare: (a: T, b: T) => number;
  /** The value as the call that makes it: `PosInt(42)`. */
  readonly show: (value: T) => string;
  /** For this package's other entry points; not part of the public API. */
  readonly "~domain": HasDomain["~domain"];
}

type OnInvalid = (value: unknown) => unknown;

/**
 * Makes a companion: the literal call with the factories and `members` on it. Brands are minted here alone,
 * by the caller's choice of `Companion`; that is safe because every value returned has passed `has`.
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
