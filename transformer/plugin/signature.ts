import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";

/** The text of each `const` that the rules and erasure may follow from another file, and of what it may name. */
function constantsText(api: TypeScript, statements: readonly ts.Statement[], file: ts.SourceFile): string[] {
  const isInert = (node: ts.Node): boolean =>
    api.isFunctionLike(node) || api.isClassLike(node) || api.isNewExpression(node);
  return statements.flatMap((statement) => {
    if (api.isModuleDeclaration(statement) && statement.body && api.isModuleBlock(statement.body))
      return constantsText(api, statement.body.statements, file);
    if (
      api.isImportDeclaration(statement) ||
      api.isImportEqualsDeclaration(statement) ||
      api.isEnumDeclaration(statement)
    )
      return [statement.getText(file)];
    if (api.isExportAssignment(statement)) return isInert(statement.expression) ? [] : [statement.getText(file)];
    if (!api.isVariableStatement(statement) || !(statement.declarationList.flags & api.NodeFlags.Const)) return [];
    return statement.declarationList.declarations.flatMap((declaration) =>
      declaration.initializer && !isInert(declaration.initializer) ? [declaration.getText(file)] : [],
    );
  });
}

/**
 * An incremental build checks a file's importers again only when its declarations change, and `60 - 59` is
 * declared as `number` just as `60 - 60` is. The builder also hashes the diagnostics that come with a
 * declaration file, and never prints those, so the constants travel as one.
 */
export function signingConstants(api: TypeScript, write: ts.WriteFileCallback): ts.WriteFileCallback {
  return (fileName, text, bom, onError, sources, data) => {
    const file = api.getParseTreeNode(sources?.[0], api.isSourceFile);
    const constants = file && data && /\.d\.[cm]?ts$/.test(fileName) ? constantsText(api, file.statements, file) : [];
    if (constants.length) {
      const signed = data as { diagnostics?: readonly ts.Diagnostic[] };
      const note = {
        file,
        start: 0,
        length: 0,
        code: 0,
        category: api.DiagnosticCategory.Message,
        messageText: constants.join(),
      };
      signed.diagnostics = [...(signed.diagnostics ?? []), note];
    }
    write(fileName, text, bom, onError, sources, data);
  };
}
