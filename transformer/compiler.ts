import type ts from "typescript";
import type { Numeric } from "../src/domain/guards.js";

/** A type, of which the rules read only the flags. Equal types are one object. */
export interface Type {
  readonly flags: number;
}

/** A call signature, which only the compiler can read. */
export type Signature = object;

/** `parameter is type`, or `asserts parameter`, with or without a type. */
export interface Predicate {
  readonly parameter: number;
  readonly asserts: boolean;
}

export interface Property {
  readonly name: string;
  readonly optional: boolean;
  readonly isMethod: boolean;
}

/**
 * All that the rules ask of a compiler. Syntax trees have the same fields in every version, so the rules use
 * TypeScript 6's node types throughout; the numbers behind kinds and flags differ, and come from here.
 */
export interface Compiler {
  readonly SyntaxKind: typeof ts.SyntaxKind;
  readonly NodeFlags: typeof ts.NodeFlags & { readonly Ambient: number };
  readonly TypeFlags: typeof ts.TypeFlags;

  /**
   * Maps items, so that a compiler in another process can answer the questions of all of them at once. It may
   * break `work` off and start it again, so `work` must have no effects.
   */
  each<T, R>(items: readonly T[], work: (item: T) => R): R[];
  /**
   * Long work, done once and never broken off. Such a compiler first hears, in batches, the `questions` that the work
   * is likely to ask.
   */
  task<R>(questions: () => readonly (() => unknown)[], work: () => R): () => R;

  readonly program: {
    /** Whether the compiler runs in another process. */
    readonly isRemote: boolean;
    /** False without `strictNullChecks`, where any type may hide `undefined`. */
    tracksNull(): boolean;
    fileNames(): readonly string[];
    sourceFile(fileName: string): ts.SourceFile | undefined;
    /** The tree that a file would have with this text. It belongs to no program, so it has no types. */
    reparse(file: ts.SourceFile, text: string): ts.SourceFile;
  };

  /** Tells such a compiler that `typeAt` or `declarationOf` is about to be asked of a node. */
  expect(node: ts.Node, what: "type" | "declaration"): void;
  typeAt(node: ts.Node): Type;
  /** The type that a name was declared with, before any narrowing. */
  declaredTypeAt(node: ts.Node): Type | undefined;
  /** The type expected of an expression. */
  contextualType(node: ts.Expression): Type | undefined;
  /** The declaration of the value that a name means, through imports and re-exports. */
  declarationOf(node: ts.Node): ts.Node | undefined;
  /** The type that a name would mean at a node, or the type of the value that it would mean. */
  lookUp(at: ts.Node, name: string, meaning: "Type" | "Value"): Type | undefined;
  /** The type that the module with this specifier exports under a name. */
  exportedType(specifier: ts.Node, name: string): Type | undefined;

  /** The members of a union or an intersection. */
  constituentsOf(type: Type): readonly Type[];
  /** The value of a literal type. */
  literalOf(type: Type): Numeric | string | boolean;
  /** Whether this is the `any` that stands in for something the compiler has reported already. */
  isError(type: Type): boolean;
  constraintOf(type: Type): Type | undefined;
  isAssignable(source: Type, target: Type): boolean;
  /** The name of the alias that a type was written as. */
  aliasOf(type: Type): string | undefined;
  /** The name of a class or an interface, and the file that declares it. */
  identityOf(type: Type): { readonly name: string; readonly fileName: string; readonly isClass: boolean } | undefined;
  properties(type: Type): readonly Property[];
  /** The types of all of its `properties`, in their order. */
  propertyTypes(type: Type): readonly Type[];
  propertyDeclarations(type: Type, name: string): readonly ts.Node[];
  propertyType(type: Type, name: string): Type | undefined;
  indexType(type: Type, key: "number" | "string"): Type | undefined;
  /** The type arguments of a generic class or interface. */
  typeArguments(type: Type): readonly Type[];
  /** The type of one parameter in each call signature. */
  parameterTypes(type: Type, index: number): Type[];
  signatures(type: Type): readonly Signature[];
  /** A rest parameter does not count. */
  parameterCount(signature: Signature): number;
  isGeneric(signature: Signature): boolean;
  returnType(signature: Signature): Type;
  predicateOf(signature: Signature): Predicate | undefined;
  predicateType(signature: Signature): Type | undefined;
}
