import { type Bounds, integerBounds, type Limits, signBounds } from "./bounds.js";
import type { Sign } from "./facts.js";
import type { Guard, Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/**
 * A type's name and limits, in a form that JSON can hold: a Long's limits are strings, and infinite bounds are left
 * out.
 */
export interface Expected extends Limits<number | string> {
  readonly name: string;
}

/** The set of values that a refined type holds. */
export interface Domain {
  readonly name: string;
  readonly kind: Kind;
  /** A user's bounds as they were stated, for messages and JSON Schema. */
  readonly bounds?: Bounds;
  /** The bounds, made inclusive. With `multipleOf`, they may not be valid values themselves. */
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** False if zero is excluded, whatever the bounds are. */
  readonly zero: boolean;
  /** The combined step of the type and its bases. */
  readonly multipleOf?: Numeric | undefined;
  /** Set together with `multipleOf`: the check without the step and without any predicate. */
  readonly unstepped?: Guard | undefined;
  /** A description of the set, to follow the words "must be". */
  readonly requirement: string;
  /** The type's name and limits. All its issues share this object. */
  readonly expected: Expected;
  readonly has: Guard;
  /** Set if `has` includes a user's predicate: the same check without the predicate. */
  readonly unrefined?: Guard;
  /** Set together with `unrefined`: the descriptions of the predicates. */
  readonly description?: string;
}

/** Whether a kind's values are bigints rather than numbers. */
export const isBigint = (kind: Kind): boolean => typeof kind.step === "bigint";

/** Whether a value can be compared with a domain's values: it has their JavaScript type, and is not NaN. */
export const isComparable = ({ kind }: Domain, value: unknown): value is Numeric =>
  isBigint(kind) ? typeof value === "bigint" : typeof value === "number" && !Number.isNaN(value);

/** The bounds that were stated, or else those of a built-in type. */
export const boundsOf = ({ kind, lo, hi, bounds }: Pick<Domain, "kind" | "lo" | "hi" | "bounds">): Bounds =>
  bounds ?? (kind.integer ? integerBounds(lo, hi) : signBounds(lo, hi));

/** The check of a domain's kind, bounds and zero alone. */
export const boundsGuard = ({ kind, lo, hi, zero }: Domain): Guard => kind.guard(lo, hi, zero);

export const requirementOf = (kind: Kind, words: string, zero: boolean): string =>
  kind.noun + words + (zero ? "" : " other than 0");

export function expectedOf(name: string, limits: Limits): Expected {
  const entries = Object.entries(limits)
    .filter(([, limit]) => Number.isFinite(Number(limit)))
    .map(([key, limit]) => [key, typeof limit === "bigint" ? String(limit) : limit]);
  return Object.freeze({ name, ...Object.fromEntries(entries) });
}

/** The domain of a built-in type. */
export function builtInDomain(sign: Sign, kind: Kind): Domain {
  const name = sign + kind.name;
  const origin = isBigint(kind) ? 0n : 0;
  const lo = sign === "Pos" ? kind.step : sign === "PosZ" ? origin : kind.lo;
  const hi = sign === "Neg" ? -kind.step : sign === "NegZ" ? origin : kind.hi;
  const zero = sign !== "NonZero";
  const bounds = boundsOf({ kind, lo, hi });
  return {
    name,
    kind,
    lo,
    hi,
    zero,
    requirement: requirementOf(kind, kind.boundsInWords(bounds), zero),
    expected: expectedOf(name, bounds),
    has: kind.guard(lo, hi, zero),
  };
}

/** The error message for an invalid value. It calls no method of the value, which could be anything. */
export function violationMessage({ name, requirement, lo }: Domain, value: unknown): string {
  const got = typeof value === typeof lo ? value : `${typeof value}, not ${typeof lo}`;
  return `${name} must be ${requirement}, but got ${got}`;
}

/** A companion, which may come from another copy of the package. Always read its domain through `domainOf`. */
export interface HasDomain {
  readonly "~domain": { readonly name: string; readonly has: Guard };
}

/** The domain of a companion. Untyped code may pass anything, and then `complaint` is thrown as a `TypeError`. */
export function domainOf(type: HasDomain, complaint: string): Domain {
  const domain = type?.["~domain"] as (Domain & { readonly rule: string }) | undefined;
  if (!domain) throw new TypeError(complaint);
  // A library may bring an older copy of the package. Its domains keep their description in `rule`, and have no
  // `expected`.
  if (domain.expected) return domain;
  const { rule, ...rest } = domain;
  const description = /, and (.+)/s.exec(rule)?.[1];
  const expected = expectedOf(domain.name, boundsOf(domain));
  return { ...rest, requirement: rule, expected, ...(description && { description }) };
}
