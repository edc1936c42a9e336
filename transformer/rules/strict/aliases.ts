import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { Context } from "../context.js";
import { extended, type Path, propertyStep } from "../shapes.js";
import { objects } from "../types.js";

/** One of the types under which an object, or a part of it, is known. */
export interface View {
  readonly type: Type;
  readonly path: Path;
}

/** The expressions that each variable of a file is assigned after its declaration, by its name. */
export type Assigned = ReadonlyMap<string, readonly ts.BinaryExpression[]>;

const maxDepth = 12;

/** What each view has under a step. `.get()` and `[]` stand for any value of a map and any element. */
export const under = ({ types, shapes }: Context, views: readonly View[], step: string): View[] =>
  views.flatMap(({ type, path }) =>
    objects(types.membersOf(type)).flatMap((object) => {
      const parts = shapes.partsOf(object);
      const own = parts.filter((part) => part.step === step || (step === "[]" && /^\[\d+\]$/.test(part.step)));
      const found = own.length ? own : parts.filter((part) => part.step === "[]" && !step.endsWith(")"));
      return found.map((part) => ({ type: part.type, path: extended(path, shapes.shapeOf(object).name, part.step) }));
    }),
  );

export function stepOf({ syntax }: Context, access: ts.AccessExpression): string {
  const key = syntax.accessKey(access);
  return key === undefined ? "[]" : propertyStep(key);
}

/** The types of all that an expression, followed by `steps`, is an alias of within its file. Its own comes first. */
export function viewsOf(
  context: Context,
  assigned: Assigned,
  start: ts.Expression,
  steps: readonly string[] = [],
  depth = 0,
): View[] {
  const { syntax, compiler } = context;
  const { is } = syntax;
  const node = syntax.unwrap(start);
  if (depth > maxDepth) return [];
  const follow = (next: ts.Expression | undefined, more = steps): View[] =>
    next ? viewsOf(context, assigned, next, more, depth + 1) : [];

  const parts = syntax.partsOf(node);
  if (parts) {
    // A literal is a new object, but what it holds is not.
    const [step, ...rest] = steps;
    const isList = is(node, "ArrayLiteralExpression");
    return parts.flatMap(({ key, value, spread }) => {
      if (!rest.length) return [];
      if (spread) return follow(value, isList ? ["[]", ...rest] : steps);
      return key === undefined || step === "[]" || step === propertyStep(key) ? follow(value, rest) : [];
    });
  }
  if (is(node, "ConditionalExpression")) return [...follow(node.whenTrue), ...follow(node.whenFalse)];
  if (is(node, "BinaryExpression")) return [...follow(node.left), ...follow(node.right)];

  const root = is(node, "Identifier") ? node.text : undefined;
  const own = steps.reduce<View[]>(
    (views, step) => under(context, views, step),
    [{ type: compiler.typeAt(node), path: { steps: "" } }],
  );
  const named = own.map(({ type, path }) => ({ type, path: { ...path, root: path.root ?? root } }));
  if (syntax.isAccess(node)) return [...named, ...follow(node.expression, [stepOf(context, node), ...steps])];
  const declaration = root === undefined ? undefined : compiler.declarationOf(node);
  if (!declaration || declaration.getSourceFile() !== node.getSourceFile()) return named;

  /** What a variable, or a name in its pattern, was given. */
  function given(declared: ts.Node, more: readonly string[]): View[] {
    if (is(declared, "BindingElement") && !declared.dotDotDotToken) {
      const key = is(declared.parent, "ArrayBindingPattern")
        ? String(declared.parent.elements.indexOf(declared))
        : syntax.keyOf(declared.propertyName ?? declared.name);
      return given(declared.parent.parent, [key === undefined ? "[]" : propertyStep(key), ...more]);
    }
    if (!is(declared, "VariableDeclaration")) return [];
    const loop = declared.parent.parent;
    return is(loop, "ForOfStatement") ? follow(loop.expression, ["[]", ...more]) : follow(declared.initializer, more);
  }
  const assignments = (assigned.get(root as string) ?? []).filter(
    ({ left }) => compiler.declarationOf(left) === declaration,
  );
  // A variable that is assigned from itself would be followed for ever.
  const later = assignments.flatMap(({ right }) => (depth < 3 ? follow(right) : []));
  return [...named, ...given(declaration, steps), ...later];
}

/** False where syntax alone shows that an object is known under no other type. */
export function mayBeAlias({ syntax, compiler }: Context, assigned: Assigned, object: ts.Expression): boolean {
  let root = object;
  while (syntax.isAccess(root)) root = root.expression;
  if (!syntax.is(root, "Identifier")) return syntax.kindOf(root) !== "ThisKeyword";
  const declaration = compiler.declarationOf(root);
  if (assigned.has(root.text) || !declaration) return assigned.has(root.text);
  if (!syntax.is(declaration, "VariableDeclaration")) return syntax.is(declaration, "BindingElement");
  return (
    !declaration.initializer || !syntax.is(declaration.initializer, "NewExpression") || declaration.type !== undefined
  );
}
