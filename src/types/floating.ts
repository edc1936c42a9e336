import { builtInDomain, type Domain } from "../domain/domain.js";
import { precision, storable } from "../domain/extent.js";
import type { FloatingKind, Kinds, Sign } from "../domain/facts.js";
import { saturatedInt, saturatedLong } from "../domain/saturate.js";
import { floatingClamp } from "./clamp.js";
import type { Companion, Questions } from "./companion.js";
import { companion } from "./factories.js";
import { floatingSchema } from "./json-schema.js";

export const questions = (): Questions<number> => ({
  isWhole: Number.isInteger,
  isFinite: Number.isFinite,
  isPosInfinity: (value) => value === Infinity,
  isNegInfinity: (value) => value === -Infinity,
});

/** Selects the constants that are valid in a domain. */
export const held = ({ has }: Domain, constants: Record<string, number>): Record<string, number> =>
  Object.fromEntries(Object.entries(constants).filter(([, value]) => has(value)));

export const infinities = { PositiveInfinity: Infinity, NegativeInfinity: -Infinity };

export const floating = <S extends Sign, K extends FloatingKind>(
  sign: S,
  kind: Kinds[K] & { name: K },
): Companion<`${S}${K}`> => {
  const domain = builtInDomain(sign, kind);
  const { single } = domain.kind;
  const stored = single ? Math.fround : Number;
  return companion(
    domain,
    {
      MinValue: storable(kind, domain.lo as number),
      MaxValue: storable(kind, domain.hi as number),
      ...held(domain, { MinPositiveValue: precision(kind)[0], ...infinities }),
      clamp: floatingClamp(domain),
      negate: (value: number) => -value,
      ceil: Math.ceil,
      floor: Math.floor,
      round: (value: number) => (single ? saturatedInt : saturatedLong)(Math.round(value)),
      plus: (a: number, b: number) => stored(stored(a) + stored(b)),
      ...questions(),
    },
    floatingSchema,
  );
};
