// Looks into one expression for the numbers that keep it from being of the expected type.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { fits, objects, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import { compareRefused, type Gap } from "../gaps.js";
import { branchesOf, resultsOf } from "../suspects.js";
import { areNumbers, combined, type NumberMismatch, needsOnlyCast, nothingFound, type Search } from "./mismatch.js";
import { inferredFrom, sourcesOf } from "./sources.js";

const maxDepth = 50;

/** An expression inside another, and how to get its expected type from that of the outer one. */
interface Child {
  readonly node: ts.Expression;
  within(outer: Type): Type | undefined;
}

/** The type under a key of an array or an object. An element after a spread has no key. */
export const typeUnder = ({ compiler, types }: Context, owner: Type, key: string | undefined): Type | undefined =>
  (key === undefined ? undefined : types.property(owner)(key)) ??
  compiler.indexType(owner, key === undefined || /^\d+$/.test(key) ? "number" : "string");

/** The expressions that become elements or properties of a literal, or results of a function. */
function childrenOf(context: Context, node: ts.Expression): Child[] {
  const { compiler, syntax } = context;
  if (syntax.isConstCast(node)) return [{ node: (node as ts.AsExpression).expression, within: (outer) => outer }];
  const resultType = (outer: Type) => compiler.signatures(outer).map(compiler.returnType)[0];
  if (syntax.is(node, "ArrowFunction", "FunctionExpression"))
    return resultsOf(context, node).map((result) => ({ node: result, within: resultType }));
  const members = syntax.is(node, "ObjectLiteralExpression") ? [...node.properties] : [];
  return [
    ...(syntax.entriesOf(node) ?? []).flatMap(({ key, value, spread }): Child[] => {
      if (!spread) return [{ node: value, within: (outer) => typeUnder(context, outer, key) }];
      const isElements = syntax.is(value.parent, "SpreadElement");
      return isElements
        ? [{ node: value.parent as ts.Expression, within: (outer) => typeUnder(context, outer, key) }]
        : [];
    }),
    ...members
      .flatMap((member) => (syntax.is(member, "MethodDeclaration") ? resultsOf(context, member) : []))
      .map((result) => ({ node: result, within: () => undefined })),
  ];
}

function searchChildren(context: Context, node: ts.Expression, expected: Type, depth: number): Search {
  const { compiler, types } = context;
  const children = childrenOf(context, node);
  if (!children.length) return nothingFound;
  // After a failed overload, the compiler's contextual types are those of its guess, not of the overload that we chose.
  const [only, other] = compiler.contextualType(node) === expected ? [] : objects(types.membersOf(expected));
  const expectedOf = (child: Child): Type | undefined =>
    (only && !other ? child.within(only) : undefined) ?? compiler.contextualType(child.node);
  return combined(children.map((child) => searchValue(context, child.node, expectedOf(child), depth + 1)));
}

/** An array that was built here from valid numbers, as with `push`. Nothing else refers to it, so it may be cast. */
function newArray(context: Context, node: ts.Expression, [gap, other]: readonly Gap[]): NumberMismatch[] | undefined {
  if (gap?.segments !== "[]" || other) return undefined;
  const mismatch = { is: "elements", node, expected: gap.at } as const;
  return needsOnlyCast(context, mismatch) ? [mismatch] : undefined;
}

export function searchValue(context: Context, node: ts.Expression, expected: Type | undefined, depth = 0): Search {
  const { compiler, syntax, types } = context;
  if (!expected || depth > maxDepth) return nothingFound;
  const type = compiler.typeAt(node);
  if (compiler.isAssignable(type, expected)) return nothingFound;
  const [source, target] = [types.membersOf(type), types.membersOf(expected)];
  const branches = branchesOf(context, node, target);
  const inner = branches.length
    ? combined(branches.map((branch) => searchValue(context, branch, expected, depth + 1)))
    : searchChildren(context, node, expected, depth);
  if (branches.length && inner.mismatches.length) return inner;

  if (refinements(target).length && areNumbers(source)) {
    const sources = syntax.is(node, "SpreadElement")
      ? sourcesOf(context, node.expression, [{ segments: "[]", at: expected }])
      : inferredFrom(context, node, expected);
    if (sources) return { mismatches: sources, hasOtherFault: false };
    // If only null or undefined is in the way, the compiler has said so plainly.
    const isOnlyNullish =
      source.some(({ is }) => is === "nullish") &&
      source.every((member) => member.is === "nullish" || (member.is === "refined" && fits(member, target)));
    return { mismatches: isOnlyNullish ? [] : [{ is: "number", node, expected }], hasOtherFault: isOnlyNullish };
  }
  const comparison = compareRefused(context, type, expected);
  const gaps = comparison.gaps.filter(
    ({ segments, source, at }) => segments && areNumbers(source) && refinements(types.membersOf(at)).length,
  );
  const others = comparison.gaps.filter((gap) => !gaps.includes(gap) && gap.source[0]?.is !== "any");
  const hasOtherFault = inner.hasOtherFault || comparison.hasOtherFault || !gaps.length || others.length > 0;
  if (inner.mismatches.length || !gaps.length) return { mismatches: inner.mismatches, hasOtherFault };
  const isAboutParameter = gaps.some(({ isParameter }) => isParameter);
  const sources = isAboutParameter ? undefined : (sourcesOf(context, node, gaps) ?? newArray(context, node, gaps));
  return { mismatches: sources ?? [{ is: "nested", node, gaps }], hasOtherFault };
}
