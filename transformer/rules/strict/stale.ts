// The compiler keeps a narrowing across `++` and `--`, and across calls of closures that assign.
import type ts from "typescript";
import type { Syntax } from "../../program/syntax.js";
import { fits, isNumeric, type Member, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import { subjectOf, tooComplex, whyUnproven } from "../explain.js";
import type { Finding } from "../finding.js";
import { admits, nameOf } from "../verdict.js";
import { visitors } from "./aliases.js";

/** Whether a write may come between a test and a use, and leave the compiler's narrowing standing. */
function comesBetween({ syntax, prover }: Context, write: ts.Node, test: ts.Node | undefined, use: ts.Node): boolean {
  const { isStep, unitOf } = prover.variables;
  const home = unitOf(use);
  // A callback of an array's method runs where it stands.
  let place = write;
  for (let unit = unitOf(place); unit !== home && isVisitor(syntax, unit); unit = unitOf(place)) place = unit;
  if (unitOf(place) !== home) return !syntax.is(unitOf(place), "Constructor");
  if (place === write && !isStep(syntax.outermost(write).parent)) return false;
  return !test || place.pos > test.pos;
}

function blockOf({ is }: Syntax, node: ts.Node): ts.Node {
  let block = node;
  while (!is(block, "Block", "SourceFile")) block = block.parent;
  return block;
}

function isVisitor({ is, isAccess, accessKey }: Syntax, { parent }: ts.Node): boolean {
  const callee = parent && is(parent, "CallExpression") ? parent.expression : undefined;
  return callee !== undefined && isAccess(callee) && visitors.test(accessKey(callee) ?? "");
}

/** The class or the function that a `this` belongs to. */
function ownerOfThis({ syntax }: Context, node: ts.Node): ts.Node {
  let owner = node;
  while (owner.parent && !syntax.is(owner, "ClassDeclaration", "ClassExpression", "FunctionDeclaration"))
    owner = owner.parent;
  return owner;
}

function isSamePlace(context: Context, a: ts.Expression, b: ts.Expression): boolean {
  const { syntax, compiler } = context;
  const [x, y] = [syntax.unwrap(a), syntax.unwrap(b)];
  if (syntax.isAccess(x) && syntax.isAccess(y))
    return syntax.accessKey(x) === syntax.accessKey(y) && isSamePlace(context, x.expression, y.expression);
  if (x.kind !== y.kind) return false;
  return syntax.is(x, "Identifier")
    ? compiler.declarationOf(x) === compiler.declarationOf(y)
    : syntax.kindOf(x) === "ThisKeyword" && ownerOfThis(context, x) === ownerOfThis(context, y);
}

/** `writes` and `tests` are those of the file that are of a place with the same name. */
export function checkNarrowing(
  context: Context,
  use: ts.Expression,
  site: ts.Expression,
  writes: readonly ts.Expression[],
  tests: readonly ts.Expression[],
): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const narrowed = types.membersOf(compiler.typeAt(use));
  const isNarrow = ({ is }: Member): boolean => is === "refined" || is === "literal";
  if (!narrowed.some(isNarrow)) return [];
  // Only what comes after the first test can spoil it; the prover judges the rest.
  const isOver = (test: ts.Node): boolean => test.end <= use.pos && blockOf(syntax, test).end >= use.end;
  const [test] = tests.filter((each) => isOver(each) && isSamePlace(context, each, use)).sort((a, b) => a.pos - b.pos);
  if (!writes.some((write) => comesBetween(context, write, test, use) && isSamePlace(context, write, use))) return [];
  // Where nothing is expected of it, a variable or an inferred result takes its type.
  const expected = syntax.isCast(site.parent) ? compiler.typeAt(site.parent.type) : compiler.contextualType(site);
  const target = expected ? types.membersOf(expected) : narrowed;
  const declared = types.membersOf(compiler.declaredTypeAt(use)).filter(isNumeric);
  const isTrusted = (members: readonly Member[]): boolean =>
    members.length > 0 && members.every((member) => fits(member, target));
  if (!refinements(target).length || !isTrusted(narrowed.filter(isNumeric)) || isTrusted(declared)) return [];

  const range = prover.rangeAt(use, (found) => admits(target, found));
  if (range && admits(target, range)) return [];
  const subject = subjectOf(use);
  const found = range ? whyUnproven(subject, range, target) : tooComplex(subject, target);
  const message = `${subject} may have changed since it was narrowed. ${found} Copy it to a const when it is checked, or check it again with ${nameOf(target)}.isValid.`;
  return [{ rule: "staleNarrowing", node: use, message }];
}
