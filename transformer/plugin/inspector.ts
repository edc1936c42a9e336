import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { readingMarkers } from "../implicit/marker.js";
import { reviewWritten } from "../implicit/review.js";
import { once } from "../memo.js";
import { type Context, contextOf, type Settings } from "../rules/context.js";
import type { CompilerError } from "../rules/finding.js";
import { isChecked } from "../rules/pragmas.js";
import { type Review, review } from "../rules/review.js";
import { brandedView, markerFiles } from "./branded-view.js";
import { type Diagnosed, diagnosed } from "./diagnosed.js";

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
    isChecked(file, program.getCompilerOptions()) && !isSourceOfProjectReferenceRedirect?.(file.fileName);

  const viewReviews = once(() => brandedView(api, program, program.getSourceFiles().filter(covers), wording()));
  const hasImplicitTypes = once(() => markerFiles(program).length > 0);
  const wording = once(() => contextOf(readingMarkers(context().compiler), settings));
  // Saved now, because the plugin replaces this method later.
  const { getSemanticDiagnostics } = program;

  function reviewsOf(
    files: readonly ts.SourceFile[],
    errorsIn: (file: ts.SourceFile) => Diagnosed[],
  ): Review<Diagnosed>[] {
    if (!hasImplicitTypes()) return review(context(), files, errorsIn);
    const written = viewReviews()(files).map((ofView, index) => {
      const file = files[index] as ts.SourceFile;
      // A source transformer may not be given the compiler's errors, and must not repeat them as ours.
      const isOwn = ({ start }: CompilerError): boolean =>
        !getSemanticDiagnostics(file).some((each) => each.start === start);
      return {
        open: () => file,
        errors: errorsIn(file),
        ofView: { ...ofView, unexplained: ofView.unexplained.filter(isOwn) },
      };
    });
    return reviewWritten(wording(), written);
  }

  function amend(diagnostics: readonly ts.Diagnostic[], files: readonly ts.SourceFile[]): ts.Diagnostic[] {
    const dropped = new Set<ts.Diagnostic>();
    const errorsIn = (file: ts.SourceFile): Diagnosed[] =>
      diagnostics.filter((diagnostic) => diagnostic.file === file).map((diagnostic) => diagnosed(api, diagnostic));
    const covered = files.filter(covers);
    const reviews = covered.length ? reviewsOf(covered, errorsIn) : [];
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
