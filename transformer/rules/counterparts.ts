// Which part of one type stands in the place of which part of another.
import type { Type } from "../compiler.js";
import { argumentStep, type Part } from "../program/shapes.js";
import { refinements } from "../program/types.js";
import type { Context } from "./context.js";

export interface Match {
  /** Each part of the target, with what the source has in its place. */
  readonly parts: readonly (readonly [Type | undefined, Part])[];
  /** Whether that is all that the compiler compares. */
  readonly isWhole: boolean;
}

export const unmatched: Match = { parts: [], isWhole: false };

/** The member of a union that an object is meant to be. */
export function counterpart(
  { compiler, shapes }: Context,
  source: Type,
  candidates: readonly Type[],
): Type | undefined {
  if (candidates.length < 2) return candidates[0];
  const { family } = shapes.shapeOf(source);
  const akin = candidates.filter((each) => family && shapes.shapeOf(each).family === family);
  if (akin.length === 1) return akin[0];
  const accepting = candidates.filter((candidate) => compiler.isAssignable(source, candidate));
  if (accepting.length) return accepting.find((each) => !shapes.mentions(each)) ?? accepting[0];
  const own = new Map(shapes.partsOf(source).map(({ step, type }) => [step, type]));
  // A property that cannot be made to fit, such as another tag, outweighs those that do.
  const worth = ({ step, type }: Part): number => {
    const mine = own.get(step);
    return !mine ? 0 : compiler.isAssignable(mine, type) ? 2 : shapes.mentions(type) ? 1 : -1000;
  };
  const likeness = (candidate: Type): number => shapes.partsOf(candidate).reduce((sum, part) => sum + worth(part), 0);
  return akin[0] ?? candidates.reduce((best, each) => (likeness(each) > likeness(best) ? each : best));
}

/** Two instances of one generic class or interface. `isRough` spares the look at its members. */
function ofOneFamily({ shapes }: Context, source: Type, target: Type, isRough: boolean): Match {
  const own = shapes.shapeOf(source).typeArguments;
  const differing = shapes
    .shapeOf(target)
    .typeArguments.flatMap((type, index) => (own[index] === type ? [] : [{ type, index }]));
  // An argument that only comes in, as that of a comparator does, is not held.
  if (!isRough && !shapes.heldBy(target)) return unmatched;
  const stepOf = (type: Type): string | undefined =>
    isRough ? undefined : shapes.partsOf(target).find((part) => part.type === type)?.step;
  const parts = differing.map(
    ({ type, index }) => [own[index], { step: stepOf(type) ?? `<${index + 1}>`, type }] as const,
  );
  return { parts, isWhole: true };
}

/** Whether one standard type is read as another, type argument by type argument. */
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
      to === "tuple" ? wanted : wanted.slice(0, 1).map((part) => ({ ...part, step: argumentStep(to, 0) }));
    const parts = elements.flatMap((part) => own.map(({ type }) => [type, part] as const));
    return { parts, isWhole: to === "ReadonlyArray" };
  }
  const isAlike = isReadAs(from, to);
  const isComparable = isAlike || to.endsWith("Array");
  const parts = wanted.map((part, index) => [isComparable ? own[index]?.type : undefined, part] as const);
  return { parts, isWhole: isAlike && own.length === parts.length };
}

function ofMembers({ shapes }: Context, source: Type, target: Type): Match {
  const membersOf = (type: Type): Part[] => shapes.partsOf(type).filter(({ isArgument }) => !isArgument);
  const [own, wanted] = [membersOf(source), membersOf(target)];
  const isStandard = [source, target].map((type) => shapes.shapeOf(type).standard !== undefined);
  const byStep = new Map(own.map(({ step, type }) => [step, type]));
  const isOfCall = ({ step }: Part): boolean => step.startsWith("(");
  const parts = wanted.flatMap((part): Match["parts"] => {
    // Each property stands in the place of an index signature.
    if (part.step === "[]" && !byStep.has("[]") && !isStandard[1])
      return own.filter((each) => !isOfCall(each)).map(({ step, type }) => [type, { ...part, step }]);
    const mine = byStep.get(part.step) ?? (isOfCall(part) ? undefined : byStep.get("[]"));
    return mine || !(part.optional || part.isParameter) ? [[mine, part]] : [];
  });
  const count = (all: readonly Part[]): number => all.filter(({ isParameter }) => isParameter).length;
  // A class may have private members, and a library's type methods, that are not among its parts.
  const { isClass, isForeign } = shapes.shapeOf(target);
  return { parts, isWhole: !isStandard.includes(true) && !isClass && !isForeign && count(own) <= count(wanted) };
}

export function matched(context: Context, source: Type, target: Type, isRough: boolean): Match {
  const { shapes, types } = context;
  const [from, to] = [shapes.shapeOf(source), shapes.shapeOf(target)];
  if (from.standard && to.standard) return ofStandard(context, source, target);
  // One that only takes a refined argument is no reader that a wider view leaves unharmed.
  const isRefined = (type: Type): boolean => refinements(types.membersOf(type)).length > 0;
  const onlyTakes = (): boolean => from.typeArguments.some(isRefined) && !shapes.heldBy(source);
  if (from.family && from.family === to.family && !onlyTakes()) return ofOneFamily(context, source, target, isRough);
  // A method of the source may take a refined value that the target does not name.
  return shapes.mentions(target) || (!to.standard && shapes.mentions(source))
    ? ofMembers(context, source, target)
    : unmatched;
}
