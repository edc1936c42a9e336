// Compares two types part by part, for the refined values that one asks for and the other does not prove.
import type { Type } from "../compiler.js";
import { extended, limits, type Path } from "../program/shapes.js";
import { fits, type Member, objects, refinements } from "../program/types.js";
import type { Context } from "./context.js";
import { counterpart, matched, unmatched } from "./counterparts.js";

export interface Gap {
  readonly path: Path;
  /** The steps of the path as they are in the source, none left out. */
  readonly steps: string;
  /** The part of the target that those steps lead to. */
  readonly at: Type;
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

function walk(context: Context, first: Pair, isRough: boolean): Comparison {
  const { compiler, types, shapes } = context;
  const result: Comparison = { gaps: [], hasOtherFault: false };
  const queue = [first];
  const seen = new Map<Type, Set<Type>>();
  let [visited, instances] = [0, 0];

  /** Reports what the target holds, since the source says nothing of it. */
  function unknowable({ path, steps, target, isParameter }: Pair, source: readonly Member[]): void {
    const held = shapes.heldBy(target);
    if (held)
      result.gaps.push({
        path: extended(path, held.path.root, held.path.steps),
        steps,
        at: target,
        source,
        target: held.target,
        isParameter,
      });
  }

  function descend(pair: Pair, from: Type, to: Type, isAccepted: boolean): void {
    if (seen.get(from)?.has(to)) return;
    seen.set(from, (seen.get(from) ?? new Set<Type>()).add(to));
    const { standard, typeArguments } = shapes.shapeOf(to);
    if (!standard && typeArguments.length) instances++;
    const isTooFar = ++visited > limits.types || instances > limits.instances || pair.depth > maxDepth;
    const { parts, isWhole } = isTooFar ? unmatched : matched(context, from, to, isRough);
    result.hasOtherFault ||= !isWhole && !isAccepted;
    for (const [mine, { step, type, isParameter = false }] of parts)
      queue.push({
        source: isParameter ? type : mine,
        target: isParameter ? (mine as Type) : type,
        path: extended(pair.path, shapes.shapeOf(to).name, step),
        steps: pair.steps + step,
        isParameter: pair.isParameter !== isParameter,
        // The compiler takes the parameters of methods either way round, so they are compared anew.
        isAccepted: isAccepted && !isParameter,
        depth: pair.depth + 1,
      });
  }

  /** The members of a source that the compiler refuses, other than the objects that are looked into. */
  function judgePlain(pair: Pair, from: readonly Member[], to: readonly Member[]): void {
    const plain = from.filter((member) => member.is !== "object" || !objects(to).length);
    const isTaken = (member: Member): boolean =>
      fits(member, to) || (member.is === "other" && compiler.isAssignable(member.type, pair.target));
    const strays = plain.filter((member) => !isTaken(member));
    const isRefined = refinements(to).length > 0;
    if (strays.length && isRefined) result.gaps.push({ ...pair, at: pair.target, source: plain, target: to });
    else if (strays.length) unknowable(pair, strays);
    const isAbsent = (member: Member): boolean =>
      member.is === "nullish" && !to.some((other) => other.is === "nullish" && other.value === member.value);
    result.hasOtherFault ||= (strays.length > 0 && !isRefined) || from.some(isAbsent);
  }

  for (const pair of queue) {
    const { source, target } = pair;
    const [from, to] = [types.membersOf(source), types.membersOf(target)];
    if (source === target || (pair.isAccepted && !from.some(isAny) && !objects(to).length)) continue;
    if (!source || from.some(isAny)) {
      if (source || !pair.isAccepted) unknowable(pair, from);
      result.hasOtherFault ||= !source && !pair.isAccepted;
      continue;
    }
    // `object` says as little as `unknown`, though the compiler takes it for a type whose properties are all optional.
    if (!pair.isAccepted && objects(from).some(({ flags }) => flags & compiler.TypeFlags.NonPrimitive))
      unknowable(pair, [{ is: "unknown" }]);
    const isAccepted = pair.isAccepted || compiler.isAssignable(source, target);
    if (!isAccepted) judgePlain(pair, from, to);
    for (const object of objects(from).filter((each) => !objects(to).includes(each))) {
      const other = counterpart(context, object, objects(to));
      if (other) descend(pair, object, other, isAccepted || compiler.isAssignable(object, other));
    }
  }
  return result;
}

/** `isAccepted` says that the compiler has let the one stand for the other. */
export function compare(context: Context, source: Type, target: Type, isAccepted: boolean): Comparison {
  const first = { source, target, path: { steps: "" }, steps: "", isParameter: false, isAccepted, depth: 0 };
  // Most have no gap, which a rough walk can tell.
  const rough = walk(context, first, true);
  return rough.gaps.length ? walk(context, first, false) : rough;
}
