import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";

/**
 * An incremental build checks a file's importers again only when its declarations change. But proofs also depend on
 * its constants and function bodies, which declarations leave out. The builder hashes the diagnostics that come with
 * a declaration file too, and never prints those, so the source text is passed as one.
 */
export function signingSource(api: TypeScript, write: ts.WriteFileCallback): ts.WriteFileCallback {
  return (fileName, text, bom, onError, sources, data) => {
    const file = api.getParseTreeNode(sources?.[0], api.isSourceFile);
    if (file && data && /\.d\.[cm]?ts$/.test(fileName)) {
      const signed = data as { diagnostics?: readonly ts.Diagnostic[] };
      const category = api.DiagnosticCategory.Message;
      const note = { file, start: 0, length: 0, code: 0, category, messageText: file.text };
      signed.diagnostics = [...(signed.diagnostics ?? []), note];
    }
    write(fileName, text, bom, onError, sources, data);
  };
}
