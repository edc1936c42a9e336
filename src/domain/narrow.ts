import { type Bounds, inWords, type Limits } from "./bounds.js";
import { boundsGuard, boundsOf, type Domain, expectedOf, requirementOf } from "./domain.js";
import { mirrored, neighbour, precision } from "./extent.js";
import type { Numeric } from "./guards.js";
import { commonStep, multipleTest } from "./multiples.js";
import { firstInStep } from "./nearest.js";

/**
 * The least and the greatest value, preferring finite ones, or `undefined` for an empty domain. Predicates are ignored.
 */
export function ends(domain: Domain): [Numeric, Numeric] | undefined {
  const { kind, lo, hi, multipleOf } = domain;
  if (multipleOf) {
    const least = firstInStep(domain, lo, 1);
    return least === undefined ? undefined : [least, firstInStep(domain, hi, -1) ?? least];
  }
  // A domain's ends are its bounds, or the edges of a gap that a bound falls in. Zero is listed once, never as -0.
  const edges = mirrored(kind.integer ? [kind.step] : precision(kind));
  const candidates = [0, 0n, ...[lo, hi, ...edges].filter(Boolean)];
  const held = candidates.filter(boundsGuard(domain)).sort((a, b) => (a < b ? -1 : 1));
  const finite = held.filter((value) => Number.isFinite(Number(value)));
  const [first, ...rest] = finite.length ? finite : held;
  return first === undefined ? undefined : [first, rest.at(-1) ?? first];
}

function refuse(name: string, cause: string): never {
  throw new RangeError(`Cannot define ${name}: ${cause}`);
}

function checkName(name: string): void {
  // A name is part of a type's id, in which "[" marks the end of the name.
  if (typeof name !== "string" || !/^[^[]+$/.test(name))
    refuse("a type", 'its name must be a non-empty string without "["');
}

function checkLimit(name: string, { kind }: Domain, key: string, limit: unknown): void {
  const type = typeof kind.step;
  if (typeof limit !== type) refuse(name, `${key} must be a ${type}, but got ${typeof limit}`);
  if (Number.isNaN(limit)) refuse(name, `${key} is NaN`);
}

/** Converts one bound to an inclusive one. */
function closedEnd(name: string, base: Domain, key: string, bound: Numeric): Numeric {
  const { kind, lo, hi } = base;
  checkLimit(name, base, key, bound);
  const inclusive = key === "min" || key === "max";
  const end = inclusive ? bound : neighbour(kind, bound, key === "above" ? 1 : -1);
  // An exclusive bound may sit just outside the base, as 0 does for PosInt.
  const near = (value: Numeric): boolean => value >= lo && value <= hi;
  const whole = !kind.integer || Number.isInteger(Number(bound));
  if (!(inclusive ? boundsGuard(base)(bound) : whole && (near(bound) || near(end))))
    refuse(name, `${key} ${bound} is outside ${base.name}, which is ${base.requirement}`);
  return end;
}

/** Combines a stated step with the step of the base. */
function joinedStep(name: string, base: Domain, step: Numeric): Numeric {
  const { kind, multipleOf } = base;
  checkLimit(name, base, "multipleOf", step);
  if (step <= 0 || step === Infinity) refuse(name, `multipleOf must be finite and greater than 0, but got ${step}`);
  if (kind.integer && Number(step) % 1) refuse(name, `multipleOf must be whole for ${base.name}, but got ${step}`);
  if (!multipleOf) return step;
  return (
    commonStep(step, multipleOf) ??
    refuse(name, `no number is the common step of multipleOf ${step} and ${base.name}'s ${multipleOf}`)
  );
}

const limitKeys = ["min", "above", "max", "below", "multipleOf"];

/** The part of `base` within `stated`. Throws if the limits are malformed or the result is empty. */
export function rangeDomain(name: string, base: Domain, stated: Limits): Domain {
  checkName(name);
  if (typeof stated !== "object" || stated === null) refuse(name, "its bounds must be an object");
  const stray = Object.keys(stated).find((key) => !limitKeys.includes(key));
  if (stray !== undefined) refuse(name, `"${stray}" is no bound; use min, max, above, below or multipleOf`);

  /** The bound on one side, both as stated and made inclusive. It is inherited from the base if none is stated. */
  const side = (inherited: Numeric, ...keys: (keyof Bounds)[]): [Numeric, Bounds] => {
    const source = keys.some((key) => key in stated) ? stated : boundsOf(base);
    const [key, other] = keys.filter((key) => key in source);
    if (other) refuse(name, `give ${key} or ${other}, not both`);
    if (!key) return [inherited, {}];
    // A bound of -0 is 0.
    const bound = source[key] === 0 ? 0 : (source[key] as Numeric);
    return [closedEnd(name, base, key, bound), { [key]: bound }];
  };
  const [lo, lower] = side(base.lo, "min", "above");
  const [hi, upper] = side(base.hi, "max", "below");
  const bounds = { ...lower, ...upper };
  const { kind, zero } = base;
  const multipleOf = "multipleOf" in stated ? joinedStep(name, base, stated.multipleOf as Numeric) : base.multipleOf;
  const isWithin = kind.guard(lo, hi, zero);
  const isMultiple = multipleOf && multipleTest(multipleOf);
  const range: Domain = {
    name,
    kind,
    lo,
    hi,
    zero,
    requirement:
      requirementOf(kind, inWords(bounds), zero) + (multipleOf ? ` that is a multiple of ${multipleOf}` : ""),
    expected: expectedOf(name, multipleOf ? { ...bounds, multipleOf } : bounds),
    has: isMultiple ? (value) => isWithin(value) && isMultiple(value as Numeric) : isWithin,
    bounds,
    multipleOf,
    unstepped: isMultiple ? isWithin : undefined,
  };
  if (!ends(range)) refuse(name, `the range is empty; nothing is ${range.requirement}`);
  return base.description ? withPredicate(range, base.has, base.description) : range;
}

function withPredicate(base: Domain, test: (value: never) => boolean, description: string): Domain {
  const { has, unrefined = has } = base;
  return {
    ...base,
    unrefined,
    description: base.description ? `${base.description}, and ${description}` : description,
    requirement: `${base.requirement}, and ${description}`,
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
  return { ...withPredicate(base, test, description), name, expected: Object.freeze({ ...base.expected, name }) };
}
