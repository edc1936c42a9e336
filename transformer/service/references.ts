import type ts from "typescript";
import type { Compiler } from "../compiler.js";

/** A source file of a referenced project, with the compiler that types it under that project's own options. */
export interface Source {
  readonly file: ts.SourceFile;
  readonly compiler: Compiler;
}

type Question = (subject: object, ...rest: unknown[]) => unknown;

const isNode = (subject: object): subject is ts.Node => "getSourceFile" in subject;

/** The declaration in a source file that one in its declaration file was written for. */
function originalOf({ SyntaxKind }: Compiler, declared: ts.Node, source: ts.SourceFile): ts.Node | undefined {
  const nameOf = (node: ts.Node) => ((node as ts.NamedDeclaration).name as ts.Identifier | undefined)?.text;
  const name = nameOf(declared);

  /** The statements in the source of the file or namespace that holds a node. */
  function statementsAround({ parent }: ts.Node): readonly ts.Node[] {
    if (parent.kind === SyntaxKind.SourceFile) return source.statements;
    if (parent.kind !== SyntaxKind.ModuleDeclaration) return statementsAround(parent);
    return statementsAround(parent)
      .filter((other) => other.kind === parent.kind && nameOf(other) === nameOf(parent))
      .flatMap((other) => (other as ts.ModuleDeclaration).body ?? [])
      .flatMap((body): readonly ts.Node[] => (body as ts.ModuleBlock).statements ?? [body]);
  }

  const bindings = (node: ts.Node): ts.Node[] => {
    const elements = ((node as ts.VariableDeclaration).name as ts.BindingPattern | undefined)?.elements;
    return elements ? [...elements].flatMap(bindings) : [node];
  };
  const statements = statementsAround(declared);
  const variable = statements
    .flatMap((statement) => [...((statement as ts.VariableStatement).declarationList?.declarations ?? [])])
    .flatMap(bindings)
    .find((binding) => nameOf(binding) === name);
  return (
    variable ?? (name === "_default" ? statements.find(({ kind }) => kind === SyntaxKind.ExportAssignment) : undefined)
  );
}

/**
 * Lets the rules follow a constant into a referenced project, whose declaration files give `60 * 60` the type `number`.
 * From there on, that project's compiler answers for its own nodes and types.
 */
export function acrossReferences(own: Compiler, sourceOf: (declarationFile: string) => Source | undefined): Compiler {
  const owners = new WeakMap<object, Compiler>();
  const keyOf = (subject: object): object => (isNode(subject) ? subject.getSourceFile() : subject);
  // Projects may share a tree, such as that of a standard library.
  const isShared = (file: ts.SourceFile): boolean => own.program.sourceFile(file.fileName) === file;
  const isForeign = (part: unknown): part is object =>
    typeof part === "object" && part !== null && !(isNode(part) && isShared(part.getSourceFile()));

  const routed =
    (name: keyof Compiler): Question =>
    (subject, ...rest) => {
      const owner = owners.get(keyOf(subject)) ?? own;
      const answer = (owner[name] as Question)(subject, ...rest);
      if (owner !== own) for (const part of [answer].flat().filter(isForeign)) owners.set(keyOf(part), owner);
      return answer;
    };
  const names = Object.keys(own) as (keyof Compiler)[];
  const questions = names.filter((name) => name !== "each" && name !== "task" && typeof own[name] === "function");
  const variables = [own.SyntaxKind.VariableDeclaration, own.SyntaxKind.BindingElement];

  function declarationOf(node: ts.Node): ts.Node | undefined {
    const declared = routed("declarationOf")(node) as ts.Node | undefined;
    if (!declared || !variables.includes(declared.kind)) return declared;
    const source = sourceOf(declared.getSourceFile().fileName);
    if (!source) return declared;
    owners.set(source.file, source.compiler);
    return originalOf(own, declared, source.file) ?? declared;
  }

  return { ...own, ...Object.fromEntries(questions.map((name) => [name, routed(name)])), declarationOf };
}
