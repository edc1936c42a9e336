// The compiler keeps a narrowing across `++` and `--`, and across calls of closures that assign.
import type ts from "typescript";
import type { Context } from "../context.js";
import { subjectOf, tooComplex, whyUnproven } from "../explain.js";
import type { Finding } from "../finding.js";
import { fits, isNumeric, type Member, refinements } from "../types.js";
import { admits, nameOf } from "../verdict.js";

/** Whether a write leaves the compiler's narrowing at `use` standing. */
function isUnnoticed({ syntax, prover }: Context, write: ts.Node, use: ts.Node): boolean {
  const { isStep, unitOf } = prover.variables;
  return isStep(syntax.outermost(write).parent) || unitOf(write) !== unitOf(use);
}

function isSamePlace(context: Context, a: ts.Expression, b: ts.Expression): boolean {
  const { syntax, compiler } = context;
  const [x, y] = [syntax.unwrap(a), syntax.unwrap(b)];
  if (syntax.isAccess(x) && syntax.isAccess(y))
    return syntax.accessKey(x) === syntax.accessKey(y) && isSamePlace(context, x.expression, y.expression);
  if (x.kind !== y.kind) return false;
  return syntax.is(x, "Identifier")
    ? compiler.declarationOf(x) === compiler.declarationOf(y)
    : syntax.kindOf(x) === "ThisKeyword";
}

/** `writes` are those of the file that go to a place of the same name. */
export function checkNarrowing(
  context: Context,
  use: ts.Expression,
  site: ts.Expression,
  writes: readonly ts.Expression[],
): Finding[] {
  const { compiler, syntax, types, prover } = context;
  const narrowed = types.membersOf(compiler.typeAt(use));
  const isNarrow = ({ is }: Member): boolean => is === "refined" || is === "literal";
  if (
    !narrowed.some(isNarrow) ||
    !writes.some((write) => isUnnoticed(context, write, use) && isSamePlace(context, write, use))
  )
    return [];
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
