import type { Sign } from "./facts.js";
import type { Guard, Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The ends of a range. `min` and `max` are inclusive, `above` and `below` exclusive. */
export interface Bounds<N extends Numeric = Numeric> {
  readonly min?: N;
  readonly above?: N;
  readonly max?: N;
  readonly below?: N;
}

/** The set of values that a refined type holds. */
export interface Domain {
  readonly name: string;
  readonly kind: Kind;
  /** The bounds as they were stated, for messages and JSON Schema. */
  readonly bounds: Bounds;
  /** The same bounds as closed ends. */
  readonly lo: Numeric;
  readonly hi: Numeric;
  /** False when zero is left out, wherever the ends are. */
  readonly zero: boolean;
  /** The set in words, to follow "must be". */
  readonly rule: string;
  readonly has: Guard;
  /** Set when a user's predicate is part of `has`: the check without it. */
  readonly unrefined?: Guard;
}

export const isInteger = (kind: Kind): boolean => kind.step >= 1;

/** `Rule` in literal.ts says the same in types. */
function describe(kind: Kind, { min, above, max, below }: Bounds, zero: boolean): string {
  const clause = (word: string, open?: Numeric, closed?: Numeric): string[] =>
    (open ?? closed) === undefined ? [] : [` ${word} than ${open ?? `or equal to ${closed}`}`];
  const ends =
    min !== undefined && max !== undefined
      ? ` from ${min} to ${max}`
      : [...clause("greater", above, min), ...clause("less", below, max)].join(" and");
  return kind.noun + ends + (zero ? "" : " other than 0");
}

export function bounded(name: string, kind: Kind, bounds: Bounds, lo: Numeric, hi: Numeric, zero: boolean): Domain {
  return { name, kind, bounds, lo, hi, zero, rule: describe(kind, bounds, zero), has: kind.guard(lo, hi, zero) };
}

/** The domain of a built-in type. */
export function signed(sign: Sign, kind: Kind): Domain {
  // The arithmetic is the same for number and bigint; `step - step` is the zero of either.
  const step = kind.step as number;
  const lo = sign === "Pos" ? step : sign === "PosZ" ? step - step : kind.lo;
  const hi = sign === "Neg" ? -step : sign === "NegZ" ? step - step : kind.hi;
  const bounds = isInteger(kind)
    ? { min: lo, max: hi }
    : ({ Pos: { above: 0 }, PosZ: { min: 0 }, Neg: { below: 0 }, NegZ: { max: 0 } }[sign as "Pos"] ?? {});
  return bounded(sign + kind.name, kind, bounds, lo, hi, sign !== "NonZero");
}

/** The sentence for a value outside a domain. It calls nothing on the value, which may be anything. */
export function broken({ name, rule, kind }: Domain, value: unknown): string {
  const type = typeof kind.step;
  return `${name} must be ${rule}, but got ${typeof value === type ? value : `${typeof value} instead of ${type}`}`;
}
