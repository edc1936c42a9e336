import { createRequire } from "node:module";
import { join } from "node:path";
import type ts from "typescript";
import { withImplicitLiterals } from "./implicit-literals.js";
import { type Options, settingsOf, wantsLiterals } from "./options.js";
import { guard } from "./program.js";
import { type Reporter, sourceTransformer } from "./source.js";

interface Extras extends Partial<Reporter> {
  readonly ts?: typeof ts;
}

/** As a source transformer: for ts-patch without `transformProgram`, and for tools that take custom transformers. */
export function transformer(
  program: ts.Program,
  options?: Options,
  extras?: Extras,
): ts.TransformerFactory<ts.SourceFile>;
/** As a ts-patch program transformer, which checks in every build mode. */
export function transformer(
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  options: Options,
  extras: { readonly ts: typeof ts },
): ts.Program;
export function transformer(
  program: ts.Program,
  ...rest: unknown[]
): ts.Program | ts.TransformerFactory<ts.SourceFile> {
  if (rest.length === 3) {
    const [host, options, { ts: api }] = rest as [ts.CompilerHost | undefined, Options, { ts: typeof ts }];
    const settings = settingsOf(options);
    if (!wantsLiterals(options)) return guard(api, program, settings);
    const files = host ?? api.createCompilerHost(program.getCompilerOptions());
    return guard(api, withImplicitLiterals(api, program, files), settings);
  }
  if (typeof program?.getTypeChecker !== "function")
    throw new TypeError("anyvals: call the transformer with the ts.Program, and pass on what it returns");
  const [options = {}, extras] = rest as [Options?, Extras?];
  if (wantsLiterals(options))
    throw new Error('anyvals: implicitLiterals needs "transformProgram": true; or use `anyvals literals`');
  const api: typeof ts = extras?.ts ?? createRequire(join(program.getCurrentDirectory(), "_"))("typescript");
  const settings = settingsOf(options);
  return sourceTransformer(api, program, settings, extras?.addDiagnostic && (extras as Reporter));
}
