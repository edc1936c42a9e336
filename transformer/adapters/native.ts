import type ts from "typescript";
import type * as Ast from "typescript/ast";
import type * as Sync from "typescript/sync";
import type { Compiler, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { batching } from "./batching.js";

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
  const { question, each } = batching();
  /** For a request that has no form for many keys. */
  const batched = <K, V>(request: (key: K) => Generator<unknown, V>): ((key: K) => V) =>
    question((keys: K[]) =>
      Array.from({ length: Math.ceil(keys.length / batchSize) }, (_, index) =>
        keys.slice(index * batchSize, (index + 1) * batchSize),
      ).flatMap((batch) => api.batch(...(batch.map(request) as never[])) as V[]),
    );
  const symbolOf = question((nodes: Ast.Node[]) => checker.getSymbolAtLocation(nodes));
  const shorthandSymbol = batched((node: Ast.Node) => checker.getShorthandAssignmentValueSymbol.gen(node));
  const aliased = batched((symbol: Sync.Symbol) => checker.getAliasedSymbol.gen(symbol));
  const typeOf = batched((symbol: Sync.Symbol) => checker.getTypeOfSymbol.gen(symbol));
  const property = memo((name: string) =>
    batched((type: Type) => checker.getTypeOfPropertyOfType.gen(own(type), name)),
  );
  const index = memo((kind: Sync.IndexKind) =>
    batched((type: Type) => checker.getIndexTypeOfType.gen(own(type), kind)),
  );
  const symbolAt = (node: ts.Node): Sync.Symbol | undefined => {
    const parent = remote(node.parent);
    const isShorthand = ast.isShorthandPropertyAssignment(parent) && parent.name === remote(node);
    const symbol = isShorthand ? shorthandSymbol(parent) : symbolOf(remote(node));
    return symbol && symbol.flags & sync.SymbolFlags.Alias ? aliased(symbol) : symbol;
  };
  return {
    SyntaxKind: ast.SyntaxKind as unknown as Compiler["SyntaxKind"],
    NodeFlags: ast.NodeFlags as unknown as Compiler["NodeFlags"],
    TypeFlags: sync.TypeFlags as unknown as Compiler["TypeFlags"],
    each,
    typeAt: question((nodes: ts.Node[]) => checker.getTypeAtLocation(nodes.map((node) => remote(node)))),
    declaredTypeAt: (node) => {
      const symbol = symbolAt(node);
      return symbol && typeOf(symbol);
    },
    contextualType: batched((node) => checker.getContextualType.gen(remote<Ast.Expression>(node))),
    declarationOf: (node) => symbolAt(node)?.valueDeclaration?.resolve(project) as ts.Node | undefined,
    partsOf: (type) => (type as Sync.UnionType).getTypes(),
    literalOf: (type) => (type as Sync.NumberLiteralType | Sync.BigIntLiteralType).value,
    isError: (type) => own(type).isErrorType(),
    constraintOf: batched((type) => checker.getBaseConstraintOfType.gen(own(type))),
    propertyNames: (type) => checker.getPropertiesOfType(own(type)).map(({ name }) => name),
    propertyType: (type, name) => property(name)(type),
    indexType: (type, key) => index(sync.IndexKind[key === "number" ? "Number" : "String"])(type),
    typeArguments: (type) => (own(type).isTypeReference() ? checker.getTypeArguments(type as Sync.TypeReference) : []),
    parameterTypes: (type, index) =>
      checker
        .getSignaturesOfType(own(type), sync.SignatureKind.Call)
        .map((signature) => signature.getTypeParameterAtPosition(index)),
  };
}
