// Pairs the parts of a source type with those of a target type.
import type { Type } from "../compiler.js";
import { argumentSegment, type Part } from "../program/shapes.js";
import { refinements } from "../program/types.js";
import type { Context } from "./context.js";

export interface Match {
  /** Each part of the target, with what the source has in its place. */
  readonly parts: readonly (readonly [Type | undefined, Part])[];
  /** Whether these parts are all that the compiler compares. */
  readonly isComplete: boolean;
}

export const unmatched: Match = { parts: [], isComplete: false };

/** The member of a union that an object is meant to be. */
export function counterpart(
  { compiler, shapes }: Context,
  source: Type,
  candidates: readonly Type[],
): Type | undefined {
  if (candidates.length < 2) return candidates[0];
  const { family } = shapes.shapeOf(source);
  const sameFamily = candidates.filter((each) => family && shapes.shapeOf(each).family === family);
  if (sameFamily.length === 1) return sameFamily[0];
  const accepting = candidates.filter((candidate) => compiler.isAssignable(source, candidate));
  if (accepting.length) return accepting.find((each) => !shapes.mentions(each)) ?? accepting[0];
  const own = new Map(shapes.partsOf(source).map(({ segment, type }) => [segment, type]));
  // One property that can never match, such as a different tag, counts for more than all those that match.
  const score = ({ segment, type }: Part): number => {
    const mine = own.get(segment);
    return !mine ? 0 : compiler.isAssignable(mine, type) ? 2 : shapes.mentions(type) ? 1 : -1000;
  };
  const similarity = (candidate: Type): number => shapes.partsOf(candidate).reduce((sum, part) => sum + score(part), 0);
  return sameFamily[0] ?? candidates.reduce((best, each) => (similarity(each) > similarity(best) ? each : best));
}

/** Two instances of one generic class or interface. `isRough` skips their members. */
function ofSameFamily({ shapes }: Context, source: Type, target: Type, isRough: boolean): Match {
  const own = shapes.shapeOf(source).typeArguments;
  const differing = shapes
    .shapeOf(target)
    .typeArguments.flatMap((type, index) => (own[index] === type ? [] : [{ type, index }]));
  // A type that only accepts its type argument, such as a comparator, holds no value of it.
  if (!isRough && !shapes.heldBy(target)) return unmatched;
  const stepOf = (type: Type): string | undefined =>
    isRough ? undefined : shapes.partsOf(target).find((part) => part.type === type)?.segment;
  const parts = differing.map(
    ({ type, index }) => [own[index], { segment: stepOf(type) ?? `<${index + 1}>`, type }] as const,
  );
  return { parts, isComplete: true };
}

/** Whether two standard types, such as Array and Iterable, can be compared by their type arguments. */
const isReadAs = (source: string, target: string): boolean =>
  source === target ||
  target === `Readonly${source}` ||
  target === `${source}Like` ||
  (/Iter|Generator/.test(target) && !source.endsWith("Map")) ||
  (source === "ReadonlyArray" && target === "ArrayLike");

function ofStandard({ shapes }: Context, source: Type, target: Type): Match {
  const [from = "", to = ""] = [shapes.shapeOf(source).standard, shapes.shapeOf(target).standard];
  const [own, wanted] = [shapes.partsOf(source), shapes.partsOf(target)];
  if ((from === "tuple") !== (to === "tuple")) {
    const elements =
      to === "tuple" ? wanted : wanted.slice(0, 1).map((part) => ({ ...part, segment: argumentSegment(to, 0) }));
    const parts = elements.flatMap((part) => own.map(({ type }) => [type, part] as const));
    return { parts, isComplete: to === "ReadonlyArray" };
  }
  const isAlike = isReadAs(from, to);
  const isComparable = isAlike || to.endsWith("Array");
  const parts = wanted.map((part, index) => [isComparable ? own[index]?.type : undefined, part] as const);
  return { parts, isComplete: isAlike && own.length === parts.length };
}

function ofMembers({ shapes }: Context, source: Type, target: Type): Match {
  const membersOf = (type: Type): Part[] => shapes.partsOf(type).filter(({ isArgument }) => !isArgument);
  const [own, wanted] = [membersOf(source), membersOf(target)];
  const isStandard = [source, target].map((type) => shapes.shapeOf(type).standard !== undefined);
  const bySegment = new Map(own.map(({ segment, type }) => [segment, type]));
  const isOfCall = ({ segment }: Part): boolean => segment.startsWith("(");
  const parts = wanted.flatMap((part): Match["parts"] => {
    // Each property of the source must fit the target's index signature.
    if (part.segment === "[]" && !bySegment.has("[]") && !isStandard[1])
      return own.filter((each) => !isOfCall(each)).map(({ segment, type }) => [type, { ...part, segment }]);
    const mine = bySegment.get(part.segment) ?? (isOfCall(part) ? undefined : bySegment.get("[]"));
    return mine || !(part.optional || part.isParameter) ? [[mine, part]] : [];
  });
  const count = (all: readonly Part[]): number => all.filter(({ isParameter }) => isParameter).length;
  // A class may have private members, and a library's type methods, that are not among its parts.
  const { isClass, isForeign } = shapes.shapeOf(target);
  return { parts, isComplete: !isStandard.includes(true) && !isClass && !isForeign && count(own) <= count(wanted) };
}

export function matched(context: Context, source: Type, target: Type, isRough: boolean): Match {
  const { shapes, types } = context;
  const [from, to] = [shapes.shapeOf(source), shapes.shapeOf(target)];
  if (from.standard && to.standard) return ofStandard(context, source, target);
  // If the source only accepts its refined type argument, a wider argument lets callers pass invalid values. Its
  // members are then compared one by one, to find those parameters.
  const isRefined = (type: Type): boolean => refinements(types.membersOf(type)).length > 0;
  const onlyAccepts = (): boolean => from.typeArguments.some(isRefined) && !shapes.heldBy(source);
  if (from.family && from.family === to.family && !onlyAccepts()) return ofSameFamily(context, source, target, isRough);
  // A method of the source may take a refined value that the target does not name.
  return shapes.mentions(target) || (!to.standard && shapes.mentions(source))
    ? ofMembers(context, source, target)
    : unmatched;
}
