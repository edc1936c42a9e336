import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../adapters/classic.js";
import { withMoreCasts } from "../implicit/casts.js";
import { brandedMarker, isMarkerFile } from "../implicit/marker.js";
import { reviewView, type ViewFile, type ViewReview } from "../implicit/review.js";
import type { ViewText } from "../implicit/view-text.js";
import { contextOf, type Settings } from "../rules/context.js";
import { diagnosed } from "./diagnosed.js";
import { hostLike, withTexts } from "./overlay.js";

/** Makes the branded view of a program, and gives what it says of the files that the rules apply to. */
export function brandedView(
  api: TypeScript,
  written: ts.Program,
  covered: readonly ts.SourceFile[],
  settings: Settings | undefined,
): (files: readonly ts.SourceFile[]) => ViewReview[] {
  const host = hostLike(api, written);
  const markers = written.getSourceFiles().filter(({ fileName }) => isMarkerFile(fileName));
  const views = new Map<string, ViewText>();
  for (;;) {
    const texts = new Map([
      ...markers.map(({ fileName }) => [fileName, brandedMarker] as const),
      ...[...views].map(([name, { text }]) => [name, text] as const),
    ]);
    const program = withTexts(api, written, host, texts);
    const context = contextOf(classicCompiler(api, program), settings);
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
