import type ts from "typescript";
import type { Compiler, Type } from "../compiler.js";

export type TypeScript = typeof ts;

/** The compiler API of TypeScript 5 and 6. */
export function classicCompiler(api: TypeScript, program: ts.Program): Compiler {
  const checker = program.getTypeChecker();
  const own = (type: Type): ts.Type => type as ts.Type;
  const symbolAt = (node: ts.Node): ts.Symbol | undefined => {
    const symbol =
      api.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
    return symbol && symbol.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  };
  return {
    SyntaxKind: api.SyntaxKind,
    NodeFlags: api.NodeFlags,
    TypeFlags: api.TypeFlags,
    each: (items, work) => items.map(work),
    typeAt: (node) => checker.getTypeAtLocation(node),
    declaredTypeAt: (node) => {
      const symbol = symbolAt(node);
      return symbol && checker.getTypeOfSymbol(symbol);
    },
    contextualType: (node) => checker.getContextualType(node),
    declarationOf: (node) => symbolAt(node)?.valueDeclaration,
    partsOf: (type) => (type as ts.UnionType).types,
    literalOf: (type) => {
      const { value } = type as ts.NumberLiteralType | ts.BigIntLiteralType;
      return typeof value === "number" ? value : BigInt(`${value.negative ? "-" : ""}${value.base10Value}`);
    },
    isError: (type) => (type as { intrinsicName?: string }).intrinsicName !== "any",
    constraintOf: (type) => checker.getBaseConstraintOfType(own(type)),
    propertyNames: (type) => checker.getPropertiesOfType(own(type)).map(({ name }) => name),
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
    parameterTypes: (type, index) =>
      checker
        .getSignaturesOfType(own(type), api.SignatureKind.Call)
        .map((signature) => signature.getTypeParameterAtPosition(index)),
  };
}
