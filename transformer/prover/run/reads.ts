// Reading variables and properties.
import type ts from "typescript";
import { type Member, primitiveOf, refinements } from "../../program/types.js";
import { anything, has, isNumeric, join, meet, only, point, pointOf, type Range } from "../../range/range.js";
import { handedTo } from "../parameters.js";
import { globalConstant } from "../properties.js";
import { literalOf, rangeOfInferred, rangeOfType, withoutLiterals } from "../typed.js";
import { isFixed, type Variable } from "../variables.js";
import type { Run } from "./run.js";
import { known } from "./state.js";
import { pointTerm, propertyTerm, type Term, variableTerm } from "./terms.js";
import type { Value } from "./value.js";

const missing = only("missing");

export const constantValue = (value: number | bigint): Value => ({ range: point(value), term: pointTerm(value) });

/** A type's range, for a value that may be missing though the compiler does not say so. */
export const orMissing = (run: Run, range: Range, isUnsure = false): Range =>
  isUnsure || !run.tools.tracksNull() ? join(range, missing) : range;

export function termOf({ unit, tools }: Run, variable: Variable): Term | undefined {
  const isVolatile = variable.unit === unit ? variable.isShared : !tools.variables.isFixedIn(unit, variable);
  return variable.isExposed ? undefined : variableTerm(variable, isVolatile);
}

export const declaredMembers = ({ tools: { types, compiler } }: Run, name: ts.Node): readonly Member[] =>
  types.membersOf(compiler.declaredTypeAt(name));

/** What a variable holds as it is declared without a value in sight. */
export function declaredRange(run: Run, name: ts.Identifier, { declaration }: Variable): Range {
  const range = meet(rangeOfType(declaredMembers(run, name)), handedTo(run.tools, declaration));
  return orMissing(run, range, run.tools.syntax.is(declaration, "BindingElement") && !declaration.initializer);
}

/** Whether a variable's type was inferred within a function, perhaps from a narrowing that had gone stale. */
function isCopy({ tools: { syntax } }: Run, { declaration, unit }: Variable): boolean {
  const isInferred = syntax.is(declaration, "VariableDeclaration") && declaration.initializer && !declaration.type;
  return Boolean(isInferred) && syntax.isFunction(unit);
}

/** The range of a variable of which the state knows nothing. */
function initialRange(run: Run, name: ts.Identifier, variable: Variable): Range {
  const { origins, rangeAlone } = run.tools;
  const { declaration } = variable;
  if (variable.isExposed || (variable.isWritten && run.mode !== "flow")) return anything;
  if (variable.isWritten) return orMissing(run, rangeOfType(withoutLiterals(declaredMembers(run, name))));
  const initializer = origins.isConst(declaration) ? declaration.initializer : undefined;
  const given = initializer ?? origins.originOf(name);
  // Of a part of an `as const` literal, only a constant is taken: a cast may have made the rest writable.
  const range = given === name ? anything : rangeAlone(given, initializer ? run.mode : "constant");
  if (pointOf(range) !== undefined) return range;
  if (run.mode === "constant") {
    const value = given === name ? literalOf(declaredMembers(run, name)) : undefined;
    return value === undefined ? anything : point(value);
  }
  if (isCopy(run, variable)) return range;
  if (given === name) return declaredRange(run, name, variable);
  const declared = orMissing(run, rangeOfType(withoutLiterals(declaredMembers(run, name))));
  return range === anything ? declared : narrowedTo(range, declared);
}

/** What is left of a range by a type, which does not know of missing values. */
export function narrowedTo(range: Range, type: Range): Range {
  const left = meet(range, join(type, missing));
  return left.spans.length ? left : type;
}

export function readVariable(run: Run, name: ts.Identifier): Value {
  const { variables, origins, compiler, types } = run.tools;
  const variable = variables.variableAt(run.file, name);
  if (!variable) return { range: name.text === "undefined" ? only("undefined") : anything };
  const constant =
    name.text === "NaN" || name.text === "Infinity" ? globalConstant(origins.globalName(name)) : undefined;
  if (constant !== undefined) return constantValue(constant);

  const term = termOf(run, variable);
  const fact = term && run.state && known(run.state, term);
  const range = fact ?? initialRange(run, name, variable);
  const isSettled = pointOf(range) !== undefined || (isNumeric(range) && (fact || isCopy(run, variable)));
  if (run.mode !== "flow" || !isFixed(variable) || isSettled) return { range, term };
  // The compiler's narrowing cannot go stale here. But a guard can narrow a type to the bare literals alone.
  const narrowed = types.membersOf(compiler.typeAt(name));
  const isBare = narrowed.some((member) => member.is === "literal" && member.bare) && !refinements(narrowed).length;
  // Of a copy, only the kind of value is taken.
  const kinds = narrowed.map(
    (member): Member => (member.is === "refined" ? { is: primitiveOf(member) as "number" } : member),
  );
  const type = rangeOfInferred(isCopy(run, variable) ? withoutLiterals(kinds) : narrowed);
  return { range: isBare ? range : narrowedTo(range, type), term };
}

/** Evaluates an object or a callee. Nothing needs its range, so of a plain name only the term is looked up. */
export function mention(run: Run, node: ts.Expression): Value {
  if (!run.tools.syntax.is(node, "Identifier")) return run.evaluate(node);
  const variable = run.tools.variables.variableAt(run.file, node);
  return { range: anything, term: variable && termOf(run, variable) };
}

/** Evaluates the object and the key of an access, and gives the term of the property. */
export function reach(run: Run, node: ts.AccessExpression): { term: Term | undefined; key: Value | undefined } {
  const { syntax, compiler } = run.tools;
  const object = mention(run, node.expression);
  const name = syntax.accessKey(node);
  if (name !== undefined || !syntax.is(node, "ElementAccessExpression"))
    return { term: propertyTerm(object.term, name), key: undefined };
  const mark = run.effects.length;
  const evaluateKey = (): Value => run.evaluate(node.argumentExpression);
  const key = node.flags & compiler.NodeFlags.OptionalChain ? run.maybe(evaluateKey) : evaluateKey();
  if (!has(key.range, "object")) return { term: propertyTerm(run.since(mark, object).term, key.term), key };
  run.disturb();
  return { term: undefined, key };
}

/** A property's value: what is known of its term, or else what it is declared as. */
export function recall(run: Run, declared: Range, term: Term | undefined): Value {
  const fact = term && run.state && known(run.state, term);
  if (!fact) return { range: orMissing(run, declared), term };
  return { range: isNumeric(fact) ? fact : narrowedTo(fact, declared), term };
}

/** Reads the property that has been reached. */
export function readProperty(run: Run, node: ts.AccessExpression, term: Term | undefined): Value {
  const { properties, origins, rangeAlone, compiler } = run.tools;
  const { range, constant, isData } = properties.propertyAt(node);
  if (!isData) run.disturb();
  const origin = constant === undefined ? origins.originOf(node) : node;
  const value = origin === node ? constant : pointOf(rangeAlone(origin, "constant"));
  if (run.mode === "constant") return { range: value === undefined ? anything : point(value) };
  const declared = value === undefined ? range : point(value);
  // `?.` is there for an object that may be missing, whatever its type says.
  return recall(
    run,
    node.flags & compiler.NodeFlags.OptionalChain ? join(declared, missing) : declared,
    isData ? term : undefined,
  );
}
