// Runs the rules from their source in this process, for tests that look inside the prover.
import ts from "typescript";
import { classicCompiler } from "../../transformer/adapters/classic.js";
import { contextOf } from "../../transformer/rules/context.js";
import { inspect } from "../../transformer/rules/inspect.js";
import { programOf } from "./compile.js";

export function inspected(source, settings) {
  const { program, file } = programOf(source);
  const context = contextOf(classicCompiler(ts, program), settings);
  const [{ findings }] = inspect(context, [file]);
  return { context, file, findings };
}
