import type ts from "typescript";
import type { Context } from "../rules/context.js";

/** Something that stops the command before it can judge the code. The message is one line. */
export class CannotRun extends Error {}

/** One error, the compiler's or ours. */
export interface Problem {
  readonly fileName: string | undefined;
  readonly start: number;
  readonly code: number;
  /** As `tsc` prints it, with a code frame and colours if `pretty`. */
  format(pretty: boolean): string;
}

export interface Config {
  readonly path: string;
  readonly fileNames: readonly string[];
  /** The paths of referenced projects, as written: a folder or a file. */
  readonly references: readonly string[];
  readonly plugins: readonly object[];
  /** Loads the project, reading referenced projects from their sources, and `blank` as an empty file. */
  load(blank?: string): Project;
}

export interface Project {
  context(): Context;
  /** The files that the rules apply to. */
  files(): readonly ts.SourceFile[];
  /** The same project with its bare literals known. */
  withImplicitLiterals(): Project;
  /** What `tsc --noEmit` reports, with the rules' errors. */
  problems(): Problem[];
}

/** One installed TypeScript. */
export interface Toolchain {
  /** Throws `CannotRun` for a broken tsconfig. */
  readConfig(path: string): Config;
  close(): void;
}

/** The first stage that has errors, as `tsc` does it: after a syntax error, type errors are noise. */
export function firstErrors<T>(...stages: (() => readonly T[])[]): readonly T[] {
  for (const stage of stages) {
    const errors = stage();
    if (errors.length) return errors;
  }
  return [];
}
