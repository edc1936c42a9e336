// The parts of object types, and which of them hold a refined value.
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { isLibFile } from "../prover/origins.js";
import { type Member, objects, refinements, type Types } from "./types.js";

/** The way from a value to a part of it, such as `Config` and `.size`. */
export interface Path {
  readonly root?: string | undefined;
  readonly steps: string;
}

export interface Part {
  readonly step: string;
  readonly type: Type;
  readonly optional?: boolean;
  /** A parameter is something that the value takes, not something that it gives. */
  readonly isParameter?: boolean;
}

export interface Shape {
  /** The name that a path may start with. */
  readonly name: string | undefined;
  /** Equal for two instances of one generic class or interface. */
  readonly family: string | undefined;
  /** The name of a standard type, or "tuple". Such a type holds nothing but its type arguments. */
  readonly standard: string | undefined;
  readonly typeArguments: readonly Type[];
}

export interface Held {
  readonly path: Path;
  readonly target: readonly Member[];
}

/** How many types one search may visit, and how often a generic type may recur on one path while it grows. */
export const limits = { types: 20_000, repeats: 3 };

/** A path starts anew at the first type that has a name. */
export const extended = ({ root, steps }: Path, name: string | undefined, step: string): Path =>
  root === undefined && name !== undefined ? { root: name, steps: step } : { root, steps: steps + step };

export const pathInWords = ({ root = "value", steps }: Path): string => root + steps;

/** Whether `steps` start with the whole of `step`. */
export const isUnder = (steps: string, step: string): boolean =>
  steps.startsWith(step) && /^([.[(<]|$)/.test(steps.slice(step.length));

export const propertyStep = (name: string): string =>
  /^[\p{ID_Start}_$#][\p{ID_Continue}$]*$/u.test(name)
    ? `.${name}`
    : `[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;

export function argumentStep(standard: string | undefined, index: number): string {
  if (standard === "tuple") return `[${index}]`;
  if (standard?.endsWith("Map")) return index ? ".get()" : ".keys()[]";
  return standard?.startsWith("Promise") ? ".then()" : "[]";
}

export type Shapes = ReturnType<typeof shapesOf>;

export function shapesOf(compiler: Compiler, types: Types) {
  const shapeOf = memo((type: Type): Shape => {
    const identity = compiler.identityOf(type);
    const typeArguments = compiler.typeArguments(type);
    const standard = identity
      ? isLibFile(identity.fileName)
        ? identity.name
        : undefined
      : typeArguments.length
        ? "tuple"
        : undefined;
    const own = standard ? undefined : (compiler.aliasOf(type) ?? identity?.name);
    // These say how a type was made, not what it is.
    const name = /^(Record|Partial|Required|Readonly|Pick|Omit)$/.test(own ?? "") ? undefined : own;
    return { name, family: identity && `${identity.fileName} ${identity.name}`, standard, typeArguments };
  });

  const partsOf = memo((type: Type): readonly Part[] => {
    const { standard, typeArguments } = shapeOf(type);
    if (standard)
      return typeArguments.map((argument, index) => ({ step: argumentStep(standard, index), type: argument }));
    const propertyTypes = compiler.propertyTypes(type);
    const parts = compiler.properties(type).map(
      ({ name, optional }, index): Part => ({
        step: propertyStep(name),
        optional,
        type: propertyTypes[index] as Type,
      }),
    );
    const element = compiler.indexType(type, "number") ?? compiler.indexType(type, "string");
    if (element) parts.push({ step: "[]", type: element });
    // Of overloads, as when the compiler infers, the last one counts.
    const signature = compiler.signatures(type).at(-1);
    if (!signature) return parts;
    const parameters = Array.from({ length: compiler.parameterCount(signature) }, (_, index): Part => {
      const parameter = compiler.parameterTypes(type, index).at(-1) as Type;
      return { step: `(argument ${index + 1})`, type: parameter, isParameter: true };
    });
    return [...parts, { step: "()", type: compiler.returnType(signature) }, ...parameters];
  });

  /** The types that a search found nothing in: first those that give no refined value, then those that take none. */
  const barren = [new Set<Type>(), new Set<Type>()] as const;

  function search(start: Type, takes: boolean): Held | undefined {
    const queue = [{ type: start, takes, path: { steps: "" } as Path, families: [] as readonly unknown[] }];
    const seen = [new Set<Type>(), new Set<Type>()] as const;
    for (const { type, takes, path, families } of queue) {
      const members = types.membersOf(type);
      if (!takes && refinements(members).length) return { path, target: members };
      const side = takes ? 1 : 0;
      for (const object of objects(members)) {
        if (seen[side].has(object) || barren[side].has(object)) continue;
        if (seen[side].add(object).size > limits.types) return undefined;
        const { name, family = name, standard, typeArguments } = shapeOf(object);
        if (!standard && family && families.filter((each) => each === family).length >= limits.repeats) continue;
        for (const part of partsOf(object))
          queue.push({
            type: part.type,
            takes: takes !== Boolean(part.isParameter),
            path: extended(path, name, part.step),
            // What was written as a type argument is finite, however deep.
            families: typeArguments.includes(part.type) ? families : [...families, family],
          });
      }
    }
    for (const side of [0, 1] as const) for (const type of seen[side]) barren[side].add(type);
    return undefined;
  }

  return {
    shapeOf,
    partsOf,
    /** The nearest refined value that a type holds or gives. */
    heldBy: memo((type: Type) => search(type, false)),
    /** The nearest refined value that a function within a type takes. */
    takenBy: memo((type: Type) => search(type, true)),
  };
}
