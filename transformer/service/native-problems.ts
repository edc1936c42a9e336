// A content mapper turns a file such as a component into TypeScript. The rules work on that text, and so a problem's
// span is in it, but errors are shown in the file as it was written.
import type * as Ast from "typescript/ast";
import type * as Sync from "typescript/sync";
import type { Native } from "../adapters/native.js";
import type { Report } from "../rules/finding.js";
import type { Original, Problem } from "./toolchain.js";

export function problemOf({ sync, ast, api }: Native, diagnostic: Sync.Diagnostic, file?: Ast.SourceFile): Problem {
  const [mapped] = file?.spanMap?.originalToVirtualSpans(diagnostic, ast.SpanMapFeature.All) ?? [];
  const { pos, end } = mapped?.range ?? diagnostic;
  return {
    fileName: diagnostic.fileName,
    start: pos,
    end,
    code: diagnostic.code,
    message: sync.flattenDiagnosticMessage(diagnostic, "\n"),
    format: (pretty) =>
      (pretty ? sync.formatDiagnosticsWithColorAndContext : sync.formatDiagnostics)([diagnostic], api),
  };
}

export function originalOf({ spanMap, originalText }: Ast.SourceFile): Original | undefined {
  if (!spanMap) return undefined;
  function place({ start, end, code, message }: Report): Report | undefined {
    const range = spanMap?.virtualToOriginalSpan({ pos: start, end }).range;
    return { start: range?.pos ?? 0, end: range?.end ?? 0, code, message };
  }
  return { text: originalText, place };
}

export function ownProblemOf(native: Native, file: Ast.SourceFile, report: Report): Problem {
  const span = { pos: report.start, end: report.end };
  const { pos, end } = file.spanMap?.virtualToOriginalSpan(span).range ?? span;
  const text = file.spanMap ? file.originalText : file.text;
  const starts = file.spanMap ? native.ast.computeLineStarts(text) : file.getLineStarts();
  const positionOf = (offset: number) => {
    const next = starts.findIndex((start) => start > offset);
    const line = (next < 0 ? starts.length : next) - 1;
    return { line, character: offset - (starts[line] ?? 0) };
  };
  const [startPosition, endPosition] = [positionOf(pos), positionOf(end)];
  const sourceLines = Array.from({ length: endPosition.line - startPosition.line + 1 }, (_, index) => {
    const line = startPosition.line + index;
    return { line, text: text.slice(starts[line], starts[line + 1]) };
  });
  const place = { fileName: file.canonicalSourceFileName ?? file.fileName, pos, end, startPosition, endPosition };
  const category = native.sync.DiagnosticCategory.Error;
  return problemOf(native, { ...place, sourceLines, code: report.code, category, text: report.message }, file);
}
