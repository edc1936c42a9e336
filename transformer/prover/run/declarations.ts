// Declaring variables and parameters, and taking values apart.
import type ts from "typescript";
import { anything, has, includes, join, only, without } from "../../range/range.js";
import { rangeOfType } from "../typed.js";
import { declaredMembers, declaredRange, narrowedTo, recall } from "./reads.js";
import type { Run } from "./run.js";
import { propertyTerm } from "./terms.js";
import type { Value } from "./value.js";
import { writeVariable } from "./writes.js";

/** Without a value, the variable has what its type says. So has one whose value `isRead` from a type. */
function declareName(run: Run, name: ts.Identifier, value: Value | undefined, isRead: boolean): void {
  const variable = run.tools.variables.variableAt(run.file, name);
  const isOwn = variable?.declaration === name.parent;
  if (!variable || !isOwn || (value ? !isRead : !variable.isWritten)) {
    writeVariable(run, name, value);
    return;
  }
  const declared = declaredRange(run, name, variable);
  const range = value ? narrowedTo(value.range, declared) : declared;
  // If that adds nothing, the compiler may yet narrow it by a tag that was taken out with it.
  writeVariable(
    run,
    name,
    { range, term: value?.term },
    !variable.isWritten && includes(range, without(declared, "missing")),
  );
}

/** What one element of a pattern takes out of a value. */
function partOf(run: Run, element: ts.BindingElement, whole: Value | undefined): Value | undefined {
  const { syntax, origins, properties } = run.tools;
  const key = element.dotDotDotToken ? undefined : origins.keyOfElement(element);
  const written = key === undefined ? undefined : whole?.parts?.get(key);
  if (written) return written;
  const property = key === undefined ? undefined : properties.propertyIn(element.parent, key);
  // An iterator or a getter may run code.
  if (!property?.isData || syntax.is(element.parent, "ArrayBindingPattern")) {
    run.disturb();
    return property && { range: property.range };
  }
  return recall(run, property.range, propertyTerm(whole?.term, key));
}

export function declare(run: Run, name: ts.BindingName, value?: Value, isRead = false): void {
  const { syntax } = run.tools;
  if (syntax.is(name, "Identifier")) {
    declareName(run, name, value, isRead);
    return;
  }
  const mark = run.effects.length;
  for (const element of name.elements) {
    if (!syntax.is(element, "BindingElement") || !element.name) continue;
    const { propertyName, initializer } = element;
    if (propertyName && syntax.is(propertyName, "ComputedPropertyName")) run.evaluate(propertyName);
    const whole = value && { ...run.since(mark, value), parts: value.parts };
    const part = partOf(run, element, whole);
    const fallback = initializer && run.maybe(() => run.evaluate(initializer));
    const taken = fallback
      ? { range: join(without(part?.range ?? anything, "undefined", "missing"), fallback.range) }
      : part;
    declare(run, element.name, taken, !value?.parts);
  }
  if (syntax.is(name, "ArrayBindingPattern") && !value?.parts) run.disturb();
}

/** What a `let` holds before it is given a value. The compiler sees to it that one with a type is not read so soon. */
function unset(run: Run, { name, type, exclamationToken }: ts.VariableDeclaration): Value {
  const isWatched = type && !exclamationToken && run.tools.tracksNull();
  return {
    range: only(isWatched && !has(rangeOfType(declaredMembers(run, name)), "undefined") ? "missing" : "undefined"),
  };
}

export function declareAll(run: Run, list: ts.VariableDeclarationList): void {
  const { compiler, variables } = run.tools;
  if (list.flags & compiler.NodeFlags.Ambient) return;
  for (const declaration of list.declarations) {
    const { name, initializer } = declaration;
    if (!run.reaches(declaration)) continue;
    if (initializer) declare(run, name, run.evaluate(initializer));
    else if (!variables.isVar(declaration)) declare(run, name, unset(run, declaration));
    if (list.flags & compiler.NodeFlags.Using) {
      run.disposes = true;
      run.disturb();
    }
  }
}
