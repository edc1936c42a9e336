// Rewords the compiler's errors about refined types, one line for each value, with its mend.
import type ts from "typescript";
import type { Type } from "../compiler.js";
import { envFileName } from "../literals/declaration.js";
import { pathInWords } from "../program/shapes.js";
import { fits, isNumeric, type Member, primitiveOf, refinements } from "../program/types.js";
import { rangeOfType } from "../prover/typed.js";
import { rangeInWords, withArticle } from "../range/words.js";
import type { Context } from "./context.js";
import { checkDigits } from "./digits.js";
import { checkedBy, subjectOf, whyUnproven } from "./explain.js";
import type { CompilerError, Finding } from "./finding.js";
import { fixAssignment, fixByClaim, fixLiteral, type Proved } from "./fixes/fixes.js";
import { compare, type Gap } from "./gaps.js";
import { choicesOf, nodeAt, partsOf, promised, suspectAt, wrappedBy } from "./suspects.js";
import { admits, nameOf, whyInvalid } from "./verdict.js";

/** Not assignable: as such, as an argument, to any overload, for `satisfies`, with exact optional properties, and as an inherited member. */
const notAssignable = new Set([2322, 2345, 2769, 1360, 2375, 2379, 2412, 2416]);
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
  const mend = fixLiteral(context, proved);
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
  const [source, all] = [types.membersOf(compiler.typeAt(node)), types.membersOf(expected)];
  // Of a choice between a number type and a Long, the one for this value is named.
  const isOwn = (member: Member): boolean =>
    member.is !== "refined" || source.some((each) => primitiveOf(each) === primitiveOf(member));
  const target = refinements(all.filter(isOwn)).length ? all.filter(isOwn) : all;
  const finding = (message: string, fix?: Finding["fix"]): Finding => ({ rule: "mismatch", node, message, fix });
  const value = prover.constantOf(node);
  const why = value !== undefined && whyInvalid(value, target);
  if (why) return finding(`${why}. Write a valid value, or use a wider type.`);
  const dropped = value !== undefined && checkDigits(context, node, target);
  if (dropped) return dropped;

  if (context.syntax.is(node, "SpreadElement"))
    return finding(
      `${whyUnproven(`An element of ${subjectOf(node.expression)}`, rangeOfType(source), target)} ${checkedBy(target)}`,
    );
  const subject = subjectOf(node);
  const range = prover.rangeAt(node, (found) => admits(target, found)) ?? rangeOfType(source);
  if (!admits(target, range)) return finding(`${whyUnproven(subject, range, target)} ${checkedBy(target)}`);
  const proved = { node, range, target, alias: compiler.aliasOf(expected) };
  const literal =
    value !== undefined && source.length === 1 && source[0]?.is === "literal" && ofLiteral(context, proved);
  if (literal) return finding(literal.message, literal.fix);
  const mend = isStored
    ? fixAssignment(context, { ...proved, node: node as ts.BinaryExpression })
    : fixByClaim(context, proved);
  const sure = `${subject} is always ${withArticle(nameOf(target))}`;
  return finding(
    mend ? `${sure}; write ${mend.advice}.` : `${sure}, but more is asked for here; cast it to that type.`,
    mend?.fix,
  );
}

function ofValue(
  context: Context,
  node: ts.Expression,
  expected: Type | undefined,
  result: Rewording,
  depth = 0,
): void {
  const { compiler, types } = context;
  const type = compiler.typeAt(node);
  if (!expected || depth > 50 || compiler.isAssignable(type, expected)) return;
  const [source, target] = [types.membersOf(type), types.membersOf(expected)];
  const choices = choicesOf(context, node, target);
  for (const each of choices) ofValue(context, each, expected, result, depth + 1);
  if (choices.length) return;
  const before = result.findings.length;
  for (const each of partsOf(context, node)) ofValue(context, each, compiler.contextualType(each), result, depth + 1);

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
  const [first, second] = numeric as [Gap, Gap?];
  const wrapped = second || first.isParameter ? [] : wrappedBy(context, node, first.steps);
  const inner = wrapped.map((each) => ofNumber(context, each, first.at));
  // Which argument becomes which part is a guess, so it is told only where the mend can do no harm.
  result.findings.push(...(inner.length && inner.every(({ fix }) => fix) ? inner : [ofParts(context, node, numeric)]));
}

/** A value whose type has plain numbers where refined ones are expected. */
function ofParts({ syntax }: Context, node: ts.Expression, gaps: readonly Gap[]): Finding {
  const owner = syntax.is(node, "Identifier") || syntax.isAccess(node) ? subjectOf(node) : undefined;
  const sentences = gaps.map(({ path, steps, source, target, isParameter }) => {
    const subject = owner ? owner + steps : pathInWords(path);
    const [name, range] = [nameOf(target), rangeOfType(source)];
    if (isParameter)
      return `${subject} must be ${withArticle(name)}, but callers here may pass ${rangeInWords(range)}. Take the wider type, and check it with ${name}.from.`;
    const mend = `Give it the type ${name} where it is made, by a literal call, a claim, from or clamp.`;
    return `${admits(target, range) ? `${subject} is a valid ${name}, but is not typed as one.` : whyUnproven(subject, range, target)} ${mend}`;
  });
  return { rule: "mismatch", node, message: sentences.join(" ") };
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

/** The type that a class's property must have, for the class to be what it extends or implements. */
function inherited(context: Context, member: ts.Node): Type | undefined {
  const name = context.syntax.is(member, "PropertyDeclaration") ? context.syntax.keyOf(member.name) : undefined;
  return name === undefined
    ? undefined
    : promised(context, member.parent)
        .map((type) => context.types.property(type)(name))
        .find(Boolean);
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
  } else ofValue(context, node, compiler.contextualType(node) ?? inherited(context, node.parent), result);
  return result;
}
