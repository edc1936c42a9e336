import type { Compiler } from "../compiler.js";
import { type Shapes, shapesOf } from "../program/shapes.js";
import { type Syntax, syntaxOf } from "../program/syntax.js";
import { type Types, typesOf } from "../program/types.js";
import { type Prover, proverOf } from "../prover/prover.js";

/** What the rules work with. It caches, so it lasts as long as one program. */
export interface Context {
  readonly compiler: Compiler;
  readonly syntax: Syntax;
  readonly types: Types;
  readonly prover: Prover;
  readonly shapes: Shapes;
  readonly settings: Settings;
}

/** The optional groups of rules that are switched on. */
export interface Settings {
  readonly strictFlow?: boolean | undefined;
  readonly hazards?: boolean | undefined;
}

export function contextOf(compiler: Compiler, settings: Settings = {}): Context {
  const syntax = syntaxOf(compiler);
  const types = typesOf(compiler);
  return {
    compiler,
    syntax,
    types,
    settings,
    shapes: shapesOf(compiler, types),
    prover: proverOf(compiler, syntax, types),
  };
}
