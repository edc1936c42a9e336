// The compiler compares the parameters of methods both ways, so one may ask for more than its callers promise.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { rangeInWords, withArticle } from "../../prover/range/words.js";
import { rangeOfType } from "../../prover/typed.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap } from "../gaps.js";
import { extended, pathInWords, propertyStep } from "../shapes.js";
import { objects } from "../types.js";
import { nameOf } from "../verdict.js";

export function narrowMethod(node: ts.Node, { path, source, target }: Gap): Finding {
  const name = nameOf(target);
  const given = rangeInWords(rangeOfType(source));
  const message = `This takes ${withArticle(name)} for ${pathInWords(path)}, where callers may pass ${given}. Take the wider type and check it with ${name}.from, or refine the type that it implements.`;
  return { rule: "narrowMethod", node, message };
}

/** The types that a class or an object literal promises to be. */
function promised({ compiler, syntax }: Context, owner: ts.Node): Type[] {
  if (syntax.is(owner, "ObjectLiteralExpression")) return [compiler.contextualType(owner) ?? []].flat();
  const clauses = (owner as ts.ClassLikeDeclaration).heritageClauses ?? [];
  return [...clauses].flatMap((clause) => clause.types.map((type) => compiler.typeAt(type)));
}

/** A method, or a class's property that holds a function. */
export function checkMethod(context: Context, member: ts.MethodDeclaration | ts.PropertyDeclaration): Finding[] {
  const { compiler, syntax, types, shapes } = context;
  const name = syntax.keyOf(member.name);
  if (name === undefined || syntax.hasModifier(member, "StaticKeyword")) return [];
  for (const owner of promised(context, member.parent).flatMap((type) => objects(types.membersOf(type)))) {
    const wide = types.property(owner)(name);
    const gaps = wide ? compare(context, compiler.typeAt(member), wide, true).gaps : [];
    const gap = gaps.find(({ isParameter, source }) => isParameter && source.length);
    const path = extended({ steps: "" }, shapes.shapeOf(owner).name, propertyStep(name) + (gap?.steps ?? ""));
    if (gap) return [narrowMethod(member.name, { ...gap, path })];
  }
  return [];
}

/** Whether a class's method has been reported where it is declared, and so need not be wherever an instance goes. */
export function isReportedAtClass(context: Context, source: Type, { steps }: Gap): boolean {
  const { compiler, syntax, types } = context;
  const name = /^\.([^.([]+)\(/.exec(steps)?.[1];
  const declarations = objects(types.membersOf(source)).flatMap((type) =>
    name ? compiler.propertyDeclarations(type, name) : [],
  );
  return declarations.some(
    (node) =>
      syntax.is(node, "MethodDeclaration") &&
      !syntax.is(node.parent, "ObjectLiteralExpression") &&
      !node.getSourceFile().isDeclarationFile &&
      checkMethod(context, node).length > 0,
  );
}
