import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { withMoreCasts } from "../implicit/casts.js";
import { withFirstCasts } from "../implicit/first-casts.js";
import { hasMarker, withBrands } from "../implicit/marker.js";
import { reviewView, type ViewFile, type ViewReview } from "../implicit/review.js";
import type { ViewText } from "../implicit/view-text.js";
import { type Context, contextOf } from "../rules/context.js";
import { diagnosed } from "./diagnosed.js";
import { hostLike, withTexts } from "./overlay.js";

/** The declaration files that define implicit types. */
export const markerFiles = (program: ts.Program): ts.SourceFile[] =>
  program.getSourceFiles().filter(({ isDeclarationFile, text }) => isDeclarationFile && hasMarker(text));

/**
 * Makes the branded view of a program, and returns a function that reviews the covered files in it. `writtenContext`
 * reads markers in the program as written.
 */
export function brandedView(
  api: TypeScript,
  written: ts.Program,
  covered: readonly ts.SourceFile[],
  writtenContext: Context,
): (files: readonly ts.SourceFile[]) => ViewReview[] {
  const host = hostLike(api, written);
  const markers = markerFiles(written).map(({ fileName, text }) => [fileName, withBrands(fileName, text)] as const);
  const views = new Map<string, ViewText>();
  for (const file of covered) {
    const view = withFirstCasts(writtenContext, file);
    if (view) views.set(file.fileName, view);
  }
  for (;;) {
    const texts = new Map([...markers, ...[...views].map(([name, { text }]) => [name, text] as const)]);
    const program = withTexts(api, written, host, texts);
    const context = contextOf(classicCompiler(api, program), writtenContext.settings);
    const check = ({ fileName }: ts.SourceFile): ViewFile => {
      const file = program.getSourceFile(fileName) as ts.SourceFile;
      const errors = program.getSemanticDiagnostics(file).map((each) => diagnosed(api, each));
      return { file, errors, view: views.get(fileName) };
    };
    const next = withMoreCasts(context, covered.map(check));
    if (!next.some(Boolean)) return (files) => reviewView(context, files.map(check));
    for (const [index, view] of next.entries()) if (view) views.set((covered[index] as ts.SourceFile).fileName, view);
  }
}
