import type ts from "typescript";
import { codes, type Finding, type Report, type Site } from "./finding.js";

/** The compiler's errors for a wrong argument, and for a cast between types that do not overlap. */
const wrongArgument = 2345;
const wrongCast = 2352;

/** Whether the compiler checks this file's code, so that the rules should too. */
export function isChecked(
  file: ts.SourceFile,
  options: { checkJs?: boolean | undefined; noCheck?: boolean | undefined },
): boolean {
  if (options.noCheck || file.isDeclarationFile || file.fileName.endsWith(".json")) return false;
  const directive = /^\s*\/\/\/?\s*@ts-(no)?check\b/m.exec(file.text.slice(0, file.statements[0]?.getStart(file) ?? 0));
  return directive ? !directive[1] : Boolean(options.checkJs) || !/\.[cm]?jsx?$/.test(file.fileName);
}

/** Whether a comment silences the line of `position`: ours on the line before, or the compiler's where it looks. */
function isSilenced(file: ts.SourceFile, position: number): boolean {
  const starts = file.getLineStarts();
  const { line } = file.getLineAndCharacterOfPosition(position);
  for (let above = line - 1; above >= 0; above--) {
    const text = file.text.slice(starts[above], starts[above + 1]);
    if (above === line - 1 && /^\s*(\/\/|\{?\/\*)\s*anyvals-ignore(?![\w-])/.test(text)) return true;
    if (/\/[/*]+\s*@ts-(ignore|expect-error)/.test(text)) return true;
    if (!/^\s*(\/\/|$)/.test(text)) break;
  }
  return false;
}

/**
 * Turns findings into reports, one to a site. Where the compiler has an error for the same fault, ours takes
 * its place: those errors are given as `replaced`.
 */
export function reportsOf<E extends Site>(
  file: ts.SourceFile,
  findings: readonly Finding[],
  errors: readonly E[],
): { reports: Report[]; replaced: Set<E> } {
  const related = new Map<number, E[]>();
  const at = (position: number): E[] => related.get(position) ?? [];
  for (const error of errors)
    if (error.code === wrongArgument || error.code === wrongCast) related.set(error.end, [...at(error.end), error]);

  const reports = new Map<number, Report>();
  const replaced = new Set<E>();
  for (const { rule, node, message } of findings) {
    const start = node.getStart(file);
    const { end } = node;
    // The compiler points inside an argument's parentheses.
    const depth = /^\(*/.exec(file.text.slice(start, end))?.[0].length ?? 0;
    const code = rule === "falseCast" || rule === "unprovenCast" ? wrongCast : wrongArgument;
    const twin = Array.from({ length: depth + 1 }, (_, inset) =>
      at(end - inset).find((error) => error.start === start + inset && error.code === code),
    ).find(Boolean);
    // Which values are "already of the type" is the compiler's to say; this rule only rewords its verdict.
    if (isSilenced(file, start) || reports.has(end) || (rule === "notLiteral" && !twin)) continue;
    if (twin) replaced.add(twin);
    reports.set(end, { start, end, code: codes[rule], message });
  }
  return { reports: [...reports.values()].sort((a, b) => a.start - b.start), replaced };
}
