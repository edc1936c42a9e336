import type { Numeric } from "../../../src/domain/guards.js";
import type { Variable } from "../variables.js";

/** An expression that gives the same value each time, until something that it reads is written. */
export interface Term {
  readonly key: string;
  readonly variables: readonly Variable[];
  /** The properties that it reads. */
  readonly names: readonly string[];
  /** Whether other code may change it. */
  readonly isVolatile: boolean;
  /** Set if it is just a variable that no other code may change. */
  readonly slot?: number | undefined;
}

/** Stands among the names for an element, or for a computed key. */
export const anyName = "[]";

const maxKeyLength = 200;

export function variableTerm(variable: Variable, isVolatile: boolean): Term {
  const { slot, name } = variable;
  // A namespace or the global object may show a volatile one as a property.
  const names = isVolatile ? [name] : [];
  return { key: `#${slot}`, variables: [variable], names, isVolatile, slot: isVolatile ? undefined : slot };
}

export const fixedTerm = (key: string): Term => ({ key, variables: [], names: [], isVolatile: false });

export const pointTerm = (value: Numeric): Term => fixedTerm(`${typeof value} ${Object.is(value, -0) ? "-0" : value}`);

/** The term of a pure operation. */
export function compoundTerm(operation: string, parts: readonly (Term | undefined)[]): Term | undefined {
  const [keys, variables, names]: [string[], Variable[], string[]] = [[], [], []];
  let isVolatile = false;
  for (const part of parts) {
    if (!part) return undefined;
    keys.push(part.key);
    variables.push(...part.variables);
    names.push(...part.names);
    isVolatile ||= part.isVolatile;
  }
  if (operation === "+" || operation === "*") keys.sort();
  const key = `${operation}(${keys.join()})`;
  return key.length > maxKeyLength ? undefined : { key, variables, names, isVolatile };
}

/** Whether a term is a variable or a property, not a result. */
export const isPlace = ({ key }: Term): boolean => key.startsWith("#") || key.startsWith(".");

export const nameOfKey = (key: string | undefined): string =>
  key === undefined || String(Number(key)) === key ? anyName : key;

/** The term of a property, under a name or under what another term gives. */
export function propertyTerm(object: Term | undefined, key: string | Term | undefined): Term | undefined {
  const isNamed = typeof key === "string";
  const term = compoundTerm(".", [object, isNamed ? fixedTerm(JSON.stringify(key)) : key]);
  return term && { ...term, names: [...term.names, nameOfKey(isNamed ? key : undefined)], isVolatile: true };
}
