import type ts from "typescript";

/** Users search for these and filter on them, so a code never changes its meaning. */
export const codes = {
  invalidLiteral: 700001,
  notLiteral: 700002,
  alwaysThrows: 700003,
  falseCast: 700004,
  unprovenCast: 700005,
  step: 700006,
  anyArgument: 700007,
  droppedDigits: 700008,
  mismatch: 700009,
  // Strict flow.
  anyFlow: 700101,
  containerCast: 700102,
  looseGuard: 700103,
  widerView: 700104,
  narrowMethod: 700105,
  staleNarrowing: 700106,
  looseOverload: 700107,
  // Hazards.
  notFinite: 700201,
  throws: 700202,
  misbehaves: 700203,
  noElement: 700204,
} as const;

export interface Finding {
  readonly rule: keyof typeof codes;
  readonly node: ts.Node;
  readonly message: string;
  readonly fix?: readonly Edit[] | undefined;
}

/** A span of a file, with the code of the error that it has. */
export interface Site {
  readonly start: number;
  readonly end: number;
  readonly code: number;
}

export interface CompilerError extends Site {
  /** The whole text, with its chain of reasons. */
  readonly message: string;
}

/** Text to put in the place of a span. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Report extends Site {
  readonly message: string;
  /** Edits that fix it, all or none. They add no check, and change no value. */
  readonly fix?: readonly Edit[] | undefined;
}

/** Whether strict flow alone reports this code. */
export const isStrictFlow = (code: number): boolean => code > 700100 && code < 700200;

/** Whether the hazards switch alone reports this code. */
export const isHazard = (code: number): boolean => code > 700200 && code < 700300;
