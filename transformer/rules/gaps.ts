// Compares two types part by part, to find the refined values that the target requires and the source does not guarantee.
import type { Type } from "../compiler.js";
import { extended, limits, type Path } from "../program/shapes.js";
import { fits, type Member, objects, refinements } from "../program/types.js";
import type { Context } from "./context.js";
import { counterpart, matched, unmatched } from "./counterparts.js";

export interface Gap {
  readonly path: Path;
  /** Every segment of the path, as it is in the source. */
  readonly segments: string;
  /** The part of the target that those segments lead to. */
  readonly at: Type;
  /** What the source has there. Empty if it lacks the part. */
  readonly source: readonly Member[];
  readonly target: readonly Member[];
  /** Whether it is in a parameter, where the target's callers may pass something too wide for the source. */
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
  readonly segments: string;
  readonly isParameter: boolean;
  /** Whether the compiler accepts the pair. If so, only an `any` or a method's parameter can cause a gap. */
  readonly isAccepted: boolean;
  readonly depth: number;
}

const maxDepth = 24;

export const isAny = ({ is }: Member): boolean => is === "any";

interface Mode {
  /** Skips the members of generic types. This quick pass is enough for the usual case, where there is no gap. */
  readonly isRough: boolean;
  /** Also counts a number that is valid, but that the compiler refuses because it lacks the brand. */
  readonly needsBrand: boolean;
}

function walk(context: Context, first: Pair, { isRough, needsBrand }: Mode): Comparison {
  const { compiler, types, shapes } = context;
  const result: Comparison = { gaps: [], hasOtherFault: false };
  const queue = [first];
  const seen = new Map<Type, Set<Type>>();
  let [visited, instances] = [0, 0];

  /** Reports the nearest refined value in the target, when the source says nothing about it. */
  function reportHeld({ path, segments, target, isParameter }: Pair, source: readonly Member[]): void {
    const held = shapes.heldBy(target);
    if (held)
      result.gaps.push({
        path: extended(path, held.path.root, held.path.segments),
        segments,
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
    const { parts, isComplete } = isTooFar ? unmatched : matched(context, from, to, isRough);
    result.hasOtherFault ||= !isComplete && !isAccepted;
    for (const [mine, { segment, type, isParameter = false }] of parts)
      queue.push({
        source: isParameter ? type : mine,
        target: isParameter ? (mine as Type) : type,
        path: extended(pair.path, shapes.shapeOf(to).name, segment),
        segments: pair.segments + segment,
        isParameter: pair.isParameter !== isParameter,
        // The parameters of methods are bivariant to the compiler, so they are compared again.
        isAccepted: isAccepted && !isParameter,
        depth: pair.depth + 1,
      });
  }

  /** Compares a pair that the compiler refuses, apart from the objects in it, which are compared part by part. */
  function comparePrimitives(pair: Pair, from: readonly Member[], to: readonly Member[]): void {
    const plain = from.filter((member) => member.is !== "object" || !objects(to).length);
    const isAllowed = (member: Member): boolean =>
      fits(member, to) || (member.is === "other" && compiler.isAssignable(member.type, pair.target));
    const refused = plain.filter((member) => !isAllowed(member));
    const isAbsent = (member: Member): boolean =>
      member.is === "nullish" && !to.some((other) => other.is === "nullish" && other.value === member.value);
    const isRefined = refinements(to).length > 0;
    const lacksBrand = (member: Member): boolean =>
      needsBrand && (member.is === "literal" || (member.is === "refined" && !from.some(isAbsent)));
    if (isRefined && (refused.length || plain.some(lacksBrand)))
      result.gaps.push({ ...pair, at: pair.target, source: plain, target: to });
    else if (refused.length) reportHeld(pair, refused);
    result.hasOtherFault ||= (refused.length > 0 && !isRefined) || from.some(isAbsent);
  }

  for (const pair of queue) {
    const { source, target } = pair;
    const [from, to] = [types.membersOf(source), types.membersOf(target)];
    if (source === target || (pair.isAccepted && !from.some(isAny) && !objects(to).length)) continue;
    if (!source || from.some(isAny)) {
      if (source || !pair.isAccepted) reportHeld(pair, from);
      result.hasOtherFault ||= !source && !pair.isAccepted;
      continue;
    }
    // `object` says as little as `unknown`, though the compiler lets it stand for a type whose properties are all optional.
    if (!pair.isAccepted && objects(from).some(({ flags }) => flags & compiler.TypeFlags.NonPrimitive))
      reportHeld(pair, [{ is: "unknown" }]);
    const isAccepted = pair.isAccepted || compiler.isAssignable(source, target);
    if (!isAccepted) comparePrimitives(pair, from, to);
    for (const object of objects(from).filter((each) => !objects(to).includes(each))) {
      const other = counterpart(context, object, objects(to));
      if (other) descend(pair, object, other, isAccepted || compiler.isAssignable(object, other));
    }
  }
  return result;
}

function compareWith(
  context: Context,
  source: Type,
  target: Type,
  isAccepted: boolean,
  needsBrand: boolean,
): Comparison {
  const first = { source, target, path: { segments: "" }, segments: "", isParameter: false, isAccepted, depth: 0 };
  const rough = walk(context, first, { isRough: true, needsBrand });
  return rough.gaps.length ? walk(context, first, { isRough: false, needsBrand }) : rough;
}

/** The places where a value may be invalid. `isAccepted` says that the compiler allows the assignment. */
export const compare = (context: Context, source: Type, target: Type, isAccepted: boolean): Comparison =>
  compareWith(context, source, target, isAccepted, false);

/** The places that make the compiler refuse an assignment, whether or not their values are valid. */
export const compareRefused = (context: Context, source: Type, target: Type): Comparison =>
  compareWith(context, source, target, false, true);
