import type { Numeric } from "../../src/domain/guards.js";
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { only, otherPrimitives, type Range, strings } from "../range/range.js";
import { breach, holds, type Refinement, refinementOf, renamed } from "./refinement.js";

/** What a refined type may ask for beside our brand: another's, or to be a type parameter. */
type More = "brand" | "generic";

/** One member of a union, as far as the rules care. */
export type Member =
  | { readonly is: "refined"; readonly refinement: Refinement; readonly more?: More }
  | { readonly is: "literal"; readonly value: Numeric; readonly bare: boolean; readonly isEnum?: boolean }
  | { readonly is: "object"; readonly type: Type; readonly excludesNumbers?: boolean }
  /** A string, a boolean or a symbol. */
  | { readonly is: "other"; readonly type: Type; readonly range: Range }
  | { readonly is: "nullish"; readonly value: "null" | "undefined"; readonly isVoid: boolean }
  | { readonly is: "number" | "bigint" | "any" | "unknown" | "error" };

/** What a callee is: a companion, or its `ensuringValid`, under any name. */
export interface Callee {
  readonly is: "companion" | "ensuringValid";
  readonly target: readonly Member[];
}

export const refinements = (members: readonly Member[]): Refinement[] =>
  members.filter((member) => member.is === "refined").map(({ refinement }) => refinement);

/** With each type parameter replaced by its constraint. */
export const constraints = (members: readonly Member[]): Member[] =>
  members.map((member) =>
    member.is === "refined" && member.more ? { is: "refined", refinement: member.refinement } : member,
  );

/** The members that are surely not numbers. */
export const nonNumeric = (members: readonly Member[]): Member[] =>
  members.filter(({ is }) => is === "nullish" || is === "other" || is === "object");

export const literal = (value: Numeric): Member => ({ is: "literal", value, bare: false });

export const isNumeric = ({ is }: Member): boolean =>
  is === "number" || is === "bigint" || is === "literal" || is === "refined";

export const objects = (members: readonly Member[]): Type[] =>
  members.filter((member) => member.is === "object").map(({ type }) => type);

/** "number" or "bigint" for all that is one. */
export function primitiveOf(member: Member): string {
  if (member.is === "refined") return typeof member.refinement.domains[0].lo;
  return member.is === "literal" ? typeof member.value : member.is;
}

/** Whether a value of `source` is surely one of `target`, as far as numbers go. */
export function fits(source: Member, target: readonly Member[]): boolean {
  if (source.is === "nullish" || source.is === "error") return true;
  const primitive = primitiveOf(source);
  return target.some((member) => {
    if (member.is === "literal") return source.is === "literal" && source.value === member.value;
    if (member.is !== "refined") return member.is === primitive || member.is === "any" || member.is === "unknown";
    const { refinement } = member;
    if (source.is === "refined") return holds(refinement, source.refinement.range);
    return source.is === "literal" && !refinement.opaque.length && !breach(refinement, source.value);
  });
}

export type Types = ReturnType<typeof typesOf>;

/** Recognises refined types by their brand, which no spelling, alias or re-export changes. */
export function typesOf(compiler: Compiler) {
  const { TypeFlags } = compiler;
  const property = memo((type: Type) => memo((name: string) => compiler.propertyType(type, name)));
  const readBrand = memo((brand: Type) => {
    // A Whole has `SafeInt: boolean`, where a safe integer has `SafeInt: true`.
    const isWhole = ((property(brand)("SafeInt")?.flags ?? 0) & TypeFlags.Union) !== 0;
    return refinementOf(compiler.properties(brand).map(({ name }) => (isWhole && name === "SafeInt" ? "Whole" : name)));
  });

  function intersection(type: Type): Member {
    const parts = compiler.constituentsOf(type).flatMap(membersOf);
    const primitive =
      parts.find(({ is }) => is === "literal") ?? parts.find(({ is }) => is === "number" || is === "bigint");
    if (!primitive) return { is: "object", type };
    const brand = property(type)("~anyvals");
    const stated = brand && readBrand(brand);
    // A `Between` type has no name of its own, so messages use the user's alias for it.
    const alias = stated && !stated.hasCompanion ? compiler.aliasOf(type) : undefined;
    const refinement = stated && alias && alias !== "Between" ? renamed(stated, alias) : stated;
    const isForeign = (part: Member): boolean => part.is === "object" && !property(part.type)("~anyvals");
    if (refinement) return { is: "refined", refinement, ...(parts.some(isForeign) && { more: "brand" }) };
    return primitive.is === "literal" ? { ...primitive, bare: true } : primitive;
  }

  /** A number fits some object types, such as `{}`. Beside a numeric member it matters which ones. */
  function union(type: Type): Member[] {
    const members = compiler.constituentsOf(type).flatMap(membersOf);
    if (!members.some(isNumeric)) return members;
    return members.map((member) => {
      if (member.is !== "object") return member;
      const properties = compiler.properties(member.type);
      const foreign = properties.filter(({ name }) => !(name in Number.prototype || name in BigInt.prototype));
      const excludesNumbers = properties.length
        ? foreign.length === properties.length || foreign.some(({ optional }) => !optional)
        : compiler.signatures(member.type).length > 0;
      return { ...member, excludesNumbers };
    });
  }

  function rangeOfOther(type: Type): Range {
    if (type.flags & TypeFlags.StringLiteral) return strings(compiler.literalOf(type) as string);
    if (type.flags & TypeFlags.BooleanLiteral) return only(compiler.literalOf(type) ? "true" : "false");
    return type.flags & TypeFlags.StringLike
      ? only("string")
      : type.flags & TypeFlags.ESSymbolLike
        ? only("symbol")
        : only(...otherPrimitives);
  }

  const membersOf: (type: Type | undefined) => readonly Member[] = memo((type): readonly Member[] => {
    if (!type) return [];
    const has = (flags: number): boolean => (type.flags & flags) !== 0;
    if (has(TypeFlags.Never)) return [];
    if (has(TypeFlags.Union)) return union(type);
    if (has(TypeFlags.Any)) return [{ is: compiler.isError(type) ? "error" : "any" }];
    if (has(TypeFlags.NumberLiteral | TypeFlags.BigIntLiteral))
      return [
        { is: "literal", value: compiler.literalOf(type) as Numeric, bare: false, isEnum: has(TypeFlags.EnumLiteral) },
      ];
    if (has(TypeFlags.Number | TypeFlags.Enum)) return [{ is: "number" }];
    if (has(TypeFlags.BigInt)) return [{ is: "bigint" }];
    if (has(TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void))
      return [{ is: "nullish", value: has(TypeFlags.Null) ? "null" : "undefined", isVoid: has(TypeFlags.Void) }];
    if (has(TypeFlags.Object | TypeFlags.NonPrimitive)) return [{ is: "object", type }];
    if (!has(TypeFlags.Intersection | TypeFlags.InstantiableNonPrimitive | TypeFlags.Index))
      return [has(TypeFlags.Unknown) ? { is: "unknown" } : { is: "other", type, range: rangeOfOther(type) }];
    const constraint = compiler.constraintOf(type);
    if (constraint && constraint !== type) {
      // `NoInfer<PosInt>` has a constraint too, but is not narrower than it.
      if (has(TypeFlags.Substitution) && compiler.isAssignable(constraint, type)) return membersOf(constraint);
      return membersOf(constraint).map((member) => (member.is === "refined" ? { ...member, more: "generic" } : member));
    }
    return [has(TypeFlags.Intersection) ? intersection(type) : { is: "unknown" }];
  });

  /** What `ask` gives for each member that is an object. In a recursive union, repeats would grow with each level. */
  const across = (members: readonly Member[], ask: (type: Type) => Type | undefined): Member[] => [
    ...new Set(members.flatMap((member) => (member.is === "object" ? membersOf(ask(member.type)) : []))),
  ];
  const element = memo((type: Type) => compiler.indexType(type, "number"));
  const entry = memo((type: Type) => compiler.indexType(type, "string"));

  /** What is found under a key, or under any index if there is no key. */
  const under = (members: readonly Member[], key?: string): Member[] =>
    across(members, (type) => {
      const own = key === undefined ? undefined : property(type)(key);
      return own ?? (key === undefined || /^\d+$/.test(key) ? element(type) : undefined) ?? entry(type);
    });
  const elements = (members: readonly Member[]): Member[] => across(members, element);

  const calleeOf = memo((type: Type): Callee | undefined => {
    const callee = membersOf(type);
    const named = (members: readonly Member[], name: string): Member[] =>
      across(members, (each) => property(each)(name));
    // A companion is an intersection, which spares every plain function one question.
    const isCompanion = callee.some((member) => member.is === "object" && member.type.flags & TypeFlags.Intersection);
    const target = named(isCompanion ? named(callee, "ensuringValid") : callee, "~anyvals.ensures");
    // A function that had the members copied onto it has a second signature, and does something else.
    if (!refinements(target).length || compiler.parameterTypes(type, 0).length > 1) return undefined;
    return { is: isCompanion ? "companion" : "ensuringValid", target: target.filter(({ is }) => is === "refined") };
  });

  return { membersOf, property, under, elements, calleeOf };
}
