// Compares two types part by part, for the refined values that one asks for and the other does not prove.
import type { Type } from "../compiler.js";
import type { Context } from "./context.js";
import { argumentStep, extended, limits, type Part, type Path } from "./shapes.js";
import { fits, type Member, objects, refinements } from "./types.js";

export interface Gap {
  readonly path: Path;
  /** The steps of the path as they are in the source, none left out. */
  readonly steps: string;
  /** What stands there instead. Nothing if the part is not there at all. */
  readonly source: readonly Member[];
  readonly target: readonly Member[];
  /** Whether it is in a parameter, so that the target hands the source something too wide. */
  readonly isParameter: boolean;
}

export interface Comparison {
  readonly gaps: Gap[];
  /** Whether the types may also differ in a way that has nothing to do with refined values. */
  hasOtherFault: boolean;
}

interface Pair {
  readonly source: Type | undefined;
  readonly target: Type;
  readonly path: Path;
  readonly steps: string;
  readonly isParameter: boolean;
  /** Whether the compiler accepts it, so that only an `any` or a method can open a gap. */
  readonly isAccepted: boolean;
  readonly depth: number;
}

const maxDepth = 24;

export const isAny = ({ is }: Member): boolean => is === "any";

/** Whether one standard type is read as another, type argument by type argument. */
const isReadAs = (source: string, target: string): boolean =>
  source === target ||
  target === `Readonly${source}` ||
  target === `${source}Like` ||
  (/Iter/.test(target) && !source.endsWith("Map")) ||
  (source === "ReadonlyArray" && target === "ArrayLike");

/** The member of a union that an object is meant to be. */
function counterpart({ compiler, shapes }: Context, source: Type, candidates: readonly Type[]): Type | undefined {
  if (candidates.length < 2) return candidates[0];
  const { family } = shapes.shapeOf(source);
  const accepting = candidates.filter((candidate) => compiler.isAssignable(source, candidate));
  const akin = (among: readonly Type[]) => among.find((each) => family && shapes.shapeOf(each).family === family);
  if (accepting.length) return accepting.find((each) => !shapes.heldBy(each)) ?? akin(accepting) ?? accepting[0];
  const own = new Map(shapes.partsOf(source).map(({ step, type }) => [step, type]));
  const likeness = (candidate: Type): number =>
    shapes.partsOf(candidate).reduce((sum, { step, type }) => {
      const mine = own.get(step);
      return sum + (!mine ? 0 : compiler.isAssignable(mine, type) ? 2 : shapes.heldBy(type) ? 1 : -9);
    }, 0);
  return akin(candidates) ?? candidates.reduce((best, each) => (likeness(each) > likeness(best) ? each : best));
}

/** Each part of `target` with what `source` has in its place, and whether that is all there is to compare. */
function matched(
  { shapes }: Context,
  source: Type,
  target: Type,
): { parts: [Type | undefined, Part][]; isWhole: boolean } {
  const [from, to] = [shapes.shapeOf(source), shapes.shapeOf(target)];
  const isSameFamily = from.family !== undefined && from.family === to.family && to.typeArguments.length > 0;
  if (isSameFamily && !to.standard) {
    // An argument that only comes in, as that of a comparator does, is not held.
    const held = shapes.heldBy(target)?.path.steps;
    const parts = to.typeArguments.map((type, index): [Type | undefined, Part] => [
      from.typeArguments[index],
      { step: shapes.partsOf(target).find((part) => part.type === type)?.step ?? `<${index + 1}>`, type },
    ]);
    return { parts: held === undefined ? [] : parts, isWhole: held !== undefined };
  }
  if (from.standard && to.standard && (from.standard === "tuple") !== (to.standard === "tuple")) {
    const parts = to.typeArguments
      .slice(0, to.standard === "tuple" ? undefined : 1)
      .flatMap((type, index) =>
        from.typeArguments.map((own): [Type, Part] => [own, { step: argumentStep(to.standard, index), type }]),
      );
    return { parts, isWhole: to.standard === "ReadonlyArray" };
  }
  const own = shapes.partsOf(source);
  if (from.standard && to.standard) {
    const isAlike = isReadAs(from.standard, to.standard);
    const isComparable = isAlike || /Array$/.test(from.standard + to.standard);
    const parts = shapes
      .partsOf(target)
      .map((part, index): [Type | undefined, Part] => [isComparable ? own[index]?.type : undefined, part]);
    return { parts, isWhole: isAlike && own.length === parts.length };
  }
  const byStep = new Map(own.map(({ step, type }) => [step, type]));
  const wanted = shapes.partsOf(target);
  const parts = wanted.flatMap((part): [Type | undefined, Part][] => {
    if (part.step !== "[]" || byStep.has("[]") || to.standard) {
      const mine = byStep.get(part.step) ?? (part.step.endsWith(")") ? undefined : byStep.get("[]"));
      return mine || !(part.optional || part.isParameter) ? [[mine, part]] : [];
    }
    return own.filter(({ step }) => !step.endsWith(")")).map(({ step, type }) => [type, { ...part, step }]);
  });
  const count = (all: readonly Part[]): number => all.filter(({ isParameter }) => isParameter).length;
  return { parts, isWhole: !from.standard && !to.standard && count(own) <= count(wanted) };
}

/** `isAccepted` says that the compiler has let the one stand for the other. */
export function compare(context: Context, source: Type, target: Type, isAccepted: boolean): Comparison {
  const { compiler, types, shapes } = context;
  const result: Comparison = { gaps: [], hasOtherFault: false };
  const queue: Pair[] = [{ source, target, path: { steps: "" }, steps: "", isParameter: false, isAccepted, depth: 0 }];
  const seen = new Map<Type, Set<Type>>();
  let visited = 0;

  /** Reports all that the target holds, since the source says nothing of it. */
  function unknowable(pair: Pair, members: readonly Member[]): void {
    const held = shapes.heldBy(pair.target);
    if (!held) return;
    const { root, steps } = held.path;
    const path = extended(pair.path, root, steps);
    result.gaps.push({ path, steps: pair.steps, source: members, target: held.target, isParameter: pair.isParameter });
  }

  function descend(pair: Pair, from: Type, to: Type, isAccepted: boolean): void {
    if (seen.get(from)?.has(to)) return;
    seen.set(from, (seen.get(from) ?? new Set<Type>()).add(to));
    const { parts, isWhole } =
      ++visited > limits.types || pair.depth > maxDepth ? { parts: [], isWhole: false } : matched(context, from, to);
    result.hasOtherFault ||= !isWhole && !isAccepted;
    const { name } = shapes.shapeOf(to);
    for (const [mine, { step, type, isParameter = false }] of parts)
      queue.push({
        source: isParameter ? type : mine,
        target: isParameter ? (mine as Type) : type,
        path: extended(pair.path, name, step),
        steps: pair.steps + step,
        isParameter: pair.isParameter !== isParameter,
        // The parameters of methods are compared both ways.
        isAccepted: isAccepted && !isParameter,
        depth: pair.depth + 1,
      });
  }

  for (const pair of queue) {
    const { source, target } = pair;
    if (source === target) continue;
    if (!source) {
      if (!pair.isAccepted) unknowable(pair, []);
      result.hasOtherFault ||= !pair.isAccepted;
      continue;
    }
    const [from, to] = [types.membersOf(source), types.membersOf(target)];
    if (from.some(isAny)) {
      unknowable(pair, from);
      continue;
    }
    const isShallow = !objects(from).length || !objects(to).length;
    if (isShallow && pair.isAccepted) continue;
    if (!shapes.heldBy(target) && (isShallow || !shapes.takenBy(source))) {
      result.hasOtherFault ||= !pair.isAccepted && !compiler.isAssignable(source, target);
      continue;
    }
    const isAccepted = pair.isAccepted || compiler.isAssignable(source, target);
    const plain = from.filter((member) => member.is !== "object" || !objects(to).length);
    const strays = isAccepted
      ? []
      : plain.filter(
          (member) => !fits(member, to) && !(member.is === "other" && compiler.isAssignable(member.type, target)),
        );
    if (strays.length && refinements(to).length) result.gaps.push({ ...pair, source: plain, target: to });
    else if (strays.length) unknowable(pair, strays);
    const isNullable = ({ is }: Member): boolean => is === "nullish";
    result.hasOtherFault ||=
      !isAccepted &&
      ((strays.length > 0 && !refinements(to).length) || (from.some(isNullable) && !to.some(isNullable)));
    for (const object of objects(from).filter((each) => !objects(to).includes(each))) {
      const other = counterpart(context, object, objects(to));
      if (other) descend(pair, object, other, isAccepted || compiler.isAssignable(object, other));
    }
  }
  return result;
}
