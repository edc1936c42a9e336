import type ts from "typescript";
import type * as Ast from "typescript/ast";
import type * as Sync from "typescript/sync";
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";

export interface Native {
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
  readonly api: Sync.API;
}

/** Batches go as argument lists, which have a limit. */
const batchSize = 4096;

/** The API of TypeScript 7.1 and later. Each question crosses to another process, so they go in batches. */
export function nativeCompiler({ sync, ast, api }: Native, project: Sync.Project): Compiler {
  const { checker } = project;
  const own = (type: Type): Sync.Type => type as Sync.Type;
  const remote = <N = Ast.Node>(node: ts.Node): N => node as unknown as N;
  const types = new Map<ts.Node, Type>();
  const prefetch = (nodes: readonly ts.Node[]): void => {
    const wanted = nodes.filter((node) => !types.has(node));
    if (!wanted.length) return;
    const found = checker.getTypeAtLocation(wanted.map((node) => remote(node)));
    for (const [index, node] of wanted.entries()) types.set(node, found[index] as Type);
  };
  const aliased = memo((symbol: Sync.Symbol) => checker.getAliasedSymbol(symbol));
  const typeOf = memo((symbol: Sync.Symbol) => checker.getTypeOfSymbol(symbol));
  const symbolAt = memo((node: ts.Node): Sync.Symbol | undefined => {
    const parent = remote(node.parent);
    const symbol =
      ast.isShorthandPropertyAssignment(parent) && parent.name === remote(node)
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(remote(node));
    return symbol && symbol.flags & sync.SymbolFlags.Alias ? aliased(symbol) : symbol;
  });
  return {
    SyntaxKind: ast.SyntaxKind as unknown as Compiler["SyntaxKind"],
    NodeFlags: ast.NodeFlags as unknown as Compiler["NodeFlags"],
    TypeFlags: sync.TypeFlags as unknown as Compiler["TypeFlags"],
    prefetch,
    typeAt: (node) => {
      prefetch([node]);
      return types.get(node) as Type;
    },
    declaredTypeAt: (node) => {
      const symbol = symbolAt(node);
      return symbol && typeOf(symbol);
    },
    contextualTypes: (nodes) =>
      Array.from({ length: Math.ceil(nodes.length / batchSize) }, (_, index) =>
        nodes.slice(index * batchSize, (index + 1) * batchSize),
      ).flatMap((batch) =>
        api.batch(...batch.map((node) => checker.getContextualType.gen(remote<Ast.Expression>(node)))),
      ),
    declarationOf: (node) => symbolAt(node)?.valueDeclaration?.resolve(project) as ts.Node | undefined,
    partsOf: (type) => (type as Sync.UnionType).getTypes(),
    literalOf: (type) => (type as Sync.NumberLiteralType | Sync.BigIntLiteralType).value,
    isError: (type) => own(type).isErrorType(),
    constraintOf: (type) => checker.getBaseConstraintOfType(own(type)),
    propertyNames: (type) => checker.getPropertiesOfType(own(type)).map(({ name }) => name),
    propertyType: (type, name) => checker.getTypeOfPropertyOfType(own(type), name),
    indexType: (type, key) =>
      checker.getIndexTypeOfType(own(type), sync.IndexKind[key === "number" ? "Number" : "String"]),
    typeArguments: (type) => (own(type).isTypeReference() ? checker.getTypeArguments(type as Sync.TypeReference) : []),
    parameterTypes: (type, index) =>
      checker
        .getSignaturesOfType(own(type), sync.SignatureKind.Call)
        .map((signature) => signature.getTypeParameterAtPosition(index)),
  };
}
