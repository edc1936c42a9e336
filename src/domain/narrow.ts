import { type Bounds, bounded, type Domain, isInteger } from "./domain.js";
import { precision } from "./extent.js";
import type { Numeric } from "./guards.js";
import type { Kind } from "./kinds.js";

/** The neighbour of `value` in a kind's JavaScript type, above it or below it. Beyond an infinity it is NaN. */
export function neighbour(kind: Kind, value: Numeric, direction: 1 | -1): Numeric {
  if (typeof value === "bigint") return value + BigInt(direction);
  if (isInteger(kind)) return value + direction;
  if (value === 0) return direction * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(Math.sign(value) * direction));
  return view.getFloat64(0) + 0;
}

/** The least and the greatest value, finite where there is one; nothing for an empty domain. Predicates do not count. */
export function ends({ kind, lo, hi, has, unrefined = has }: Domain): [Numeric, Numeric] | undefined {
  const either = (sizes: readonly Numeric[]): Numeric[] => sizes.flatMap((size) => [size, -size]);
  // A domain's ends are its bounds, or the edges of a gap that a bound falls in.
  const edges = isInteger(kind) ? [kind.step] : precision(kind);
  const tiers = [
    [lo, hi, ...either(edges)].filter((value) => value !== Infinity && value !== -Infinity),
    [...either(Object.values(kind.single ?? {})), lo, hi],
  ];
  for (const candidates of tiers) {
    const [first, ...rest] = candidates.filter(unrefined).sort((a, b) => (a < b ? -1 : 1));
    if (first !== undefined) return [first, rest.at(-1) ?? first];
  }
  return undefined;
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
  const whole = !isInteger(kind) || Number.isInteger(Number(bound));
  if (!(inclusive ? unrefined(bound) : whole && (near(bound) || near(end))))
    refuse(name, `${key} ${bound} is outside ${base.name}, which is ${base.rule}`);
  return end;
}

/** The part of `base` within `stated`. Throws when the bounds are malformed or leave nothing. */
export function ranged(name: string, base: Domain, stated: Bounds): Domain {
  checkName(name);
  if (typeof stated !== "object" || stated === null) refuse(name, "its bounds must be an object");
  const { min, above, max, below } = stated;
  if (min !== undefined && above !== undefined) refuse(name, "give min or above, not both");
  if (max !== undefined && below !== undefined) refuse(name, "give max or below, not both");

  let { lo, hi, bounds } = base;
  for (const [key, bound] of Object.entries(stated) as [string, Numeric][]) {
    if (key === "min" || key === "above") {
      lo = closedEnd(name, base, key, bound);
      const { min: _min, above: _above, ...upper } = bounds;
      bounds = { ...upper, [key]: bound };
    } else if (key === "max" || key === "below") {
      hi = closedEnd(name, base, key, bound);
      const { max: _max, below: _below, ...lower } = bounds;
      bounds = { ...lower, [key]: bound };
    } else refuse(name, `"${key}" is no bound; use min, max, above or below`);
  }

  const range = bounded(name, base.kind, bounds, lo, hi, base.zero);
  if (!ends(range)) refuse(name, `the range is empty; nothing is ${range.rule}`);
  if (!base.unrefined) return range;
  // The base's rule is its range in words, then its predicates' descriptions.
  return withPredicate(range, base.has, base.rule.slice(base.rule.indexOf(",")));
}

function withPredicate(base: Domain, test: (value: never) => boolean, words: string): Domain {
  const { has, unrefined = has } = base;
  return { ...base, unrefined, rule: base.rule + words, has: (value) => has(value) && Boolean(test(value as never)) };
}

/** The part of `base` that passes `test`, which sees only values of `base`. */
export function refined(name: string, base: Domain, test: (value: never) => boolean, description: string): Domain {
  checkName(name);
  if (typeof test !== "function") refuse(name, "its predicate must be a function");
  if (typeof description !== "string" || !description) refuse(name, 'it needs a description, such as "an even number"');
  return { ...withPredicate(base, test, `, and ${description}`), name };
}
