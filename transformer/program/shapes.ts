// The parts of object types, and which of them hold a refined value.
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { isInstalled, isLibFile } from "./lib.js";
import { type Member, objects, refinements, type Types } from "./types.js";

/** The way from a value to a part of it, such as `Config` and `.size`. */
export interface Path {
  readonly root?: string | undefined;
  readonly segments: string;
}

export interface Part {
  readonly segment: string;
  readonly type: Type;
  readonly optional?: boolean;
  /** A parameter is something that the value takes, not something that it gives. */
  readonly isParameter?: boolean;
  /** A type argument of a library's type, which stands for what its methods give. */
  readonly isArgument?: boolean;
}

export interface Shape {
  /** The name that a path may start with. */
  readonly name: string | undefined;
  /** Equal for two instances of one generic class or interface. */
  readonly family: string | undefined;
  /** The name of a standard type, or "tuple". Such a type holds nothing but its type arguments. */
  readonly standard: string | undefined;
  readonly typeArguments: readonly Type[];
  readonly isClass: boolean;
  /** Whether a library declares it. Its methods are not looked into: there can be no end of them. */
  readonly isForeign: boolean;
}

export interface Held {
  readonly path: Path;
  readonly target: readonly Member[];
}

/**
 * A generic type can grow without end as it recurs. So a search visits only so many types, and so many instances of
 * generic types, and of one alias; and a type may recur only so often on one path.
 */
export const limits = { types: 20_000, instances: 200, aliases: 64, repeats: 3 };

/** From this many parts on, a type is wide. */
const wide = 200;

/** A path starts anew at the first type that has a name. */
export const extended = ({ root, segments }: Path, name: string | undefined, segment: string): Path =>
  root === undefined && name !== undefined ? { root: name, segments: segment } : { root, segments: segments + segment };

export const pathInWords = ({ root = "value", segments }: Path): string => root + segments;

/** Whether `segments` start with the whole of `segment`. */
export const isUnder = (segments: string, segment: string): boolean =>
  segments.startsWith(segment) && /^([.[(<]|$)/.test(segments.slice(segment.length));

export const propertySegment = (name: string): string =>
  /^[\p{ID_Start}_$#][\p{ID_Continue}$]*$/u.test(name)
    ? `.${name}`
    : `[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;

export function argumentSegment(standard: string | undefined, index: number): string {
  if (standard === "tuple") return `[${index}]`;
  if (standard?.endsWith("Map")) return index ? ".get()" : ".keys()[]";
  return standard?.startsWith("Promise") ? ".then()" : "[]";
}

export type Shapes = ReturnType<typeof shapesOf>;

export function shapesOf(compiler: Compiler, types: Types) {
  const shapeOf = memo((type: Type): Shape => {
    const identity = compiler.identityOf(type);
    const typeArguments = compiler.typeArguments(type);
    const ownStandard = identity && isLibFile(identity.fileName) ? identity.name : undefined;
    const standard = !identity && typeArguments.length ? "tuple" : ownStandard;
    const own = standard ? undefined : (compiler.aliasOf(type) ?? identity?.name);
    // These say how a type was made, not what it is.
    const name = /^(Record|Partial|Required|Readonly|Pick|Omit)$/.test(own ?? "") ? undefined : own;
    const family = identity && `${identity.fileName} ${identity.name}`;
    const isForeign = identity !== undefined && isInstalled(identity.fileName);
    return { name, family, standard, typeArguments, isClass: identity?.isClass ?? false, isForeign };
  });

  const partsOf = memo((type: Type): readonly Part[] => {
    const { standard, typeArguments, isForeign } = shapeOf(type);
    if (standard)
      return typeArguments.map((argument, index) => ({ segment: argumentSegment(standard, index), type: argument }));
    const propertyTypes = compiler.propertyTypes(type);
    const parts = compiler
      .properties(type)
      .flatMap(({ name, optional, isMethod }, index): Part[] =>
        isForeign && isMethod ? [] : [{ segment: propertySegment(name), optional, type: propertyTypes[index] as Type }],
      );
    if (isForeign)
      parts.push(...typeArguments.map((type, index) => ({ segment: `<${index + 1}>`, type, isArgument: true })));
    const element = compiler.indexType(type, "number") ?? compiler.indexType(type, "string");
    if (element) parts.push({ segment: "[]", type: element });
    // Of overloads, as when the compiler infers, the last one counts. A generic function makes new types without end.
    const signature = compiler.signatures(type).at(-1);
    if (!signature || compiler.isGeneric(signature)) return parts;
    const parameters = Array.from({ length: compiler.parameterCount(signature) }, (_, index): Part => {
      const parameter = compiler.parameterTypes(type, index).at(-1) as Type;
      return { segment: `(argument ${index + 1})`, type: parameter, isParameter: true };
    });
    return [...parts, { segment: "()", type: compiler.returnType(signature) }, ...parameters];
  });

  /** Lets a compiler in another process open all the parts of a wide type at once. */
  const openParts = memo((type: Type) =>
    compiler.task(
      () => partsOf(type).map((part) => () => objects(types.membersOf(part.type)).map(partsOf)),
      () => {},
    ),
  );

  /** The types, and the generic classes and interfaces, that have been found to mention no refined type themselves. */
  const unrefined = new Set<Type | string>();

  /** Whether a refined type appears anywhere within a type. Each generic class or interface is opened only once. */
  const mentions = memo((start: Type): boolean => {
    const seen = new Set<Type | string>();
    const [pending, unopened] = [[start], [] as Type[]];
    const opens = new Map<string | undefined, number>();
    const isNew = (key: Type | string): boolean => !unrefined.has(key) && !seen.has(key) && Boolean(seen.add(key));
    // Type arguments cost less to look into than members, so they go first.
    for (let opened = 0; seen.size <= limits.types; opened++) {
      for (let type = pending.pop(); type; type = pending.pop()) {
        const members = types.membersOf(type);
        if (refinements(members).length) return true;
        for (const object of objects(members).filter(isNew)) {
          const { name, family, standard, typeArguments } = shapeOf(object);
          pending.push(...typeArguments);
          const count = opens.get(name) ?? 0;
          if (standard || (family ? !isNew(family) : name && count >= limits.aliases)) continue;
          opens.set(name, count + 1);
          unopened.push(object);
        }
      }
      const next = unopened[opened];
      if (!next) break;
      if (partsOf(next).length > wide) openParts(next)();
      for (const part of partsOf(next)) pending.push(part.type);
    }
    for (const key of seen) unrefined.add(key);
    return false;
  });

  function search(start: Type): Held | undefined {
    const queue = [{ type: start, takes: false, path: { segments: "" } as Path, families: [] as readonly unknown[] }];
    const seen = [new Set<Type>(), new Set<Type>()] as const;
    let instances = 0;
    for (const { type, takes, path, families } of queue) {
      const members = types.membersOf(type);
      if (!takes && refinements(members).length && !members.some(({ is }) => is === "number"))
        return { path, target: members };
      const side = takes ? 1 : 0;
      for (const object of objects(members)) {
        if (seen[side].has(object) || !mentions(object)) continue;
        if (seen[side].add(object).size > limits.types) return undefined;
        const { name, family = name, standard, typeArguments } = shapeOf(object);
        if (!standard && family && families.filter((each) => each === family).length >= limits.repeats) continue;
        if (!standard && typeArguments.length && ++instances > limits.instances) continue;
        for (const part of partsOf(object))
          queue.push({
            type: part.type,
            takes: takes !== Boolean(part.isParameter),
            path: extended(path, name, part.segment),
            // What was written as a type argument is finite, however deep.
            families: typeArguments.includes(part.type) ? families : [...families, family],
          });
      }
    }
    return undefined;
  }

  return {
    shapeOf,
    partsOf,
    mentions,
    /** The nearest refined value that a type holds or gives. */
    heldBy: memo(search),
  };
}
