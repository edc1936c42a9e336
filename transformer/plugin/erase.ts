import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { type Helper, type Plan, plansOf } from "../erasure/plan.js";
import { withoutUnusedImports } from "./imports.js";
import type { Inspector } from "./inspector.js";

/** Whether the argument could bind differently from the call that it replaces, as in `NegInt(-2) ** 2`. */
function needsParentheses(api: TypeScript, { parent, arguments: [argument] }: ts.CallExpression): boolean {
  if (api.isPropertyAccessExpression(parent) || api.isElementAccessExpression(parent)) return true;
  if (argument && (api.isLiteralExpression(argument) || api.isIdentifier(argument))) return false;
  return !(
    api.isVariableDeclaration(parent) ||
    api.isPropertyAssignment(parent) ||
    api.isArrayLiteralExpression(parent) ||
    api.isCallExpression(parent) ||
    api.isReturnStatement(parent)
  );
}

/** The helpers as statements, marked as synthesized so that the emitter does not read their text from a file. */
function declarationsOf(api: TypeScript, helpers: readonly Helper[]): readonly ts.Statement[] {
  const text = helpers.map(({ name, returns }) => `function ${name}(value) { return ${returns}; }`).join("\n");
  const { statements } = api.createSourceFile("helpers.js", text, api.ScriptTarget.Latest);
  const nowhere = { pos: -1, end: -1 };
  function detach(node: ts.Node): void {
    Object.assign(node, nowhere, { flags: node.flags | api.NodeFlags.Synthesized });
    node.forEachChild(detach, (list) => Object.assign(list, nowhere).forEach(detach));
  }
  statements.forEach(detach);
  return statements;
}

/** Edits the tree rather than the text, because the emitter resolves names only in the tree that it has checked. */
export function eraser(api: TypeScript, inspector: Inspector): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const parsed = api.getParseTreeNode(file, api.isSourceFile);
    if (!parsed || !inspector.covers(parsed)) return file;
    const [{ erasures, helpers, pure }] = plansOf(inspector.context(), [parsed]) as [Plan];
    const { factory } = context;
    const erasureOf = new Map(erasures.map((erasure) => [erasure.call as ts.Node, erasure]));
    const marked = new Set<ts.Node>(pure);

    // Only the paths down to those calls are visited.
    const onPath = new Set<ts.Node>();
    for (const call of [...erasureOf.keys(), ...marked])
      for (let node = call; node && !onPath.has(node); node = node.parent) onPath.add(node);
    if (!onPath.size) return file;

    function visit(node: ts.Node): ts.Node {
      const original = api.getOriginalNode(node);
      if (!onPath.has(original) && original.pos >= 0) return node;
      const visited = api.visitEachChild(node, visit, context);
      if (!api.isCallExpression(visited)) return visited;
      const { expression: callee, arguments: args } = visited;
      if (marked.has(original)) {
        // The call is copied, because a comment on the parsed node would also appear in later emits.
        const copy = factory.createCallExpression(callee, undefined, args);
        api.setTextRange(api.setOriginalNode(copy, visited), visited);
        return api.addSyntheticLeadingComment(copy, api.SyntaxKind.MultiLineCommentTrivia, " @__PURE__ ");
      }
      const erasure = erasureOf.get(original);
      if (!erasure) return visited;
      if (erasure.helper) {
        const helper = api.setSourceMapRange(factory.createIdentifier(erasure.helper.name), callee);
        return factory.updateCallExpression(visited, helper, undefined, args);
      }
      // The wrapper keeps the call's place, for comments and source maps.
      const wrap = needsParentheses(api, erasure.call)
        ? factory.createParenthesizedExpression
        : factory.createPartiallyEmittedExpression;
      return api.setTextRange(wrap(args[0] as ts.Expression), node);
    }

    const erased = api.visitEachChild(file, visit, context);
    const statements = factory.createNodeArray([...erased.statements, ...declarationsOf(api, helpers)]);
    const whole = factory.updateSourceFile(erased, api.setTextRange(statements, erased.statements));
    const imported = new Set(erasures.flatMap(({ names, isImported }) => (isImported ? names.slice(0, 1) : [])));
    return withoutUnusedImports(api, context, whole, imported);
  };
}
