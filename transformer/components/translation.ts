import type { Report, Site } from "../rules/finding.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The TypeScript that a framework's own tooling generates for a component. */
export interface Translation {
  readonly text: string;
  readonly language: "ts" | "tsx" | "js" | "jsx";
  /** For each character of `text`, its offset in the component, or -1 if the generator made it up. */
  readonly origins: readonly number[];
  /** Where a compiler error is in the component. Undefined for one that the framework's own checker hides. */
  placeError(error: Site): Span | undefined;
  /** A message, with the code that it quotes as the user wrote it. */
  reword(message: string): string;
  /** Why the component could not be translated. `text` is then a stand-in. */
  readonly syntaxError?: Span & { readonly message: string };
}

export type Translate = (fileName: string, source: string) => Translation;

/** From the first to the last character of a span that comes from the component. */
export function writtenPartOf(origins: readonly number[], { start, end }: Span): Span | undefined {
  const written = origins.slice(start, end).filter((offset) => offset >= 0);
  const [first] = written;
  return first === undefined ? undefined : { start: first, end: Math.max(first, written.at(-1) ?? 0) + 1 };
}

/** One of our reports at its place in the component. Undefined if it is about generated code alone. */
export function placeReport(translation: Translation, report: Report): Report | undefined {
  const span = writtenPartOf(translation.origins, report) ?? translation.placeError(report);
  return span && { ...span, code: report.code, message: translation.reword(report.message) };
}
