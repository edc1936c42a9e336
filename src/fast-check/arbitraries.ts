import type { Arbitrary } from "fast-check";
import { domainOf } from "../domain/domain.js";
import type { Guard, Numeric } from "../domain/guards.js";
import type { Factories } from "../types/factories.js";
import { around, within } from "./draws.js";
import { edgesOf } from "./edges.js";
import { doubles, integers, lineOf } from "./lines.js";
import { Subset } from "./subset.js";

/** A fast-check arbitrary of a type's valid values. It reaches the type's edges, and shrinks only to valid values. */
export function arbitrary<T extends Numeric>(type: Factories<T>): Arbitrary<T> {
  const domain = domainOf(type, "arbitrary needs a refined type, such as PosInt");
  const { kind, name, requirement, unrefined } = domain;
  const has: Guard = (value) => domain.has(value) && !(kind.integer && Object.is(value, -0));
  return new Subset({
    has,
    edges: edgesOf(domain).filter(has),
    draws: within(domain),
    lineFor: () => lineOf(kind),
    reach: unrefined && kind.integer ? 1000 : 0,
    scarce: `Cannot generate ${name}: almost no value is ${requirement}. Narrow its base type, or build values with map`,
  });
}

/**
 * A fast-check arbitrary of the numbers (bigints, for a Long type) that a type refuses. It reaches the values just
 * outside the type, and shrinks only to invalid values.
 */
export function invalidArbitrary<T extends Numeric>(type: Factories<T>): Arbitrary<T extends bigint ? bigint : number> {
  const domain = domainOf(type, "invalidArbitrary needs a refined type, such as PosInt");
  const { kind, name } = domain;
  const has: Guard = (value) => typeof value === typeof kind.step && !domain.has(value);
  const line = lineOf(kind);
  return new Subset({
    has,
    // Never empty: no type holds NaN, or the bigints beside Long.
    edges: edgesOf(domain).filter(has),
    draws: around(domain),
    lineFor: (value) => (line === integers && !Number.isSafeInteger(value) ? doubles : line),
    reach: 0,
    scarce: `Cannot generate a value that ${name} refuses`,
  });
}
