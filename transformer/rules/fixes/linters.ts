import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Change } from "../../edits/edit.js";
import { safeEdits } from "../../edits/verify.js";
import type { Report } from "../finding.js";

/** Each fix costs one parse of the file. Once this many characters are parsed, other fixes wait for the next run. */
const maxParsed = 2_000_000;

/**
 * A linter applies fixes itself: one at a time in an editor, or many at once. So a report keeps its fix only if that
 * is safe both alone and with the others. The fix's edits are sorted.
 */
export function withSafeFixes(compiler: Compiler, file: ts.SourceFile, reports: readonly Report[]): Report[] {
  const fixable = reports.filter(({ fix }) => fix).slice(0, Math.ceil(maxParsed / file.text.length));
  const alone = new Map(fixable.map((report) => [report, safeEdits(compiler, file, [report.fix as Change]).edits]));
  // Fixes may conflict over an import, and the linter then makes only one. That is no reason to drop the others.
  const withoutImports = (fix: Change = []): Change =>
    fix.filter(({ replaces }) => replaces && replaces.kind !== compiler.SyntaxKind.ImportDeclaration);
  const inCode = new Map(
    fixable.flatMap((report) => (alone.get(report)?.length ? [[report, withoutImports(report.fix)]] : [])),
  );
  const together = new Set<Change | undefined>(safeEdits(compiler, file, [...inCode.values()]).changes);
  return reports.map((report) => ({
    ...report,
    fix: together.has(inCode.get(report)) ? alone.get(report) : undefined,
  }));
}
