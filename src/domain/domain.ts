import { type Bounds, signBounds } from "./bounds.js";
import type { Sign } from "./facts.js";
import type { Guard, Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The set of values that a refined type holds. */
export interface Domain {
  readonly name: string;
  readonly kind: Kind;
  /** A user's bounds as they were stated, for messages and JSON Schema. */
  readonly bounds?: Bounds;
  /** The closed ends. */
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** False when zero is left out, wherever the ends are. */
  readonly zero: boolean;
  /** The set in words, to follow "must be". */
  readonly requirement: string;
  readonly has: Guard;
  /** Set when a user's predicate is part of `has`: the check without it. */
  readonly unrefined?: Guard;
}

export const boundsOf = ({ kind, lo, hi, bounds }: Domain): Bounds =>
  bounds ?? (kind.integer ? { min: lo, max: hi } : signBounds(lo, hi));

export const requirementOf = (kind: Kind, words: string, zero: boolean): string =>
  kind.noun + words + (zero ? "" : " other than 0");

/** The domain of a built-in type. */
export const builtInDomain = (sign: Sign, kind: Kind): Domain => {
  // The arithmetic is the same for number and bigint; `step - step` is the zero of either.
  const step = kind.step as number;
  const lo = sign === "Pos" ? step : sign === "PosZ" ? step - step : kind.lo;
  const hi = sign === "Neg" ? -step : sign === "NegZ" ? step - step : kind.hi;
  const zero = sign !== "NonZero";
  return {
    name: sign + kind.name,
    kind,
    lo,
    hi,
    zero,
    requirement: requirementOf(kind, kind.boundsInWords(lo, hi), zero),
    has: kind.guard(lo, hi, zero),
  };
};

/** The sentence for a value outside a domain. It calls nothing on the value, which may be anything. */
export const violationMessage = ({ name, requirement, lo }: Domain, value: unknown): string =>
  `${name} must be ${requirement}, but got ${typeof value === typeof lo ? value : `${typeof value}, not ${typeof lo}`}`;

/** The domain of a companion. Untyped code may pass anything, and then gets the complaint as a `TypeError`. */
export function domainOf(type: { readonly "~domain": Domain }, complaint: string): Domain {
  if (!type?.["~domain"]) throw new TypeError(complaint);
  return type["~domain"];
}
