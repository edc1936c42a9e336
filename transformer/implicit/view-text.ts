// A file's text in the branded view: the source with casts inserted, and the mapping of positions.
import type { Member } from "../program/types.js";
import type { NumberMismatch } from "../rules/mismatches/mismatch.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A cast around a span of the source. */
export interface InsertedCast extends Span {
  readonly before: string;
  readonly after: string;
  readonly is: NumberMismatch["is"];
  /** What the value must be proved to be. */
  readonly target: readonly Member[];
}

interface Insertion {
  /** Its position in the source. */
  readonly at: number;
  readonly text: string;
  readonly cast: InsertedCast;
  readonly opens: boolean;
}

export interface ViewText {
  readonly source: string;
  readonly text: string;
  readonly casts: readonly InsertedCast[];
  /** Where the operand of one of the casts is in `text`. */
  operandOf(cast: InsertedCast): Span;
  /** A position inside inserted text is mapped to the point of insertion. */
  toSource<S extends Span>(span: S): S;
  /** Whether the character at this position of `text` was inserted. */
  isInserted(position: number): boolean;
}

/** At one position casts close before others open, inner ones close first, and outer ones open first. */
const nesting = (a: Insertion, b: Insertion): number =>
  a.at - b.at || Number(a.opens) - Number(b.opens) || (a.opens ? b.cast.end - a.cast.end : b.cast.start - a.cast.start);

/** No two casts may have the same span. */
export function viewTextOf(source: string, casts: readonly InsertedCast[]): ViewText {
  const insertions = casts
    .flatMap((cast) => [
      { at: cast.start, text: cast.before, cast, opens: true },
      { at: cast.end, text: cast.after, cast, opens: false },
    ])
    .sort(nesting);
  const operands = new Map(casts.map((cast) => [cast, { start: 0, end: 0 }]));
  const placed: (Span & { readonly at: number })[] = [];
  let [text, copied] = ["", 0];
  for (const { at, text: inserted, cast, opens } of insertions) {
    text += source.slice(copied, at);
    copied = at;
    const span = { start: text.length, end: text.length + inserted.length, at };
    Object.assign(operands.get(cast) as Span, opens ? { start: span.end } : { end: span.start });
    placed.push(span);
    text += inserted;
  }

  /** The last insertion that starts at or before a position. */
  function insertionBefore(position: number): (typeof placed)[number] | undefined {
    let [low, high] = [0, placed.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((placed[middle] as Span).start <= position) low = middle + 1;
      else high = middle;
    }
    return placed[low - 1];
  }
  function sourcePosition(position: number): number {
    const last = insertionBefore(position);
    return last ? last.at + Math.max(position - last.end, 0) : position;
  }
  return {
    source,
    text: text + source.slice(copied),
    casts,
    operandOf: (cast) => operands.get(cast) as Span,
    toSource: (span) => ({ ...span, start: sourcePosition(span.start), end: sourcePosition(span.end) }),
    isInserted: (position) => position < (insertionBefore(position)?.end ?? 0),
  };
}
