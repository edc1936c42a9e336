import type ts from "typescript";
import { anything, type Range } from "../range/range.js";
import { elementOf, indexIn, indexParameter, isList } from "./library.js";
import type { Tools } from "./tools.js";

/** The standard list and the method that a call uses. */
function listMethod({ syntax, properties }: Tools, call: ts.Node): [owner: string, name: string] | undefined {
  const callee = syntax.is(call, "CallExpression") ? syntax.unwrap(call.expression) : undefined;
  if (!callee || !syntax.isAccess(callee)) return undefined;
  const owner = properties.ownerOfMethod(callee);
  return isList(owner) ? [owner, syntax.accessKey(callee) as string] : undefined;
}

function ofCallback(tools: Tools, parameter: ts.ParameterDeclaration): Range | undefined {
  const { syntax, origins } = tools;
  const callback = parameter.parent;
  // A function that has a name may be called by it, with anything.
  if (!syntax.is(callback, "ArrowFunction", "FunctionExpression") || callback.name || parameter.dotDotDotToken)
    return undefined;
  const argument = syntax.outermost(callback) as ts.Expression;
  const call = argument.parent;
  if (!syntax.is(call, "CallExpression")) return undefined;
  const position = callback.parameters.filter(({ name }) => syntax.keyOf(name) !== "this").indexOf(parameter);
  const [first, second] = call.arguments;
  if (second === argument && first && !syntax.is(first, "SpreadElement"))
    return position === 1 && origins.globalName(call.expression) === "Array.from" ? indexIn("Array") : undefined;
  const [owner, name] = (first === argument && listMethod(tools, call)) || [];
  const index = name === undefined ? undefined : indexParameter(name);
  if (owner === undefined || index === undefined) return undefined;
  return position === index ? indexIn(owner) : position === index - 1 ? elementOf(owner) : undefined;
}

function ofLoop(tools: Tools, declaration: ts.Node): Range | undefined {
  const { syntax, variables, properties } = tools;
  const root = variables.rootOf(declaration);
  const loop = root.parent.parent;
  if (!syntax.is(loop, "ForOfStatement") || loop.initializer !== root.parent) return undefined;
  const [owner = "", name] = listMethod(tools, syntax.unwrap(loop.expression)) ?? [];
  if (root === declaration)
    return name === "keys"
      ? indexIn(owner)
      : name === "values"
        ? elementOf(owner)
        : properties.elementsOf(loop.expression);
  const pair = declaration.parent;
  if (name !== "entries" || pair.parent !== root || !syntax.is(pair, "ArrayBindingPattern")) return undefined;
  if ((declaration as ts.BindingElement).dotDotDotToken) return undefined;
  return [indexIn(owner), elementOf(owner)][pair.elements.indexOf(declaration as ts.BindingElement)];
}

/** What the standard library hands to a callback's parameter or a loop's variable: an index, or an element. */
export function handedTo(tools: Tools, declaration: ts.Node): Range {
  const { is } = tools.syntax;
  if (is(declaration, "Parameter")) return ofCallback(tools, declaration) ?? anything;
  return (is(declaration, "VariableDeclaration", "BindingElement") && ofLoop(tools, declaration)) || anything;
}
