// Compound assignments, destructuring and loops. The compiler reports these at the target, and gives no expected type.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { isNumeric, refinements } from "../../program/types.js";
import type { Context } from "../context.js";
import { compareRefused } from "../gaps.js";
import { areNumbers, combined, isTypeParameter, nothingFound, type Search } from "./mismatch.js";
import { searchValue, typeUnder } from "./values.js";

/** The type that may be assigned to a target. For a setter it may differ from the type that is read. */
function writeTypeOf(context: Context, place: ts.Expression): Type {
  const { compiler, syntax } = context;
  const inner = syntax.layers(place).find((layer) => !syntax.is(layer, "ParenthesizedExpression", "NonNullExpression"));
  if (inner && syntax.is(inner, "Identifier")) return compiler.declaredTypeAt(inner) ?? compiler.typeAt(inner);
  if (!inner || !syntax.is(inner, "PropertyAccessExpression")) return compiler.typeAt(place);
  const setter = compiler
    .propertyDeclarations(compiler.typeAt(inner.expression), inner.name.text)
    .find((declaration) => syntax.is(declaration, "SetAccessor")) as ts.SetAccessorDeclaration | undefined;
  const written = setter?.parameters.at(-1)?.type;
  const accepted = written && compiler.typeAt(written);
  const isGeneric = accepted && isTypeParameter(context, accepted);
  return (isGeneric ? undefined : accepted) ?? compiler.declaredTypeAt(inner) ?? compiler.typeAt(inner);
}

/** For `+=` and similar operators. */
export function searchCompound(context: Context, node: ts.BinaryExpression): Search {
  const { compiler, types } = context;
  const expected = writeTypeOf(context, node.left);
  const isNumber = types.membersOf(compiler.typeAt(node)).every(isNumeric);
  return isNumber && refinements(types.membersOf(expected)).length
    ? { mismatches: [{ is: "stored", node, expected }], hasOtherFault: false }
    : nothingFound;
}

const isEquals = ({ syntax }: Context, node: ts.Node): node is ts.BinaryExpression =>
  syntax.is(node, "BinaryExpression") && syntax.kindOf(node.operatorToken) === "EqualsToken";

type Destructuring = ts.BinaryExpression | ts.ForOfStatement;

/** The destructuring assignment or the loop that has `node` in its pattern. */
export function destructuringAround(context: Context, node: ts.Node): Destructuring | undefined {
  const { is } = context.syntax;
  let found: Destructuring | undefined;
  for (let child = node, { parent } = node; parent; child = parent, { parent } = parent) {
    const isPattern = is(child, "ArrayLiteralExpression", "ObjectLiteralExpression");
    if (is(parent, "ForOfStatement") && parent.initializer === child) return parent;
    if (isEquals(context, parent) && parent.left === child) found = isPattern ? parent : found;
    else if (!is(parent, "ArrayLiteralExpression", "ObjectLiteralExpression", "PropertyAssignment", "SpreadElement"))
      if (!is(parent, "ShorthandPropertyAssignment") || parent.name !== child) break;
  }
  return found;
}

/** What a part of a pattern receives: its type, and its expression if the source is written out. */
interface Received {
  readonly type: Type | undefined;
  readonly node?: ts.Expression | undefined;
}

function searchPlace(context: Context, place: ts.Expression, { type, node }: Received): Search {
  const { compiler, syntax } = context;
  if (isEquals(context, place))
    return combined([
      searchPlace(context, place.left, { type, node }),
      searchPlace(context, place.left, { type: compiler.typeAt(place.right), node: place.right }),
    ]);
  const parts = syntax.entriesOf(place);
  if (parts) {
    const given = (node && syntax.entriesOf(syntax.unwrap(node))) || [];
    const receivedBy = (key: string | undefined): Received => {
      // In an object, a later spread may replace a property.
      const last = given.filter((part) => part.key === key || (part.spread && !/^\d+$/.test(key ?? ""))).at(-1);
      const value = key === undefined || last?.spread ? undefined : last?.value;
      return { type: value ? compiler.typeAt(value) : type && typeUnder(context, type, key), node: value };
    };
    const searchRest = (rest: ts.Expression, index: number): Search => {
      // After a spread in the source, the position of an element is not known.
      if (!syntax.is(rest.parent, "SpreadElement") || given.some(({ spread }) => spread)) return nothingFound;
      const expected = writeTypeOf(context, rest);
      const elements = given.slice(index).map(({ value }) => value);
      return combined(elements.map((each, at) => searchValue(context, each, typeUnder(context, expected, String(at)))));
    };
    return combined(
      parts.map(({ key, value, spread }, index) =>
        spread ? searchRest(value, index) : searchPlace(context, value, receivedBy(key)),
      ),
    );
  }
  if (syntax.kindOf(place) === "OmittedExpression") return nothingFound;
  const expected = writeTypeOf(context, place);
  const { objectAssignmentInitializer: fallback } = place.parent as ts.ShorthandPropertyAssignment;
  const ofFallback = fallback ? searchValue(context, fallback, expected) : nothingFound;
  if (node) return combined([searchValue(context, node, expected), ofFallback]);
  const gaps = type ? compareRefused(context, type, expected).gaps.filter((gap) => areNumbers(gap.source)) : [];
  const mismatches = gaps.length ? [{ is: "nested", node: place, gaps } as const] : [];
  return combined([{ mismatches, hasOtherFault: false }, ofFallback]);
}

export const searchDestructuring = (context: Context, node: Destructuring): Search =>
  context.syntax.is(node, "ForOfStatement")
    ? searchLoop(context, node)
    : searchPlace(context, node.left, { type: context.compiler.typeAt(node.right), node: node.right });

/** For `for (place of [1, 2])`, where the compiler points at `place`. */
function searchLoop(context: Context, { initializer, expression }: ts.ForOfStatement): Search {
  const { compiler, syntax } = context;
  const elements = syntax.entriesOf(syntax.unwrap(expression))?.filter(({ spread }) => !spread);
  const received = elements?.map(({ value }) => ({ type: compiler.typeAt(value), node: value })) ?? [
    { type: compiler.indexType(compiler.typeAt(expression), "number") },
  ];
  return combined(received.map((each) => searchPlace(context, initializer as ts.Expression, each)));
}
