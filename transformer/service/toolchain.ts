import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Options } from "../plugin/options.js";
import type { CompilerError, Report } from "../rules/finding.js";
import type { View } from "./view.js";

/** A problem that prevents the check from running. Its message is printed without a stack. */
export class CannotRun extends Error {}

/** A tsconfig that is wrong. The message is its errors, as `tsc` prints them. */
export class BrokenConfig extends CannotRun {}

/** One error, the compiler's or ours. */
export interface Problem extends CompilerError {
  readonly fileName: string | undefined;
  /** It is about the code that was generated around a component, and so is not shown. */
  readonly isHidden?: boolean;
  /** As `tsc` prints it, with a code frame and colours if `pretty`. */
  format(pretty: boolean): string;
}

/** The compiler options that we read ourselves. */
type Switches = {
  readonly [Name in "allowJs" | "checkJs" | "composite" | "noCheck" | "noEmit" | "pretty"]?: boolean | undefined;
};

export interface Config {
  readonly path: string;
  readonly fileNames: readonly string[];
  readonly options: Switches;
  /** As written: each is a folder or a file. */
  readonly references: readonly { readonly path: string; readonly circular?: boolean | undefined }[];
  /** The entries of `plugins`, including those of other tools. */
  readonly plugins: readonly (Options & { readonly transform?: string; readonly components?: unknown })[];
  readonly errors: readonly Problem[];
  /** What a user must do to have the components with this extension checked, if they are not. */
  componentsNeed(extension: string): string | undefined;
  /** Loads the project. As in `tsc -b`, it sees a referenced project through its declaration files. */
  load(view: View): Program;
}

/** A project at one moment. Each list of errors by file follows the order of `names`. */
export interface Program {
  readonly options: Switches;
  readonly fileNames: ReadonlySet<string>;
  compiler(): Compiler;
  sourceFile(name: string): ts.SourceFile | undefined;

  optionErrors(): Problem[];
  /** The errors that belong to no file. Asking may check every file. */
  globalErrors(): Problem[];
  syntaxErrors(names: readonly string[]): Problem[][];
  typeErrors(names: readonly string[]): Problem[][];
  declarationErrors(names: readonly string[]): Problem[][];
  /** The declaration file that a build would write for each source, if any. */
  declarations(names: readonly string[]): (Output | undefined)[];
  problemOf(file: ts.SourceFile, report: Report): Problem;
  /** Undefined unless the file's tree was generated from a component. */
  originalOf(file: ts.SourceFile): Original | undefined;

  /** The program after edits to the text of these files of its own. This one must not be used afterwards. */
  edited(names: readonly string[]): Program;
  dispose(): void;
}

/** A component as it was written. */
export interface Original {
  readonly text: string;
  /** A report at its place in that text, with no fix. Undefined if it is about generated code alone. */
  place(report: Report): Report | undefined;
}

export interface Output {
  readonly fileName: string;
  readonly text: string;
}

/** Arguments that were meant for `tsc`. */
export interface Arguments {
  readonly fileNames: readonly string[];
  readonly options: Readonly<Record<string, unknown>>;
}

export interface ToolchainSettings {
  /** Lets a tsconfig start its content mappers. */
  readonly runExternalCode?: boolean | undefined;
  /** Checks Vue and Svelte files too. On TypeScript 7 that takes content mappers, which it lets run. */
  readonly components?: boolean | undefined;
  /** Promises that there will be no update or refresh, so there is no need to record which files a program reads. */
  readonly isOneOff?: boolean | undefined;
}

/** One installed TypeScript. */
export interface Toolchain {
  /** Throws `CannotRun` for an argument that `tsc` refuses. */
  parseArguments(args: readonly string[]): Arguments;
  /** `flags` are options in the form of the command line, which win over the tsconfig's. */
  readConfig(path: string, flags: readonly string[], view: View): Config;
  close(): void;
}
