import { builtInDomain, type Domain } from "../../src/domain/domain.js";
import { type KindName, kindFacts, type Sign, signFacts } from "../../src/domain/facts.js";
import type { Numeric } from "../../src/domain/guards.js";
import * as kinds from "../../src/domain/kinds.js";
import { rangeDomain } from "../../src/domain/narrow.js";

/** What a brand says. A value is valid when every domain has it, unless the brand is opaque. */
export interface Refinement {
  readonly name: string;
  readonly facts: ReadonlySet<string>;
  /** The most specific first. */
  readonly domains: readonly [Domain, ...Domain[]];
  /** The facts that no compiler can check: a predicate, or a bound that is no literal. */
  readonly opaque: readonly string[];
}

const boundKeys = { ">=": "min", ">": "above", "<=": "max", "<": "below" } as const;
const definition = /^([^[]+)\[(.*?), (.*?)\] of (.+)$/s;

const builtIns = (): [Sign, KindName][] =>
  (Object.keys(kindFacts) as KindName[]).flatMap((kind) =>
    (Object.keys(signFacts) as Sign[]).map((sign): [Sign, KindName] => [sign, kind]),
  );
const domainOf = ([sign, kind]: [Sign, KindName]): Domain => builtInDomain(sign, { ...kinds }[kind]);

/** The domain of an id (see spec.ts), as far as it can be known, and whether that is all of it. */
function resolve(id: string): { domain: Domain | undefined; exact: boolean } {
  const [, name, lower, upper, baseId] = definition.exec(id) ?? [];
  if (name === undefined || baseId === undefined) {
    const pair = builtIns().find(([sign, kind]) => sign + kind === id);
    return { domain: pair && domainOf(pair), exact: pair !== undefined };
  }
  const base = resolve(baseId);
  const stated = [lower, upper].filter(Boolean).map((bound) => /^([<>]=?)(.+)$/.exec(bound as string));
  if (!base.domain || stated.includes(null)) return { domain: base.domain, exact: false };
  const read = typeof base.domain.lo === "bigint" ? BigInt : Number;
  try {
    const bounds = stated.map((match) => [boundKeys[match?.[1] as ">"], read(match?.[2] as string)]);
    return { domain: rangeDomain(name, base.domain, Object.fromEntries(bounds)), exact: base.exact };
  } catch {
    // The definition throws when it runs, and says why.
    return { domain: base.domain, exact: false };
  }
}

/** Reads the facts of a brand. */
export function refinementOf(names: readonly string[]): Refinement | undefined {
  const facts = new Set(names);
  const stated = (needed: readonly string[]): boolean => needed.every((fact) => facts.has(fact));
  const [narrowest, ...wider] = builtIns().filter(([sign, kind]) => stated(signFacts[sign]) && stated(kindFacts[kind]));
  if (!narrowest) return undefined;
  // An id ends with its base's, so the longest is the most specific.
  const ids = names.filter((name) => definition.test(name)).sort((a, b) => b.length - a.length);
  const defined = ids.map(resolve);
  // PosZ and NegZ together make a sign that has no name, so each sign that holds is kept.
  const builtIn = [narrowest, ...wider.filter(([, kind]) => kind === narrowest[1])].map(domainOf);
  const domains = [...defined.flatMap(({ domain }) => domain ?? []), ...builtIn] as [Domain, ...Domain[]];
  return {
    name: ids[0]?.slice(0, ids[0].indexOf("[")) ?? domains[0].name,
    facts,
    domains,
    opaque: ids.filter((_, index) => !defined[index]?.exact),
  };
}

/** The first domain that `value` is outside. */
export const breach = ({ domains }: Refinement, value: Numeric): Domain | undefined =>
  domains.find((domain) => !domain.has(value));

/** Whether every value of `source` is surely valid for `target`. */
export function implies(source: Refinement, target: Refinement): boolean {
  const within = ({ lo, hi }: Domain): boolean =>
    source.domains.some((own) => own.lo >= lo) && source.domains.some((own) => own.hi <= hi);
  const needed = [...target.facts].filter((fact) => !definition.test(fact)).concat(target.opaque);
  return needed.every((fact) => source.facts.has(fact)) && target.domains.every(within);
}
