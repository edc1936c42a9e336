import type { Arbitrary } from "fast-check";
import { type Domain, domainOf } from "../domain/domain.js";
import { neighbour } from "../domain/extent.js";
import type { Guard, Numeric } from "../domain/guards.js";
import { firstInStep } from "../domain/nearest.js";
import type { Factories } from "../types/factories.js";
import { around, within } from "./draws.js";
import { edgesOf } from "./edges.js";
import { doubles, lineOf } from "./lines.js";
import { Subset } from "./subset.js";

/** The integers or multiples after a value, up to the limit of the search for a valid one. */
function* following(domain: Domain, value: Numeric, direction: 1 | -1): Iterable<Numeric> {
  const { kind, lo, hi, multipleOf, unrefined } = domain;
  if (!multipleOf) {
    const reach = unrefined && kind.integer ? 1000 : 0;
    for (let count = 0, next = value; count < reach; count++) {
      next = neighbour(kind, next, direction);
      yield next;
    }
    return;
  }
  // A search that started outside the bounds would always find the least or the greatest value.
  let next = value >= lo && value <= hi ? firstInStep(domain, value, direction) : undefined;
  for (let count = 0; count < 100 && next !== undefined; count++) {
    yield next;
    next = firstInStep(domain, neighbour(kind, next, direction), direction);
  }
}

/** A fast-check arbitrary of a type's valid values. It reaches the type's edges, and shrinks only to valid values. */
export function arbitrary<T extends Numeric>(type: Factories<T>): Arbitrary<T> {
  const domain = domainOf(type, "arbitrary needs a refined type, such as PosInt");
  const { kind, name, requirement } = domain;
  const has: Guard = (value) => domain.has(value) && !(kind.integer && Object.is(value, -0));
  return new Subset({
    has,
    edges: edgesOf(domain).filter(has),
    draws: within(domain),
    lineFor: () => lineOf(kind),
    beside: (value, direction) => following(domain, value, direction),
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
    // This set is never empty: every type rejects NaN, or the bigints just outside Long.
    edges: edgesOf(domain).filter(has),
    draws: around(domain),
    lineFor: (value) => (kind.integer && typeof value === "number" && !Number.isSafeInteger(value) ? doubles : line),
    beside: () => [],
    scarce: `Cannot generate a value that ${name} refuses`,
  });
}
