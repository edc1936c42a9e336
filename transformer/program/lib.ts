import type ts from "typescript";

/** Whether a file is one of the compiler's own declarations of the standard library. */
export const isLibFile = (fileName: string): boolean => /\/lib\.(es\w+|dom|webworker)[\w.]*\.d\.ts$/.test(fileName);
export const isInLib = (declaration: ts.Node): boolean => isLibFile(declaration.getSourceFile().fileName);
