// Code shared by the zod and Valibot adapters. "Host" means either library.
import type { Bounds } from "../domain/bounds.js";
import { boundsOf, type Domain, type HasDomain, isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { floatingSchema, integerSchema } from "../types/json-schema.js";

/** A companion whose refined type is `T` and whose JavaScript type is `N`. */
export type Adaptable<T, N> = HasDomain & { readonly from: (value: N | null | undefined) => T | undefined };

/** The domain that a companion's `text` schema reads, or `undefined` for anything else. */
export const domainOfText = (schema: object): Domain | undefined =>
  (schema as { "~text"?: Domain } | undefined)?.["~text"];

export type BoundName = keyof Bounds;

/** The bounds as stated, except infinite ones, which JSON Schema cannot hold. */
export const finiteBounds = (domain: Domain): [BoundName, Numeric][] =>
  (Object.entries(boundsOf(domain)) as [BoundName, Numeric][]).filter(([, bound]) => Number.isFinite(Number(bound)));

export const skipsZero = ({ lo, hi, zero }: Domain): boolean => !zero && lo <= 0 && hi >= 0;

/** Whether the type has a condition that a host cannot check: a predicate, single precision or an infinite bound. */
export const needsOwnCheck = (domain: Domain): boolean =>
  Boolean(domain.unrefined || domain.kind.single) || finiteBounds(domain).length < Object.keys(boundsOf(domain)).length;

/** A message in the style of both hosts' own messages. */
export const ownMessage = (domain: Domain): string => `Invalid input: expected ${domain.requirement}`;

/** The JSON Schema keywords that a host cannot derive from its checks. */
export function extraKeywords(domain: Domain): Record<string, unknown> {
  const { kind, lo, hi, description } = domain;
  const words = description ? { description } : {};
  const holdsJson = !isBigint(kind) && lo < Infinity && hi > -Infinity;
  if (!holdsJson || !(kind.single || skipsZero(domain))) return words;
  // draft-04 uses only inclusive bounds, which mean the same in any dialect that the host may be asked for.
  const ranges = (kind.integer ? integerSchema : floatingSchema)(domain, "draft-04");
  return { ...words, anyOf: ranges.anyOf ?? [ranges] };
}
