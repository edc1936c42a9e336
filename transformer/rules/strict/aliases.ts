// Follows an object back through the variables of its file, to the types that it had before.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { extended, type Part, type Path, propertySegment } from "../../program/shapes.js";
import { objects } from "../../program/types.js";
import type { Context } from "../context.js";

/** One of the types under which an object, or a part of it, is known. */
export interface View {
  readonly type: Type;
  readonly path: Path;
}

/** The assignments to each variable of a file, by its name. */
export type Assigned = ReadonlyMap<string, readonly ts.BinaryExpression[]>;

const maxDepth = 12;

/** The segment of a key that may be any string. */
export const anyKey = "[key]";

/** The standard methods that give back what a container holds, or itself; that make a new one; and that call back. */
const givers = new Map<string, readonly string[]>([
  ...["at", "find", "findLast", "pop", "shift"].map((name) => [name, ["[]"]] as const),
  ...["sort", "reverse", "fill"].map((name) => [name, []] as const),
  ["get", [".get()"]],
]);
const copiers =
  /^(slice|map|filter|concat|flat|flatMap|to[A-Z]\w+|with|from|of|assign|fromEntries|values|structuredClone)$/;
export const visitors = /^(forEach|map|filter|flatMap|some|every|find(Last)?(Index)?)$/;

export const viewOf = (type: Type): View => ({ type, path: { segments: "" } });

/** What each view has under a segment. */
export function under({ types, shapes }: Context, views: readonly View[], segment: string): View[] {
  const isIndex = /^\[\d*\]$/.test(segment);
  const isMeant = (part: Part): boolean =>
    part.segment === segment ||
    (segment === "[]" && /^\[\d+\]$/.test(part.segment)) ||
    (segment === anyKey && !part.segment.startsWith("("));
  return views.flatMap(({ type, path }) =>
    objects(types.membersOf(type)).flatMap((object) => {
      const { name, standard } = shapes.shapeOf(object);
      const parts = shapes.partsOf(object);
      const own = parts.filter(isMeant);
      const isIndexed = !own.length && (isIndex || (!standard && !segment.endsWith(")")));
      return (isIndexed ? parts.filter((part) => part.segment === "[]") : own).map((part) => ({
        type: part.type,
        path: extended(path, name, part.segment),
      }));
    }),
  );
}

export function stepOf({ syntax, compiler }: Context, access: ts.AccessExpression): string {
  const key = syntax.accessKey(access);
  if (key !== undefined) return propertySegment(key);
  const { flags } = compiler.typeAt((access as ts.ElementAccessExpression).argumentExpression);
  return flags & compiler.TypeFlags.String ? anyKey : "[]";
}

type Source = readonly [node: ts.Expression | undefined, segments: readonly string[]];

/** What a variable, a parameter or a name in a pattern was given as it was declared. */
function given(context: Context, declared: ts.Node): Source {
  const { is, isAccess, keyOf, accessKey } = context.syntax;
  const { parent } = declared;
  if (is(declared, "BindingElement") && !declared.dotDotDotToken) {
    const key = is(parent, "ArrayBindingPattern")
      ? String(parent.elements.indexOf(declared))
      : keyOf(declared.propertyName ?? declared.name);
    const [node, segments] = given(context, parent.parent);
    return [node, [...segments, key === undefined ? "[]" : propertySegment(key)]];
  }
  if (is(declared, "VariableDeclaration") && is(parent.parent, "ForOfStatement"))
    return [parent.parent.expression, ["[]"]];
  const callee =
    is(declared, "Parameter") &&
    declared.parent.parameters[0] === declared &&
    is(parent.parent, "CallExpression") &&
    parent.parent.expression;
  if (callee && isAccess(callee) && visitors.test(accessKey(callee) ?? "")) return [callee.expression, ["[]"]];
  return [is(declared, "VariableDeclaration", "Parameter") ? declared.initializer : undefined, []];
}

/** What a variable may hold at a use. An assignment that every way there passes hides those before it. */
function sourcesOf(context: Context, assigned: Assigned, use: ts.Identifier, declaration: ts.Node): Source[] {
  const { syntax, compiler } = context;
  const isAround = (outer: ts.Node): boolean => outer.pos <= use.pos && use.end <= outer.end;
  function comesRound(assignment: ts.Node): boolean {
    for (let node = assignment.parent; node.pos > declaration.pos; node = node.parent)
      if (isAround(node) && (syntax.isFunction(node) || /^(For|While|Do).*Statement$/.test(syntax.kindOf(node))))
        return true;
    return false;
  }
  const own = (assigned.get(use.text) ?? []).filter(
    (each) => !isAround(each) && compiler.declarationOf(each.left) === declaration,
  );
  const isSure = ({ end, parent, operatorToken }: ts.BinaryExpression): boolean =>
    end <= use.pos &&
    syntax.kindOf(operatorToken) === "EqualsToken" &&
    syntax.is(parent, "ExpressionStatement") &&
    syntax.is(parent.parent, "Block", "SourceFile") &&
    isAround(parent.parent);
  const lastAssigned = Math.max(-1, ...own.filter(isSure).map(({ pos }) => pos));
  const live = own.filter(
    (each) => each.pos >= lastAssigned && (each.end <= use.pos || (lastAssigned < 0 && comesRound(each))),
  );
  return [...(lastAssigned < 0 ? [given(context, declaration)] : []), ...live.map(({ right }): Source => [right, []])];
}

/** The types of all that an expression, followed by `segments`, is an alias of. */
export function viewsOf(
  context: Context,
  assigned: Assigned,
  root: ts.Expression,
  rootSegments: readonly string[] = [],
): View[] {
  const { syntax, compiler } = context;
  const { is } = syntax;
  const seen = new Set<string>();

  function follow(start: ts.Expression | undefined, segments: readonly string[], depth: number): View[] {
    const node = start && syntax.unwrap(start);
    const key = `${node?.pos} ${node?.end} ${segments}`;
    if (!node || depth > maxDepth || seen.has(key)) return [];
    seen.add(key);
    const next = ([source, more]: Source): View[] => follow(source, [...more, ...segments], depth + 1);
    if (is(node, "ConditionalExpression")) return [...next([node.whenTrue, []]), ...next([node.whenFalse, []])];
    if (is(node, "BinaryExpression")) return [...next([node.left, []]), ...next([node.right, []])];

    // A literal or a copy is a new object, but what it holds is not.
    const [segment, ...rest] = segments;
    const isTop = depth > 0 && !rest.length;
    const parts = syntax.entriesOf(node);
    if (parts)
      return (rest.length ? parts : []).flatMap(({ key, value, spread }) => {
        if (spread) return follow(value, is(node, "ArrayLiteralExpression") ? ["[]", ...rest] : segments, depth + 1);
        return key === undefined || segment === "[]" || segment === propertySegment(key)
          ? follow(value, rest, depth + 1)
          : [];
      });
    const callee = is(node, "CallExpression") ? syntax.unwrap(node.expression) : undefined;
    const method = (callee && (syntax.isAccess(callee) ? syntax.accessKey(callee) : syntax.keyOf(callee))) ?? "";
    if (isTop && (is(node, "NewExpression") || copiers.test(method))) return [];

    const name = is(node, "Identifier") ? node.text : undefined;
    const own = segments
      .reduce((views, each) => under(context, views, each), [viewOf(compiler.typeAt(node))])
      .map(({ type, path }) => ({ type, path: { ...path, root: path.root ?? name } }));
    if (syntax.isAccess(node)) return [...own, ...next([node.expression, [stepOf(context, node)]])];
    const gives = givers.get(method);
    if (gives && callee && syntax.isAccess(callee)) return [...own, ...next([callee.expression, gives])];
    const declaration = is(node, "Identifier") ? compiler.declarationOf(node) : undefined;
    if (!declaration || declaration.getSourceFile() !== node.getSourceFile()) return own;
    return [...own, ...sourcesOf(context, assigned, node as ts.Identifier, declaration).flatMap(next)];
  }
  return follow(root, rootSegments, 0);
}

/** False where syntax alone shows that an object is known under no other type. */
export function mayBeAlias(context: Context, assigned: Assigned, object: ts.Expression): boolean {
  const { syntax, compiler } = context;
  let root = object;
  while (syntax.isAccess(root)) root = root.expression;
  if (!syntax.is(root, "Identifier")) return syntax.kindOf(root) !== "ThisKeyword";
  const declaration = compiler.declarationOf(root);
  const [source] = declaration?.parent ? given(context, declaration) : [];
  return assigned.has(root.text) || (source !== undefined && !(root === object && syntax.is(source, "NewExpression")));
}
