import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import type { Type } from "../compiler.js";
import { memo } from "../memo.js";
import { fits, type Member, refinements } from "../program/types.js";
import type { Context } from "../rules/context.js";

/** How deep to search type arguments for a refined type, as in `Promise<Or<PosInt[], E>>`. */
const maxDepth = 4;

/** The literals and names in a file that may have a contextual type. */
function candidatesOf({ compiler: { SyntaxKind }, syntax }: Context, file: ts.SourceFile): ts.Expression[] {
  const { is } = syntax;
  const operators = new Set([
    SyntaxKind.EqualsToken,
    SyntaxKind.QuestionQuestionToken,
    SyntaxKind.QuestionQuestionEqualsToken,
    SyntaxKind.BarBarToken,
    SyntaxKind.BarBarEqualsToken,
    SyntaxKind.AmpersandAmpersandToken,
    SyntaxKind.AmpersandAmpersandEqualsToken,
    SyntaxKind.CommaToken,
  ]);
  const isOperand = (node: ts.Node, parent: ts.Node): boolean =>
    is(parent, "BinaryExpression")
      ? !operators.has(parent.operatorToken.kind)
      : is(parent, "CallExpression", "NewExpression")
        ? parent.expression === node
        : is(
            parent,
            "PropertyAccessExpression",
            "ElementAccessExpression",
            "PrefixUnaryExpression",
            "PostfixUnaryExpression",
          );
  const found: ts.Expression[] = [];
  syntax.walk(file, (node) => {
    if (
      !is(node, "NumericLiteral", "BigIntLiteral", "Identifier", "PropertyAccessExpression", "ElementAccessExpression")
    )
      return;
    const whole = syntax.signed(node);
    const { parent } = whole;
    const isLabel = (parent as ts.NamedDeclaration).name === node && !is(parent, "ShorthandPropertyAssignment");
    if (!isLabel && !isOperand(whole, parent) && !syntax.isCast(parent)) found.push(whole);
    if (syntax.isConstCast(parent) || is(parent, "SatisfiesExpression")) found.push(parent as ts.Expression);
  });
  return found;
}

/**
 * The bare literals that these files use where a refined type that allows them is expected. Other numbers are left
 * out, since every listed number makes each refined type a larger union.
 */
export function bareLiteralsByFile(context: Context, files: readonly ts.SourceFile[]): Map<string, Numeric[]> {
  const { compiler, syntax, types } = context;
  const typeArguments = memo((type: Type) => compiler.typeArguments(type).flatMap(types.membersOf));
  const held = (members: readonly Member[], depth = 0): Member[] =>
    members.flatMap((member) =>
      member.is === "object" && depth < maxDepth
        ? held(typeArguments(member.type), depth + 1)
        : member.is === "refined"
          ? [member]
          : [],
    );
  const parameters = memo((callee: Type) => memo((index: number) => compiler.parameterTypes(callee, index)));

  const heldByResult = memo((call: ts.Expression) => held(types.membersOf(compiler.contextualType(call))));

  /**
   * Until the literal is known, its call may pick another overload, or infer `number` for a type parameter,
   * as `new Set([1])` does.
   */
  function expectedByCall(node: ts.Expression): Member[] {
    let argument: ts.Node = node;
    while (syntax.passesOn(argument.parent)) argument = argument.parent;
    const call = argument.parent;
    if (!syntax.is(call, "CallExpression", "NewExpression")) return [];
    const index = argument === node ? (call.arguments?.indexOf(node) ?? -1) : -1;
    const signatures = index < 0 ? [] : parameters(compiler.typeAt(call.expression))(index);
    const mayInfer = !signatures.length || signatures.some(({ flags }) => flags & compiler.TypeFlags.TypeParameter);
    return [
      ...signatures.flatMap(types.membersOf).filter(({ is }) => is === "refined"),
      ...(mayInfer ? heldByResult(call) : []),
    ];
  }

  function bareValues(node: ts.Expression): Numeric[] {
    // A value that already has a refined type needs no entry.
    const literals = types
      .membersOf(compiler.typeAt(node))
      .flatMap((member) => (member.is === "literal" && !member.bare ? [member] : []));
    if (!literals.length) return [];
    const direct = types.membersOf(compiler.contextualType(node));
    const expected = refinements(direct).length ? direct : expectedByCall(node);
    const refined = expected.filter(({ is }) => is === "refined");
    const plain = expected.filter((member) => member.is !== "refined" && !(member.is === "literal" && member.bare));
    return literals.filter((literal) => fits(literal, refined) && !fits(literal, plain)).map(({ value }) => value);
  }

  const candidates = files.flatMap((file) => candidatesOf(context, file).map((node) => ({ file, node })));
  const values = compiler.each(candidates, ({ node }) => bareValues(node));
  const found = new Map(files.map(({ fileName }) => [fileName, [] as Numeric[]]));
  for (const [index, { file }] of candidates.entries()) found.get(file.fileName)?.push(...(values[index] ?? []));
  return found;
}

export const bareLiterals = (context: Context, files: readonly ts.SourceFile[]): Set<Numeric> =>
  new Set([...bareLiteralsByFile(context, files).values()].flat());
