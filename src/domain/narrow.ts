import { type Bounds, inWords } from "./bounds.js";
import { boundsOf, type Domain, requirementOf } from "./domain.js";
import { mirrored, precision } from "./extent.js";
import type { Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The neighbour of `value` in a kind's JavaScript type, above it or below it. Beyond an infinity it is NaN. */
export function neighbour(kind: Kind, value: Numeric, direction: 1 | -1): Numeric {
  if (typeof value === "bigint") return value + BigInt(direction);
  if (kind.integer) return value + direction;
  if (value === 0) return direction * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(Math.sign(value) * direction));
  return view.getFloat64(0) + 0;
}

/** The least and the greatest value, finite where there is one; nothing for an empty domain. Predicates do not count. */
export function ends({ kind, lo, hi, has, unrefined = has }: Domain): [Numeric, Numeric] | undefined {
  // A domain's ends are its bounds, or the edges of a gap that a bound falls in. Zero is listed once, never as -0.
  const edges = mirrored(kind.integer ? [kind.step] : precision(kind));
  const held = [0, 0n, ...[lo, hi, ...edges].filter(Boolean)].filter(unrefined).sort((a, b) => (a < b ? -1 : 1));
  const finite = held.filter((value) => Number.isFinite(Number(value)));
  const [first, ...rest] = finite.length ? finite : held;
  return first === undefined ? undefined : [first, rest.at(-1) ?? first];
}

function refuse(name: string, cause: string): never {
  throw new RangeError(`Cannot define ${name}: ${cause}`);
}

function checkName(name: string): void {
  // A name is part of a type's id, where "[" ends it.
  if (typeof name !== "string" || !/^[^[]+$/.test(name))
    refuse("a type", 'its name must be a non-empty string without "["');
}

/** The closed end that one bound gives. */
function closedEnd(name: string, base: Domain, key: string, bound: Numeric): Numeric {
  const { kind, lo, hi, has, unrefined = has } = base;
  const type = typeof kind.step;
  if (typeof bound !== type) refuse(name, `${key} must be a ${type}, but got ${typeof bound}`);
  if (Number.isNaN(bound)) refuse(name, `${key} is NaN`);
  const inclusive = key === "min" || key === "max";
  const end = inclusive ? bound : neighbour(kind, bound, key === "above" ? 1 : -1);
  // An exclusive bound may sit just outside the base, as 0 does for PosInt.
  const near = (value: Numeric): boolean => value >= lo && value <= hi;
  const whole = !kind.integer || Number.isInteger(Number(bound));
  if (!(inclusive ? unrefined(bound) : whole && (near(bound) || near(end))))
    refuse(name, `${key} ${bound} is outside ${base.name}, which is ${base.requirement}`);
  return end;
}

/** The part of `base` within `stated`. Throws when the bounds are malformed or leave nothing. */
export function rangeDomain(name: string, base: Domain, stated: Bounds): Domain {
  checkName(name);
  if (typeof stated !== "object" || stated === null) refuse(name, "its bounds must be an object");
  const stray = Object.keys(stated).find((key) => !["min", "above", "max", "below"].includes(key));
  if (stray !== undefined) refuse(name, `"${stray}" is no bound; use min, max, above or below`);

  /** One side's closed end and its bound: the stated one, else the base's. */
  const side = (inherited: Numeric, ...keys: (keyof Bounds)[]): [Numeric, Bounds] => {
    const source = keys.some((key) => key in stated) ? stated : boundsOf(base);
    const [key, other] = keys.filter((key) => key in source);
    if (other) refuse(name, `give ${key} or ${other}, not both`);
    if (!key) return [inherited, {}];
    const bound = source[key] as Numeric;
    return [closedEnd(name, base, key, bound), { [key]: bound }];
  };
  const [lo, lower] = side(base.lo, "min", "above");
  const [hi, upper] = side(base.hi, "max", "below");
  const bounds = { ...lower, ...upper };
  const { kind, zero } = base;
  const range = {
    name,
    kind,
    lo,
    hi,
    zero,
    requirement: requirementOf(kind, inWords(bounds), zero),
    has: kind.guard(lo, hi, zero),
    bounds,
  };
  if (!ends(range)) refuse(name, `the range is empty; nothing is ${range.requirement}`);
  if (!base.unrefined) return range;
  // The base's requirement is its range in words, then its predicates' descriptions.
  return withPredicate(range, base.has, base.requirement.slice(base.requirement.indexOf(",")));
}

function withPredicate(base: Domain, test: (value: never) => boolean, words: string): Domain {
  const { has, unrefined = has } = base;
  return {
    ...base,
    unrefined,
    requirement: base.requirement + words,
    has: (value) => has(value) && Boolean(test(value as never)),
  };
}

/** The part of `base` that passes `test`, which sees only values of `base`. */
export function predicateDomain(
  name: string,
  base: Domain,
  test: (value: never) => boolean,
  description: string,
): Domain {
  checkName(name);
  if (typeof test !== "function") refuse(name, "its predicate must be a function");
  if (typeof description !== "string" || !description) refuse(name, 'it needs a description, such as "an even number"');
  return { ...withPredicate(base, test, `, and ${description}`), name };
}
