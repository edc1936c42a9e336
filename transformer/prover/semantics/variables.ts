// Reading and writing variables.
import type ts from "typescript";
import { isInLib } from "../../program/lib.js";
import { isNumeric as isNumericMember, type Member, objects, refinements } from "../../program/types.js";
import { anything, has, isEmpty, isNumeric, join, meet, only, type Range, without } from "../../range/range.js";
import { rangeOfCallbackParameter } from "../parameters.js";
import { platformProperty } from "../platform.js";
import { cellAt, invalidateName } from "../state/heap.js";
import { assume } from "../state/knowledge.js";
import { read, write } from "../state/table.js";
import type { Term } from "../state/terms.js";
import { narrowedTo, rangeOfInferred, rangeOfType, withoutLiterals } from "../typed.js";
import { isFixed, type Variable } from "../variables.js";
import type { Analysis } from "./analysis.js";
import { allocate, setLength } from "./literals.js";

const missing = only("missing");

/** A type's range, for a value that may be missing though the compiler does not say so. */
export const orMissing = (run: Analysis, range: Range, isUnsure = false): Range =>
  isUnsure || !run.tools.tracksNull() ? join(range, missing) : range;

/** A value of unknown type, such as an `any`, is taken for what its place is declared as, as the compiler takes it. */
export function asDeclared(run: Analysis, term: Term, typeOf: () => readonly Member[]): Term {
  const isLoose =
    term.is === "symbol" &&
    !term.allocation &&
    !term.closure &&
    has(run.rangeOf(term), "object") &&
    has(run.rangeOf(term), "NaN");
  const type = isLoose ? typeOf() : [];
  const range = rangeOfType(withoutLiterals(type));
  return has(range, "object") ? term : run.terms.symbol(narrowedTo(run.rangeOf(term), range), { operands: [term] });
}

/** Whether code that the analysis does not see may write a variable. Such a variable lives on the heap. */
function isVolatile({ frames, setup, unit, tools }: Analysis, variable: Variable): boolean {
  const isActive = frames.some(
    (frame, index) => frame.unit === variable.unit && (index > 0 || setup.precision !== "expression"),
  );
  return isActive ? variable.isShared : !tools.variables.isFixedIn(unit, variable);
}

/** What the type of a variable says of it once it has been written. */
const rangeOfWritable = (run: Analysis, name: ts.Identifier): Range =>
  orMissing(run, rangeOfType(withoutLiterals(run.tools.declared.ownType(name))));

/** What a variable holds as far as its declaration says. */
export function declaredRange(run: Analysis, name: ts.Identifier, variable: Variable): Range {
  const { origins, declared, syntax } = run.tools;
  const { declaration, isWritten, isExposed } = variable;
  if (isExposed || (isWritten && run.setup.precision === "expression")) return anything;
  const type = declared.ownType(name);
  if (isWritten) {
    const stated = rangeOfWritable(run, name);
    return type.some(isNumericMember) ? narrowedTo(run.setup.rangeOfWrites(variable), stated) : stated;
  }
  const initializer = origins.isConst(declaration) ? declaration.initializer : undefined;
  if (initializer) {
    const [given, stated] = [
      run.setup.rangeOfInitializer(initializer),
      orMissing(run, rangeOfType(withoutLiterals(type))),
    ];
    return given === anything ? stated : narrowedTo(given, stated);
  }
  const isPart = syntax.is(declaration, "BindingElement");
  const range = meet(
    run.tools.inference.rangeAt(type, [declaration]),
    rangeOfCallbackParameter(run.tools, declaration),
  );
  const { initializer: first } = declaration as ts.VariableDeclaration;
  return orMissing(run, range, first ? has(run.setup.rangeOfInitializer(first), "missing") : isPart);
}

/** An example takes a constant that is a list of literals, such as `COLORS`, to have the length that it starts with. */
function tableOf(run: Analysis, variable: Variable): Term | undefined {
  const { syntax, origins, variables } = run.tools;
  const { declaration } = variable;
  const list = origins.isConst(declaration) && declaration.initializer && syntax.unwrap(declaration.initializer);
  const elements = list && syntax.is(list, "ArrayLiteralExpression") ? list.elements : [];
  if (!elements.length || elements.some((each) => syntax.is(each, "SpreadElement"))) return undefined;
  if (variables.isResized(variable)) return undefined;
  const table = allocate(run, "object");
  setLength(run, table, run.terms.number(elements.length));
  return table;
}

/** The term for a variable that never changes, and that the analysed code has not declared. */
function outerTerm(run: Analysis, name: ts.Identifier, variable: Variable): Term {
  const { compiler, constantOf, declared, syntax } = run.tools;
  const { declaration } = variable;
  const constant = constantOf(name);
  if (constant !== undefined) return run.terms.number(constant);
  if (!syntax.is(declaration, "VariableDeclaration", "Parameter", "BindingElement"))
    return run.terms.symbol(only("object"), { birth: 0 });
  const range = declaredRange(run, name, variable);
  const table = run.trial && tableOf(run, variable);
  if (table) return table;
  const isInput = declaration.flags & compiler.NodeFlags.Ambient && !declaration.getSourceFile().isDeclarationFile;
  return (
    (isInput && run.trial?.input(run, name.text, range, declared.ownType(name))) ||
    run.terms.symbol(range, { birth: 0 })
  );
}

/**
 * Adds the compiler's narrowing of a name that never changes. The analysis follows most tests itself, so it asks only
 * where that is not enough: for unions, and on its most precise run.
 */
function addCompilerNarrowing(run: Analysis, name: ts.Identifier, variable: Variable, term: Term): void {
  const { declared, syntax, compiler, types } = run.tools;
  const { precision } = run.setup;
  const range = run.rangeOf(term);
  const isSettled =
    isNumeric(range) && precision !== "relational" && !syntax.is(variable.declaration, "BindingElement");
  if (term.is !== "symbol" || run.trial || isSettled || range.spans.length < 2 || !declared.isReliable(name)) return;
  const type = types.membersOf(compiler.typeAt(name));
  // A guard can narrow a type to the bare literals alone.
  const isBare = type.some((member) => member.is === "literal" && member.bare) && !refinements(type).length;
  const narrowed = meet(
    range,
    join(rangeOfInferred(syntax.is(variable.declaration, "BindingElement") ? type : withoutLiterals(type)), missing),
  );
  if (!isBare && !objects(type).length && !isEmpty(without(narrowed, "missing")))
    run.learn(assume(run.known, term, narrowed) ?? run.known);
}

/** The term that a variable holds. */
export function variableTerm(run: Analysis, name: ts.Identifier, variable: Variable): Term {
  const { state, terms, setup } = run;
  if (variable.isExposed || !state) return terms.symbol(anything);
  if (isVolatile(run, variable)) {
    const known = cellAt(state, undefined, variable)?.value;
    if (known) return known;
    const declared = declaredRange(run, name, variable);
    const value = terms.symbol(declared);
    run.remember({ owner: undefined, key: variable, value, declared });
    return value;
  }
  const bound = read(state.variables, setup.scope.slots.get(variable));
  if (bound) return bound;
  if (variable.isWritten) {
    const value = terms.symbol(declaredRange(run, name, variable));
    bind(run, variable, value);
    return value;
  }
  const term = setup.scope.outer.get(variable) ?? outerTerm(run, name, variable);
  setup.scope.outer.set(variable, term);
  return term;
}

export function readVariable(run: Analysis, node: ts.Identifier): Term {
  const name = run.tools.twinOf(node);
  // The standard library declares these two with `var`, although they cannot change.
  const standard = name.text === "Infinity" || name.text === "NaN" ? run.tools.constantOf(name) : undefined;
  if (standard !== undefined) return run.terms.number(standard);
  const variable = run.tools.variables.variableAt(name);
  if (!variable) return name.text === "undefined" ? run.undefined : run.terms.symbol(anything);
  const ofWindow = platformProperty("Window", name.text);
  if (ofWindow && isInLib(variable.declaration)) return run.terms.symbol(ofWindow);
  const term = variableTerm(run, name, variable);
  if (isFixed(variable)) addCompilerNarrowing(run, name, variable, term);
  return term;
}

export function readThis(run: Analysis, node: ts.Node): Term {
  const { slots, outer } = run.setup.scope;
  const variable = run.tools.variables.thisAt(node);
  const bound = run.state && read(run.state.variables, slots.get(variable));
  const make = (): Term =>
    run.trial?.input(run, "this", anything, run.tools.declared.typeOf(node)) ??
    run.terms.symbol(anything, { birth: 0 });
  if (!bound && !outer.has(variable)) outer.set(variable, make());
  return bound ?? (outer.get(variable) as Term);
}

/** Stores a term in the slot of a variable, or of a loop's hidden counter. */
export function bind(run: Analysis, key: object, term: Term | undefined): void {
  run.update((state) => ({ ...state, variables: write(state.variables, run.slotOf(key), term) }), "variable");
}

/** Without a value, the variable gets one that only its declaration describes. */
export function writeVariable(run: Analysis, name: ts.Identifier, value?: Term): Term {
  const { variables, declared } = run.tools;
  const variable = variables.variableAt(name);
  if (!variable || variable.isExposed) {
    run.callUnknown(...(value ? [value] : []));
    return value ?? run.terms.symbol(anything);
  }
  const term = value
    ? asDeclared(run, value, () => declared.ownType(name))
    : run.terms.symbol(variable.isWritten ? rangeOfWritable(run, name) : declaredRange(run, name, variable));
  if (run.state?.locals.includes(term) && !run.trial?.inputs.has(term) && variables.isCaptured(variable))
    run.escape(term);
  run.frames.find(({ unit }) => unit === variable.unit)?.variables.add(variable);
  if (isVolatile(run, variable)) {
    run.escape(term);
    const cell = { owner: undefined, key: variable, value: term, declared: declaredRange(run, name, variable) };
    run.update((state) => invalidateName(state, undefined, variable));
    run.remember(cell);
  } else {
    // A module shows its variables as properties.
    if (variable.isWritten && !run.tools.syntax.isFunction(variable.unit))
      run.update((state) => invalidateName(state, undefined, variable));
    bind(run, variable, term);
  }
  if (variable.isWritten) run.observe({ node: name, aspect: "stored", term });
  return term;
}

/** Forgets all that a node may write, for syntax that is not followed step by step. */
export function forgetWrites(run: Analysis, node: ts.Node): void {
  escapeNamed(run, node);
  for (const name of run.tools.variables.targetsIn(node)) writeVariable(run, name);
  run.callUnknown();
}

/** The terms of the variables that a node may mention. */
export function termsNamedIn({ state, setup, tools }: Analysis, node: ts.Node): Term[] {
  const names = tools.variables.namesIn(node);
  return [...setup.scope.slots].flatMap(([key, slot]) => {
    const { name } = key as Partial<Variable>;
    return (state && (name === "this" || names.has(name ?? "")) && read(state.variables, slot)) || [];
  });
}

/** Code that the analysis does not follow may keep the local objects that it mentions. */
export function escapeNamed(run: Analysis, node: ts.Node): void {
  if (run.state?.locals.length) run.escape(...termsNamedIn(run, node).filter((term) => !run.trial?.inputs.has(term)));
}
