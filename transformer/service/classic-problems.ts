// The rules work on the code that is generated for a component, so a problem's span is in that code. It is printed at
// its place in the component.

import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { componentOf } from "../components/host.js";
import { placeReport } from "../components/translation.js";
import { isInstalled } from "../program/lib.js";
import type { Report } from "../rules/finding.js";
import type { Original, Problem } from "./toolchain.js";

const unexpectedToken = 1012;

function format(api: TypeScript, diagnostic: ts.Diagnostic, pretty: boolean): string {
  const host: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => (api.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    getNewLine: () => api.sys.newLine,
  };
  return (pretty ? api.formatDiagnosticsWithColorAndContext : api.formatDiagnostics)([diagnostic], host);
}

function diagnosticOf(api: TypeScript, file: ts.SourceFile, { start, end, code, message }: Report): ts.Diagnostic {
  return { file, start, length: end - start, code, category: api.DiagnosticCategory.Error, messageText: message };
}

/** A problem in a component, which is printed as `placed`. The formatter needs only the name and the text of a file. */
function inComponent(api: TypeScript, file: ts.SourceFile, found: Report, placed: Report | undefined): Problem {
  const { fileName } = file;
  const original = { fileName, text: componentOf(file)?.source } as ts.SourceFile;
  // Like the frameworks' own checkers, we report nothing in an installed component.
  if (!placed || isInstalled(fileName)) return { ...found, fileName, isHidden: true, format: () => "" };
  return { ...found, fileName, format: (pretty) => format(api, diagnosticOf(api, original, placed), pretty) };
}

export function problemOf(api: TypeScript, diagnostic: ts.Diagnostic): Problem {
  const { file, start = 0, length = 0, code, messageText } = diagnostic;
  const found = { start, end: start + length, code, message: api.flattenDiagnosticMessageText(messageText, "\n") };
  const translation = file && componentOf(file)?.translation;
  if (!translation) return { ...found, fileName: file?.fileName, format: (pretty) => format(api, diagnostic, pretty) };
  const span = translation.placeError(found);
  return inComponent(api, file, found, span && { ...found, ...span });
}

export function originalOf(file: ts.SourceFile): Original | undefined {
  const component = componentOf(file);
  return (
    component && {
      text: component.source,
      place: (report) => placeReport(component.source, component.translation, report),
    }
  );
}

export function ownProblemOf(api: TypeScript, file: ts.SourceFile, report: Report): Problem {
  const original = originalOf(file);
  return original
    ? inComponent(api, file, report, original.place(report))
    : problemOf(api, diagnosticOf(api, file, report));
}

/** The error of a component that its framework cannot parse. */
export function translationErrors(api: TypeScript, file: ts.SourceFile): Problem[] {
  const error = componentOf(file)?.translation.syntaxError;
  const report = error && { ...error, code: unexpectedToken };
  return report ? [inComponent(api, file, report, report)] : [];
}
