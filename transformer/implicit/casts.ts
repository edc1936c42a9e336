// Inserts a cast wherever the branded view has a number in the place of a refined type. The compiler then checks the
// file again. So no error is dropped on trust, and an error that was hidden behind another is still found.
import type ts from "typescript";
import { insertionMark as mark } from "../program/inserted.js";
import type { Refinement } from "../program/refinement.js";
import { isNumeric, type Member, refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";
import type { Site } from "../rules/finding.js";
import { type NumberMismatch, requirementOf, sourceOf, targetOf } from "../rules/mismatches/mismatch.js";
import { searchError } from "../rules/mismatches/search.js";
import { brandedType } from "./marker.js";
import { type InsertedCast, type ViewText, viewTextOf } from "./view-text.js";

/** A fact may hold a user's name for a type, which must not be able to end a string, a comment or a line. */
const quoted = (id: string): string =>
  `"${id.replace(/[^\w <>=!,.[\]%?+-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

const spellRefinement = ({ facts, domains }: Refinement): string =>
  `${brandedType}<${typeof domains[0].lo}, ${[...facts].sort().map(quoted).join(" | ")}>`;

function spell(member: Member): string {
  if (member.is === "refined") return spellRefinement(member.refinement);
  if (member.is === "literal") return typeof member.value === "bigint" ? `${member.value}n` : String(member.value);
  return member.is === "nullish" ? member.value : member.is;
}

/** The members of the expected type that we may cast a number to. We never add another library's brand. */
function castTarget(context: Context, mismatch: NumberMismatch): Member[] {
  const all = targetOf(context, mismatch);
  const source = sourceOf(context, mismatch);
  const nullish = all.filter(
    (member) => member.is === "nullish" && source.some((each) => each.is === "nullish" && each.value === member.value),
  );
  const numeric = all.filter(
    (member) =>
      isNumeric(member) &&
      !(member.is === "refined" && member.more) &&
      !(member.is === "literal" && (member.bare || member.value === Infinity || member.value === -Infinity)),
  );
  // Of several members, cast only to the one that is proved, since that may select an overload or narrow a variable.
  const isChoice = numeric.length > 1;
  const suffices = (member: Member): boolean =>
    member.is === "refined" && context.prover.isProved(requirementOf(mismatch, [member, ...nullish]));
  const chosen = isChoice ? numeric.find(suffices) : undefined;
  return [...(chosen ? [chosen] : numeric), ...nullish];
}

/** Whether the left side of an assignment can be repeated: it has no side effects, and it is on one line. */
function isRepeatable({ syntax, prover }: Context, place: ts.Expression): boolean {
  let hasEffects = false;
  syntax.walk(place, (node) => {
    hasEffects ||=
      /^(Call|New|TaggedTemplate|Await|Yield|Delete)Expression$/.test(syntax.kindOf(node)) ||
      prover.variables.isUpdate(node) ||
      (syntax.is(node, "BinaryExpression") && prover.variables.isAssignment(node));
  });
  return !hasEffects && !/[\n\r\u2028\u2029]/.test(place.getText());
}

/** What must come before the cast: a name for a shorthand property, or an assignment for the result of `+=`. */
function leadIn(context: Context, { is, node }: NumberMismatch): string | undefined {
  const { compiler, syntax, types } = context;
  const { parent } = node;
  // Writing it as `x = (x += 1) as T` makes the compiler check the assignment and forget any narrowing of `x`.
  if (is === "stored") {
    const { left } = node as ts.BinaryExpression;
    return isRepeatable(context, left) ? `${left.getText()} = ` : undefined;
  }
  if (syntax.is(node, "SpreadElement")) return undefined;
  // A literal call has its own rule.
  if (syntax.is(parent, "CallExpression") && types.calleeOf(compiler.typeAt(parent.expression))) return undefined;
  return syntax.is(parent, "ShorthandPropertyAssignment") && parent.name === node ? `${node.getText()}: ` : "";
}

/** The cast's span is that of the node, in the text of the node's own file. */
export function castFor(context: Context, mismatch: NumberMismatch): InsertedCast | undefined {
  const { is, node } = mismatch;
  const [lead, target] = [leadIn(context, mismatch), castTarget(context, mismatch)];
  if (lead === undefined || !refinements(target).length) return undefined;
  const union = target.map(spell).join(" | ");
  const type = is === "elements" ? `(${union})[]` : union;
  const isJavaScript = /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
  const [before, after] = isJavaScript
    ? [`/** @type {${type}} */(${mark}`, `${mark})`]
    : [`(${mark}`, `${mark}) as (${type}${mark})`];
  return { start: node.getStart(), end: node.end, before: lead + before, after, is, target };
}

/** A file of the branded view that has errors. `view` is undefined if the file has no casts yet. */
export interface Failing {
  readonly file: ts.SourceFile;
  readonly errors: readonly Site[];
  readonly view: ViewText | undefined;
}

/** The next text of each file, or undefined if its errors call for no more casts. */
export function withMoreCasts(context: Context, files: readonly Failing[]): (ViewText | undefined)[] {
  const all = files.flatMap(({ file, errors }) => errors.map((error) => ({ file, error })));
  const found = context.compiler.each(all, ({ file, error }) =>
    searchError(context, file, error).mismatches.flatMap((mismatch) =>
      mismatch.is === "nested" ? [] : (castFor(context, mismatch) ?? []),
    ),
  );
  let next = 0;
  return files.map(({ file, errors, view = viewTextOf(file.text, []) }) => {
    const fresh = found.slice(next, next + errors.length).flat();
    next += errors.length;
    // A span gets at most one cast, so the rounds come to an end.
    const casts = new Map<string, InsertedCast>();
    for (const cast of [...view.casts, ...fresh.map(view.toSource)]) {
      const key = `${cast.start} ${cast.end}`;
      if (!casts.has(key) && cast.start < cast.end) casts.set(key, cast);
    }
    return casts.size > view.casts.length ? viewTextOf(view.source, [...casts.values()]) : undefined;
  });
}
