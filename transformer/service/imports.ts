import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { isInstalled } from "../program/lib.js";
import { hasNoCode } from "./coverage.js";
import type { Program } from "./toolchain.js";

/** What every compiler's trees have, though TypeScript 5 and 6 do not declare it. */
interface Linked extends ts.SourceFile {
  readonly imports: readonly ts.Node[];
  readonly moduleAugmentations: readonly ts.Node[];
  readonly externalModuleIndicator?: unknown;
  readonly commonJsModuleIndicator?: unknown;
}

export interface Links {
  readonly imports: readonly string[];
  /** Whether files that do not import it can see what it declares. */
  readonly isGlobal: boolean;
}

/** The links of each file, apart from the declarations in `node_modules`. */
export type Graph = Map<string, Links>;

function isGlobal({ SyntaxKind }: Compiler, file: Linked): boolean {
  if (file.fileName.endsWith(".json")) return false;
  const isModule = file.externalModuleIndicator ?? file.commonJsModuleIndicator;
  const isAlsoNamespace =
    file.isDeclarationFile && file.statements.some(({ kind }) => kind === SyntaxKind.NamespaceExportDeclaration);
  return !isModule || file.moduleAugmentations.length > 0 || isAlsoNamespace;
}

/** Adds the program's files that the graph lacks. */
export function complete(graph: Graph, program: Program, compiler: Compiler): Graph {
  const names = [...program.fileNames].filter((name) => !graph.has(name) && !(isInstalled(name) && hasNoCode(name)));
  const files = names.map((name) => program.sourceFile(name) as Linked);
  const specifiers = files.flatMap((file) => file.imports.filter(({ pos }) => pos >= 0));
  const found = compiler.each(specifiers, (specifier) => compiler.declarationOf(specifier)?.getSourceFile().fileName);
  const targets = new Map(specifiers.map((specifier, index) => [specifier, found[index]]));
  for (const file of files) {
    const imports = file.imports.flatMap((specifier) => targets.get(specifier) ?? []);
    graph.set(file.fileName, { imports, isGlobal: isGlobal(compiler, file) });
  }
  return graph;
}

function reach(starts: Iterable<string>, next: (name: string) => readonly string[] | undefined): Set<string> {
  const reached = new Set(starts);
  for (const name of reached) for (const other of next(name) ?? []) reached.add(other);
  return reached;
}

/** These files, the global declarations, and all that these import, however indirectly. */
export function dependencies(graph: Graph, names: readonly string[]): Set<string> {
  const globals = [...graph].flatMap(([other, { isGlobal }]) => (isGlobal ? [other] : []));
  return reach([...names, ...globals], (other) => graph.get(other)?.imports);
}

/** These files and all that import them, however indirectly; or undefined if the change may affect any file. */
export function dependents(graph: Graph, names: readonly string[]): Set<string> | undefined {
  const importers = new Map([...graph.keys()].map((name) => [name, [] as string[]]));
  for (const [name, { imports }] of graph) for (const target of imports) importers.get(target)?.push(name);
  const reached = reach(names, (name) => importers.get(name));
  return [...reached].some((name) => graph.get(name)?.isGlobal ?? true) ? undefined : reached;
}
