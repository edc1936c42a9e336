import type ts from "typescript";
import { addStatement, type Change, type Edit } from "../edits/edit.js";
import { replaceExpression } from "../edits/expression.js";
import { bareImport, importOf, isOwnModule, moduleOf } from "../edits/imports.js";
import { safeEdits } from "../edits/verify.js";
import { memo } from "../memo.js";
import type { Context } from "../rules/context.js";
import type { Erasure, Plan } from "./plan.js";

/** How a language writes a cast, and a parameter of type `any`. */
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

/** Whether a node comes directly before the colon of `a ? b : c` or of a `case`. */
function precedesColon({ syntax }: Context, node: ts.Node): boolean {
  let whole = node;
  while (whole.parent.end === node.end && whole.parent.parent) whole = whole.parent;
  const { parent } = whole;
  return (parent as ts.ConditionalExpression).whenTrue === whole || syntax.is(parent, "CaseClause");
}

function eraseCall(context: Context, dialect: Dialect, { call, names, helper }: Erasure): Change {
  const { syntax } = context;
  const type = `typeof ${names.join(".")}`;
  if (!helper) {
    const [before, after] = dialect.cast(`ReturnType<${type}>`);
    // Unlike TypeScript, esbuild parses `(…) : x => x` as an arrow function, whatever is in the parentheses.
    const end = dialect === typeScript && precedesColon(context, call) ? "!" : "";
    return replaceExpression(syntax, call, [`${before}(`, call.arguments[0] as ts.Node, `)${after}${end}`]);
  }
  const [before, after] = dialect.cast(type);
  const declaration = `\nfunction ${helper.name}(${dialect.parameter}) { return ${helper.returns}; }\n`;
  return [
    ...replaceExpression(syntax, call.expression, [before, helper.name, after]),
    // Declarations are hoisted, so the whole file can call one at its end, even during an import cycle.
    addStatement(call.getSourceFile().text.length, declaration, helper.name),
  ];
}

/** Turns a plan into ordered text edits, for a tool that strips the types afterwards. Unsafe edits are left out. */
export function erasingEdits(context: Context, file: ts.SourceFile, { erasures, pure }: Plan): Edit[] {
  const { compiler, syntax } = context;
  const dialect = /\.[cm]?jsx?$/.test(file.fileName) ? javaScript : typeScript;
  const keepModule = memo((name: string): Change => {
    const declaration = importOf(syntax, file, name);
    if (!declaration || isOwnModule(moduleOf(declaration))) return [];
    return [addStatement(declaration.getStart(), `${bareImport(declaration)}; `)];
  });
  const changes = [
    ...pure.map((call) => replaceExpression(syntax, call, ["/* @__PURE__ */ ", call])),
    ...erasures.map((erasure) => [
      ...eraseCall(context, dialect, erasure),
      ...(erasure.isImported ? keepModule(erasure.names[0] as string) : []),
    ]),
  ];
  return safeEdits(compiler, file, changes).edits;
}
