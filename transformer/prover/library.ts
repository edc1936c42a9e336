// What the standard library promises beyond its types, by the name of the interface that declares a member.

import { wrapped } from "../range/convert.js";
import { anyBigint, integers, join, only, type Range } from "../range/range.js";

/** The longest array. No engine allows a longer string, map or set. */
const maxLength = 2 ** 32 - 1;

const integerElements: Record<string, Range> = {
  Int8: integers(-128, 127),
  Uint8: integers(0, 255),
  Uint8Clamped: integers(0, 255),
  Int16: integers(-32768, 32767),
  Uint16: integers(0, 65535),
  Int32: integers(-(2 ** 31), 2 ** 31 - 1),
  Uint32: integers(0, 2 ** 32 - 1),
  BigInt64: wrapped(anyBigint, 64, true),
  BigUint64: wrapped(anyBigint, 64, false),
};

const isTypedArray = (owner: string): boolean => /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(owner);
export const isList = (owner: string): boolean => /^(Readonly)?Array$/.test(owner) || isTypedArray(owner);

const longest = (owner: string): number => (isTypedArray(owner) ? Number.MAX_SAFE_INTEGER : maxLength);
export const indexIn = (owner: string): Range => integers(0, longest(owner) - 1);

/** The elements of an integer typed array. */
export const elementOf = (owner: string): Range | undefined =>
  isTypedArray(owner) ? integerElements[owner.replace(/Array$/, "")] : undefined;

export function sizeOf(owner: string, name: string): Range | undefined {
  if (name === "length" && (isList(owner) || owner === "String")) return integers(0, longest(owner));
  if (name === "size" && /^(Readonly)?(Map|Set)$/.test(owner)) return integers(0, maxLength);
  const hasBytes = isTypedArray(owner) || /^((Shared)?ArrayBuffer|ArrayBufferView|DataView)$/.test(owner);
  return hasBytes && /^byte(Length|Offset)$/.test(name) ? integers(0, Number.MAX_SAFE_INTEGER) : undefined;
}

/** The result of a method. */
export function resultOf(owner: string, name: string): Range | undefined {
  if (owner === "DataView") return /^get./.test(name) ? integerElements[name.slice(3)] : undefined;
  if (owner === "String") {
    if (name === "charCodeAt") return join(integers(0, 0xffff), only("NaN"));
    if (name === "codePointAt") return join(integers(0, 0x10ffff), only("undefined"));
    return /^(indexOf|lastIndexOf|search)$/.test(name) ? integers(-1, maxLength - 1) : undefined;
  }
  if (!isList(owner)) return undefined;
  if (/^(indexOf|lastIndexOf|findIndex|findLastIndex)$/.test(name)) return integers(-1, longest(owner) - 1);
  if (name === "push" || name === "unshift") return sizeOf(owner, "length");
  const element = /^(at|find|findLast)$/.test(name) && elementOf(owner);
  return element ? join(element, only("undefined")) : undefined;
}

/** Which parameter of a list method's callback is the index. The element comes just before it. */
export function indexParameter(name: string): number | undefined {
  if (/^reduce(Right)?$/.test(name)) return 2;
  return /^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|some)$/.test(name) ? 1 : undefined;
}
