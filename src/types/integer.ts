import { builtInDomain, type Domain } from "../domain/domain.js";
import { neighbour } from "../domain/extent.js";
import type { IntegerKind, Kinds, Sign } from "../domain/facts.js";
import type { Numeric } from "../domain/guards.js";
import { firstInStep } from "../domain/nearest.js";
import { integerClamp } from "./clamp.js";
import type { Companion, Steps } from "./companion.js";
import { digitsSchema } from "./digits-schema.js";
import { companion } from "./factories.js";
import { type Describer, integerSchema } from "./json-schema.js";

/** The arithmetic is typed as number, and is the same for bigint. */
export function steps({ has, kind }: Domain): Steps<number> | undefined {
  // Past 2⁵³, adding one does not give the next integer.
  if (kind.inexact) return undefined;
  // The second step skips zero, for a type that excludes it.
  const by = (step: number) => (value: number) =>
    has(value) ? [value + step, value + step + step].find(has) : undefined;
  return { succ: by(kind.step as number), pred: by(-kind.step as number) };
}

export function multipleSteps(domain: Domain): Steps<Numeric> {
  const toward = (direction: 1 | -1) => (value: Numeric) =>
    domain.has(value) ? firstInStep(domain, neighbour(domain.kind, value, direction), direction) : undefined;
  return { succ: toward(1), pred: toward(-1) };
}

export function integer<S extends Sign, K extends IntegerKind>(
  sign: S,
  kind: Kinds[K] & { name: K },
  describe: Describer = integerSchema,
): Companion<`${S}${K}`> {
  const domain = builtInDomain(sign, kind);
  return companion(
    domain,
    {
      MinValue: domain.lo,
      MaxValue: domain.hi,
      clamp: integerClamp(domain, domain.lo, domain.hi),
      // Integers have no -0.
      negate: (value: Numeric) => (value === 0 ? 0 : -value),
      ...steps(domain),
    },
    describe,
  );
}

/** Separate from `integer`, so that a bundle without a Long does not include the code for its schema. */
export const long = <S extends Sign>(sign: S, kind: Kinds["Long"]): Companion<`${S}Long`> =>
  integer<S, "Long">(sign, kind, digitsSchema);
