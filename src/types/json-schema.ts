// JSON Schemas that accept exactly the numbers within a domain's bounds. A gap is written as several ranges, because
// some consumers reject `not`.
import { boundsOf, type Domain } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import type { JsonSchema } from "./standard-schema.js";

export type Describer = (domain: Domain, target: string) => JsonSchema;

function union(type: string, ranges: JsonSchema[]): JsonSchema {
  const anyOf = ranges.map((range) => ({ type, ...range }));
  return anyOf.length > 1 ? { type, anyOf } : { ...anyOf[0] };
}

export const integerSchema: Describer = ({ lo, hi, zero }) => {
  const between = (minimum: Numeric, maximum: Numeric): JsonSchema[] =>
    minimum > maximum
      ? []
      : [{ ...(minimum > -Number.MAX_VALUE && { minimum }), ...(maximum < Number.MAX_VALUE && { maximum }) }];
  return union("integer", zero ? between(lo, hi) : [...between(lo, hi < 0 ? hi : -1), ...between(lo > 0 ? lo : 1, hi)]);
};

type Run = [from: number, to: number];

/** The finite values of a floating domain, as runs without a gap. */
function runsOf({ kind, lo, hi, zero }: Domain): Run[] {
  const { minimum, maximum } = kind.single ?? { minimum: Number.MIN_VALUE, maximum: Number.MAX_VALUE };
  const atZero: Run[] = zero ? [[0, 0]] : [];
  const runs: Run[] =
    zero && !kind.single ? [[-maximum, maximum]] : [[-maximum, -minimum], ...atZero, [minimum, maximum]];
  return runs
    .map(([from, to]): Run => [Math.max(from, Number(lo)), Math.min(to, Number(hi))])
    .filter(([from, to]) => from <= to);
}

export const floatingSchema: Describer = (domain, target) => {
  const { name, lo, hi } = domain;
  const { above, below } = boundsOf(domain);
  // The oldest dialects have no numeric exclusive bounds. The nearest valid value, as an inclusive bound, means the
  // same.
  const hasExclusive = !/^(draft-0?4|openapi-3\.0)/.test(target);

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

  const ranges = runsOf(domain).map(([from, to]) => ({ ...lower(from), ...upper(to) }));
  if (!ranges.length) throw new Error(`No JSON Schema for ${name}: JSON has no infinity`);
  return union("number", ranges);
};
