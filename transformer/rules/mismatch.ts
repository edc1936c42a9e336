// Rewords the compiler's errors about refined types, one line for each value, with its mend.
import type ts from "typescript";
import type { Type } from "../compiler.js";
import { envFileName } from "../literals/declaration.js";
import { withArticle } from "../prover/range/words.js";
import { rangeOfType } from "../prover/typed.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import { checkedBy, subjectOf, whyUnproven } from "./explain.js";
import type { CompilerError, Finding } from "./finding.js";
import { compare } from "./gaps.js";
import { mendAssignment, mendByClaim, mendLiteral, type Proved } from "./mends/mends.js";
import { pathInWords } from "./shapes.js";
import { nodeAt, suspectAt } from "./suspects.js";
import { fits, isNumeric, type Member, refinements } from "./types.js";
import { admits, nameOf, whyInvalid } from "./verdict.js";

/** Not assignable: as such, as an argument, to any overload, for `satisfies`, and with exact optional properties. */
const notAssignable = new Set([2322, 2345, 2769, 1360, 2375, 2379, 2412]);
/** A cast between types that do not overlap. */
export const wrongCast = 2352;

export interface Rewording {
  readonly findings: Finding[];
  /** If so, the compiler's error has more to say, and stays. */
  hasOtherFault: boolean;
}

const isCompound = ({ syntax, prover }: Context, node: ts.Node): node is ts.BinaryExpression =>
  syntax.is(node, "BinaryExpression") &&
  prover.variables.isAssignment(node) &&
  !/^[?|&]{2}=$|^=$/.test(node.operatorToken.getText());

function ofLiteral(context: Context, proved: Proved): Pick<Finding, "message" | "fix"> | undefined {
  const mend = mendLiteral(context, proved);
  const valid = `${subjectOf(proved.node)} is a valid ${nameOf(proved.target)}`;
  const isListed = context.compiler.program.fileNames().some((name) => name.endsWith(`/${envFileName}`));
  const message = isListed
    ? `${valid}, but ${envFileName} does not list it; rerun anyvals literals, or write ${mend?.advice}.`
    : `${valid}; write ${mend?.advice}.`;
  return mend && { message, fix: mend.fix };
}

/** One number where a refined type is expected. `isStored` is for the result of `+=` and its kin. */
function ofNumber(context: Context, node: ts.Expression, expected: Type, isStored = false): Finding {
  const { compiler, types, prover } = context;
  const [source, target] = [types.membersOf(compiler.typeAt(node)), types.membersOf(expected)];
  const finding = (message: string, fix?: Finding["fix"]): Finding => ({ rule: "mismatch", node, message, fix });
  const value = prover.constantOf(node);
  const why = value !== undefined && whyInvalid(value, target);
  if (why) return finding(`${why}. Write a valid value, or use a wider type.`);
  const dropped = value !== undefined && checkDigits(context, node, target);
  if (dropped) return dropped;

  const subject = subjectOf(node);
  const range = prover.rangeAt(node, (found) => admits(target, found)) ?? rangeOfType(source);
  if (!admits(target, range)) return finding(`${whyUnproven(subject, range, target)} ${checkedBy(target)}`);
  const proved = { node, range, target, alias: compiler.aliasOf(expected) };
  const literal =
    value !== undefined && source.length === 1 && source[0]?.is === "literal" && ofLiteral(context, proved);
  if (literal) return finding(literal.message, literal.fix);
  const mend = isStored
    ? mendAssignment(context, { ...proved, node: node as ts.BinaryExpression })
    : mendByClaim(context, proved);
  const sure = `${subject} is always ${withArticle(nameOf(target))}`;
  return finding(
    mend ? `${sure}; write ${mend.advice}.` : `${sure}, but more is asked for here; cast it to that type.`,
    mend?.fix,
  );
}

/** The expressions within `node` that go on to be its value, or parts of it. */
function outflows(
  { syntax, types, compiler, prover }: Context,
  node: ts.Expression,
  target: readonly Member[],
): ts.Expression[] {
  if (syntax.is(node, "ParenthesizedExpression") || syntax.isConstCast(node))
    return [(node as ts.AsExpression).expression];
  if (syntax.is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (syntax.is(node, "BinaryExpression") && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return types.membersOf(compiler.typeAt(node.left)).every((member) => fits(member, target)) ? [node.right] : [];
  if (!syntax.is(node, "ArrowFunction", "FunctionExpression"))
    return (syntax.partsOf(node) ?? []).flatMap(({ value, spread }) => (spread ? [] : [value]));
  if (!syntax.is(node.body, "Block")) return [node.body];
  const results: ts.Expression[] = [];
  syntax.walk(node.body, (inner) => {
    if (syntax.is(inner, "ReturnStatement") && inner.expression) results.push(inner.expression);
    return prover.variables.isUnit(inner) && "skip";
  });
  return results;
}

function ofValue(
  context: Context,
  node: ts.Expression,
  expected: Type | undefined,
  result: Rewording,
  depth = 0,
): void {
  const { compiler, types, syntax } = context;
  const type = compiler.typeAt(node);
  if (!expected || depth > 50 || compiler.isAssignable(type, expected)) return;
  const [source, target] = [types.membersOf(type), types.membersOf(expected)];
  const inner = outflows(context, node, target);
  const isChoice =
    inner.length > 0 && syntax.is(node, "ParenthesizedExpression", "ConditionalExpression", "BinaryExpression");
  const before = result.findings.length;
  for (const each of inner)
    ofValue(context, each, isChoice ? expected : compiler.contextualType(each), result, depth + 1);
  if (isChoice) return;

  const isNumber = (members: readonly Member[]): boolean =>
    members.every((member) => isNumeric(member) || member.is === "nullish");
  if (refinements(target).length && isNumber(source) && source.some(isNumeric)) {
    // If only null or undefined is in the way, the compiler has said so plainly.
    const isAbsence = source.every(
      (member) => member.is === "nullish" || (member.is === "refined" && fits(member, target)),
    );
    if (isAbsence && source.some(({ is }) => is === "nullish")) result.hasOtherFault = true;
    else result.findings.push(ofNumber(context, node, expected));
    return;
  }
  const { gaps, hasOtherFault } = compare(context, type, expected, false);
  const numeric = gaps.filter((gap) => gap.source.length && isNumber(gap.source) && gap.steps);
  result.hasOtherFault ||=
    hasOtherFault || !numeric.length || numeric.length < gaps.filter((gap) => gap.source[0]?.is !== "any").length;
  if (result.findings.length > before || !numeric.length) return;
  const owner = syntax.is(node, "Identifier") || syntax.isAccess(node) ? subjectOf(node) : undefined;
  const sentences = numeric.map(({ path, steps, source, target }) => {
    const subject = owner ? owner + steps : pathInWords(path);
    const range = rangeOfType(source);
    return admits(target, range)
      ? `${subject} is a valid ${nameOf(target)}, but is not typed as one.`
      : whyUnproven(subject, range, target);
  });
  const mend = `Give it the type ${nameOf(numeric[0]?.target ?? [])} where it is made, by a literal call, a claim, from or clamp.`;
  result.findings.push({ rule: "mismatch", node, message: [...sentences, mend].join(" ") });
}

/** A claim that is proved, between two types that the compiler finds unrelated. */
function ofCast(context: Context, node: ts.Node): Finding[] {
  const { syntax, types, compiler, prover } = context;
  const cast = syntax.isCast(node) ? node : node.parent;
  if (!cast || !syntax.is(cast, "AsExpression")) return [];
  const target = types.membersOf(compiler.typeAt(cast.type));
  const [refinement] = refinements(target);
  const range = refinement && prover.rangeAt(cast.expression, (found) => admits(target, found));
  if (!range || !admits(target, range) || !types.membersOf(compiler.typeAt(cast.expression)).every(isNumeric))
    return [];
  const via = ` as ${typeof refinement.domains[0].lo}`;
  const message = `This claim is proved, but the compiler casts only between related types; write${via} as ${subjectOf(cast.type)}.`;
  return [
    {
      rule: "mismatch",
      node: cast,
      message,
      fix: [{ start: cast.expression.end, end: cast.expression.end, text: via }],
    },
  ];
}

/** What we say in the place of one of the compiler's errors, if it is about a refined type. */
export function reword(context: Context, file: ts.SourceFile, error: CompilerError): Rewording {
  const { compiler, types } = context;
  const result: Rewording = { findings: [], hasOtherFault: false };
  if (error.code === wrongCast) result.findings.push(...ofCast(context, nodeAt(file, error)));
  const site = notAssignable.has(error.code) ? nodeAt(file, error) : undefined;
  const node = site && suspectAt(context, site);
  if (!node) return result;
  if (node !== site && isCompound(context, node) && node.left === site) {
    const expected = compiler.declaredTypeAt(node.left) ?? compiler.typeAt(node.left);
    const isNumber = types.membersOf(compiler.typeAt(node)).every(isNumeric);
    if (isNumber && refinements(types.membersOf(expected)).length)
      result.findings.push(ofNumber(context, node, expected, true));
  } else ofValue(context, node, compiler.contextualType(node), result);
  return result;
}
