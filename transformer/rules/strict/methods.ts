// The compiler compares the parameters of methods both ways, so one may ask for more than its callers promise.
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import { extended, propertySegment } from "../../program/shapes.js";
import { isNumeric, objects } from "../../program/types.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { compare, type Gap, isAny } from "../gaps.js";
import * as messages from "../messages/strict.js";
import { supertypesOf } from "../suspects.js";
import { isFreshContainer } from "./literals.js";

/** Whether callers may pass a number that is too wide. Any other mismatch of a parameter is not about numbers. */
export const isTooWide = ({ isParameter, source }: Gap): boolean =>
  isParameter && source.some((member) => isNumeric(member) || member.is === "unknown" || isAny(member));

export const narrowMethod = (node: ts.Node, gap: Gap): Finding => ({
  rule: "narrowMethod",
  node,
  message: messages.narrowMethod(gap),
});

export const anyFlow = (node: ts.Node, gap: Gap): Finding => ({
  rule: "anyFlow",
  node,
  message: messages.anyFlow(gap),
});

/** A member of a class, an interface or an object literal, against the member that it stands for. */
export function checkMember(context: Context, member: ts.NamedDeclaration & { name: ts.Node }): Finding[] {
  const { compiler, syntax, types, shapes } = context;
  const name = syntax.keyOf(member.name);
  if (name === undefined || syntax.hasModifier(member, "StaticKeyword")) return [];
  for (const owner of supertypesOf(context, member.parent).flatMap((type) => objects(types.membersOf(type)))) {
    const wide = types.property(owner)(name);
    const gaps = wide ? compare(context, compiler.typeAt(member), wide, true).gaps : [];
    // What a literal's method returns is judged where it returns it.
    const isOwn = syntax.is(member, "MethodDeclaration") && syntax.is(member.parent, "ObjectLiteralExpression");
    const { initializer } = member as ts.PropertyDeclaration;
    const isLoose = (gap: Gap): boolean =>
      !isOwn && gap.source.some(isAny) && !(initializer && isFreshContainer(context, initializer, gap));
    const gap = gaps.find((each) => (each.isParameter ? isTooWide(each) : isLoose(each)));
    if (!gap) continue;
    const path = extended(
      { segments: "" },
      shapes.shapeOf(owner).name,
      propertySegment(name) + (gap.path.root ? gap.segments : gap.path.segments),
    );
    return [(gap.isParameter ? narrowMethod : anyFlow)(member.name, { ...gap, path })];
  }
  return [];
}

/** Whether a class's method has been reported where it is declared, and so need not be wherever an instance goes. */
export function isReportedAtClass(context: Context, source: Type, { segments }: Gap): boolean {
  const { compiler, syntax, types } = context;
  const name = /^\.([^.([]+)\(/.exec(segments)?.[1];
  const declarations = objects(types.membersOf(source)).flatMap((type) =>
    name ? compiler.propertyDeclarations(type, name) : [],
  );
  return declarations.some(
    (node) =>
      syntax.is(node, "MethodDeclaration", "PropertyDeclaration") &&
      !syntax.is(node.parent, "ObjectLiteralExpression") &&
      !node.getSourceFile().isDeclarationFile &&
      checkMember(context, node).length > 0,
  );
}
