import type { Numeric } from "../../src/domain/guards.js";
import { holds } from "../program/refinement.js";
import type { Member } from "../program/types.js";
import {
  anyBigint,
  anyNumber,
  anything,
  includes,
  isNumericSpan,
  join,
  joinAll,
  meet,
  only,
  point,
  type Range,
  where,
  without,
} from "../range/range.js";

/** A primitive also fits `{}`, `Number` or `ArrayLike`. */
const anyObject = without(anything, "null", "undefined");
const notNumeric = where(anyObject, (span) => !isNumericSpan(span));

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
      return member.range;
    case "object":
      return member.excludesNumbers ? notNumeric : anyObject;
    default:
      return anything;
  }
}

/** The value of a type that is one literal. */
export const literalOf = ([only, ...others]: readonly Member[]): Numeric | undefined =>
  only?.is === "literal" && !others.length ? only.value : undefined;

/** What a type says of its values. `never` proves nothing: the compiler also gives it to what it has lost track of. */
export const rangeOfType = (members: readonly Member[]): Range =>
  // A function that is said to return nothing may return anything.
  members.length && !members.some((member) => member.is === "nullish" && member.isVoid)
    ? joinAll(members.map(rangeOfMember))
    : anything;

/** With plain numbers for literal types and enums, which arithmetic can leave unnoticed. */
export const withoutLiterals = (members: readonly Member[]): Member[] =>
  members.map((member) => (member.is === "literal" && !member.bare ? { is: typeof member.value as "number" } : member));

/** What is left of a range by a type, which does not know of missing values. */
export function narrowedTo(range: Range, type: Range): Range {
  const left = meet(range, join(type, only("missing")));
  return left.spans.length ? left : type;
}

/** The range of a type that the compiler has inferred or narrowed. It types `n && 5` as `0 | 5`, though `n` may be NaN. */
export function rangeOfInferred(members: readonly Member[]): Range {
  const hasZero = members.some((member) => member.is === "literal" && member.value === 0);
  return hasZero ? join(rangeOfType(members), only("NaN")) : rangeOfType(members);
}

/** Whether every value of a range is one of `target`. No range proves a type parameter, which may be narrower. */
export function admits(target: readonly Member[], range: Range): boolean {
  const present = without(range, "missing");
  return present.spans.every((span) => {
    const part = where(present, (each) => each === span);
    return target.some((member) => {
      if (member.is === "refined") return member.more !== "generic" && holds(member.refinement, part);
      return member.is === "object" ? span.category === "object" : includes(rangeOfMember(member), part);
    });
  });
}
