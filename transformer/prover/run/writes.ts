// Writing variables and properties, by assignments, steps and declarations.
import type ts from "typescript";
import { refinements } from "../../rules/types.js";
import { toNumeric } from "../range/convert.js";
import { operators } from "../range/operators.js";
import { anything, has, includes, isBigintSpan, isNumeric, join, only, point, where, without } from "../range/range.js";
import { rangeOfType } from "../typed.js";
import { isFixed } from "../variables.js";
import { operate } from "./arithmetic.js";
import { constantValue, declaredMembers, declaredRange, narrowedTo, reach, readProperty, termOf } from "./reads.js";
import type { Run, Value } from "./run.js";
import { related } from "./state.js";
import { anyName, isPlace, nameOfKey, type Term } from "./terms.js";

/** Where a value can be stored. */
export interface Place {
  read(): Value;
  /** Gives the stored value, with the place's term. */
  write(value: Value): Value;
}

/** Gives a copy the comparisons of its original. */
function inherit(run: Run, copy: Term, { term, range }: Value, mark: number): void {
  const original = term && run.since(mark, { term, range }).term;
  if (!original || !run.state || !run.keeps(copy) || !run.keeps(original)) return;
  // NaN is not equal to itself.
  if (!isNumeric(range) || has(range, "NaN")) return;
  const isCompared = run.state.relations.some(({ left, right }) => [left.key, right.key].includes(original.key));
  if (!isCompared && !isPlace(original)) return;
  run.state = related(related(run.state, { left: copy, is: "<=", right: original }), {
    left: original,
    is: "<=",
    right: copy,
  });
}

/** Without a value, the variable is left with what its type says. */
export function writeVariable(run: Run, name: ts.Identifier, value?: Value): Value {
  const { variables, syntax } = run.tools;
  const variable = variables.variableAt(run.file, name);
  if (!variable) {
    run.disturb();
    return { range: value?.range ?? anything };
  }
  const term = termOf(run, variable);
  const isProperty = !syntax.isFunction(variable.unit) && !isFixed(variable);
  const isStale = ({ variables, names }: Term): boolean =>
    variables.includes(variable) || (isProperty && (names.includes(variable.name) || names.includes(anyName)));
  // An `any` is taken for what the variable is declared as, as the compiler takes it.
  const isLoose = value && has(value.range, "object") && run.mode !== "constant";
  const range = isLoose ? narrowedTo(value.range, rangeOfType(declaredMembers(run, name))) : value?.range;
  const mark = run.effects.length;
  run.change(isStale, term, range);
  if (term && value) inherit(run, term, value, mark);
  return { range: range ?? anything, term };
}

function propertyPlace(run: Run, node: ts.AccessExpression): Place {
  const { syntax, properties } = run.tools;
  const { term, key } = reach(run, node);
  const mark = run.effects.length;
  const name = nameOfKey(syntax.accessKey(node));
  return {
    read: () => run.noted(node, readProperty(run, node, term)),
    write({ range }) {
      if (!properties.propertyAt(node).isPlain || (key && !isNumeric(key.range))) {
        run.disturb();
        return { range };
      }
      // Any object may be the same as this one. An element may lengthen its array, and a typed array converts it.
      const reached = name === anyName ? [anyName, "length"] : [anyName, name];
      const isStale = ({ names }: Term): boolean => names.some((each) => reached.includes(each));
      const isKept =
        name !== anyName && term && term.names.indexOf(name) === term.names.length - 1 && !term.names.includes(anyName);
      const stored = isKept && isNumeric(range) ? run.since(mark, { range, term }).term : undefined;
      run.change(isStale, stored, range);
      return { range, term: stored };
    },
  };
}

/** Forgets all that a node may write, for syntax that is not followed step by step. */
export function forgetWrites(run: Run, node: ts.Node): void {
  for (const name of run.tools.variables.targetsIn(node)) writeVariable(run, name);
  run.disturb();
}

export function placeOf(run: Run, target: ts.Expression): Place {
  const { syntax } = run.tools;
  const node = syntax.unwrap(target);
  if (syntax.is(node, "Identifier"))
    return { read: () => run.evaluate(node), write: (value) => writeVariable(run, node, value) };
  if (syntax.isAccess(node)) return propertyPlace(run, node);
  return {
    read: () => ({ range: anything }),
    write({ range }) {
      forgetWrites(run, node);
      return { range };
    },
  };
}

/** `++` and `--`. */
export function step(run: Run, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Value {
  const { syntax, compiler } = run.tools;
  const operator = node.operator === compiler.SyntaxKind.PlusPlusToken ? "+" : "-";
  const place = placeOf(run, node.operand);
  const old = place.read();
  const before = toNumeric(old.range);
  const one = join(point(1), point(1n));
  const isBig = before.spans.some(isBigintSpan);
  const by = isBig && where(before, isBigintSpan) !== before ? { range: one } : constantValue(isBig ? 1n : 1);
  if (has(old.range, "object")) run.disturb();
  const { range } = operate(run, operator, isNumeric(old.range) ? old : { range: before }, by);
  run.record(run.stepped, node, range);

  // A step out of a refined type is reported, so what follows may count on the type.
  const members = run.mode === "constant" ? [] : declaredMembers(run, syntax.unwrap(node.operand));
  const isRefined =
    refinements(members).length > 0 && members.every((member) => member.is !== "literal" || member.bare);
  const declared = isRefined ? rangeOfType(members) : anything;
  const after = place.write({ range: narrowedTo(range, declared) });
  if (syntax.is(node, "PrefixUnaryExpression")) return after;
  if (!includes(declared, without(range, "missing"))) return { range: before };
  return { range: before, implies: (narrower) => [after, operators[operator](narrower, one)] };
}

/** Declares the names of a variable or a parameter. Without a value, each has what its type says. */
export function declare(run: Run, name: ts.BindingName, value?: Value): void {
  const { syntax, variables } = run.tools;
  if (syntax.is(name, "Identifier")) {
    const variable = variables.variableAt(run.file, name);
    const declared = !value && variable?.isWritten && variable.declaration === name.parent;
    writeVariable(run, name, declared ? { range: declaredRange(run, name, variable) } : value);
    return;
  }
  for (const element of name.elements) {
    if (!syntax.is(element, "BindingElement") || !element.name) continue;
    const { propertyName, initializer } = element;
    if (propertyName && syntax.is(propertyName, "ComputedPropertyName")) run.evaluate(propertyName);
    // Taking a value apart may run getters and iterators.
    run.disturb();
    if (initializer) run.maybe(() => run.evaluate(initializer));
    declare(run, element.name);
  }
  run.disturb();
}

export function declareAll(run: Run, list: ts.VariableDeclarationList): void {
  const { compiler, variables, syntax, tracksNull } = run.tools;
  if (list.flags & compiler.NodeFlags.Ambient) return;
  for (const declaration of list.declarations) {
    const { name, initializer, type, exclamationToken } = declaration;
    if (!run.reaches(declaration)) continue;
    if (initializer) declare(run, name, run.evaluate(initializer));
    else if (!variables.isVar(declaration) && syntax.is(name, "Identifier"))
      // The compiler sees to it that a variable with a type is given a value before it is read.
      declare(run, name, {
        range: only(
          type && !exclamationToken && tracksNull() && !has(rangeOfType(declaredMembers(run, name)), "undefined")
            ? "missing"
            : "undefined",
        ),
      });
    if (list.flags & compiler.NodeFlags.Using) {
      run.disposes = true;
      run.disturb();
    }
  }
}
