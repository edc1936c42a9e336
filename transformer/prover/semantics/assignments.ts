// Assignments, steps and patterns.
import type ts from "typescript";
import type { Member } from "../../program/types.js";
import { toNumeric } from "../../range/convert.js";
import { anything, has, isBigintSpan, isNumberSpan, isNumeric, join, only, point, where } from "../../range/range.js";
import { isList } from "../platform.js";
import type { Term } from "../state/terms.js";
import { tighten } from "../state/tighten.js";
import { rangeOfType } from "../typed.js";
import { reach, readTarget, reference, targetOf, writeTarget } from "./access.js";
import type { Analysis } from "./analysis.js";
import { compute, operate } from "./arithmetic.js";
import { equality, fork } from "./conditions.js";
import { narrowByAssignment, narrowedType, type Reference } from "./narrowing.js";
import { asDeclared, forgetWrites, writeVariable } from "./variables.js";

/** Where a value can be stored. */
export interface Place {
  /** For a property: its type in each member that the owner's union may still be. */
  readonly variants?: readonly (readonly Member[])[];
  read(): Term;
  write(value: Term): Term;
}

export function placeOf(run: Analysis, expression: ts.Expression): Place {
  const { syntax } = run.tools;
  const node = syntax.unwrap(expression);
  if (syntax.is(node, "Identifier"))
    return { read: () => run.borrow(node), write: (value) => writeVariable(run, node, value) };
  if (!syntax.isAccess(node)) {
    const write = (value: Term): Term => {
      assignPattern(run, node, { term: value, type: [{ is: "unknown" }] });
      return value;
    };
    return { read: () => run.terms.symbol(anything), write };
  }
  const target = reach(run, node);
  return {
    variants: target.property.variants,
    read() {
      const term = readTarget(run, target);
      run.learn(tighten(run.known, term));
      run.observe({ node, aspect: "value", term });
      return term;
    },
    write(value) {
      writeTarget(run, target, value);
      return value;
    },
  };
}

/** `++` and `--`. */
export function step(run: Analysis, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Term {
  const { syntax, compiler } = run.tools;
  const place = placeOf(run, node.operand);
  const read = place.read();
  const old = isNumeric(run.rangeOf(read)) ? read : compute(run, "Number()", [read], toNumeric);
  const { spans } = run.rangeOf(old);
  const isMixed = spans.some(isBigintSpan) && spans.some(isNumberSpan);
  const one = isMixed
    ? run.terms.symbol(join(point(1), point(1n)))
    : run.terms.number(spans.some(isBigintSpan) ? 1n : 1);
  const term = operate(run, node.operator === compiler.SyntaxKind.PlusPlusToken ? "+" : "-", old, one);
  run.observe({ node, aspect: "stored", term, variants: place.variants });
  place.write(term);
  return syntax.is(node, "PrefixUnaryExpression") ? term : old;
}

/** A value, or a default in its place if it is undefined. */
export function withDefault(run: Analysis, value: Term, initializer: ts.Expression | undefined): Term {
  if (!initializer) return value;
  const { yes, no } = fork(run, equality(run, value, run.undefined));
  const given = run.from(no, () => {
    const range = run.rangeOf(value);
    return has(range, "missing") && isNumeric(range)
      ? run.terms.symbol(
          where(range, ({ category }) => category !== "missing"),
          { operands: [value] },
        )
      : value;
  });
  return run.merge([...given, ...run.from(yes, () => run.borrow(initializer))]);
}

/** What a pattern takes out of a value under a key, if the analysis can tell. */
function partOf(run: Analysis, pattern: ts.Node, whole: Reference, key: string | undefined): Reference | undefined {
  const { syntax, properties } = run.tools;
  const isIterated = syntax.is(pattern, "ArrayBindingPattern", "ArrayLiteralExpression");
  const isMade = whole.term.is === "symbol" && whole.term.allocation === "array";
  if (key === undefined || (isIterated && !isMade && !isList(properties.listKindOf(whole.type)))) {
    // An iterator or a getter may run code.
    run.callUnknown(whole.term);
    return undefined;
  }
  const target = targetOf(run, whole, key, pattern.getSourceFile());
  const term = readTarget(run, target);
  return { term, type: narrowedType(run, term, target.property.type) };
}

/** Declares a variable, or those of a pattern. Without a value, each gets what its type says. */
export function declare(
  run: Analysis,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  value?: Reference,
): void {
  const { syntax, origins, declared } = run.tools;
  const { name } = declaration;
  if (syntax.is(name, "Identifier")) {
    writeVariable(run, name, value?.term);
    return;
  }
  const isAnnotated = (declaration as ts.VariableDeclaration).type !== undefined;
  const type = value?.type.length && !isAnnotated ? value.type : declared.typeOfBinding(declaration);
  const whole = { term: value?.term ?? run.terms.symbol(anything), type };
  for (const element of name.elements) {
    if (!syntax.is(element, "BindingElement") || !element.name) continue;
    const { propertyName, initializer, dotDotDotToken } = element;
    if (propertyName && syntax.is(propertyName, "ComputedPropertyName")) run.evaluate(propertyName);
    const part = partOf(run, name, whole, dotDotDotToken ? undefined : origins.keyOfElement(element));
    const term = withDefault(run, part?.term ?? run.terms.symbol(anything), initializer);
    declare(run, element, part && { term, type: initializer ? [] : part.type });
  }
}

/** `[a, b] = value` and `({ a, b } = value)`. */
export function assignPattern(run: Analysis, pattern: ts.Node, whole: Reference): void {
  const { syntax, declared } = run.tools;
  const parts = syntax.entriesOf(pattern);
  if (!parts || parts.some(({ key }) => key === undefined)) {
    run.escape(whole.term);
    forgetWrites(run, pattern);
    return;
  }
  for (const { key, value } of parts) {
    if (syntax.kindOf(value) === "OmittedExpression") continue;
    const hasDefault = syntax.is(value, "BinaryExpression");
    const target = hasDefault ? value.left : value;
    const initializer = hasDefault
      ? value.right
      : (value.parent as ts.ShorthandPropertyAssignment).objectAssignmentInitializer;
    const place = syntax.entriesOf(target) ? undefined : placeOf(run, target);
    const part = partOf(run, pattern, whole, key);
    const term = withDefault(run, part?.term ?? run.terms.symbol(anything), initializer);
    if (place) place.write(asDeclared(run, term, () => declared.typeOf(target)));
    else assignPattern(run, target, { term, type: part && !initializer ? part.type : [{ is: "unknown" }] });
  }
}

/** What a `let` holds before it is given a value. The compiler sees to it that one with a type is not read so soon. */
function unset(run: Analysis, { name, type, exclamationToken }: ts.VariableDeclaration): Term {
  const { declared, tracksNull } = run.tools;
  const isWatched =
    type &&
    !exclamationToken &&
    tracksNull() &&
    !has(rangeOfType(declared.ownType(name as ts.Identifier)), "undefined");
  return isWatched && !run.trial ? run.terms.constant(unassigned) : run.undefined;
}

const unassigned = only("missing");

export function declareAll(run: Analysis, list: ts.VariableDeclarationList): void {
  const { compiler, variables, syntax } = run.tools;
  if (list.flags & compiler.NodeFlags.Ambient) return;
  for (const declaration of list.declarations)
    run.visit(declaration, () => {
      const { name, initializer } = declaration;
      if (initializer && syntax.is(name, "Identifier")) {
        const term = run.borrow(initializer);
        if (declaration.type && variables.variableAt(name)?.isWritten) narrowByAssignment(run, name, term, initializer);
        declare(run, declaration, { term, type: [] });
      } else if (initializer) declare(run, declaration, reference(run, initializer));
      else if (!variables.isVar(declaration)) declare(run, declaration, { term: unset(run, declaration), type: [] });
      if (list.flags & compiler.NodeFlags.Using) {
        run.disposes = true;
        run.callUnknown(...(run.state?.locals ?? []));
      }
    });
}
