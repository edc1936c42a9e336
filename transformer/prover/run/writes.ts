// Writing variables and properties, by assignments and steps.
import type ts from "typescript";
import { toNumeric } from "../../range/convert.js";
import { operators } from "../../range/operators.js";
import { anything, has, isBigintSpan, isNumeric, join, point, type Range, where } from "../../range/range.js";
import { rangeOfType } from "../typed.js";
import { isFixed } from "../variables.js";
import { operate } from "./arithmetic.js";
import { handedOver } from "./orders.js";
import { constantValue, declaredMembers, narrowedTo, reach, readProperty, termOf } from "./reads.js";
import type { Run } from "./run.js";
import { learned, related } from "./state.js";
import { anyName, nameOfKey, propertyTerm, type Term } from "./terms.js";
import type { Value } from "./value.js";

/** Where a value can be stored. */
export interface Place {
  read(): Value;
  /** Gives the stored value, with the place's term. */
  write(value: Value): Value;
}

/** Stores a value under a term, with how it stands to others and, of a literal, with its parts. */
function store(
  run: Run,
  isStale: (term: Term) => boolean,
  term: Term | undefined,
  value: Value | undefined,
  range: Range | undefined,
): void {
  const relations = term && value ? handedOver(run, value, term, isStale) : [];
  run.change(isStale, term, range);
  run.state &&= relations.reduce(related, run.state);
  for (const [key, part] of [...(value?.parts ?? [])].slice(0, 16)) {
    const property = isNumeric(part.range) && propertyTerm(term, key);
    if (run.state && property && run.keeps(property)) run.state = learned(run.state, property, part.range);
  }
}

/** Without a value, or if that `isAsDeclared`, the variable is left with what its type says. */
export function writeVariable(run: Run, name: ts.Identifier, value?: Value, isAsDeclared = false): Value {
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
  store(run, isStale, term, value, isAsDeclared ? undefined : range);
  return { range: range ?? anything, term };
}

function propertyPlace(run: Run, node: ts.AccessExpression): Place {
  const { syntax, properties } = run.tools;
  const { term, key } = reach(run, node);
  const mark = run.effects.length;
  const name = nameOfKey(syntax.accessKey(node));
  return {
    read: () => run.noted(node, readProperty(run, node, term)),
    write(value) {
      const { range } = value;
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
      store(run, isStale, stored, value, range);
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
    write({ range, parts }) {
      // A pattern of plain names, given a literal, as in a swap.
      const targets = syntax.is(node, "ArrayLiteralExpression") ? node.elements : [];
      const names = targets.flatMap((each) => (syntax.is(each, "Identifier") ? [each] : []));
      if (!parts || !names.length || names.length < targets.length) forgetWrites(run, node);
      else for (const [index, name] of names.entries()) writeVariable(run, name, parts.get(String(index)));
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
  const result = operate(run, operator, isNumeric(old.range) ? old : { range: before }, by);
  run.record(run.stepped, node, result.range);
  const after = place.write(result);
  if (syntax.is(node, "PrefixUnaryExpression")) return after;
  return { range: before, implies: (narrower) => [after, operators[operator](narrower, one)] };
}
