import { builtInDomain, type Domain } from "../domain/domain.js";
import type { IntegerKind, Kinds, Sign } from "../domain/facts.js";
import type { Companion } from "./companion.js";
import { companion } from "./factories.js";
import { integerSchema } from "./json-schema.js";

export interface Steps<T> {
  /** The next valid value, or `undefined` past the end. */
  readonly succ: (value: T) => T | undefined;
  /** The previous valid value, or `undefined` past the end. */
  readonly pred: (value: T) => T | undefined;
}

// The arithmetic in this file is typed as number, and is the same for bigint.

export const steps = ({ has, kind }: Domain): Steps<number> => {
  // The second step is for a type without zero.
  const by = (step: number) => (value: number) =>
    has(value) ? [value + step, value + step + step].find(has) : undefined;
  return { succ: by(kind.step as number), pred: by(-kind.step as number) };
};

export const integer = <S extends Sign, K extends IntegerKind>(
  sign: S,
  kind: Kinds[K] & { name: K },
): Companion<`${S}${K}`> => {
  const domain = builtInDomain(sign, kind);
  return companion(
    domain,
    {
      MinValue: domain.lo,
      MaxValue: domain.hi,
      // Unlike -value, this never gives -0.
      negate: (value: number) => value - value - value,
      ...steps(domain),
    },
    integerSchema,
  );
};
