import type ts from "typescript";

export const isInstalled = (path: string): boolean => path.includes("/node_modules/");

/** Whether a file is one of the compiler's own declarations of the standard library. */
export const isLibFile = (fileName: string): boolean => /\/lib\.(es\w+|dom|webworker)[\w.]*\.d\.ts$/.test(fileName);

export const isDomFile = (fileName: string): boolean => isLibFile(fileName) && !/\/lib\.es[^/]*$/.test(fileName);

/** Whether a declaration is of the platform: the standard library, the DOM or Node. */
export function isOfPlatform(declaration: ts.Node): boolean {
  const { fileName } = declaration.getSourceFile();
  return isLibFile(fileName) || /\/(@types\/node|undici-types)\//.test(fileName);
}

export const isInLib = (declaration: ts.Node): boolean => isLibFile(declaration.getSourceFile().fileName);
