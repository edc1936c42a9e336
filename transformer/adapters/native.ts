import type ts from "typescript";
import type * as Ast from "typescript/ast";
import type * as Sync from "typescript/sync";
import type { Compiler, Signature, Type } from "../compiler.js";
import { memo, once } from "../memo.js";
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
  const { checker, program } = project;
  const own = (type: Type): Sync.Type => type as Sync.Type;
  const remote = <N = Ast.Node>(node: ts.Node): N => node as unknown as N;
  const { question, each, task } = batching();
  /** For a request that has no form for many keys. */
  const batched = <K, V>(request: (key: K) => Generator<unknown, V>): ((key: K) => V) =>
    question((keys: K[]) =>
      Array.from({ length: Math.ceil(keys.length / batchSize) }, (_, index) =>
        keys.slice(index * batchSize, (index + 1) * batchSize),
      ).flatMap((batch) => api.batch(...(batch.map(request) as never[])) as V[]),
    );
  const typeAt = question((nodes: ts.Node[]) => checker.getTypeAtLocation(nodes.map((node) => remote(node))));
  const symbolOf = question((nodes: Ast.Node[]) => checker.getSymbolAtLocation(nodes));
  const shorthandSymbol = batched((node: Ast.Node) => checker.getShorthandAssignmentValueSymbol.gen(node));
  const aliased = batched((symbol: Sync.Symbol) => checker.getAliasedSymbol.gen(symbol));
  const typeOf = question((symbols: Sync.Symbol[]) => checker.getTypeOfSymbol(symbols));
  const property = memo((name: string) =>
    batched((type: Type) => checker.getTypeOfPropertyOfType.gen(own(type), name)),
  );
  const index = memo((kind: Sync.IndexKind) =>
    batched((type: Type) => checker.getIndexTypeOfType.gen(own(type), kind)),
  );
  const propertySymbol = memo((name: string) =>
    batched((type: Type) => checker.getPropertyOfType.gen(own(type), name)),
  );
  const properties = batched((type: Type) => checker.getPropertiesOfType.gen(own(type)));
  const signatures = batched((type: Type) => checker.getSignaturesOfType.gen(own(type), sync.SignatureKind.Call));
  const ownSignature = (signature: Signature): Sync.Signature => signature as Sync.Signature;
  const parameterType = memo((index: number) =>
    batched((signature: Sync.Signature) => signature.getTypeParameterAtPosition.gen(index)),
  );
  const predicate = batched((signature: Signature) => checker.getTypePredicateOfSignature.gen(ownSignature(signature)));
  const typeArguments = batched((type: Type) => checker.getTypeArguments.gen(type as Sync.TypeReference));
  const typesOf = question((lists: (readonly Sync.Symbol[])[]) => {
    const all = checker.getTypeOfSymbol(lists.flat())[Symbol.iterator]();
    return lists.map((list) => list.map(() => all.next().value as Type));
  });
  const typeSymbol = batched((type: Type) => own(type).getSymbol.gen());
  const aliasSymbol = batched((type: Type) => own(type).getAliasSymbol.gen());
  const pairOf = memo((source: Type) => memo((target: Type) => [own(source), own(target)] as const));
  const assignable = batched((pair: readonly [Sync.Type, Sync.Type]) => checker.isTypeAssignableTo.gen(...pair));
  const resolved = (symbol: Sync.Symbol | undefined): Sync.Symbol | undefined =>
    symbol && symbol.flags & sync.SymbolFlags.Alias ? aliased(symbol) : symbol;
  const symbolAt = (node: ts.Node): Sync.Symbol | undefined => {
    const parent = remote(node.parent);
    const isShorthand = ast.isShorthandPropertyAssignment(parent) && parent.name === remote(node);
    const symbol = isShorthand ? shorthandSymbol(parent) : symbolOf(remote(node));
    return resolved(symbol);
  };
  return {
    SyntaxKind: ast.SyntaxKind as unknown as Compiler["SyntaxKind"],
    NodeFlags: ast.NodeFlags as unknown as Compiler["NodeFlags"],
    TypeFlags: sync.TypeFlags as unknown as Compiler["TypeFlags"],
    each,
    task,
    program: {
      isRemote: true,
      tracksNull: () => checker.getNullableType(checker.getNumberType(), sync.TypeFlags.Undefined).isUnionType(),
      fileNames: once(() => program.getSourceFileNames()),
      sourceFile: (fileName) => program.getSourceFile(fileName) as ts.SourceFile | undefined,
      reparse({ fileName }, text) {
        // The tree is copied to this process, so the compiler need not keep it.
        const retained = api.createSourceFile(fileName, text);
        retained.dispose();
        return retained.sourceFile as unknown as ts.SourceFile;
      },
    },
    expect: (node, what) => (what === "type" ? typeAt.note(node) : symbolOf.note(remote(node))),
    typeAt,
    declaredTypeAt: (node) => {
      const symbol = symbolAt(node);
      return symbol && typeOf(symbol);
    },
    contextualType: batched((node) => checker.getContextualType.gen(remote<Ast.Expression>(node))),
    declarationOf: memo((node) => symbolAt(node)?.valueDeclaration?.resolve(project) as ts.Node | undefined),
    lookUp: (at, name, meaning) => {
      const symbol = resolved(checker.resolveName(name, sync.SymbolFlags[meaning], remote(at)));
      return symbol && (meaning === "Type" ? checker.getDeclaredTypeOfSymbol(symbol) : typeOf(symbol));
    },
    exportedType: (specifier, name) => {
      const module = symbolAt(specifier);
      const symbol = module && resolved(checker.getMemberInModuleExports(module, name));
      return symbol && checker.getDeclaredTypeOfSymbol(symbol);
    },
    constituentsOf: batched((type) => (type as Sync.UnionType).getTypes.gen()),
    literalOf: (type) => (type as Sync.LiteralType).value,
    isError: (type) => own(type).isErrorType(),
    constraintOf: batched((type) => checker.getBaseConstraintOfType.gen(own(type))),
    isAssignable: (source, target) => assignable(pairOf(source)(target)),
    aliasOf: (type) => aliasSymbol(type)?.name,
    identityOf: (type) => {
      const { name = "", flags = 0, declarations: [first] = [] } = typeSymbol(type) ?? {};
      const isNamed = first && flags & (sync.SymbolFlags.Class | sync.SymbolFlags.Interface);
      return isNamed ? { name, fileName: first.path, isClass: (flags & sync.SymbolFlags.Class) !== 0 } : undefined;
    },
    propertyTypes: (type) => typesOf(properties(type)),
    properties: (type) =>
      properties(type).map(({ name, flags }) => ({
        name,
        optional: (flags & sync.SymbolFlags.Optional) !== 0,
        isMethod: (flags & sync.SymbolFlags.Method) !== 0,
      })),
    propertyDeclarations: (type, name) =>
      (resolved(propertySymbol(name)(type))?.declarations ?? []).flatMap(
        (handle) => (handle.resolve(project) as ts.Node | undefined) ?? [],
      ),
    propertyType: (type, name) => property(name)(type),
    indexType: (type, key) => index(sync.IndexKind[key === "number" ? "Number" : "String"])(type),
    typeArguments: (type) => (own(type).isTypeReference() ? typeArguments(type) : []),
    parameterTypes: (type, index) => signatures(type).map(parameterType(index)),
    signatures,
    parameterCount: (signature) =>
      ownSignature(signature).parameters.length - (ownSignature(signature).hasRestParameter ? 1 : 0),
    isGeneric: (signature) => Boolean(ownSignature(signature).typeParameters?.length),
    returnType: batched((signature) => checker.getReturnTypeOfSignature.gen(ownSignature(signature))),
    predicateOf: (signature) => {
      const { parameterIndex: parameter, kind } = predicate(signature) ?? {};
      const asserts = kind === sync.TypePredicateKind.AssertsIdentifier;
      const isOfParameter = asserts || kind === sync.TypePredicateKind.Identifier;
      return isOfParameter ? { parameter: parameter ?? 0, asserts } : undefined;
    },
    predicateType: (signature) => predicate(signature)?.type,
  };
}
