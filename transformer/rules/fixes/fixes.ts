// What to write where a value is valid but the compiler cannot know: a literal call, or a claim.
import type ts from "typescript";
import { holds, type Refinement } from "../../program/refinement.js";
import type { Member } from "../../program/types.js";
import { has, isNumericSpan, type Range, where } from "../../range/range.js";
import type { Context } from "../context.js";
import { shortText } from "../explain.js";
import type { Edit } from "../finding.js";
import { spellCompanion, spellType } from "./names.js";

export interface Mend {
  /** To follow "write". */
  readonly advice: string;
  readonly fix: readonly Edit[] | undefined;
}

/** A value that has been proved to be one of `target`. */
export interface Proved {
  readonly node: ts.Expression;
  readonly range: Range;
  readonly target: readonly Member[];
  /** The name that the target was written as. */
  readonly alias?: string | undefined;
}

const replacing = (node: ts.Node, text: string): Edit => ({ start: node.getStart(), end: node.end, text });

/** The member of the target that a mend can name. With another's brand on it, a claim of ours is not enough. */
function chosen({ range, target }: Proved): Refinement | undefined {
  const numeric = where(range, isNumericSpan);
  const members = target.flatMap((member) => (member.is === "refined" && !member.more ? [member.refinement] : []));
  return members.find((refinement) => holds(refinement, numeric));
}

/** An expression's text, fit to be an operand. */
function operand({ syntax }: Context, node: ts.Expression, text = node.getText()): string {
  return syntax.is(node, "BinaryExpression", "ConditionalExpression", "YieldExpression") ? `(${text})` : text;
}

/** `as PosInt`, with the imports that it needs. */
function claim(context: Context, proved: Proved, refinement: Refinement): { suffix: string; edits?: readonly Edit[] } {
  const { node, range, alias } = proved;
  const isScript = /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
  const spelling = isScript ? undefined : spellType(context, node, refinement, alias);
  const absent = (["null", "undefined"] as const).flatMap((part) => (has(range, part) ? [` | ${part}`] : [])).join("");
  const suffix = ` as ${spelling?.text ?? refinement.name}${absent}`;
  return { suffix, ...(spelling && { edits: spelling.edits }) };
}

/** A claim in the place of `site`, which is the value itself or a literal call on it. */
export function fixByClaim(context: Context, proved: Proved, site: ts.Expression = proved.node): Mend | undefined {
  const { syntax } = context;
  const refinement = chosen(proved);
  if (!refinement) return undefined;
  const { node } = proved;
  const { suffix, edits } = claim(context, proved, refinement);
  const short = shortText(node);
  const advice = short ? operand(context, node, short) + suffix : `${suffix.trim()} after it`;
  const { parent } = site;
  const text = operand(context, node) + suffix;
  const isOperand =
    site !== node &&
    !syntax.passesOn(parent) &&
    !syntax.is(parent, "VariableDeclaration", "ReturnStatement", "PropertyDeclaration", "Parameter", "JsxExpression") &&
    !(syntax.is(parent, "CallExpression", "NewExpression") && parent.expression !== site);
  const whole = syntax.is(parent, "ShorthandPropertyAssignment")
    ? `${node.getText()}: ${text}`
    : isOperand
      ? `(${text})`
      : text;
  return { advice, fix: edits && [...edits, replacing(site, whole)] };
}

/** `x += 1` as `x = (x + 1) as PosInt`. */
export function fixAssignment(context: Context, proved: Proved & { node: ts.BinaryExpression }): Mend | undefined {
  const { syntax, prover } = context;
  const refinement = chosen(proved);
  if (!refinement) return undefined;
  const { left, operatorToken, right } = proved.node;
  const { suffix, edits } = claim(context, proved, refinement);
  const [place, operator] = [left.getText(), operatorToken.getText().slice(0, -1)];
  const text = `${place} = (${place} ${operator} ${operand(context, right)})${suffix}`;
  // The place is now written twice, so reaching it must do nothing. No comment may be lost either.
  let owner = left;
  while (syntax.is(owner, "PropertyAccessExpression") && prover.isData(owner)) owner = owner.expression;
  const isSimple = syntax.is(owner, "Identifier") || syntax.kindOf(owner) === "ThisKeyword";
  const between = left.getSourceFile().text.slice(left.end, right.getStart());
  const fix = edits && isSimple && !/\/[/*]/.test(between) ? [...edits, replacing(proved.node, text)] : undefined;
  return { advice: shortText(proved.node) ? text.replace(/\s+/g, " ") : `it out, with${suffix}`, fix };
}

/** `PosInt(20)`, or a claim where the companion is not at hand. */
export function fixLiteral(context: Context, proved: Proved): Mend | undefined {
  const refinement = chosen(proved);
  // The compiler cannot check every step, and then there is no literal call.
  if (
    !refinement ||
    refinement.domains[0].multipleOf !== undefined ||
    context.syntax.is(proved.node, "BinaryExpression")
  )
    return fixByClaim(context, proved);
  const { node } = proved;
  const spelling = spellCompanion(context, node, refinement);
  const call = (text: string): string => `${spelling?.text ?? refinement.name}(${text})`;
  const text = call(node.getText());
  const isShorthand = context.syntax.is(node.parent, "ShorthandPropertyAssignment");
  const fix = spelling
    ? [...spelling.edits, replacing(node, isShorthand ? `${node.getText()}: ${text}` : text)]
    : fixByClaim(context, proved)?.fix;
  return { advice: call(shortText(node) ?? "…"), fix };
}
