import type ts from "typescript";
import { anything, type Range } from "../range/range.js";
import { elementOf, indexIn, indexParameter, isList } from "./platform.js";
import type { Tools } from "./tools.js";

/** What the standard library passes to a callback's parameter: an index, or an element of a typed array. */
export function rangeOfCallbackParameter({ syntax, origins, declared, properties }: Tools, parameter: ts.Node): Range {
  const callback = parameter.parent;
  // A function that has a name may be called by it, with anything.
  if (!syntax.is(parameter, "Parameter") || parameter.dotDotDotToken) return anything;
  if (!syntax.is(callback, "ArrowFunction", "FunctionExpression") || callback.name) return anything;
  const argument = syntax.outermost(callback);
  const call = argument.parent;
  if (!syntax.is(call, "CallExpression")) return anything;
  const position = callback.parameters.filter(({ name }) => syntax.keyOf(name) !== "this").indexOf(parameter);
  const [first, second] = call.arguments;
  if (second === argument && first && !syntax.is(first, "SpreadElement"))
    return position === 1 && origins.globalName(call.expression) === "Array.from" ? indexIn("Array") : anything;

  const callee = syntax.unwrap(call.expression);
  const name = (first === argument && syntax.isAccess(callee) && syntax.accessKey(callee)) || "";
  const index = indexParameter(name);
  const owner = index
    ? properties.ownerOfMethod(declared.typeOf((callee as ts.AccessExpression).expression), name)
    : "";
  if (!index || !isList(owner)) return anything;
  return position === index ? indexIn(owner) : (position === index - 1 && elementOf(owner)) || anything;
}
