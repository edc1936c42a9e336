// Reading and writing properties and elements.
import type ts from "typescript";
import { propertySegment } from "../../program/shapes.js";
import { type Member, objects } from "../../program/types.js";
import {
  has,
  includes,
  isEmpty,
  isNumeric,
  join,
  joinAll,
  meet,
  only,
  orNaN,
  pointOf,
  type Range,
  textOf,
  without,
} from "../../range/range.js";
import { isArray, isList, isTypedArray, lengthIn } from "../platform.js";
import type { Property } from "../properties.js";
import {
  cellAt,
  invalidateElements,
  invalidateName,
  isIndexName,
  isLocal,
  isTermKey,
  keepCells,
  keysOf,
  sameKeys,
} from "../state/heap.js";
import { assumeTruth, lengthOf } from "../state/knowledge.js";
import { allElements, type Cell } from "../state/state.js";
import type { Term } from "../state/terms.js";
import { narrowedTo, rangeOfType } from "../typed.js";
import type { Analysis } from "./analysis.js";
import { comparison, convert, fork, isNullish } from "./conditions.js";
import { objectWith } from "./literals.js";
import { narrowedType, type Reference, tagImplication } from "./narrowing.js";
import { orMissing, readThis, variableTerm } from "./variables.js";

/** A property or an element that has been reached. */
export interface Target {
  readonly owner: Reference;
  readonly key: string | Term;
  /** For a computed key: the names of which it is one, if those are known. */
  readonly names?: readonly string[] | undefined;
  readonly property: Property;
  readonly file: ts.SourceFile;
}

/** The name in a key. That of a private field also has the place of its declaration. */
const nameOf = (key: string): string => key.replace(/^(#\S+) \d+$/, "$1");

const isInChain = ({ tools }: Analysis, node: ts.Node): boolean =>
  (node.flags & tools.compiler.NodeFlags.OptionalChain) !== 0;
const isChainEnd = (run: Analysis, node: ts.Node): boolean =>
  isInChain(run, node) && !(isInChain(run, node.parent) && (node.parent as ts.AccessExpression).expression === node);

/** Evaluates a link of an optional chain. At the chain's end, the paths that skipped it come back with undefined. */
export function inChain(run: Analysis, node: ts.Node, work: () => Term): Term {
  if (!isChainEnd(run, node)) return work();
  const { writes } = run;
  const value = work();
  return run.merge([...run.outcome(value), ...run.takeJumps("break", node)], writes);
}

/** Goes on where a value is not nullish: past a `?.`, or past a use that throws otherwise. */
export function requirePresent(run: Analysis, node: ts.AccessExpression | ts.CallExpression, value: Term): void {
  if (!node.questionDotToken && !(run.trial && has(run.rangeOf(value), "null", "undefined"))) return;
  const { yes, no } = fork(run, isNullish(run, value));
  let end: ts.Node = node;
  while (isInChain(run, end) && !isChainEnd(run, end)) end = end.parent;
  if (node.questionDotToken) run.jump("break", end, yes, run.undefined);
  run.resume(no);
}

/** Evaluates an expression whose type matters too: an object, or the subject of a type guard. */
export function reference(run: Analysis, node: ts.Expression): Reference {
  const { syntax, declared, variables } = run.tools;
  if (syntax.is(node, "ParenthesizedExpression", "NonNullExpression", "SatisfiesExpression") && !isChainEnd(run, node))
    return run.visit(node, () => reference(run, node.expression)) ?? { term: run.undefined, type: [] };
  if (syntax.isAccess(node) && !isChainEnd(run, node)) {
    const target = run.visit(node, () => reach(run, node));
    const term = target ? readTarget(run, target) : run.undefined;
    return { term, type: narrowedType(run, term, target?.property.type ?? []) };
  }
  const variable = syntax.is(node, "Identifier") ? variables.variableAt(node) : undefined;
  const isThis = syntax.kindOf(node) === "ThisKeyword";
  const term = variable
    ? variableTerm(run, node as ts.Identifier, variable)
    : isThis
      ? readThis(run, node)
      : run.borrow(node);
  const type = declared.typeOf(node);
  if (isThis || (variable && declared.isReliable(node))) return { term, type };
  const isCopy =
    variable && !variable.isWritten && !(variables.rootOf(variable.declaration) as ts.VariableDeclaration).type;
  return {
    term,
    type: syntax.isCast(node) ? type : narrowedType(run, term, (isCopy && term.is === "symbol" && term.type) || type),
  };
}

/** The properties in an example must all be those of one member of a union, so its tag is chosen first. */
function withChosenTag(run: Analysis, owner: Reference, name: string, file: ts.SourceFile): Reference {
  const { trial, tools } = run;
  if (!trial?.inputs.has(owner.term) || objects(owner.type).length < 2) return owner;
  // Reading the tag of a tuple needs its length.
  const tag = name === "length" ? undefined : tools.properties.tagOf(owner.type);
  if (tag === undefined && tools.properties.differs(owner.type, name)) trial.change(owner.term);
  if (tag === undefined || tag === name) return owner;
  const value = readTarget(run, targetOf(run, owner, tag, file));
  trial.require(value);
  const mayHave = (member: Member): boolean =>
    !isEmpty(meet(tools.properties.propertyOf([member], tag).range, run.rangeOf(value)));
  return { ...owner, type: owner.type.filter(mayHave) };
}

/** What is under a key, with the NaN that its type may leave out. */
function propertyOf(run: Analysis, type: readonly Member[], key: string | { readonly isNumber: boolean }): Property {
  const { properties, inference } = run.tools;
  const property = properties.propertyOf(type, key);
  const hidesNaN = property.mayHideNaN && run.frames.some(({ unit }) => inference.reaches(unit));
  return hidesNaN ? { ...property, range: orNaN(property.range) } : property;
}

export function targetOf(run: Analysis, object: Reference, key: string | Term, file: ts.SourceFile): Target {
  const range = typeof key === "string" ? undefined : run.rangeOf(key);
  const name = range ? (textOf(range) ?? pointOf(range)?.toString()) : (key as string);
  const owner = name === undefined ? object : withChosenTag(run, object, name, file);
  const names = name === undefined && range?.spans.length === 1 ? range.spans[0]?.texts : undefined;
  const among = names && run.tools.properties.propertyAmong(owner.type, names);
  if (among) return { owner, key, names, property: among, file };
  const property = propertyOf(run, owner.type, name ?? { isNumber: isNumeric(range as Range) });
  return { owner, key: name ?? key, property, file };
}

/** Evaluates the object and the key of an access. */
export function reach(run: Analysis, node: ts.AccessExpression, object = reference(run, node.expression)): Target {
  const { syntax, declared, origins, properties, compiler, types } = run.tools;
  requirePresent(run, node, object.term);
  const file = node.getSourceFile();
  if (syntax.is(node, "PropertyAccessExpression") && syntax.is(node.name, "PrivateIdentifier"))
    // Two classes may use one name, but then for two fields.
    return {
      owner: object,
      key: `${node.name.text} ${compiler.declarationOf(node)?.pos}`,
      property: declared.propertyAt(node),
      file,
    };
  let key = syntax.is(node, "PropertyAccessExpression") ? node.name.text : run.evaluate(node.argumentExpression);
  if (typeof key !== "string") {
    if (convert(run, key)) key = run.terms.symbol(only("string"));
    const isListed = run.trial && isList(properties.listKindOf(object.type));
    const length =
      isListed || (has(run.rangeOf(object.term), "string") && run.trial)
        ? lengthTerm(run, object)
        : knownLength(run, object);
    run.observe({ node, aspect: "index", term: key, related: length });
  }
  const target = targetOf(run, object, key, file);
  let { property } = target;
  // A type parameter has more keys than its constraint, and a symbol or a pattern may have a signature of its own.
  if (typeof target.key !== "string" && !target.names && !isNumeric(run.rangeOf(target.key)))
    property = { ...property, range: join(property.range, rangeOfType(types.membersOf(compiler.typeAt(node)))) };
  if (property.written && origins.isFrozen(node.expression)) property = { ...property, written: undefined };
  // An annotation may hide the getter of the object that a constant was given.
  const origin = origins.originOf(node.expression);
  const isMade = syntax.is(origin, "ObjectLiteralExpression", "NewExpression") && typeof target.key === "string";
  if (isMade && properties.propertyOf(declared.typeOf(origin), target.key as string).reading === "getter")
    property = { ...property, reading: "getter", isPlain: false };
  return { ...target, property };
}

const isString = (run: Analysis, { term }: Reference): boolean =>
  isEmpty(without(run.rangeOf(term), "string", "missing", "null", "undefined"));

/** The length of a list or a string, if the code has read it. */
function knownLength(run: Analysis, list: Reference): Term | undefined {
  return isString(run, list)
    ? run.terms.find("length", [list.term])
    : run.state && cellAt(run.state, list.term, "length")?.value;
}

/** The length of a list or a string. */
export function lengthTerm(run: Analysis, list: Reference): Term {
  const target = targetOf(run, list, "length", run.unit.getSourceFile());
  const range = narrowedTo(target.property.range, lengthIn(run.tools.properties.listKindOf(list.type)));
  return readTarget(run, { ...target, property: { ...target.property, range, reading: "data", isStandard: false } });
}

/** What the elements of a list may be. Its only holes are those that the analysed code has made. */
export function elementsOf(run: Analysis, { term, type }: Reference): Range {
  const declared = without(propertyOf(run, type, { isNumber: true }).range, "missing");
  const cell = run.state && cellAt(run.state, term, allElements);
  const stored = cell && run.rangeOf(cell.value);
  return stored && !has(stored, "object") ? stored : declared;
}

/** Whether a test surely holds. */
export const isSure = (run: Analysis, test: Term): boolean => !assumeTruth(run.known, test, false);

/** Whether the file may store another number in a property that has a literal type or an enum. */
function mayLeaveType({ tools }: Analysis, { owner, key, names = [], property, file }: Target): boolean {
  const { syntax, declared, properties } = tools;
  const isHarmless = ({ parent }: ts.Node): boolean =>
    syntax.is(parent, "BinaryExpression") &&
    syntax.kindOf(parent.operatorToken) === "EqualsToken" &&
    includes(property.range, rangeOfType(declared.typeOf(parent.right)));
  // A write with a computed key has no name, and may reach any element.
  const written = typeof key !== "string" ? ["", ...names] : isIndexName(key) ? ["", key] : [nameOf(key)];
  return written.some((name) => !properties.writesTo(file)(owner.type)(name).every(isHarmless));
}

function declaredRangeOf(run: Analysis, target: Target): Range {
  const { owner, key, names = [], property } = target;
  const { properties } = run.tools;
  const { state } = run;
  const values =
    state && keysOf(state, owner.term) ? names.flatMap((name) => cellAt(state, owner.term, name)?.value ?? []) : [];
  if (names.length && values.length === names.length) return joinAll(values.map((value) => run.rangeOf(value)));
  if (property.written && !run.trial?.inputs.has(owner.term) && mayLeaveType(run, target))
    return orMissing(run, property.written);
  const isElement =
    (isIndexName(key) || typeof key !== "string") && run.state && cellAt(run.state, owner.term, allElements);
  if (
    !isElement ||
    !isArray(properties.listKindOf(owner.type)) ||
    (typeof key !== "string" && !isNumeric(run.rangeOf(key)))
  )
    return orMissing(run, property.range);
  return join(elementsOf(run, owner), only("missing"));
}

/** In the search for an example, an element is there only if its index is below the length. */
function isAbsentElement(run: Analysis, { owner, key }: Target): boolean | undefined {
  const isIndex = typeof key !== "string" || isIndexName(key);
  if (!run.trial || !isIndex || !run.tools.properties.listKindOf(owner.type)) return false;
  const length = lengthTerm(run, owner);
  run.trial.require(length, ...(typeof key === "string" ? [] : [key]));
  const [index, size] = [typeof key === "string" ? Number(key) : undefined, pointOf(run.rangeOf(length))];
  return index === undefined || size === undefined
    ? undefined
    : !(Number.isInteger(index) && index >= 0 && index < size);
}

/** Whether an optional property is surely not on a local object. */
const isLeftOut = (run: Analysis, { owner, key, property }: Target): boolean =>
  typeof key === "string" &&
  keysOf(run.state, owner.term)?.includes(key) === false &&
  has(property.range, "undefined") &&
  !(key in Object.prototype);

export function readTarget(run: Analysis, target: Target): Term {
  const { owner, key, property, file } = target;
  const { state, terms, trial } = run;
  if (key === "length" && isString(run, owner)) return lengthOf(terms, owner.term);
  const cell = state && cellAt(state, owner.term, key);
  const applies = owner.type.every((member) => member.is === "nullish" || (cell?.onlyFor?.includes(member) ?? true));
  const mayBeTag = cell?.isInherited && objects(owner.type).length > 1;
  const known = applies && !mayBeTag ? cell?.value : undefined;
  const isOwnLiteral = known && owner.term.is === "symbol" && owner.term.allocation;
  if (isLeftOut(run, target)) return run.undefined;
  if (property.fields && !isOwnLiteral) return objectWith(run, property.fields);
  if (property.reading !== "data" && !isOwnLiteral) {
    if (property.reading === "getter") run.callUnknown(owner.term);
    else run.escape(owner.term);
    return terms.symbol(orMissing(run, property.range), { type: property.type });
  }
  // A value of unknown type is taken for what the property is declared as.
  if (known && (!has(run.rangeOf(known), "object") || has(property.range, "object"))) return known;

  const isAbsent = isAbsentElement(run, target);
  if (isAbsent) return run.undefined;
  const declared = declaredRangeOf(run, target);
  const implies = typeof key === "string" ? tagImplication(run, owner, key, file, () => value) : undefined;
  const label =
    typeof key === "string" && isAbsent === false && !property.isStandard
      ? trial?.labelOf(run.state, owner.term, propertySegment(nameOf(key)))
      : undefined;
  const kind = property.isPlain ? "value" : "length";
  const value: Term =
    trial && label !== undefined
      ? trial.input(run, label, declared, property.type, { implies }, kind)
      : terms.symbol(declared, { type: property.type, implies });
  remember(run, target, value, orMissing(run, property.written ?? property.range));
  return value;
}

export const readAccess = (run: Analysis, node: ts.AccessExpression): Term =>
  inChain(run, node, () => {
    const constant = run.tools.constantOf(node);
    return constant === undefined ? readTarget(run, reach(run, node)) : run.terms.number(constant);
  });

function writeElement(run: Analysis, target: Target, value: Term): void {
  const { owner, key, property } = target;
  const kind = run.tools.properties.listKindOf(owner.type);
  const index = typeof key === "string" ? run.terms.number(Number(key)) : key;
  const keeps = (cell: Cell): boolean =>
    cell.key === "length"
      ? isTypedArray(kind) || isSure(run, comparison(run, index, "<", cell.value))
      : cell.owner === owner.term && !isTermKey(cell.key) && typeof key === "string" && cell.key !== key;
  // A typed array converts what it is given, so only an array that the code has made is known to keep it.
  const isKept = owner.term.is === "symbol" && owner.term.allocation === "array";
  // A write past the end leaves holes.
  const length = knownLength(run, owner);
  const isDense = run.trial || (length && isSure(run, comparison(run, index, "<=", length)));
  const added = isDense ? value : run.terms.symbol(join(run.rangeOf(value), only("missing")), { operands: [value] });
  run.update((state) => invalidateElements(state, owner.term, [added], keeps));
  run.trial?.change(owner.term, typeof key === "string" && isTypedArray(kind) ? `[${key}]` : "");
  if (isKept) remember(run, target, value, property.range);
}

export function writeTarget(run: Analysis, target: Target, value: Term): void {
  const { owner, key, property } = target;
  run.escape(value);
  if (keysOf(run.state, owner.term)?.some((own) => own === key) === false)
    run.update((state) => keepCells(state, (cell) => cell.owner !== owner.term || cell.key !== sameKeys));
  const isOwnProperty =
    run.state && isLocal(run.state, owner.term) && !run.trial && key !== "length" && cellAt(run.state, owner.term, key);
  if (
    !(property.isPlain || isOwnProperty) ||
    key === "length" ||
    key === "__proto__" ||
    (typeof key !== "string" && !isNumeric(run.rangeOf(key)))
  ) {
    run.callUnknown(owner.term);
    if (key === "length" && property.isPlain && !run.tools.properties.listKindOf(owner.type))
      remember(run, target, value);
  } else if (typeof key !== "string" || isIndexName(key)) writeElement(run, target, value);
  else {
    run.update((state) => invalidateName(state, owner.term, key));
    run.trial?.change(owner.term, propertySegment(nameOf(key)));
    remember(run, target, value);
  }
}

function remember(
  run: Analysis,
  { owner, key, property }: Target,
  value: Term,
  declared = property.written ?? property.range,
): void {
  run.remember({ owner: owner.term, key, value, declared, ownerType: owner.type });
}
