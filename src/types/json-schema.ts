// The JSON numbers of a domain, exactly, but for a predicate: that can only be described.
import { boundsOf, type Domain } from "../domain/domain.js";
import type { JsonSchema } from "./standard-schema.js";

export type Describer = (domain: Domain, target: string) => JsonSchema;

type Run = [from: number, to: number];

/** The finite values of a domain as runs without a gap. Some consumers refuse `not`, which would say it in fewer words. */
function runsOf({ kind, lo, hi, zero }: Domain): Run[] {
  const { minimum, maximum } = kind.single ?? { minimum: kind.step as number, maximum: Number.MAX_VALUE };
  const runs: Run[] = [];
  if (zero && !kind.single) runs.push([-maximum, maximum]);
  else runs.push([-maximum, -minimum], ...(zero ? [[0, 0] as Run] : []), [minimum, maximum]);
  return runs
    .map(([from, to]): Run => [Math.max(from, lo as number), Math.min(to, hi as number)])
    .filter(([from, to]) => from <= to);
}

export const numberSchema: Describer = (domain, target) => {
  const { name, kind, lo, hi, multipleOf, description } = domain;
  const { above, below } = boundsOf(domain);
  const type = kind.integer ? "integer" : "number";
  // The oldest dialects have no numeric exclusive bounds; the closed end next to one says the same in all.
  const hasExclusive = !kind.integer && !/^(draft-0?4|openapi-3\.0)/.test(target);

  function lower(minimum: number): JsonSchema {
    if (minimum === -Number.MAX_VALUE) return {};
    const exclusiveMinimum = minimum === Number.MIN_VALUE ? 0 : minimum === lo ? above : undefined;
    return hasExclusive && exclusiveMinimum !== undefined ? { exclusiveMinimum } : { minimum };
  }
  function upper(maximum: number): JsonSchema {
    if (maximum === Number.MAX_VALUE) return {};
    const exclusiveMaximum = maximum === -Number.MIN_VALUE ? 0 : maximum === hi ? below : undefined;
    return hasExclusive && exclusiveMaximum !== undefined ? { exclusiveMaximum } : { maximum };
  }

  const anyOf = runsOf(domain).map(([from, to]) => ({
    type,
    ...lower(from),
    ...upper(to),
    ...(multipleOf && { multipleOf }),
  }));
  if (!anyOf.length) throw new Error(`No JSON Schema for ${name}: JSON has no infinity`);
  return { ...(anyOf.length > 1 ? { type, anyOf } : anyOf[0]), ...(description && { description }) };
};
