// What declarations say of properties, elements and methods.
import type ts from "typescript";
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { isDomFile, isInLib, isOfPlatform } from "../program/lib.js";
import type { Syntax } from "../program/syntax.js";
import { isNumeric, type Member, objects, primitiveOf, type Types } from "../program/types.js";
import { anything, includes, isEmpty, join, joinAll, meet, nothing, only, type Range } from "../range/range.js";
import { hasZero, type Inference } from "./inference.js";
import { elementOf, isLive, platformFields, platformProperty, sizeOf } from "./platform.js";
import { rangeOfType, withoutLiterals } from "./typed.js";
import type { Variables } from "./variables.js";

export interface Property {
  /** Its declared type in each type that its owner may have. */
  readonly variants: readonly (readonly Member[])[];
  /** All of those together. */
  readonly type: readonly Member[];
  readonly range: Range;
  /** Set if a type argument gives it a 0, which may stand for NaN. See `inference.ts`. */
  readonly mayHideNaN?: boolean;
  /** For a literal type or an enum: its range once arithmetic may have left that type. */
  readonly written?: Range | undefined;
  /** "data" stays the same until it is written. "volatile" may differ on each read. "getter" may run the user's code. */
  readonly reading: "data" | "volatile" | "getter";
  /** False if writing it may run code, or store something else. */
  readonly isPlain: boolean;
  /** Set if the platform decides its value, so that an example cannot choose one. A size does not count. */
  readonly isStandard?: boolean;
  /** For a read-only object of the platform: the ranges of its own properties. */
  readonly fields?: Readonly<Record<string, Range>> | undefined;
}

const unknownType: readonly Member[] = [{ is: "unknown" }];
const unknown: Property = {
  variants: [unknownType],
  type: unknownType,
  range: anything,
  reading: "getter",
  isPlain: false,
};

const isSingleValue = (member: Member): boolean =>
  member.is === "literal" ||
  member.is === "nullish" ||
  (member.is === "other" && !includes(member.range, only("string")));

function combine(all: readonly Property[]): Property {
  const [first, second] = all;
  if (first && !second) return first;
  const reading = (["getter", "volatile"] as const).find((each) => all.some(({ reading }) => reading === each));
  return {
    variants: all.flatMap(({ variants }) => variants),
    type: [...new Set(all.flatMap(({ type }) => type))],
    range: joinAll(all.map(({ range }) => range)),
    written: all.some(({ written }) => written)
      ? joinAll(all.map(({ written, range }) => written ?? range))
      : undefined,
    mayHideNaN: all.some(({ mayHideNaN }) => mayHideNaN),
    reading: reading ?? "data",
    isPlain: all.every(({ isPlain }) => isPlain),
    isStandard: all.some(({ isStandard }) => isStandard),
  };
}

export type Properties = ReturnType<typeof propertiesOf>;

export function propertiesOf(
  compiler: Compiler,
  syntax: Syntax,
  types: Types,
  variables: Variables,
  inference: Inference,
) {
  const { is } = syntax;

  /** The interface of the platform that declares a member, or "". */
  const interfaceOf = memo((type: Type) =>
    memo((name: string): string => {
      const declarations = compiler.propertyDeclarations(type, name);
      const home = declarations
        .map(({ parent }) => parent)
        .find((parent) => is(parent, "InterfaceDeclaration", "ClassDeclaration"));
      return (declarations.every(isOfPlatform) && (home as ts.ClassDeclaration | undefined)?.name?.text) || "";
    }),
  );

  /** Whether the 0 in a property's type comes from its declaration, and not from a type argument. */
  function statesZero(declaration: ts.Node): boolean {
    const { type } = declaration as ts.PropertyDeclaration;
    return !type || hasZero(types.membersOf(compiler.typeAt(type)));
  }

  function declared(own: Type | undefined, declarations: readonly ts.Node[]): Property {
    const type = types.membersOf(own);
    const isGetter = declarations.some((node) => is(node, "GetAccessor", "SetAccessor") && !isInLib(node));
    const standard = declarations.filter((node) => isInLib(node) && syntax.kindOf(node) !== "MethodSignature");
    const isVolatile = standard.some(({ parent }) => isLive((parent as ts.InterfaceDeclaration).name?.text ?? ""));
    const isWritable =
      type.some((member) => member.is === "literal" && !member.bare) &&
      !declarations.some((node) => syntax.kindOf(node) === "EnumMember");
    return {
      variants: [type],
      type,
      range: inference.rangeAt(type, declarations),
      mayHideNaN: hasZero(type) && !declarations.some(statesZero),
      written: isWritable ? rangeOfType(withoutLiterals(type)) : undefined,
      reading: isGetter ? "getter" : isVolatile ? "volatile" : "data",
      isPlain: !isGetter && !standard.length,
      isStandard: standard.length > 0,
    };
  }

  const indexed = memo((owner: Type) =>
    memo((isNumber: boolean): Property | undefined => {
      const element = isNumber ? compiler.indexType(owner, "number") : undefined;
      const type = types.membersOf(element ?? compiler.indexType(owner, "string"));
      if (!element && !type.length) return undefined;
      const integer = element && elementOf(interfaceOf(owner)("BYTES_PER_ELEMENT"));
      const range = join(integer ?? rangeOfType(type), only("missing"));
      // A write to `element.dataset` or to `localStorage` changes other properties too.
      const isPlain = !isDomFile(compiler.identityOf(owner)?.fileName ?? "");
      return { variants: [type], type, range, mayHideNaN: hasZero(type), reading: "data", isPlain };
    }),
  );

  const named = memo((owner: Type) =>
    memo((name: string): Property => {
      const own = types.property(owner)(name);
      if (!own) return indexed(owner)(String(Number(name)) === name) ?? unknown;
      const declarations = compiler.propertyDeclarations(owner, name);
      const property = declared(own, declarations);
      const fields = name === "contentRect" ? platformFields(interfaceOf(owner)(name), name) : undefined;
      if (fields) return { ...property, fields };
      if (!property.type.every(isNumeric)) return property;
      if (property.written && !declarations.length) return property;
      // A tuple declares its length nowhere.
      const home = interfaceOf(owner)(name === "length" && !declarations.length ? "indexOf" : name);
      const [size, measure] = [sizeOf(home, name), platformProperty(home, name)];
      if (size) return { ...property, range: size, reading: "data", isPlain: false, isStandard: false };
      return measure ? { ...property, range: measure, reading: "data", isPlain: false, isStandard: true } : property;
    }),
  );

  /** Under a key that is computed. One that is not a number may be the name of any property. */
  const computed = memo((owner: Type) =>
    memo((isNumber: boolean): Property => {
      const index = indexed(owner)(isNumber);
      const isTuple = index && isNumber && types.property(owner)("0") !== undefined;
      if (index && isNumber && !isTuple) return index;
      const names = compiler.properties(owner).flatMap(({ name }) => (!isTuple || /^\d+$/.test(name) ? [name] : []));
      return index || names.length ? combine([...(index ? [index] : []), ...names.map(named(owner))]) : unknown;
    }),
  );

  /** What is under a key in a value of some type. A key that is computed is given by whether it is a number. */
  function propertyOf(owners: readonly Member[], key: string | { readonly isNumber: boolean }): Property {
    const each = owners.flatMap((member): Property[] => {
      if (member.is === "object" || member.is === "other")
        return [typeof key === "string" ? named(member.type)(key) : computed(member.type)(key.isNumber)];
      // Like an interface, an `any` is taken to have no getters.
      if (member.is === "any") return [{ ...unknown, type: [member], reading: "data" }];
      return member.is === "nullish" ? [] : [unknown];
    });
    return each.length ? combine(each) : unknown;
  }

  /** What is under one of several names, if the type has them all. */
  function propertyAmong(owners: readonly Member[], names: readonly string[]): Property | undefined {
    const each = names.map((name) => propertyOf(owners, name));
    return each.some(({ range }) => range === anything) ? undefined : combine(each);
  }

  /** A `#private` member. */
  function privateProperty(node: ts.PropertyAccessExpression): Property {
    const declaration = compiler.declarationOf(node);
    return declaration ? declared(compiler.declaredTypeAt(node), [declaration]) : unknown;
  }

  /** The platform's interface whose method this is, or "". */
  function ownerOfMethod(owners: readonly Member[], name: string): string {
    const homes = owners.flatMap((member) => {
      if (member.is === "nullish") return [];
      if (isNumeric(member)) return [primitiveOf(member) === "number" ? "Number" : "BigInt"];
      return [member.is === "object" || member.is === "other" ? interfaceOf(member.type)(name) : ""];
    });
    return new Set(homes.map((home) => home.replace(/^Readonly/, ""))).size === 1 ? (homes[0] as string) : "";
  }

  /** Whether a property has different values in the members of a union. */
  function differs(union: readonly Member[], name: string): boolean {
    const ranges = objects(union).map((member) => named(member)(name).range);
    return ranges.some((range) => range !== anything && !includes(range, ranges.reduce(join, nothing)));
  }

  const namesOf = (union: readonly Member[]): string[] =>
    objects(union).length > 1 ? compiler.properties(objects(union)[0] as Type).map(({ name }) => name) : [];

  /** Where a file writes a property of an object that may be of some type, under that type or a related one. */
  const writesTo = memo((file: ts.SourceFile) =>
    memo((owners: readonly Member[]) =>
      memo((name: string): ts.AccessExpression[] => {
        const isRelated = (other: Member): boolean =>
          other.is === "object"
            ? objects(owners).some(
                (own) => compiler.isAssignable(own, other.type) || compiler.isAssignable(other.type, own),
              )
            : other.is !== "nullish";
        return (variables.writtenProperties(file).get(name) ?? []).filter(({ expression }) =>
          types.membersOf(compiler.typeAt(syntax.unwrap(expression))).some(isRelated),
        );
      }),
    ),
  );

  /** The compiler narrows a union by a property only if one of its types is a single value. */
  const canBeTag = (union: readonly Member[], name: string): boolean =>
    objects(union).some((member) => named(member)(name).type.some(isSingleValue));

  /** Whether a file writes a property by which the members of a union are told apart. */
  const isRetagged = memo((file: ts.SourceFile) =>
    memo((union: readonly Member[]): boolean => {
      const having = (name: string): Member[] =>
        union.filter((member) => member.is === "object" && named(member.type)(name) !== unknown);
      // The compiler checks a write to one member against that member, so the object stays what it was.
      const isOfOneMember = ({ expression }: ts.AccessExpression): boolean => {
        const owner = compiler.typeAt(syntax.unwrap(expression));
        const isKnown = types.membersOf(owner).every(({ is }) => is === "object");
        return isKnown && objects(union).some((member) => compiler.isAssignable(owner, member));
      };
      const isChanged = (name: string): boolean =>
        !writesTo(file)(union)(name).every(isOfOneMember) && differs(having(name), name) && canBeTag(union, name);
      return variables.writtenProperties(file).size > 0 && namesOf(union).some(isChanged);
    }),
  );

  /** The property whose value tells which member of a union an object is. */
  const tagOf = (union: readonly Member[]): string | undefined =>
    namesOf(union).find((name) => {
      const ranges = objects(union).map((member) => named(member)(name).range);
      return ranges.every((range, index) => ranges.slice(0, index).every((other) => isEmpty(meet(range, other))));
    });

  return {
    propertyOf,
    propertyAmong,
    privateProperty,
    ownerOfMethod,
    writesTo,
    isRetagged,
    differs,
    tagOf,
    /** The platform's interface for an array, a typed array or a string, or "". */
    listKindOf: (owners: readonly Member[]): string => ownerOfMethod(owners, "indexOf"),
  };
}
