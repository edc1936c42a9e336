import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { type Context, contextOf, type Settings } from "../rules/context.js";
import { isChecked } from "../rules/pragmas.js";
import { review } from "../rules/review.js";

/** The rules over one TypeScript 5 or 6 program. It makes no type checker until it is asked something. */
export interface Inspector {
  context(): Context;
  /** Whether the rules apply to a file: the project's own code, and checked. */
  covers(file: ts.SourceFile): boolean;
  /** The compiler's diagnostics for these files, with ours added or put in their place. */
  amend(diagnostics: readonly ts.Diagnostic[], files: readonly ts.SourceFile[]): ts.Diagnostic[];
}

export function inspectorOf(api: TypeScript, program: ts.Program, settings?: Settings): Inspector {
  let made: Context | undefined;
  const context = (): Context => (made ??= contextOf(classicCompiler(api, program), settings));
  const { isSourceOfProjectReferenceRedirect } = program as {
    isSourceOfProjectReferenceRedirect?: (name: string) => boolean;
  };
  const covers = (file: ts.SourceFile): boolean =>
    isChecked(file, program.getCompilerOptions()) &&
    !program.isSourceFileFromExternalLibrary(file) &&
    !isSourceOfProjectReferenceRedirect?.(file.fileName);

  function amend(diagnostics: readonly ts.Diagnostic[], files: readonly ts.SourceFile[]): ts.Diagnostic[] {
    const dropped = new Set<ts.Diagnostic>();
    const errorsIn = (file: ts.SourceFile) =>
      diagnostics
        .filter((diagnostic) => diagnostic.file === file)
        .map((diagnostic) => {
          const { code, start = 0, length = 0, messageText } = diagnostic;
          const message = api.flattenDiagnosticMessageText(messageText, "\n");
          return { code, start, end: start + length, message, diagnostic };
        });
    const covered = files.filter(covers);
    const reviews = covered.length ? review(context(), covered, errorsIn) : [];
    const added = reviews.flatMap(({ file, reports, replaced }) => {
      for (const { diagnostic } of replaced) dropped.add(diagnostic);
      return reports.map(({ start, end, code, message }) => ({
        file,
        start,
        length: end - start,
        code,
        category: api.DiagnosticCategory.Error,
        messageText: message,
      }));
    });
    return [...diagnostics.filter((diagnostic) => !dropped.has(diagnostic)), ...added];
  }

  return { context, covers, amend };
}
