// What the cast of an array or object literal claims about its parts.
import type ts from "typescript";
import { type Member, objects, refinements } from "../program/types.js";
import { rangeOfType } from "../prover/typed.js";
import { isEmpty, meet } from "../range/range.js";
import type { Context } from "./context.js";
import type { Finding } from "./finding.js";

type Literal = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** A value that a literal puts under a key. Without a key, it may be under any. */
interface Field {
  readonly key: string | undefined;
  readonly node: ts.Expression;
  /** Set if `node` is a spread object, and this is one of its properties. */
  readonly spread?: {
    readonly key: string | undefined;
    readonly type: readonly Member[];
    readonly isOptional: boolean;
  };
}

export interface Claim extends Field {
  readonly target: readonly Member[];
}

/** A spread of a union gives one case for each member, up to this many in all. */
const maxCases = 32;

function fieldsOfSpread({ compiler, types }: Context, node: ts.Expression, owner: Member): Field[] {
  if (owner.is === "any" || owner.is === "unknown")
    return [{ key: undefined, node, spread: { key: undefined, type: [owner], isOptional: true } }];
  if (owner.is !== "object") return [];
  const named = compiler.properties(owner.type).map(
    ({ name, optional }): Field => ({
      key: name,
      node,
      spread: { key: name, type: types.under([owner], name), isOptional: optional },
    }),
  );
  const indexed = types.under([owner]);
  return indexed.length
    ? [{ key: undefined, node, spread: { key: undefined, type: indexed, isOptional: true } }, ...named]
    : named;
}

/** The fields of a literal in the order of the text, for each case of the objects that are spread into it. */
function casesOf(context: Context, literal: Literal): Field[][] {
  const { syntax, prover } = context;
  let cases: Field[][] = [[]];
  for (const { key, value, spread } of syntax.entriesOf(literal) ?? []) {
    const inner = syntax.unwrap(value);
    let options: Field[][] = [[{ key, node: spread ? (value.parent as ts.Expression) : value }]];
    if (spread && syntax.is(inner, "ArrayLiteralExpression"))
      options = casesOf(context, inner).map((fields) => fields.map((field) => ({ ...field, key: undefined })));
    else if (spread && syntax.is(inner, "ObjectLiteralExpression")) options = casesOf(context, inner);
    else if (spread && syntax.is(literal, "ObjectLiteralExpression"))
      options = prover.declared.typeOf(value).map((owner) => fieldsOfSpread(context, value, owner));
    const asOptional = (field: Field): Field =>
      field.spread ? { ...field, spread: { ...field.spread, isOptional: true } } : field;
    if (!options.length || cases.length * options.length > maxCases) options = [options.flat().map(asOptional)];
    const [only, other] = options as [Field[], Field[]?];
    if (other) cases = cases.flatMap((earlier) => options.map((fields) => [...earlier, ...fields]));
    else for (const fields of cases) fields.push(...only);
  }
  return cases;
}

/** The fields that may end up under a key: the last one that is surely there, and those after it. */
function fieldsUnder(fields: readonly Field[], key: string): Field[] {
  const own = fields.filter((field) => field.key === key || field.key === undefined);
  return own.slice(Math.max(0, own.map((field) => field.key === key && !field.spread?.isOptional).lastIndexOf(true)));
}

/** Whether a literal is surely one member of a union, may be it, or cannot be, going by all but its refined values. */
function fitOf(
  { compiler, types, prover }: Context,
  fields: readonly Field[],
  member: Member & { is: "object" },
): "surely" | "maybe" | "never" {
  let isSure = true;
  for (const { name, optional } of compiler.properties(member.type)) {
    const target = types.under([member], name);
    const own = fieldsUnder(fields, name);
    if (!own.length && !optional && !(name in Array.prototype)) isSure = false;
    if (
      !target.length ||
      target.some(({ is }) => is !== "other" && is !== "literal" && is !== "nullish") ||
      name === "length"
    )
      continue;
    const verdicts = own.map(({ node, spread }) => {
      const range = spread ? rangeOfType(spread.type) : prover.rangeOf(node);
      return {
        mayFit: !isEmpty(meet(range, rangeOfType(target))),
        fits: spread ? spread.type.every((each) => target.includes(each)) : prover.isProved({ value: node, target }),
      };
    });
    if (
      own.length &&
      !verdicts.some(({ mayFit }) => mayFit) &&
      own.some(({ key, spread }) => key === name && !spread?.isOptional)
    )
      return "never";
    isSure &&= verdicts.every(({ fits }) => fits);
  }
  return isSure ? "surely" : "maybe";
}

/**
 * What the fields must be for the literal to be of a type. A spread that only copies an object to a plain type is a
 * cast of that object, which strict flow judges. It counts here if it may replace a field, or may go with another tag.
 */
function claimsFor(
  { compiler, types, syntax }: Context,
  literal: Literal,
  fields: readonly Field[],
  target: readonly Member[],
  isUnion: boolean,
): Claim[] {
  const keys = new Set(fields.flatMap(({ key }) => key ?? []));
  const hasUnkeyed = fields.some(({ key }) => key === undefined);
  if (hasUnkeyed && syntax.is(literal, "ObjectLiteralExpression"))
    for (const { name } of objects(target).flatMap(compiler.properties)) keys.add(name);
  const written = new Set(fields.flatMap(({ key, spread }) => (spread ? [] : [key])));
  const isReplaceable = syntax.is(literal, "ObjectLiteralExpression") && (hasUnkeyed || keys.size < fields.length);
  const keyed = isReplaceable
    ? [...keys].flatMap((key) =>
        fieldsUnder(fields, key).map((field) => ({ ...field, key, target: types.under(target, key) })),
      )
    : fields.flatMap((field) =>
        field.key === undefined ? [] : [{ ...field, target: types.under(target, field.key) }],
      );
  const unkeyed = fields.flatMap((field) =>
    field.key === undefined ? [{ ...field, target: types.under(target) }] : [],
  );
  return [...keyed, ...unkeyed].filter(
    ({ key, spread }) => !spread || isUnion || (key !== undefined && written.has(key)),
  );
}

/** The findings for a literal that is cast to `target`. Of a union, it must be a valid member for every tag that it may have. */
export function claimsOfLiteral(
  context: Context,
  literal: Literal,
  target: readonly Member[],
  check: (claim: Claim) => Finding[],
): Finding[] {
  const members = target.filter((member) => member.is === "object");
  if (!members.some(({ type }) => context.shapes.mentions(type)) && !refinements(target).length) return [];
  return casesOf(context, literal).flatMap((fields) => {
    const findingsAs = (type: readonly Member[]): Finding[] =>
      claimsFor(context, literal, fields, type, members.length > 1).flatMap(check);
    if (members.length === 1) return findingsAs(members);
    const options = members
      .map((member) => ({ member, fit: fitOf(context, fields, member) }))
      .filter(({ fit }) => fit !== "never");
    if (options.some(({ member, fit }) => fit === "surely" && !findingsAs([member]).length)) return [];
    return options.length ? options.flatMap(({ member }) => findingsAs([member])) : findingsAs(members);
  });
}
