// Narrowing the type of a value. It is tied to the term, so it cannot outlive a write as the compiler's does.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { type Member, objects } from "../../program/types.js";
import { has, isEmpty, join, meet, only } from "../../range/range.js";
import { assume, type Knowledge, withType } from "../state/knowledge.js";
import { read } from "../state/table.js";
import type { Implication, Term } from "../state/terms.js";
import { rangeOfMember, rangeOfType } from "../typed.js";
import type { Analysis } from "./analysis.js";

/** A value with the members of its type that it may be. */
export interface Reference {
  readonly term: Term;
  readonly type: readonly Member[];
}

/** What the tests so far have left of a value's declared type. */
export function narrowedType(run: Analysis, term: Term, declared: readonly Member[]): readonly Member[] {
  const narrowing = read(run.known.types, term.slot);
  const holds =
    narrowing &&
    (!narrowing.tag || run.state?.cells.some(({ value, owner }) => value === narrowing.tag && owner === term));
  const type = holds ? narrowing.members : declared;
  if (type.length < 2) return type;
  const range = run.rangeOf(term);
  const possible = type.filter((member) =>
    member.is === "object" ? has(range, "object") : !isEmpty(meet(range, rangeOfMember(member))),
  );
  return possible.length && possible.length < type.length ? possible : type;
}

function narrow(
  known: Knowledge,
  { term, type }: Reference,
  members: readonly Member[],
  tag?: Term,
): Knowledge | undefined {
  if (!members.length || (members.length === type.length && members.every((member, index) => member === type[index])))
    return known;
  const next = withType(known, term, { members, tag });
  return assume(next, term, join(rangeOfType(members), only("missing"))) ?? next;
}

/** Assigning an object picks the members of a variable's union that it fits. A variable with no type takes the object's. */
export function narrowByAssignment(run: Analysis, variable: ts.Identifier, term: Term, value: ts.Expression): void {
  const { declared, compiler, variables } = run.tools;
  if (term.is !== "symbol" || !has(run.rangeOf(term), "object") || read(run.known.types, term.slot)) return;
  const own = declared.ownType(variable);
  const { type: annotation, initializer } = (variables.variableAt(variable)?.declaration ??
    {}) as ts.VariableDeclaration;
  const isUntyped = own[0]?.is === "any" && !annotation && !initializer;
  if (!isUntyped && own.filter(({ is }) => is !== "nullish").length < 2) return;
  const type = declared.typeOf(value);
  if (!type.length || objects(type).length < type.length) return;
  const fitting = objects(type).map((given) =>
    own.filter((member) => member.is === "object" && compiler.isAssignable(given, member.type)),
  );
  if (isUntyped || fitting.every((members) => members.length))
    run.learn(withType(run.known, term, { members: isUntyped ? type : [...new Set(fitting.flat())] }));
}

/** A narrower range for a property rules out the members of its owner's union that cannot have such a value. */
export function tagImplication(
  run: Analysis,
  owner: Reference,
  key: string,
  file: ts.SourceFile,
  tag: () => Term,
): Implication | undefined {
  const { properties } = run.tools;
  if (objects(owner.type).length < 2) return undefined;
  const isWritten = properties.writesTo(file)(owner.type)(key).length > 0 || properties.isRetagged(file)(owner.type);
  return (known, range) => {
    const earlier = read(known.types, owner.term.slot);
    const type = earlier && !earlier.tag ? earlier.members : owner.type;
    const mayHave = (member: Member): boolean =>
      member.is === "nullish" ||
      has(range, "missing") ||
      !isEmpty(meet(properties.propertyOf([member], key).range, range));
    return narrow(known, { term: owner.term, type }, type.filter(mayHave), isWritten ? tag() : undefined);
  };
}

/** What a type guard or `instanceof` says of an object. */
export function narrowToType(
  run: Analysis,
  known: Knowledge | undefined,
  value: Reference,
  wanted: Type,
  outcome: boolean,
): Knowledge | undefined {
  const { compiler, types } = run.tools;
  if (!known || !objects(types.membersOf(wanted)).length) return known;
  const matches = (member: Member): boolean => member.is === "object" && compiler.isAssignable(member.type, wanted);
  if (!outcome)
    return narrow(
      known,
      value,
      value.type.filter((member) => !matches(member)),
    );
  return narrow(known, value, value.type.some(matches) ? value.type.filter(matches) : types.membersOf(wanted));
}

/** What is left once `typeof` has ruled out a function. */
export function narrowToUncallable(run: Analysis, known: Knowledge, { term, type }: Reference): Knowledge | undefined {
  const isCallable = (member: Member): boolean =>
    member.is === "object" && run.tools.compiler.signatures(member.type).length > 0;
  if (type.length < 2 || read(known.types, term.slot)) return known;
  return narrow(
    known,
    { term, type },
    type.filter((member) => !isCallable(member)),
  );
}

/** What `key in value` says. */
export function narrowByKey(
  run: Analysis,
  known: Knowledge,
  value: Reference,
  key: string,
  outcome: boolean,
): Knowledge | undefined {
  const fits = (member: Member): boolean => {
    const property =
      member.is === "object" ? run.tools.compiler.properties(member.type).find(({ name }) => name === key) : undefined;
    return outcome ? property !== undefined : (property?.optional ?? true);
  };
  return narrow(known, value, value.type.filter(fits));
}
