// Writes that reach a refined value under a wider type: through an alias, or by `Object.assign`.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { withArticle } from "../../prover/range/words.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import { extended, pathInWords } from "../shapes.js";
import { fits, objects, refinements } from "../types.js";
import { admits, nameOf } from "../verdict.js";
import { type Assigned, mayBeAlias, stepOf, under, type View, viewsOf } from "./aliases.js";

type Breach = Pick<Gap, "path" | "target">;

/** What a write of a value of `type` leaves unproved in a view. `node` is the value, or the step that makes it. */
function breachOf(context: Context, view: View, type: Type, node?: ts.Expression): Breach | undefined {
  const { types, prover, shapes, syntax, compiler } = context;
  const target = types.membersOf(view.type);
  if (!shapes.heldBy(view.type)) return undefined;
  if (refinements(target).length) {
    const isStep = node && prover.variables.isStep(node);
    if (!isStep && types.membersOf(type).every((member) => member.is !== "nullish" && fits(member, target)))
      return undefined;
    const range = node && (isStep ? prover.steppedAt : prover.rangeAt)(node, (found) => admits(target, found));
    return (
      range
        ? admits(target, range)
        : compiler.isAssignable(type, view.type) && !types.membersOf(type).some(({ is }) => is === "any")
    )
      ? undefined
      : { path: view.path, target };
  }
  const parts = node && syntax.partsOf(syntax.unwrap(node));
  const inLiteral = (gap: Gap): boolean => {
    const part = parts?.find(({ key }) => key !== undefined && gap.steps === `.${key}`);
    const range = part && prover.rangeAt(part.value, (found) => admits(gap.target, found));
    return Boolean(range && admits(gap.target, range));
  };
  const gap = compare(context, type, view.type, false).gaps.find((each) => !inLiteral(each));
  return gap && { path: extended(view.path, undefined, gap.steps), target: gap.target };
}

function finding(node: ts.Node, how: string, breach: Breach | undefined): Finding[] {
  if (!breach) return [];
  const name = nameOf(breach.target);
  const message = `${how} writes to ${pathInWords(breach.path)}, but does not prove that the value is ${withArticle(name)}. Check it with ${name}.from, or write to a copy.`;
  return [{ rule: "widerView", node, message }];
}

function throughAlias(
  context: Context,
  assigned: Assigned,
  site: ts.Node,
  object: ts.Expression,
  step: string,
  values: readonly ts.Expression[],
): Finding[] {
  const { compiler, syntax } = context;
  if (!mayBeAlias(context, assigned, object)) return [];
  // The compiler has checked the write against the type that it sees.
  const seen = under(context, [{ type: compiler.typeAt(object), path: { steps: "" } }], step).map(({ type }) => type);
  const views = viewsOf(context, assigned, object, [step]).filter(({ type }) => !seen.includes(type));
  const breaches = views.flatMap((view) =>
    values.flatMap(
      (value) =>
        breachOf(context, view, compiler.typeAt(value), syntax.is(value, "SpreadElement") ? undefined : value) ?? [],
    ),
  );
  return finding(site, "This wider view", breaches[0]);
}

/** An assignment to a property or an element, or a step on one. */
export function checkWrite(
  context: Context,
  assigned: Assigned,
  write: ts.Expression,
  place: ts.AccessExpression,
): Finding[] {
  const { syntax } = context;
  const isPlain =
    syntax.is(write, "BinaryExpression") &&
    /^(BarBar|QuestionQuestion|AmpersandAmpersand)?EqualsToken$/.test(syntax.kindOf(write.operatorToken));
  return throughAlias(context, assigned, write, place.expression, stepOf(context, place), [
    isPlain ? write.right : write,
  ]);
}

/** The methods that store their arguments: the step to what they store, and which arguments those are. */
export const storingMethods = new Map<string, readonly (readonly [step: string, from: number, to?: number])[]>([
  ["push", [["[]", 0]]],
  ["unshift", [["[]", 0]]],
  ["splice", [["[]", 2]]],
  ["fill", [["[]", 0, 1]]],
  ["add", [["[]", 0, 1]]],
  [
    "set",
    [
      [".keys()[]", 0, 1],
      [".get()", 1, 2],
    ],
  ],
]);

export function checkStoringCall(
  context: Context,
  assigned: Assigned,
  call: ts.CallExpression,
  callee: ts.AccessExpression,
): Finding[] {
  const stored = storingMethods.get(context.syntax.accessKey(callee) ?? "") ?? [];
  return stored
    .flatMap(([step, from, to]) =>
      throughAlias(context, assigned, call, callee.expression, step, [...call.arguments].slice(from, to)),
    )
    .slice(0, 1);
}

/** The first argument is written to, and the result's type keeps the narrowest that any argument gave a property. */
export function checkAssign(context: Context, assigned: Assigned, call: ts.CallExpression): Finding[] {
  const { compiler, syntax, types, shapes, prover } = context;
  const [first, ...sources] = call.arguments;
  if (!first || prover.globalName(call.expression) !== "Object.assign") return [];
  const isUsed = !syntax.is(call.parent, "ExpressionStatement");
  const expected = isUsed ? compiler.contextualType(call) : undefined;
  const result: View[] = isUsed ? [{ type: compiler.typeAt(call), path: { steps: "" } }] : [];
  const isWanted = (step: string): boolean =>
    !expected ||
    under(context, [{ type: expected, path: { steps: "" } }], step).some(({ type }) => shapes.heldBy(type));

  const replaced = new Set<string>();
  for (const source of sources.reverse()) {
    const type = compiler.typeAt(source);
    if (types.membersOf(type).some(({ is }) => is === "any")) {
      const breach = viewsOf(context, assigned, first).flatMap((view) => breachOf(context, view, type) ?? []);
      return finding(call, "Object.assign", breach[0]);
    }
    const parts = objects(types.membersOf(type)).flatMap((object) => shapes.partsOf(object));
    for (const { step, type: own } of parts.filter((part) => !replaced.has(part.step))) {
      const value = syntax
        .partsOf(syntax.unwrap(source))
        ?.filter(({ key }) => key === undefined || `.${key}` === step)
        .at(-1);
      const views = [
        ...viewsOf(context, assigned, first, [step]),
        ...(isWanted(step) ? under(context, result, step) : []),
      ];
      const [breach] = views.flatMap(
        (view) => breachOf(context, view, own, value?.key === undefined ? undefined : value.value) ?? [],
      );
      if (breach) return finding(call, "Object.assign", breach);
    }
    if (types.membersOf(type).length === 1) for (const { step, optional } of parts) if (!optional) replaced.add(step);
  }
  return [];
}
