import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";
import type { Compiler } from "../compiler.js";
import { once } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import type { Types } from "../program/types.js";
import { type Callees, calleesOf } from "./callees.js";
import { constantsOf } from "./constants.js";
import { type Declared, declaredOf } from "./declared.js";
import { type Inference, inferenceOf } from "./inference.js";
import { type Origins, originsOf } from "./origins.js";
import { type Properties, propertiesOf } from "./properties.js";
import { twinsOf } from "./twins.js";
import { type Variables, variablesOf } from "./variables.js";

/** What is known of a program before any of it is analysed. */
export interface Tools {
  readonly compiler: Compiler;
  readonly syntax: Syntax;
  readonly types: Types;
  readonly origins: Origins;
  readonly variables: Variables;
  readonly properties: Properties;
  readonly declared: Declared;
  readonly callees: Callees;
  readonly inference: Inference;
  constantOf(node: ts.Expression): Numeric | undefined;
  /** A name that surely means the same, and may have been looked up already. */
  twinOf(name: ts.Identifier): ts.Identifier;
  tracksNull(): boolean;
}

export function toolsOf(compiler: Compiler, syntax: Syntax, types: Types): Tools {
  const origins = originsOf(compiler, syntax);
  const variables = variablesOf(compiler, syntax);
  const inference = inferenceOf(compiler, syntax, types, variables);
  const properties = propertiesOf(compiler, syntax, types, variables, inference);
  return {
    compiler,
    syntax,
    types,
    origins,
    variables,
    properties,
    inference,
    declared: declaredOf(compiler, syntax, types, origins, variables, properties),
    callees: calleesOf(compiler, syntax, types, origins, variables),
    constantOf: constantsOf(compiler, syntax, types, origins),
    twinOf: twinsOf(syntax),
    tracksNull: once(compiler.program.tracksNull),
  };
}
