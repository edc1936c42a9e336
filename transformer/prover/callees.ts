import type ts from "typescript";
import type { Compiler, Predicate, Type } from "../compiler.js";
import { memo } from "../memo.js";
import type { Syntax } from "../program/syntax.js";
import type { Member, Types } from "../program/types.js";
import type { Range } from "../range/range.js";
import { resultOf } from "./library.js";
import type { Origins } from "./origins.js";
import type { Properties } from "./properties.js";

export interface Guard extends Predicate {
  readonly type: Type | undefined;
}

/** What a call calls. The literal call of a companion has no name. */
export type Callee =
  | { readonly is: "global" | "math"; readonly name: string }
  | { readonly is: "companion"; readonly name: string; readonly target: readonly Member[] }
  | { readonly is: "method"; readonly result: Range }
  | { readonly is: "other"; readonly predicate?: Guard | undefined; readonly neverReturns: boolean };

const companionMembers = new Set(["isValid", "from", "clamp"]);

export function calleesOf(
  compiler: Compiler,
  syntax: Syntax,
  types: Types,
  origins: Origins,
  properties: Properties,
): (call: ts.CallExpression) => Callee {
  const bySignature = memo((type: Type): Callee => {
    const signatures = compiler.signatures(type);
    const [only, ...others] = signatures;
    const isNever = (signature: object): boolean =>
      (compiler.returnType(signature).flags & compiler.TypeFlags.Never) !== 0;
    const stated = only && !others.length ? compiler.predicateOf(only) : undefined;
    const predicate = only && stated && { ...stated, type: compiler.predicateType(only) };
    return { is: "other", predicate, neverReturns: only !== undefined && signatures.every(isNever) };
  });

  /** The name of a function of `anyvals/math`. */
  function mathName(callee: ts.Expression): string | undefined {
    const declaration = compiler.declarationOf(origins.originOf(callee));
    if (!declaration || !syntax.is(declaration, "FunctionDeclaration")) return undefined;
    const { fileName, text } = declaration.getSourceFile();
    return /\/types\/src\/math\/[\w-]+\.d\.ts$/.test(fileName) && text.includes("Computed<")
      ? declaration.name?.text
      : undefined;
  }

  return memo((call): Callee => {
    const callee = syntax.unwrap(call.expression);
    const global = origins.globalName(callee);
    if (global) return { is: "global", name: global };
    const type = compiler.typeAt(callee);
    const ours = types.calleeOf(type);
    if (ours) return { is: "companion", name: ours.is === "companion" ? "" : ours.is, target: ours.target };
    if (syntax.isAccess(callee)) {
      const name = syntax.accessKey(callee) ?? "";
      const owner = companionMembers.has(name) && types.calleeOf(compiler.typeAt(callee.expression));
      if (owner) return { is: "companion", name, target: owner.target };
      const result = resultOf(properties.ownerOfMethod(callee), name);
      if (result) return { is: "method", result };
    }
    const math = mathName(callee);
    return math ? { is: "math", name: math } : bySignature(type);
  });
}
