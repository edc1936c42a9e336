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
  readonly slot?: number;
}

/** Stands among the names for an element, or for a computed key. */
export const anyName = "[]";

const maxKeyLength = 200;

export function variableTerm(variable: Variable, isVolatile: boolean): Term {
  const { slot, name } = variable;
  const term = { key: `#${slot}`, variables: [variable], isVolatile };
  // A namespace or the global object may show it as a property.
  return isVolatile ? { ...term, names: [name] } : { ...term, names: [], slot };
}

export const fixedTerm = (key: string): Term => ({ key, variables: [], names: [], isVolatile: false });

export const pointTerm = (value: Numeric): Term => fixedTerm(`${typeof value} ${Object.is(value, -0) ? "-0" : value}`);

/** The term of a pure operation. */
export function compoundTerm(operation: string, parts: readonly (Term | undefined)[]): Term | undefined {
  const terms = parts.filter((part) => part !== undefined);
  const keys = terms.map(({ key }) => key);
  const key = `${operation}(${operation === "+" || operation === "*" ? keys.sort() : keys})`;
  if (terms.length < parts.length || key.length > maxKeyLength) return undefined;
  return {
    key,
    variables: terms.flatMap(({ variables }) => variables),
    names: terms.flatMap(({ names }) => names),
    isVolatile: terms.some(({ isVolatile }) => isVolatile),
  };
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
