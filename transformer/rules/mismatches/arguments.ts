// The compiler reports only the first bad argument of a call, and guesses the overload of a call that fails.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import { resultsOf } from "../suspects.js";
import { combined, isTypeParameter, needsOnlyCast, type Search } from "./mismatch.js";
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

/** The call that has `node` as an argument, or as part of one. With `mayBeCallee`, `node` may also be the callee. */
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

/** An argument, or a result of a callback, with the type that is expected of it. */
type Expectation = readonly [ts.Expression, Type | undefined];

/** The refined type that a call states for a type parameter, as its only type argument or on a callback's parameter. */
function statedType(context: Context, call: ts.CallExpression, parameters: readonly Type[]): Type | undefined {
  const { compiler, syntax, types } = context;
  const annotations = call.arguments.flatMap((node, position) =>
    (syntax.isFunction(node) ? [...node.parameters] : []).flatMap(({ type }, index) => {
      const declared = type ? compiler.parameterTypes(parameters[position] as Type, index) : [];
      return type && declared.some((each) => isTypeParameter(context, each)) ? [type] : [];
    }),
  );
  const [first, second] = call.typeArguments ?? annotations.slice(0, 1);
  const type = first && !second ? compiler.typeAt(first) : undefined;
  return refinements(types.membersOf(type)).length ? type : undefined;
}

/** The compiler cannot instantiate an overload for us. Unless the call states the type, we use the compiler's guess. */
function ofGenericOverload(context: Context, call: ts.CallExpression, parameters: readonly Type[]): Expectation[] {
  const { compiler, syntax, types } = context;
  const stated = statedType(context, call, parameters);
  return call.arguments.flatMap((node, position): Expectation[] => {
    const type = parameters[position] as Type;
    if (stated && isTypeParameter(context, type)) return [[node, stated]];
    const returnsIt = (): boolean =>
      compiler.signatures(type).some((each) => isTypeParameter(context, compiler.returnType(each)));
    if (stated && syntax.isFunction(node) && !node.type && returnsIt())
      return resultsOf(context, node).map((result) => [result, stated]);
    const isFixed = types.membersOf(type).some((member) => member.is === "refined" && member.more !== "generic");
    return [[node, isFixed ? type : compiler.contextualType(node)]];
  });
}

/** What each overload that takes this many arguments expects of them. */
function overloadsOf(context: Context, call: ts.CallExpression): Expectation[][] {
  const { compiler, syntax, types } = context;
  const callee = compiler.typeAt(call.expression);
  const signatures = compiler.signatures(callee);
  const given = call.arguments;
  if (signatures.length < 2 || given.some((each) => syntax.is(each, "SpreadElement"))) return [];
  return signatures.flatMap((signature, index) => {
    if (call.typeArguments && !compiler.isGeneric(signature)) return [];
    const typeAt = (position: number): Type => compiler.parameterTypes(callee, position)[index] as Type;
    const count = compiler.parameterCount(signature);
    const isOptional = (position: number): boolean =>
      types.membersOf(typeAt(position)).some(({ is }) => is === "nullish" || is === "any" || is === "unknown");
    // Past the last parameter the compiler gives `any`, unless there is a rest parameter.
    const hasRest = (): boolean => !(typeAt(count).flags & compiler.TypeFlags.Any);
    if (given.length < count ? !isOptional(given.length) : given.length > count && !hasRest()) return [];
    const parameters = given.map((_, position) => typeAt(position));
    return compiler.isGeneric(signature)
      ? [ofGenericOverload(context, call, parameters)]
      : [given.map((node, position): Expectation => [node, parameters[position]])];
  });
}

/** Looks at every argument of a call that failed, against the overload that leaves the fewest values unproved. */
export function searchArguments(context: Context, call: ts.Node): Search {
  const { compiler, syntax } = context;
  // If TypeScript 7 is first asked about a callback of a failed call, it types the parameters by the wrong overload.
  if (syntax.is(call, "CallExpression")) compiler.typeAt(call);
  const against = (expectations: readonly Expectation[]): Search =>
    combined(expectations.map(([node, expected]) => searchValue(context, node, expected)));
  const overloads = syntax.is(call, "CallExpression") ? overloadsOf(context, call).map(against) : [];
  const possible = overloads.filter(({ mismatches, hasOtherFault }) => mismatches.length && !hasOtherFault);
  const cost = ({ mismatches }: Search): number => mismatches.filter((each) => !needsOnlyCast(context, each)).length;
  if (possible.length) return possible.reduce((best, each) => (cost(each) < cost(best) ? each : best));
  return against((argumentsOf(context, call) ?? []).map((node) => [node, compiler.contextualType(node)]));
}
