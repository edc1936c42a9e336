// The JSON numbers of a domain, exactly. There is no schema for a bigint, which is not JSON, nor for a predicate.
import { boundsOf, type Domain } from "../domain/domain.js";
import type { JsonSchema } from "./standard-schema.js";

export type Describer = (domain: Domain, target: string) => JsonSchema | undefined;

export const integerSchema: Describer = ({ kind, lo, hi, zero }) =>
  kind.exact ? undefined : { type: "integer", minimum: lo, maximum: hi, ...(!zero && { not: { enum: [0] } }) };

export const floatingSchema: Describer = (domain, target) => {
  const { kind, lo, hi, zero } = domain;
  const { above, below, min, max } = boundsOf(domain);
  const { single } = kind;
  // Older dialects have no numeric exclusive bounds; the closed end next to one says the same in all.
  const open = /^draft-(07|20)/.test(target);
  const end = (word: string, exclusive: unknown, inclusive: unknown, closed: unknown): object | false =>
    Number.isFinite(exclusive ?? inclusive) &&
    (open && exclusive !== undefined ? { [`exclusiveM${word}`]: exclusive } : { [`m${word}`]: closed });
  return {
    type: "number",
    ...end("inimum", above, min, lo),
    ...end("aximum", below, max, hi),
    ...(!zero && { not: { enum: [0] } }),
    ...(single && { anyOf: [{ enum: [0] }, { ...single }, { minimum: -single.maximum, maximum: -single.minimum }] }),
  };
};
