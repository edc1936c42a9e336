import type { Numeric } from "../../src/domain/guards.js";
import type { Member } from "../rules/types.js";
import { anyBigint, anyNumber, anything, join, joinAll, only, point, type Range } from "./range/range.js";

const primitive = only("primitive");

export function rangeOfMember(member: Member): Range {
  switch (member.is) {
    case "refined":
      return member.refinement.range;
    case "literal":
      // To the compiler, -0 is a 0.
      return member.value === 0 ? join(point(0), point(-0)) : point(member.value);
    case "number":
      return anyNumber;
    case "bigint":
      return anyBigint;
    case "nullish":
      return only(member.value);
    case "other":
      return primitive;
    default:
      // A number is also a `{}` or a `Number`.
      return anything;
  }
}

/** The value of a type that is one literal. */
export const literalOf = ([only, ...others]: readonly Member[]): Numeric | undefined =>
  only?.is === "literal" && !others.length ? only.value : undefined;

/** What a type says of its values. `never` proves nothing: the compiler also gives it to what it has lost track of. */
export function rangeOfType(members: readonly Member[]): Range {
  const value = literalOf(members);
  if (value !== undefined) return point(value);
  return members.length ? joinAll(members.map(rangeOfMember)) : anything;
}
