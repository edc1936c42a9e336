// The compiler reports only the first bad argument of a call, and guesses the overload of a call that fails.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { Context } from "../context.js";
import { combined, needsOnlyCast, type Search } from "./mismatch.js";
import { searchValue } from "./values.js";

/** The compiler's error for a call that fits none of its overloads. It may point at the callee. */
export const noOverload = 2769;

/** The arguments of a call, of a tagged template, or of a JSX element. */
function argumentsOf({ syntax }: Context, node: ts.Node): readonly ts.Expression[] | undefined {
  if (syntax.is(node, "CallExpression", "NewExpression")) return node.arguments;
  const kind = syntax.kindOf(node);
  if (kind === "TaggedTemplateExpression")
    return ((node as ts.TaggedTemplateExpression).template as ts.TemplateExpression).templateSpans?.map(
      ({ expression }) => expression,
    );
  if (kind !== "JsxOpeningElement" && kind !== "JsxSelfClosingElement") return undefined;
  const attributes = (node as ts.JsxOpeningElement).attributes.properties.map(
    (each) => (each as ts.JsxAttribute).initializer,
  );
  const children = kind === "JsxOpeningElement" ? (node.parent as ts.JsxElement).children : [];
  return [...attributes, ...children].flatMap((each) =>
    each && syntax.is(each, "JsxExpression") && each.expression ? [each.expression] : [],
  );
}

/** The call that has `node` as an argument, or as part of one. With `mayBeCallee`, `node` may also name what is called. */
export function callAround(context: Context, node: ts.Node, mayBeCallee: boolean): ts.Node | undefined {
  const { syntax } = context;
  const isPassedOn = (parent: ts.Node, child: ts.Node): boolean =>
    syntax.is(parent, "ArrowFunction")
      ? !parent.type && parent.body === child
      : syntax.passesOn(parent) ||
        /^(Jsx(Expression|Attributes?)|Template(Span|Expression))$/.test(syntax.kindOf(parent)) ||
        (mayBeCallee && syntax.isAccess(parent));
  let child = node;
  while (child.parent && isPassedOn(child.parent, child)) child = child.parent;
  const call = child.parent;
  if (!call || !argumentsOf(context, call)) return undefined;
  return mayBeCallee || (call as ts.CallExpression).expression !== child ? call : undefined;
}

/** The parameter types of each overload that takes this many arguments. */
function overloadsOf(context: Context, call: ts.CallExpression): (Type | undefined)[][] {
  const { compiler, syntax, types } = context;
  const callee = compiler.typeAt(call.expression);
  const signatures = compiler.signatures(callee);
  const given = call.arguments;
  if (signatures.length < 2 || given.some((each) => syntax.is(each, "SpreadElement"))) return [];
  return signatures.flatMap((signature, index) => {
    const typeAt = (position: number): Type => compiler.parameterTypes(callee, position)[index] as Type;
    const count = compiler.parameterCount(signature);
    const isOptional = (position: number): boolean =>
      types.membersOf(typeAt(position)).some(({ is }) => is === "nullish" || is === "any" || is === "unknown");
    // Past the last parameter the compiler gives `any`, unless there is a rest parameter.
    const hasRest = (): boolean => !(typeAt(count).flags & compiler.TypeFlags.Any);
    if (given.length < count ? !isOptional(given.length) : given.length > count && !hasRest()) return [];
    // Type parameters have no value here, so for anything but a refined number the compiler's guess is used.
    const isKnown = (type: Type): boolean =>
      !compiler.isGeneric(signature) ||
      types.membersOf(type).some((member) => member.is === "refined" && member.more !== "generic");
    return [
      given.map((each, position) => (isKnown(typeAt(position)) ? typeAt(position) : compiler.contextualType(each))),
    ];
  });
}

/** Looks at every argument of a call that failed, against the overload that needs the fewest checks. */
export function searchArguments(context: Context, call: ts.Node): Search {
  const { compiler, syntax } = context;
  const given = argumentsOf(context, call) ?? [];
  const against = (expected: readonly (Type | undefined)[]): Search =>
    combined(given.map((each, position) => searchValue(context, each, expected[position])));
  const overloads = syntax.is(call, "CallExpression") ? overloadsOf(context, call).map(against) : [];
  const possible = overloads.filter(({ mismatches, hasOtherFault }) => mismatches.length && !hasOtherFault);
  const cost = ({ mismatches }: Search): number => mismatches.filter((each) => !needsOnlyCast(context, each)).length;
  if (possible.length) return possible.reduce((best, each) => (cost(each) < cost(best) ? each : best));
  return against(given.map((each) => compiler.contextualType(each)));
}
