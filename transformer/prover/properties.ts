import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import { ends } from "../../src/domain/narrow.js";
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { isInLib } from "../program/lib.js";
import type { Syntax } from "../program/syntax.js";
import { isNumeric as isNumericMember, type Member, refinements, type Types } from "../program/types.js";
import { anything, join, joinAll, nothing, only, type Range } from "../range/range.js";
import { elementOf, sizeOf } from "./library.js";
import type { Origins } from "./origins.js";
import { literalOf, rangeOfType, withoutLiterals } from "./typed.js";
import type { Variables } from "./variables.js";

/** What the declarations say of a property or an element. */
export interface Property {
  readonly range: Range;
  /** Its value, if it can have no other: a constant of `Number`, `Math` or a companion, or a literal type's. */
  readonly constant?: Numeric | undefined;
  /** If it has a literal type or an enum: its range once arithmetic may have left that. */
  readonly written?: Range | undefined;
  /** False if reading it may run code. */
  readonly isData: boolean;
  /** False if writing it may run code, or store something else. */
  readonly isPlain: boolean;
}

const unknown: Property = { range: anything, isData: false, isPlain: false };
const globals: Record<string, unknown> = { Number, Math, Infinity, NaN };

/** The value of a standard constant, such as `Math.PI`. */
export function globalConstant(name: string | undefined): number | undefined {
  const [owner = "", key, deeper] = name?.split(".") ?? [];
  const found = Object.hasOwn(globals, owner) && !deeper ? globals[owner] : undefined;
  const value = key === undefined ? found : (found as Record<string, unknown> | undefined)?.[key];
  return typeof value === "number" ? value : undefined;
}

const combined = (all: readonly Property[]): Property => ({
  range: joinAll(all.map(({ range }) => range)),
  written: all.some(({ written }) => written) ? joinAll(all.map(({ written, range }) => written ?? range)) : undefined,
  constant: all.length === 1 ? all[0]?.constant : undefined,
  isData: all.every(({ isData }) => isData),
  isPlain: all.every(({ isPlain }) => isPlain),
});

export type Properties = ReturnType<typeof propertiesOf>;

/** Reads properties from their declarations. The compiler's narrowing of one outlives calls, so it is not used. */
export function propertiesOf(compiler: Compiler, syntax: Syntax, types: Types, origins: Origins, variables: Variables) {
  const { is } = syntax;

  /** The standard interface that declares a member, or "". */
  const ownerOf = memo((type: Type) =>
    memo((name: string): string => {
      const declarations = compiler.propertyDeclarations(type, name);
      const [first] = declarations;
      if (!first || !declarations.every(isInLib) || !is(first.parent, "InterfaceDeclaration")) return "";
      return first.parent.name.text;
    }),
  );

  function declared(type: Type | undefined, declarations: readonly ts.Node[]): Property {
    const members = types.membersOf(type);
    // What the standard library and the DOM declare as properties are mostly accessors.
    const isData = !declarations.some(
      (node) => is(node, "GetAccessor", "SetAccessor") || (isInLib(node) && syntax.kindOf(node) !== "MethodSignature"),
    );
    const isWritable =
      members.some((member) => member.is === "literal" && !member.bare) &&
      !declarations.some((node) => syntax.kindOf(node) === "EnumMember");
    const written = isWritable ? rangeOfType(withoutLiterals(members)) : undefined;
    return { range: rangeOfType(members), written, constant: literalOf(members), isData, isPlain: isData };
  }

  function indexed(type: Type, isNumeric: boolean): Property | undefined {
    const element = isNumeric ? compiler.indexType(type, "number") : undefined;
    const found = element ?? compiler.indexType(type, "string");
    if (!found) return undefined;
    const integer = element && elementOf(ownerOf(type)("BYTES_PER_ELEMENT"));
    return {
      range: join(integer ?? rangeOfType(types.membersOf(found)), only("missing")),
      isData: true,
      isPlain: true,
    };
  }

  const named = memo((type: Type) =>
    memo((name: string): Property => {
      const own = types.property(type)(name);
      if (!own) return indexed(type, String(Number(name)) === name) ?? unknown;
      const declarations = compiler.propertyDeclarations(type, name);
      const property = declared(own, declarations);
      if (property.constant !== undefined) return { ...property, isData: true };
      // A tuple declares its length nowhere.
      const size = sizeOf(ownerOf(type)(name === "length" && !declarations.length ? "indexOf" : name), name);
      return size ? { range: size, isData: true, isPlain: false } : property;
    }),
  );

  /** Under a key that is computed. One that is not a number may be the name of any property. */
  const computed = memo((type: Type) =>
    memo((isNumeric: boolean): Property => {
      const index = indexed(type, isNumeric);
      if (index && isNumeric) return index;
      const all = compiler.properties(type).map(({ name }) => named(type)(name));
      return index || all.length ? { ...combined([...(index ? [index] : []), ...all]), constant: undefined } : unknown;
    }),
  );

  function companionConstant(node: ts.AccessExpression, key: string | undefined): Numeric | undefined {
    const end = ["MinValue", "MaxValue"].indexOf(key ?? "");
    const [own, ...more] = end < 0 ? [] : refinements(types.calleeOf(compiler.typeAt(node.expression))?.target ?? []);
    return own && !more.length && !own.opaque.length ? ends(own.domains[0])?.[end] : undefined;
  }

  const ownersOf = (object: ts.Expression): readonly Member[] => types.membersOf(compiler.typeAt(object));

  /** What is under a key in a value of some type. Reading from null throws, unless `?.` gives undefined. */
  function read(owners: readonly Member[], key: string | undefined, isNumeric: boolean, isOptional = false): Property {
    const each = owners.map((member): Property => {
      if (member.is === "object" || member.is === "other")
        return key === undefined ? computed(member.type)(isNumeric) : named(member.type)(key);
      if (member.is === "nullish")
        return { range: isOptional ? only("undefined") : nothing, isData: true, isPlain: true };
      // Like an interface, an `any` is taken to have no getters.
      return member.is === "any" ? { ...unknown, isData: true } : unknown;
    });
    return each.length ? combined(each) : unknown;
  }

  function asDeclared(node: ts.AccessExpression, key: string | undefined): Property {
    if (is(node, "PropertyAccessExpression") && is(node.name, "PrivateIdentifier")) {
      const declaration = compiler.declarationOf(node);
      return declaration ? declared(compiler.declaredTypeAt(node), [declaration]) : unknown;
    }
    const isNumeric = is(node, "ElementAccessExpression") && ownersOf(node.argumentExpression).every(isNumericMember);
    const property = read(
      ownersOf(node.expression),
      key,
      isNumeric,
      (node.flags & compiler.NodeFlags.OptionalChain) !== 0,
    );
    // A type parameter has more keys than its constraint, and a symbol or a pattern may have a signature of its own.
    const range = key === undefined && !isNumeric ? join(property.range, rangeOfType(ownersOf(node))) : property.range;
    // An annotation may hide the getter of the object that a constant was given.
    const origin = origins.originOf(node.expression);
    const isHidden =
      is(origin, "ObjectLiteralExpression", "NewExpression") && !read(ownersOf(origin), key, isNumeric).isData;
    return { ...property, range, ...(isHidden && { isData: false, isPlain: false }) };
  }

  const asWritten = (property: Property, node: ts.Node, key = ""): Property =>
    property.written && variables.writesProperty(node.getSourceFile(), key)
      ? { ...property, range: property.written, constant: undefined }
      : property;

  const propertyAt = memo((node: ts.AccessExpression): Property => {
    const key = syntax.accessKey(node);
    const constant = globalConstant(origins.globalName(node)) ?? companionConstant(node, key);
    return constant === undefined
      ? asWritten(asDeclared(node, key), node, key)
      : { range: nothing, constant, isData: true, isPlain: false };
  });

  /** What a pattern takes out under a key. */
  const propertyIn = (pattern: ts.BindingPattern, key: string): Property =>
    asWritten(read(types.membersOf(compiler.typeAt(pattern)), key, false), pattern, key);

  /** The standard interface whose method this is, or "". */
  function ownerOfMethod(callee: ts.AccessExpression): string {
    const name = syntax.accessKey(callee);
    const owners = ownersOf(callee.expression).flatMap((member) => {
      if (member.is === "nullish") return [];
      return [
        name !== undefined && (member.is === "object" || member.is === "other") ? ownerOf(member.type)(name) : "",
      ];
    });
    const distinct = new Set(owners.map((owner) => owner.replace(/^Readonly/, "")));
    return distinct.size === 1 ? (owners[0] as string) : "";
  }

  /** The elements of a list, or anything for another iterable. */
  const elementsOf = (list: ts.Expression): Range =>
    joinAll(
      ownersOf(list).map((member) =>
        member.is === "object" && ownerOf(member.type)("indexOf")
          ? (indexed(member.type, true)?.range ?? anything)
          : anything,
      ),
    );

  return { propertyAt, propertyIn, ownerOfMethod, elementsOf };
}
