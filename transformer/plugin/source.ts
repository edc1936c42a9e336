import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import type { Settings } from "../rules/context.js";
import { eraser } from "./erase.js";
import { inspectorOf } from "./inspector.js";

/** What ts-patch gives a source transformer to report with. Under `tspc`, the list holds the compiler's errors. */
export interface Reporter {
  readonly diagnostics: readonly ts.Diagnostic[];
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
  removeDiagnostic(index: number): void;
}

/** Checks each file as it is emitted, then erases. Without a reporter, it throws the errors. */
export function sourceTransformer(
  api: TypeScript,
  program: ts.Program,
  settings: Settings,
  reporter?: Reporter,
): ts.TransformerFactory<ts.SourceFile> {
  const inspector = inspectorOf(api, program, settings);
  const erase = eraser(api, inspector);

  function check(file: ts.SourceFile): void {
    const before = reporter?.diagnostics ?? [];
    const after = new Set(inspector.amend(before, [file]));
    if (reporter) {
      for (let index = before.length - 1; index >= 0; index--)
        if (!after.delete(before[index] as ts.Diagnostic)) reporter.removeDiagnostic(index);
      for (const diagnostic of after) reporter.addDiagnostic(diagnostic);
    } else if (after.size) throw new Error(api.formatDiagnostics([...after], api.createCompilerHost({})));
  }

  return (context) => {
    const eraseIn = erase(context);
    return (file) => {
      const parsed = api.getParseTreeNode(file, api.isSourceFile);
      // A tool that transpiles files one by one has a tree that the program's checker does not know.
      if (!parsed || program.getSourceFile(parsed.fileName) !== parsed) return file;
      check(parsed);
      return eraseIn(file);
    };
  };
}
