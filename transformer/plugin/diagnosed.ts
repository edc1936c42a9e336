import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import type { CompilerError } from "../rules/finding.js";

/** One of the compiler's diagnostics, in the form that the rules read. */
export interface Diagnosed extends CompilerError {
  readonly diagnostic: ts.Diagnostic;
}

export function diagnosed(api: TypeScript, diagnostic: ts.Diagnostic): Diagnosed {
  const { code, start = 0, length = 0, messageText } = diagnostic;
  return { code, start, end: start + length, message: api.flattenDiagnosticMessageText(messageText, "\n"), diagnostic };
}
