// Calls: of the platform, of companions, of helpers, and of all other functions by their signatures.
import type ts from "typescript";
import { type Member, objects } from "../../program/types.js";
import { anything, has, includes, isNumeric, join, nothing, only, point, type Range } from "../../range/range.js";
import type { Callee, OtherCallee } from "../callees.js";
import { changedBy, isArray, isCollection, isList, isPureMethod, lengthIn, numeralLengths } from "../platform.js";
import { invalidateName } from "../state/heap.js";
import { assume } from "../state/knowledge.js";
import { markAsSearch, type Term } from "../state/terms.js";
import { lookUp } from "../tokens.js";
import { narrowedTo } from "../typed.js";
import { elementsOf, inChain, lengthTerm, reach, readTarget, reference, requirePresent, targetOf } from "./access.js";
import type { Analysis } from "./analysis.js";
import { listMethods, searchInput, stringMethods, textOfLength } from "./collections.js";
import { convert } from "./conditions.js";
import { callOpaque } from "./effects.js";
import { closureOf, inline } from "./functions.js";
import { callGlobal, construct, extremeOfLists, isKnownGlobal } from "./globals.js";
import { applyGuard, callCompanion, cellsTested } from "./guards.js";
import { addElement, callbackMethods, callbackOf, countUp, mapFrom } from "./iteration.js";
import { indexesOf, listIn, newArray, setElements } from "./literals.js";
import { measure } from "./measures.js";
import { narrowedType, type Reference } from "./narrowing.js";
import { callMath } from "./package-math.js";
import type { Trial } from "./trial.js";
import { asDeclared, escapeNamed, orMissing, termsNamedIn } from "./variables.js";

/** What the signature says of a call's result. */
function declaredResult(run: Analysis, node: ts.CallExpression, receiver?: Reference): Range {
  const { syntax, types, compiler, properties } = run.tools;
  if (syntax.is(node.parent, "ExpressionStatement")) return anything;
  const type = types.membersOf(compiler.typeAt(node));
  const callee = syntax.unwrap(node.expression);
  // The compiler may have picked the method by a narrowing that has gone stale.
  const owners = objects(receiver?.type ?? []);
  const isNarrowed =
    owners.length > 1 &&
    syntax.isAccess(callee) &&
    objects(types.membersOf(compiler.typeAt(callee.expression))).length < owners.length;
  const methods = isNarrowed
    ? objects(properties.propertyOf(receiver?.type ?? [], syntax.accessKey(callee) ?? "").type)
    : [];
  const all = [
    ...type,
    ...methods.flatMap(compiler.signatures).flatMap((each) => types.membersOf(compiler.returnType(each))),
  ];
  return orMissing(run, run.tools.inference.rangeAt(all, [node]));
}

/** Evaluates arguments. With a spread among them, their places are not known, and `isListed` is false. */
function argumentsOf(run: Analysis, node: ts.CallExpression | ts.NewExpression): { args: Term[]; isListed: boolean } {
  const nodes = [...(node.arguments ?? [])];
  return {
    args: nodes.map((argument) => run.borrow(argument)),
    isListed: !nodes.some((each) => run.tools.syntax.is(each, "SpreadElement")),
  };
}

/** Runs a helper. A result type that is written down holds too, since the helper is checked against it. */
function callHelper(
  run: Analysis,
  node: ts.CallExpression,
  helper: ts.FunctionLikeDeclaration,
  args: readonly Term[],
  thisValue?: Term,
): Term | undefined {
  const { declared, properties, syntax } = run.tools;
  // The helper may declare a wider type for the elements than the caller has.
  for (const [index, term] of args.entries()) {
    const isList =
      run.state && term.is === "symbol" && has(run.rangeOf(term), "object") && !term.allocation && !term.closure;
    const list = isList
      ? { term, type: narrowedType(run, term, declared.typeOf(node.arguments[index] as ts.Node)) }
      : undefined;
    if (!list || !isArray(properties.listKindOf(list.type))) continue;
    setElements(run, term, elementsOf(run, list));
    // A length that the helper read on only some paths would count only for the helper's type of the list.
    if (!run.trial) lengthTerm(run, list);
  }
  const result = inline(run, helper, { args, thisValue });
  if (!result || !run.state || syntax.is(node.parent, "ExpressionStatement")) return result;
  const range = run.rangeOf(result);
  const isStated = helper.type && !syntax.is(helper.type, "TypePredicate") && !has(range, "object") && !run.trial;
  const stated = isStated ? narrowedTo(range, declaredResult(run, node)) : range;
  const term =
    stated === range
      ? asDeclared(run, result, () => declared.typeOf(node))
      : run.terms.symbol(stated, { operands: [result] });
  return term;
}

function callFunction(
  run: Analysis,
  node: ts.CallExpression,
  callee: OtherCallee,
  target: Term | undefined,
  receiver?: Reference,
): Term {
  const { args, isListed } = argumentsOf(run, node);
  const helper = isListed ? (callee.helper ?? (target && !receiver ? closureOf(run, target) : undefined)) : undefined;
  const result = helper && callHelper(run, node, helper, args, receiver?.term);
  const guard = isListed ? callee.predicate : undefined;
  const [tested, argument] = guard ? [args[guard.parameter], node.arguments[guard.parameter]] : [];
  if (!result) {
    if (helper) run.trial?.unseen.push(...termsNamedIn(run, helper));
    const kept = guard?.type && tested && args.length === 1 && !helper ? cellsTested(run, tested, receiver) : [];
    callOpaque(run, node, args, receiver);
    for (const cell of kept) run.remember(cell);
  }
  if (callee.neverReturns) run.resume(undefined);
  const subject = tested &&
    argument && { term: tested, type: narrowedType(run, tested, run.tools.declared.typeOf(argument)) };
  const guarded = guard && subject ? applyGuard(run, guard, subject, result) : result;
  const value = guarded ?? run.terms.symbol(declaredResult(run, node, receiver));
  if (helper && run.frame.isObserved) {
    const terms = isNumeric(run.rangeOf(value)) ? [value] : [value, ...args];
    run.setup.scope.helperCalls.push({ call: node, terms: terms.filter(({ is }) => is !== "constant") });
  }
  return value;
}

/** A method of the platform, if the prover knows that one. */
function callMethod(run: Analysis, node: ts.CallExpression, receiver: Reference, name: string): Term | undefined {
  const { syntax, properties, declared } = run.tools;
  const kind = properties.ownerOfMethod(receiver.type, name);
  const [first, second, third] = node.arguments;
  if (!kind || node.arguments.some((each) => syntax.is(each, "SpreadElement"))) return undefined;
  // An older platform may lack the method.
  if (node.questionDotToken) requirePresent(run, node, run.terms.symbol(only("object", "undefined")));

  const walk =
    isList(kind) && first && !(name.startsWith("reduce") ? third : second) ? lookUp(callbackMethods, name) : undefined;
  if (walk && first) {
    const found =
      name.endsWith("Index") && !run.trial?.encloses(first)
        ? searchInput(run, { node, receiver, kind }, [])
        : undefined;
    if (found) return found;
    const [callback, initial] = [callbackOf(run, first), second && run.borrow(second)];
    const over = { node, list: receiver, length: lengthTerm(run, receiver), isBackward: /Last|Right/.test(name) };
    const result = walk(run, over, callback, initial);
    if (name.endsWith("Index")) markAsSearch(result);
    return asDeclared(run, result, () => declared.typeOf(node));
  }

  const method = lookUp(isList(kind) ? listMethods : kind === "String" ? stringMethods : {}, name);
  const changed = changedBy(kind, name);
  if (!method && !changed && !isPureMethod(kind, name)) return undefined;
  const { args } = argumentsOf(run, node);
  const isHarmless = (argument: ts.Node): boolean => syntax.kindOf(argument) === "RegularExpressionLiteral";
  const converted =
    isList(kind) || isCollection(kind) ? [] : args.filter((_, index) => !isHarmless(node.arguments[index] as ts.Node));
  const isPrimitive = !convert(run, ...converted) && !node.arguments.some(isHarmless);
  const result = method && (isList(kind) || isPrimitive) ? method(run, { node, receiver, kind, args }) : undefined;
  if (result) return isList(kind) ? asDeclared(run, result, () => declared.typeOf(node)) : result;
  if (isList(kind)) run.callUnknown(receiver.term, ...args);
  if (changed) {
    run.escape(...args);
    run.update((state) => invalidateName(state, receiver.term, changed));
    run.trial?.change(receiver.term);
  }
  if (kind === "Number" && /^to(String|Fixed|Precision|Exponential)$/.test(name))
    return textOfLength(run, run.terms.symbol(numeralLengths));
  if (/^(search|indexOf|lastIndexOf)$/.test(name)) return run.terms.symbol(join(point(-1), lengthIn(kind)));
  return measure(run, { node, receiver, kind }, name) ?? run.terms.symbol(declaredResult(run, node, receiver));
}

/** `Array.from` on a list or on `{ length }`. */
function arrayFrom(run: Analysis, node: ts.CallExpression): Term | undefined {
  const { syntax, declared, properties } = run.tools;
  const [first, mapper, third] = node.arguments;
  const parts = first && syntax.entriesOf(syntax.unwrap(first));
  const isSized =
    parts?.length === 1 &&
    parts[0]?.key === "length" &&
    (syntax.unwrap(first as ts.Expression) as ts.ObjectLiteralExpression).properties.length === 1;
  if (!first || third || syntax.is(first, "SpreadElement") || (mapper && syntax.is(mapper, "SpreadElement")))
    return undefined;
  const listed = mapper ? undefined : listIn(run, first);
  if (listed?.view === "keys") {
    const { count, elements } = indexesOf(run, listed.list);
    return newArray(run, count, elements);
  }
  if (!isSized && !isList(properties.listKindOf(declared.typeOf(first)))) return undefined;
  const source = reference(run, first);
  if (!isSized && mapper) return mapFrom(run, node, source, callbackOf(run, mapper));
  if (!isSized) return newArray(run, lengthTerm(run, source), elementsOf(run, source));
  const given = readTarget(run, targetOf(run, source, "length", node.getSourceFile()));
  convert(run, given);
  const length = includes(lengthIn("Array"), run.rangeOf(given)) ? given : lengthFrom(run, given);
  const result = newArray(run, length, mapper ? nothing : only("undefined"));
  const callback = mapper && callbackOf(run, mapper);
  if (callback)
    countUp(
      run,
      node,
      () => length,
      (index) => addElement(run, result, callback(run.undefined, index)),
    );
  return result;
}

/** A length as the platform takes it from a number: rounded toward zero, and 0 for what is negative or NaN. */
function lengthFrom(run: Analysis, given: Term): Term {
  if (!isNumeric(run.rangeOf(given)) || has(run.rangeOf(given), "NaN", "missing"))
    return run.terms.symbol(lengthIn("Array"));
  const truncated = callGlobal(run, run.unit, "Math.trunc", [given]) as Term;
  const length = callGlobal(run, run.unit, "Math.max", [truncated, run.terms.number(0)]) as Term;
  run.learn(assume(run.known, length, lengthIn("Array")));
  return length;
}

/** In the search for an example, the number of keys in a dictionary is an input, and its properties are then not. */
function listOfKeys(run: Analysis, trial: Trial, node: ts.CallExpression): Term | undefined {
  const { compiler } = run.tools;
  const [argument] = node.arguments;
  const isDictionary = (member: Member): boolean =>
    member.is === "object" && !compiler.properties(member.type).length && !!compiler.indexType(member.type, "string");
  if (!argument || !run.tools.declared.typeOf(argument).every(isDictionary)) return undefined;
  const dictionary = run.borrow(argument);
  return newArray(run, trial.keyCount(run, dictionary) ?? run.terms.symbol(lengthIn("Array")), anything);
}

function callStandard(run: Analysis, node: ts.CallExpression, name: string): Term | undefined {
  const { syntax } = run.tools;
  const hasSpread = node.arguments.some((argument) => syntax.is(argument, "SpreadElement"));
  if (name === "Array.from") return arrayFrom(run, node);
  if (run.trial && /^Object\.(keys|values|entries)$/.test(name) && !hasSpread) return listOfKeys(run, run.trial, node);
  if (hasSpread && (name === "Math.min" || name === "Math.max"))
    return extremeOfLists(run, name === "Math.min" ? "min" : "max", node.arguments);
  if (hasSpread || !(isKnownGlobal(name) || name === "Array")) return undefined;
  const { args } = argumentsOf(run, node);
  const result = name === "Array" ? construct(run, name, args) : callGlobal(run, node, name, args);
  if (!result) callOpaque(run, node, args);
  return result ?? run.terms.symbol(declaredResult(run, node));
}

function callOurs(run: Analysis, node: ts.CallExpression, callee: Exclude<Callee, OtherCallee>): Term {
  const { args, isListed } = argumentsOf(run, node);
  const [first] = args;
  const list = (): Range =>
    elementsOf(run, { term: first as Term, type: run.tools.declared.typeOf(node.arguments[0] as ts.Node) });
  const result =
    first && isListed
      ? callee.is === "companion"
        ? callCompanion(run, callee.name, callee.target, first)
        : callMath(run, callee.name, args, declaredResult(run, node), list)
      : undefined;
  if (!result) run.callUnknown(...args);
  return result ?? run.terms.symbol(declaredResult(run, node));
}

export const call = (run: Analysis, node: ts.CallExpression): Term =>
  inChain(run, node, () => {
    const { syntax, origins, callees } = run.tools;
    const target = syntax.unwrap(node.expression);
    const global = node.questionDotToken ? undefined : origins.globalName(target);
    const standard = global && callStandard(run, node, global);
    if (standard) return standard;

    const isMethod =
      syntax.isAccess(target) &&
      (target === node.expression || !(target.flags & run.tools.compiler.NodeFlags.OptionalChain));
    // `(a?.b)()` passes `a` as `this` all the same.
    if (!isMethod && syntax.isAccess(target)) escapeNamed(run, target);
    const receiver = isMethod ? reference(run, target.expression) : undefined;
    const member = receiver && reach(run, target as ts.AccessExpression, receiver);
    const known = receiver && typeof member?.key === "string" ? callMethod(run, node, receiver, member.key) : undefined;
    if (known) return known;

    const callee = callees.calleeOf(node.expression);
    const isNamed = callee.is !== "other" || callee.helper !== undefined;
    const isSkipped = isNamed && !node.questionDotToken && (member || syntax.is(target, "Identifier"));
    const value = isSkipped ? undefined : member ? readTarget(run, member) : run.borrow(node.expression);
    if (value) requirePresent(run, node, value);
    return callee.is === "other" ? callFunction(run, node, callee, value, receiver) : callOurs(run, node, callee);
  });

export function newObject(run: Analysis, node: ts.NewExpression): Term {
  const name = run.tools.origins.globalName(node.expression);
  if (!name) run.evaluate(node.expression);
  const { args, isListed } = argumentsOf(run, node);
  const made = name && isListed ? construct(run, name, args) : undefined;
  if (!made) callOpaque(run, node, args);
  return made || run.terms.symbol(only("object"));
}
