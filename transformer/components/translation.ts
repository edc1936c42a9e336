import { codes, type Report, type Site } from "../rules/finding.js";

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
  /** Whether the framework hides errors at this place, as under `@vue-expect-error`. */
  hides(error: Site): boolean;
  /** The message of a report, with the code that it quotes as the user wrote it. */
  reword(report: Report): string;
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

/** A template has no `//` comments, so there the directive is an HTML comment on the line before. */
function isSilenced(source: string, position: number): boolean {
  const previousLine = source.slice(0, position).split("\n").at(-2) ?? "";
  return /^\s*<!--\s*anyvals-ignore(?!\w|-\w)/.test(previousLine);
}

/** A report with one of these codes spans a cast, so it ends with the type. */
const castCodes: readonly number[] = [codes.containerCast, codes.falseCast, codes.unprovenCast];

/** One of our reports at its place in the component. Undefined if it is silenced, or only about generated code. */
export function placeReport(source: string, translation: Translation, report: Report): Report | undefined {
  const isGeneratedCast = castCodes.includes(report.code) && translation.origins[report.end - 1] === -1;
  if (isGeneratedCast || translation.hides(report)) return undefined;
  const span = writtenPartOf(translation.origins, report) ?? translation.placeError(report);
  if (!span || isSilenced(source, span.start)) return undefined;
  return { ...span, code: report.code, message: translation.reword(report) };
}
