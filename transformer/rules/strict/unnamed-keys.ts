// `{ ...config, [key]: value }`. The compiler types a literal as if a computed key or an index signature replaced nothing.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { propertySegment } from "../../program/shapes.js";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import * as messages from "../messages/strict.js";
import { under, viewOf } from "./aliases.js";
import { breachOf } from "./views.js";

/** A part of a literal that may be stored under any of several names. */
interface Write {
  readonly type: Type;
  readonly value?: ts.Expression;
  mayHave(name: string): boolean;
}

function writeOf({ compiler, syntax, types }: Context, part: ts.ObjectLiteralElementLike): Write | undefined {
  const { TypeFlags } = compiler;
  if (syntax.is(part, "SpreadAssignment")) {
    const [owner] = objects(types.membersOf(compiler.typeAt(part.expression)));
    const type = owner && compiler.indexType(owner, "string");
    return type && { type, mayHave: (name) => !types.property(owner)(name) };
  }
  if (!syntax.is(part, "PropertyAssignment") || !syntax.is(part.name, "ComputedPropertyName")) return undefined;
  // A key of a type parameter usually comes with a value of that very property, as in `K` and `Config[K]`.
  const key = compiler.typeAt(part.name.expression);
  const keys = key.flags & TypeFlags.Union ? compiler.constituentsOf(key) : [];
  const names = keys.flatMap((each) =>
    each.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral) ? [String(compiler.literalOf(each))] : [],
  );
  const isAnyName = (key.flags & (TypeFlags.String | TypeFlags.Any)) !== 0;
  const value = part.initializer;
  return { type: compiler.typeAt(value), value, mayHave: (name) => isAnyName || names.includes(name) };
}

export function checkUnnamedKeys(context: Context, part: ts.ObjectLiteralElementLike): Finding[] {
  const { compiler, syntax, types } = context;
  const literal = part.parent as ts.ObjectLiteralExpression;
  const write = writeOf(context, part);
  // A literal that only copies an object is a view of it, and replaces nothing.
  if (!write || (!write.value && part === literal.properties[0])) return [];
  const type = compiler.contextualType(literal) ?? compiler.typeAt(literal);
  // A cast of the literal to a type of its own is judged as a claim.
  const outer = syntax.layers(syntax.outermost(literal) as ts.Expression);
  if (outer.some((layer) => syntax.isCast(layer) && !syntax.isConstCast(layer))) return [];
  const later = literal.properties.filter(({ pos }) => pos > part.pos).flatMap((each) => namesOf(context, each));
  const names = objects(types.membersOf(type)).flatMap((object) => compiler.properties(object).map(({ name }) => name));
  const [breach] = names
    .filter((name) => write.mayHave(name) && !later.includes(name))
    .flatMap((name) => under(context, [viewOf(type)], propertySegment(name)))
    .flatMap((view) => breachOf(context, view, write.type, write.value) ?? []);
  return breach ? [{ rule: "widerView", node: part, message: messages.unnamedKey(breach) }] : [];
}

/** The names under which a part of a literal surely stores a value. */
function namesOf({ compiler, syntax, types }: Context, part: ts.ObjectLiteralElementLike): (string | undefined)[] {
  if (!syntax.is(part, "SpreadAssignment")) return [syntax.keyOf(part.name)];
  const [only, other] = types.membersOf(compiler.typeAt(part.expression));
  return only?.is === "object" && !other
    ? compiler.properties(only.type).flatMap(({ name, optional }) => (optional ? [] : [name]))
    : [];
}
