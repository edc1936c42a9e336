// Starts from one of the compiler's errors, and finds every value there that lacks the expected refined type.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { Context } from "../context.js";
import type { Site } from "../finding.js";
import { isCompoundAssignment, nodeAt, resultsOf, supertypesOf, suspectAt } from "../suspects.js";
import { callAround, noOverload, searchArguments } from "./arguments.js";
import { destructuringAround, searchCompound, searchDestructuring } from "./assignments.js";
import { combined, nothingFound, type Search } from "./mismatch.js";
import { searchValue } from "./values.js";

/** The codes for "not assignable": in general, for arguments, `satisfies`, exact optional properties and overrides. */
const notAssignable = new Set([2322, 2345, noOverload, 1360, 2375, 2379, 2412, 2416]);

/** Compares a class member that has no type annotation with the member that it overrides or implements. */
function searchMember(context: Context, member: ts.Node): Search | undefined {
  const { compiler, syntax, types } = context;
  if (!syntax.is(member, "PropertyDeclaration", "MethodDeclaration", "GetAccessor") || member.type) return undefined;
  const name = syntax.keyOf(member.name);
  if (name === undefined || syntax.is(member.parent, "ObjectLiteralExpression")) return undefined;
  const inherited = supertypesOf(context, member.parent)
    .map((type) => types.property(type)(name))
    .find(Boolean);
  const returned = (type: Type): Type | undefined => compiler.signatures(type).map(compiler.returnType)[0];
  const expected = inherited && syntax.is(member, "MethodDeclaration") ? returned(inherited) : inherited;
  const values = syntax.is(member, "PropertyDeclaration")
    ? [member.initializer ?? []].flat()
    : resultsOf(context, member);
  return expected && combined(values.map((value) => searchValue(context, value, expected)));
}

export function searchError(context: Context, file: ts.SourceFile, error: Site): Search {
  const { compiler } = context;
  if (!notAssignable.has(error.code)) return nothingFound;
  const site = nodeAt(file, error);
  const { parent } = site;
  if (!parent) return nothingFound;
  const destructuring = destructuringAround(context, site);
  if (destructuring) return searchDestructuring(context, destructuring);
  if (isCompoundAssignment(context, parent) && parent.left === site) return searchCompound(context, parent);
  const member = (parent as ts.NamedDeclaration).name === site ? searchMember(context, parent) : undefined;
  if (member) return member;

  const node = suspectAt(context, site);
  const call = callAround(context, site, error.code === noOverload);
  const ofCall = call ? searchArguments(context, call) : nothingFound;
  if (error.code === noOverload && call) return ofCall;
  const own = node ? searchValue(context, node, compiler.contextualType(node)) : nothingFound;
  // The error is about one argument, so a fault in another argument is no reason to keep it.
  const isOwn = (other: ts.Node): boolean => node !== undefined && other.pos >= node.pos && other.end <= node.end;
  if (!ofCall.hasOtherFault && ofCall.mismatches.some((each) => isOwn(each.node))) return ofCall;
  return {
    mismatches: [...own.mismatches, ...ofCall.mismatches],
    hasOtherFault: own.hasOtherFault || !own.mismatches.length,
  };
}
