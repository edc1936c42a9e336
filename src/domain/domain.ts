import { type Bounds, integerBounds, type Limits, signBounds } from "./bounds.js";
import type { Sign } from "./facts.js";
import type { Guard, Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** A type's name and limits, fit for JSON: a Long's are decimal strings, and an infinite bound is left out. */
export interface Expected extends Limits<number | string> {
  readonly name: string;
}

/** The set of values that a refined type holds. */
export interface Domain {
  readonly name: string;
  readonly kind: Kind;
  /** A user's bounds as they were stated, for messages and JSON Schema. */
  readonly bounds?: Bounds;
  /** The bounds as closed ends. With `multipleOf` they need not be values themselves. */
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** False when zero is left out, wherever the ends are. */
  readonly zero: boolean;
  /** The step that the type and its bases make together. */
  readonly multipleOf?: Numeric | undefined;
  /** Set with `multipleOf`: the check without the step, or any predicate. */
  readonly unstepped?: Guard | undefined;
  /** The set in words, to follow "must be". */
  readonly requirement: string;
  /** The set as data, which all of its issues share. */
  readonly expected: Expected;
  readonly has: Guard;
  /** Set when a user's predicate is part of `has`: the check without it. */
  readonly unrefined?: Guard;
  /** Set with `unrefined`: the predicates in words. */
  readonly description?: string;
}

/** Whether a kind's values are bigints. The others' are numbers. */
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

/** The sentence for a value outside a domain. It calls nothing on the value, which may be anything. */
export function violationMessage({ name, requirement, lo }: Domain, value: unknown): string {
  const got = typeof value === typeof lo ? value : `${typeof value}, not ${typeof lo}`;
  return `${name} must be ${requirement}, but got ${got}`;
}

/** A companion, made by any copy of the package. Read its domain with `domainOf` alone. */
export interface HasDomain {
  readonly "~domain": { readonly name: string; readonly has: Guard };
}

/** The domain of a companion. Untyped code may pass anything, and then `complaint` is thrown as a `TypeError`. */
export function domainOf(type: HasDomain, complaint: string): Domain {
  const domain = type?.["~domain"] as (Domain & { readonly rule: string }) | undefined;
  if (!domain) throw new TypeError(complaint);
  // A library may bring an older copy of the package, whose domains have their words in `rule`, and no `expected`.
  if (domain.expected) return domain;
  const { rule, ...rest } = domain;
  const description = /, and (.+)/s.exec(rule)?.[1];
  const expected = expectedOf(domain.name, boundsOf(domain));
  return { ...rest, requirement: rule, expected, ...(description && { description }) };
}
