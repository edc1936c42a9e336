import { type Domain, isBigint } from "../../src/domain/domain.js";
import { kindFacts, signFacts } from "../../src/domain/facts.js";
import type { Numeric } from "../../src/domain/guards.js";
import { rangeDomain } from "../../src/domain/narrow.js";
import { builtIns, isInDomain, rangeOfDomain } from "../range/domains.js";
import { isEmpty, meet, type Range } from "../range/range.js";

/** What a brand says. A value is valid when every domain has it, unless the brand is opaque. */
export interface Refinement {
  readonly name: string;
  /** False for a `Between` type, which does not exist at run time. */
  readonly hasCompanion: boolean;
  readonly facts: ReadonlySet<string>;
  /** The most specific first. */
  readonly domains: readonly [Domain, ...Domain[]];
  /** The facts that no compiler can check: a predicate, or a bound that is no literal. */
  readonly opaque: readonly string[];
  readonly range: Range;
}

const limitKeys = { ">=": "min", ">": "above", "<=": "max", "<": "below", "%": "multipleOf" } as const;
const definition = /^([^[]+)\[(.*?, .*?)\] of (.+)$/s;

/** The domain of an id (see spec.ts), as far as it can be known, and whether that is all of it. */
function resolve(id: string): { domain: Domain | undefined; exact: boolean } {
  const [, name, slots = "", baseId] = definition.exec(id) ?? [];
  if (name === undefined || baseId === undefined) {
    const domain = builtIns.find((builtIn) => builtIn.domain.name === id)?.domain;
    return { domain, exact: domain !== undefined };
  }
  const base = resolve(baseId);
  if (!base.domain) return base;
  const stated = slots.split(", ").filter(Boolean);
  const literals = stated.map((slot) => /^([<>]=?|%)([^?]+)$/.exec(slot)).filter((match) => match !== null);
  const read = isBigint(base.domain.kind) ? BigInt : Number;
  try {
    const limits = literals.map(([, sign, text]) => [limitKeys[sign as ">"], read(text as string)]);
    const domain =
      limits.length || !stated.length ? rangeDomain(name, base.domain, Object.fromEntries(limits)) : base.domain;
    return { domain, exact: base.exact && literals.length === stated.length };
  } catch {
    // The definition throws when it runs, and says why.
    return { domain: base.domain, exact: false };
  }
}

/** Reads the facts of a brand. */
export function refinementOf(names: readonly string[]): Refinement | undefined {
  const facts = new Set(names);
  const stated = (needed: readonly string[]): boolean => needed.every((fact) => facts.has(fact));
  const [narrowest, ...wider] = builtIns.filter(({ sign, kind }) => stated(signFacts[sign]) && stated(kindFacts[kind]));
  if (!narrowest) return undefined;
  // An id ends with its base's, so the longest is the most specific.
  const ids = names.filter((name) => definition.test(name)).sort((a, b) => b.length - a.length);
  const defined = ids.map(resolve);
  // PosZ and NegZ together make a sign that has no name, so each sign that holds is kept.
  const builtIn = [narrowest, ...wider.filter(({ kind }) => kind === narrowest.kind)].map(({ domain }) => domain);
  const domains = [...defined.flatMap(({ domain }) => domain ?? []), ...builtIn] as [Domain, ...Domain[]];
  const opaque = ids.filter((_, index) => !defined[index]?.exact);
  return {
    name: ids[0]?.slice(0, ids[0].indexOf("[")) ?? domains[0].name,
    hasCompanion: !ids[0]?.startsWith("Between<"),
    facts,
    domains,
    opaque,
    range: { ...domains.map(rangeOfDomain).reduce(meet), passed: opaque },
  };
}

/** The same refinement, under another name in messages. */
export function renamed(refinement: Refinement, name: string): Refinement {
  const [own, ...others] = refinement.domains;
  return { ...refinement, name, domains: [own.name === refinement.name ? { ...own, name } : own, ...others] };
}

/** The first domain that `value` is outside. */
export const breach = ({ domains }: Refinement, value: Numeric): Domain | undefined =>
  domains.find((domain) => !domain.has(value));

/** Whether every value of a range is surely valid. */
export const holds = ({ domains, opaque }: Refinement, range: Range): boolean =>
  isEmpty(range) ||
  (opaque.every((id) => range.passed.includes(id)) && domains.every((domain) => isInDomain(range, domain)));
