// Fixes for a value that we have proved valid but that the compiler rejects. They add a literal call or a cast.
import type ts from "typescript";
import type { Change, Edit } from "../../edits/edit.js";
import { replaceExpression } from "../../edits/expression.js";
import { holds, type Refinement } from "../../program/refinement.js";
import type { Member } from "../../program/types.js";
import { has, isNumericSpan, type Range, where } from "../../range/range.js";
import type { Context } from "../context.js";
import { shortText } from "../messages/code.js";
import { editsToRemove } from "./loading.js";
import { type Spelling, spellCompanion, spellType } from "./names.js";

export interface Suggestion {
  /** The words after "write" in a message. */
  readonly advice: string;
  /** Undefined if the user has to make the change. */
  readonly fix: Change | undefined;
}

/** A value that has been proved to belong to `target`. */
export interface Proved {
  readonly node: ts.Expression;
  readonly range: Range;
  readonly target: readonly Member[];
  /** Whether the node is an array, and its elements are what was proved. */
  readonly isArray?: boolean;
  /** The name that the target was written as. */
  readonly alias?: string | undefined;
}

type Parts = readonly (string | ts.Node)[];

/** The member of the target that a fix can name. A member that also has another library's brand is skipped. */
function refinementFor({ range, target }: Proved): Refinement | undefined {
  const numeric = where(range, isNumericSpan);
  const members = target.flatMap((member) => (member.is === "refined" && !member.more ? [member.refinement] : []));
  return members.find((refinement) => holds(refinement, numeric));
}

const textOf = (parts: Parts): string =>
  parts.map((part) => (typeof part === "string" ? part : part.getText())).join("");

const parenthesizedIf = (condition: boolean, ...parts: Parts): Parts => (condition ? ["(", ...parts, ")"] : parts);

/** Finds comments. It would misread text that contains a string or a regular expression. */
const commentsIn = (text: string): string[] => text.match(/\/\/.*|\/\*[\s\S]*?\*\//g) ?? [];

/** One space, or the comments that come before a node. */
function spaceBefore(node: ts.Node): string {
  const trivia = triviaBefore(node);
  return commentsIn(trivia).length ? ` ${trivia.replace(/^ /, "")}` : " ";
}

/** A call's argument with the call's parentheses, if there is a comment inside them. */
function withComments({ arguments: list, end }: ts.CallExpression, argument: ts.Node): Parts | undefined {
  const { text } = argument.getSourceFile();
  const [before, after] = [text.slice(list.pos, argument.getStart()), text.slice(list.end, end)];
  return commentsIn(before + after).length ? ["(", before, argument, after] : undefined;
}

const isOperation = ({ syntax }: Context, node: ts.Node): boolean =>
  syntax.is(node, "BinaryExpression", "ConditionalExpression", "YieldExpression");

/** Whether `value as Type` needs parentheses in the place of a node. */
function bindsTighterThanCast({ syntax }: Context, node: ts.Node): boolean {
  const { parent } = node;
  if (syntax.is(parent, "BinaryExpression")) {
    const operator = parent.operatorToken.getText();
    return !/^(,|\?\?|\|\||&&|([-+*/%&|^]|\*\*|<<|>>>?|\?\?|\|\||&&)?=)$/.test(operator);
  }
  if (syntax.isAccess(parent) || syntax.is(parent, "CallExpression", "NewExpression"))
    return parent.expression === node;
  return syntax.is(
    parent,
    "AwaitExpression",
    "NonNullExpression",
    "PrefixUnaryExpression",
    "TypeAssertionExpression",
    "TypeOfExpression",
    "VoidExpression",
  );
}

/** Whether a node is written to, as `a` is in `[a] = pair`. */
function isAssigned({ syntax }: Context, node: ts.Node): boolean {
  const patterns = ["ArrayLiteralExpression", "ObjectLiteralExpression", "SpreadElement", "SpreadAssignment"] as const;
  const isInPattern = (part: ts.Node): boolean =>
    syntax.is(part.parent, ...patterns, "PropertyAssignment") || isShorthand(syntax, part);
  let whole = node;
  while (isInPattern(whole)) whole = whole.parent;
  const { parent } = whole;
  if (syntax.is(parent, "ForOfStatement", "ForInStatement")) return parent.initializer === whole;
  return syntax.is(parent, "BinaryExpression") && parent.left === whole && parent.operatorToken.getText() === "=";
}

const isShorthand = (syntax: Context["syntax"], node: ts.Node): boolean =>
  syntax.is(node.parent, "ShorthandPropertyAssignment") && node.parent.name === node;

const isJavaScript = (node: ts.Node): boolean => /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);

const triviaBefore = (node: ts.Node): string => node.getSourceFile().text.slice(node.pos, node.getStart());

/** The value with its `as const`, if it has one. That is allowed only on a literal, so a fix must replace both. */
function withConstCast({ syntax }: Context, node: ts.Expression): ts.Expression {
  // In JavaScript it is a comment before a parenthesis. Only TypeScript 7 also makes a node of it.
  const isConst = (outer: ts.Node): boolean =>
    isJavaScript(node)
      ? syntax.is(outer, "ParenthesizedExpression") && /@type\s*\{\s*const\s*\}/.test(triviaBefore(outer))
      : syntax.isConstCast(outer);
  const isLayer = (outer: ts.Node): boolean => syntax.is(outer, "ParenthesizedExpression") || syntax.isConstCast(outer);
  for (let outer = node.parent; isLayer(outer); outer = outer.parent) if (isConst(outer)) return outer as ts.Expression;
  return node;
}

/** Replaces `site` with `parts`, and adds the `needed` edits. Returns undefined if a comment would be lost. */
function fixAt(context: Context, site: ts.Expression, parts: Parts, needed: Change | undefined): Change | undefined {
  const { syntax } = context;
  if (!needed || isAssigned(context, site)) return undefined;
  // `{ __proto__ }` defines a property, but `{ __proto__: value }` would set the prototype.
  const key = (name: string): string => (name === "__proto__" ? '["__proto__"]' : site.getText());
  const edits = isShorthand(syntax, site)
    ? replaceExpression(syntax, site.parent, [`${key((site as ts.Identifier).text)}: `, ...parts])
    : replaceExpression(syntax, site, parts);
  const { text } = site.getSourceFile();
  const keepsComments = (edit: Edit): boolean =>
    commentsIn(text.slice(edit.start, edit.end)).every((comment) => edit.text.includes(comment));
  return edits.every(keepsComments) ? [...needed, ...edits] : undefined;
}

/** The text ` as PosInt`, and the imports that it needs. `edits` is undefined if the type cannot be named here. */
function castTo(context: Context, proved: Proved, refinement: Refinement): { text: string } & Partial<Spelling> {
  const { node, range, alias, isArray } = proved;
  const spelling = spellType(context, node, refinement, alias);
  const absent = (["null", "undefined"] as const).flatMap((part) => (has(range, part) ? [` | ${part}`] : [])).join("");
  const type = (spelling?.text ?? refinement.name) + absent;
  return { ...spelling, text: ` as ${isArray ? `${absent ? `(${type})` : type}[]` : type}` };
}

/** JavaScript has no `as`, so the advice there is a JSDoc cast. */
const adviseJsDoc = (type: string, what: string): Suggestion => ({
  advice: `/** @type {${type}} */ (…) around ${what}`,
  fix: undefined,
});

/** Replaces the value, or the literal `call` around it, with a cast such as `(60 * 1000) as PosInt`. */
export function fixByClaim(context: Context, proved: Proved, call?: ts.CallExpression): Suggestion | undefined {
  const refinement = refinementFor(proved);
  if (!refinement) return undefined;
  const { node } = proved;
  if (isJavaScript(node))
    return adviseJsDoc(refinement.name + (proved.isArray ? "[]" : ""), call ? "it, instead of the call" : "it");
  const cast = castTo(context, proved, refinement);
  const operand = (value: string | ts.Node): Parts => parenthesizedIf(isOperation(context, node), value);
  const short = shortText(node);
  const site = call ?? withConstCast(context, node);
  const removal = call ? editsToRemove(context, call) : [];
  const value = (call && withComments(call, node)) ?? operand(node);
  const parts = parenthesizedIf(bindsTighterThanCast(context, site), ...value, cast.text);
  return {
    advice: short ? textOf(operand(short)) + cast.text : `${cast.text.trim()} after it`,
    fix: fixAt(context, site, parts, cast.edits && removal && [...cast.edits, ...removal]),
  };
}

/** Whether evaluating an expression has no effects, so that it can be evaluated twice. */
function isRepeatable(context: Context, outer: ts.Expression): boolean {
  const { syntax, prover } = context;
  const node = syntax.unwrap(outer);
  if (syntax.isAccess(node)) return prover.isData(node) && isRepeatablePlace(context, node);
  if (syntax.is(node, "BinaryExpression"))
    return (
      /^[-+*/%]$/.test(node.operatorToken.getText()) &&
      isRepeatable(context, node.left) &&
      isRepeatable(context, node.right)
    );
  return syntax.is(node, "Identifier", "NumericLiteral", "StringLiteral") || syntax.kindOf(node) === "ThisKeyword";
}

/** Whether a place can be written out twice. It may be an accessor itself, since it is still read and set only once. */
function isRepeatablePlace(context: Context, outer: ts.Expression): boolean {
  const { syntax } = context;
  const place = syntax.unwrap(outer);
  if (!syntax.isAccess(place)) return syntax.is(place, "Identifier");
  const key = syntax.is(place, "ElementAccessExpression") ? [place.argumentExpression] : [];
  return [place.expression, ...key].every((part) => isRepeatable(context, part));
}

/** Rewrites `x += 1` to `x = (x + 1) as PosInt`. */
export function fixAssignment(
  context: Context,
  proved: Proved & { node: ts.BinaryExpression },
): Suggestion | undefined {
  const { syntax } = context;
  const refinement = refinementFor(proved);
  if (!refinement) return undefined;
  const { left, operatorToken, right } = proved.node;
  if (isJavaScript(left)) return adviseJsDoc(refinement.name, "the new value, in a plain assignment");
  const cast = castTo(context, proved, refinement);
  const inFull = `the assignment in full, with${cast.text} after it`;
  if (!isRepeatablePlace(context, left))
    return { advice: `${inFull}. First store its object and key in variables, to evaluate them once`, fix: undefined };
  const operator = operatorToken.getText().slice(0, -1);
  const isLoose = isOperation(context, right) || syntax.is(right, "AsExpression", "SatisfiesExpression");
  const middle = `${spaceBefore(operatorToken)}= (${left.getText()} ${operator}${spaceBefore(right)}`;
  const parts = [left, middle, ...parenthesizedIf(isLoose, right), `)${cast.text}`];
  return {
    advice: shortText(proved.node) ? textOf(parts).replace(/\s+/g, " ") : inFull,
    fix: fixAt(context, proved.node, parts, cast.edits),
  };
}

/** Rewrites `20` to `PosInt(20)`, or to a cast if the companion cannot be called there. */
export function fixLiteral(context: Context, proved: Proved): Suggestion | undefined {
  const { node } = proved;
  const refinement = refinementFor(proved);
  // The compiler cannot check every literal against a multiple, so the call might not compile.
  if (!refinement || refinement.domains[0].multipleOf !== undefined || context.syntax.is(node, "BinaryExpression"))
    return fixByClaim(context, proved);
  const spelling = spellCompanion(context, node, refinement);
  const literal = isJavaScript(node) && context.syntax.isCast(node) ? node.expression : node;
  const fix = spelling
    ? fixAt(context, withConstCast(context, node), [`${spelling.text}(`, literal, ")"], spelling.edits)
    : fixByClaim(context, proved)?.fix;
  return { advice: `${spelling?.text ?? refinement.name}(${shortText(node) ?? "…"})`, fix };
}

/** Rewrites `id as PosInt` to `id as number as PosInt`, where `via` is ` as number`. */
export const fixUnrelatedCast = ({ syntax }: Context, { expression }: ts.AsExpression, via: string): Change =>
  replaceExpression(syntax, expression, [expression, via]);
