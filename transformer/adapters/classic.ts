import type ts from "typescript";
import type { Compiler, Signature, Type } from "../compiler.js";
import { memo, once } from "../memo.js";

export type TypeScript = typeof ts;

/** The compiler API of TypeScript 5 and 6. */
export function classicCompiler(api: TypeScript, program: ts.Program): Compiler {
  const checker = program.getTypeChecker();
  const own = (type: Type): ts.Type => type as ts.Type;
  const resolved = (symbol: ts.Symbol | undefined): ts.Symbol | undefined =>
    symbol && symbol.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const signatures = (type: Type): readonly ts.Signature[] =>
    checker.getSignaturesOfType(own(type), api.SignatureKind.Call);
  const ownSignature = (signature: Signature): ts.Signature => signature as ts.Signature;
  const symbolAt = memo((node: ts.Node): ts.Symbol | undefined => {
    const symbol =
      api.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
    return resolved(symbol);
  });
  const { isSourceOfProjectReferenceRedirect: isReferenced } = program as {
    isSourceOfProjectReferenceRedirect?: (fileName: string) => boolean;
  };
  return {
    SyntaxKind: api.SyntaxKind,
    NodeFlags: api.NodeFlags as Compiler["NodeFlags"],
    TypeFlags: api.TypeFlags,
    each: (items, work) => items.map(work),
    task: (_, work) => once(work),
    program: {
      isRemote: false,
      tracksNull: () => checker.getNullableType(checker.getNumberType(), api.TypeFlags.Undefined).isUnion(),
      fileNames: once(() => program.getSourceFiles().map(({ fileName }) => fileName)),
      // An editor's program holds the sources of referenced projects, where a build has only their declarations.
      sourceFile: (fileName) => (isReferenced?.(fileName) ? undefined : program.getSourceFile(fileName)),
      reparse: ({ fileName, languageVersion }, text) => api.createSourceFile(fileName, text, languageVersion),
    },
    expect() {},
    typeAt: memo((node) => checker.getTypeAtLocation(node)),
    declaredTypeAt: (node) => {
      const symbol = symbolAt(node);
      return symbol && checker.getTypeOfSymbol(symbol);
    },
    contextualType: (node) => checker.getContextualType(node),
    declarationOf: (node) => symbolAt(node)?.valueDeclaration,
    lookUp: (at, name, meaning) => {
      const symbol = resolved(checker.resolveName(name, at, api.SymbolFlags[meaning], false));
      return symbol && (meaning === "Type" ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol));
    },
    exportedType: (specifier, name) => {
      const module = symbolAt(specifier);
      const symbol = module && resolved(checker.tryGetMemberInModuleExports(name, module));
      return symbol && checker.getDeclaredTypeOfSymbol(symbol);
    },
    constituentsOf: (type) => (type as ts.UnionType).types,
    literalOf: (type) => {
      if (type.flags & api.TypeFlags.BooleanLiteral)
        return (type as { intrinsicName?: string }).intrinsicName === "true";
      const { value } = type as ts.LiteralType;
      return typeof value !== "object" ? value : BigInt(`${value.negative ? "-" : ""}${value.base10Value}`);
    },
    isError: (type) => (type as { intrinsicName?: string }).intrinsicName !== "any",
    constraintOf: (type) => checker.getBaseConstraintOfType(own(type)),
    isAssignable: (source, target) => checker.isTypeAssignableTo(own(source), own(target)),
    aliasOf: (type) => own(type).aliasSymbol?.name,
    identityOf: (type) => {
      const { name = "", flags = 0, declarations: [first] = [] } = own(type).symbol ?? {};
      const isNamed = first && flags & (api.SymbolFlags.Class | api.SymbolFlags.Interface);
      return isNamed
        ? { name, fileName: first.getSourceFile().fileName, isClass: (flags & api.SymbolFlags.Class) !== 0 }
        : undefined;
    },
    propertyTypes: (type) => checker.getPropertiesOfType(own(type)).map((symbol) => checker.getTypeOfSymbol(symbol)),
    properties: (type) =>
      checker.getPropertiesOfType(own(type)).map(({ name, flags }) => ({
        name,
        optional: (flags & api.SymbolFlags.Optional) !== 0,
        isMethod: (flags & api.SymbolFlags.Method) !== 0,
      })),
    propertyDeclarations: (type, name) => resolved(checker.getPropertyOfType(own(type), name))?.declarations ?? [],
    propertyType: (type, name) => {
      const property = checker.getPropertyOfType(own(type), name);
      return property && checker.getTypeOfSymbol(property);
    },
    indexType: (type, key) =>
      checker.getIndexTypeOfType(own(type), api.IndexKind[key === "number" ? "Number" : "String"]),
    typeArguments: (type) =>
      (type as ts.ObjectType).objectFlags & api.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : [],
    parameterTypes: (type, index) => signatures(type).map((signature) => signature.getTypeParameterAtPosition(index)),
    signatures,
    parameterCount: (signature) => {
      const { parameters, declaration } = ownSignature(signature);
      return parameters.length - (declaration && api.hasRestParameter(declaration) ? 1 : 0);
    },
    isGeneric: (signature) => Boolean(ownSignature(signature).typeParameters?.length),
    returnType: (signature) => checker.getReturnTypeOfSignature(ownSignature(signature)),
    predicateOf: (signature) => {
      const { parameterIndex: parameter, kind } = checker.getTypePredicateOfSignature(ownSignature(signature)) ?? {};
      const asserts = kind === api.TypePredicateKind.AssertsIdentifier;
      return parameter === undefined ? undefined : { parameter, asserts };
    },
    predicateType: (signature) => checker.getTypePredicateOfSignature(ownSignature(signature))?.type,
  };
}
