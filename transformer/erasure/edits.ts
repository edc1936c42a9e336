import type ts from "typescript";
import type { Context } from "../rules/context.js";
import type { Edit } from "../rules/finding.js";
import type { Erasure, Plan } from "./plan.js";

/** How a language says that an expression has a type, and that a helper takes anything. */
interface Dialect {
  cast(type: string): readonly [before: string, after: string];
  readonly parameter: string;
}

// The edited text keeps its types, and its imports stay in use, because a loader may type-check it next.
const typeScript: Dialect = {
  cast: (type) => ["(", ` as unknown as ${type})`],
  parameter: "value: any",
};
const javaScript: Dialect = {
  cast: (type) => [`/** @type {${type}} */ (/** @type {unknown} */ (`, "))"],
  parameter: "/** @type {any} */ value",
};

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Whether a parenthesis in a call's place could continue the statement before it, where that has no semicolon. */
function opensStatement({ compiler }: Context, call: ts.CallExpression): boolean {
  let node: ts.Node = call;
  while (node.kind !== compiler.SyntaxKind.ExpressionStatement) {
    if (node.parent?.pos !== call.pos) return false;
    node = node.parent;
  }
  return (node.parent as Partial<ts.Block>).statements !== undefined;
}

function editsOfCall(context: Context, dialect: Dialect, { call, names, helper }: Erasure): Edit[] {
  const start = call.getStart();
  const semicolon = opensStatement(context, call) ? ";" : "";
  const type = `typeof ${names.join(".")}`;
  if (helper) {
    const [before, after] = dialect.cast(type);
    return [{ start, end: call.arguments.pos, text: `${semicolon}${before}${helper.name}${after}(` }];
  }
  const [before, after] = dialect.cast(`ReturnType<${type}>`);
  return [
    { start, end: call.arguments.pos, text: `${semicolon}${before}(` },
    { start: (call.arguments[0] as ts.Node).end, end: call.end, text: `)${after}` },
  ];
}

/** An import that only types still use is dropped with them. A bare one beside it keeps its module's effects. */
function bareImports(context: Context, file: ts.SourceFile, erasures: readonly Erasure[]): Edit[] {
  const { compiler, syntax } = context;
  const used = new Set(erasures.flatMap(({ names, isImported }) => (isImported ? [names[0]] : [])));
  return file.statements.flatMap((statement) => {
    if (statement.kind !== compiler.SyntaxKind.ImportDeclaration) return [];
    const { importClause, moduleSpecifier } = statement as ts.ImportDeclaration;
    if (!importClause || (syntax.is(moduleSpecifier, "StringLiteral") && moduleSpecifier.text === "anyvals")) return [];
    const { namedBindings } = importClause;
    const named = (namedBindings as Partial<ts.NamedImports> | undefined)?.elements;
    const bindings = [importClause, ...(named ?? [namedBindings as ts.NamespaceImport | undefined])];
    if (!bindings.some((binding) => binding?.name && used.has(binding.name.text))) return [];
    const source = file.text.slice(moduleSpecifier.getStart(), statement.end).replace(/;$/, "");
    return [insertion(statement.getStart(), `import ${source}; `)];
  });
}

/** A plan as edits to a file's text, in order, for a tool that strips the types afterwards. */
export function erasingEdits(context: Context, file: ts.SourceFile, { erasures, helpers, pure }: Plan): Edit[] {
  const dialect = /\.[cm]?jsx?$/.test(file.fileName) ? javaScript : typeScript;
  // Declarations are hoisted, so at the end they serve the whole file, even when a circle of imports enters it early.
  const declarations = helpers.map(({ name, returns }) =>
    insertion(file.text.length, `\nfunction ${name}(${dialect.parameter}) { return ${returns}; }\n`),
  );
  return [
    ...bareImports(context, file, erasures),
    ...pure.map((call) => insertion(call.getStart(), "/* @__PURE__ */ ")),
    ...erasures.flatMap((erasure) => editsOfCall(context, dialect, erasure)),
    ...declarations,
  ].sort((a, b) => a.start - b.start);
}
