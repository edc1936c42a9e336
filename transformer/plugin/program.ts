import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import type { Settings } from "../rules/context.js";
import { eraser } from "./erase.js";
import { inspectorOf } from "./inspector.js";
import { signSettings, sourceSigner } from "./signature.js";

type Diagnose = (file?: ts.SourceFile, token?: ts.CancellationToken) => readonly ts.Diagnostic[];

/** Makes a program report the rules' errors as its own, and erase when it emits. */
export function guard(api: TypeScript, program: ts.Program, settings: Settings): ts.Program {
  signSettings(api, program, settings);
  const inspector = inspectorOf(api, program, settings);
  const amended =
    (diagnose: Diagnose): Diagnose =>
    (file, token) =>
      inspector.amend(diagnose(file, token), file ? [file] : program.getSourceFiles());
  // Incremental, -b and watch builds ask this internal method instead of the public one.
  const { getSemanticDiagnostics, getBindAndCheckDiagnostics, emit } = program as ts.Program & {
    getBindAndCheckDiagnostics: Diagnose;
  };
  const erase = eraser(api, inspector);
  const signing = sourceSigner(api, program);
  const erasingEmit: ts.Program["emit"] = (file, write, token, onlyTypes, transformers, ...internal) =>
    emit(
      file,
      write && signing(write),
      token,
      onlyTypes,
      { ...transformers, before: [erase, ...(transformers?.before ?? [])] },
      ...internal,
    );
  return Object.assign(program, {
    getSemanticDiagnostics: amended(getSemanticDiagnostics),
    getBindAndCheckDiagnostics: amended(getBindAndCheckDiagnostics),
    emit: erasingEmit,
  });
}
