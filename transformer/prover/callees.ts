// What a call calls, as far as declarations tell.
import type ts from "typescript";
import type { Compiler, Predicate, Type } from "../compiler.js";
import { memo } from "../memo.js";
import { isInstalled, isOfPlatform } from "../program/lib.js";
import type { Syntax } from "../program/syntax.js";
import type { Member, Types } from "../program/types.js";
import type { Origins } from "./origins.js";
import type { Variables } from "./variables.js";

export interface Guard extends Predicate {
  readonly type: Type | undefined;
}

export interface OtherCallee {
  readonly is: "other";
  readonly predicate?: Guard | undefined;
  readonly neverReturns: boolean;
  /** Its code, if that is in the project and nothing can replace it. */
  readonly helper?: ts.FunctionLikeDeclaration | undefined;
}

/** The literal call of a companion has no name. */
export type Callee =
  | { readonly is: "math"; readonly name: string }
  | { readonly is: "companion"; readonly name: string; readonly target: readonly Member[] }
  | OtherCallee;

const companionMembers = new Set(["isValid", "from", "clamp"]);

/** A longer function is known by its signature alone. */
const maxHelperLength = 4000;

/** A function that is written in place says all in its body, unless it declares that it is a type guard. */
export const mayBeGuard = (syntax: Syntax, callback: ts.Expression): boolean =>
  !syntax.isFunction(callback) || (callback.type !== undefined && syntax.is(callback.type, "TypePredicate"));

export type Callees = ReturnType<typeof calleesOf>;

export function calleesOf(compiler: Compiler, syntax: Syntax, types: Types, origins: Origins, variables: Variables) {
  const { is } = syntax;

  const bySignature = memo((type: Type): OtherCallee => {
    const signatures = compiler.signatures(type);
    const [only, ...others] = signatures;
    const isNever = (signature: object): boolean =>
      (compiler.returnType(signature).flags & compiler.TypeFlags.Never) !== 0;
    const stated = only && !others.length ? compiler.predicateOf(only) : undefined;
    const predicate = only && stated && { ...stated, type: compiler.predicateType(only) };
    return { is: "other", predicate, neverReturns: only !== undefined && signatures.every(isNever) };
  });

  /** Whether a function's body runs to its end within a call, and can be followed. */
  const canInline = (node: ts.FunctionLikeDeclaration): boolean =>
    node.body !== undefined &&
    !node.asteriskToken &&
    !syntax.hasModifier(node, "AsyncKeyword") &&
    !variables.hasOpenings(node);

  /** The declaration with a body, among a function's overloads. */
  function implementationOf(
    first: ts.FunctionDeclaration | ts.MethodDeclaration,
  ): ts.FunctionLikeDeclaration | undefined {
    if (first.body) return first;
    const { statements, members } = first.parent as ts.Block & ts.ClassDeclaration;
    const siblings = [...(statements ?? members ?? [])] as ts.Node[] as (typeof first)[];
    return siblings.find(
      ({ kind, name, body }) => kind === first.kind && body && name?.getText() === first.name?.getText(),
    );
  }

  /** The global object or a namespace shows such a function as a property, which any code may assign. */
  function isReplaceable(node: ts.FunctionDeclaration): boolean {
    const { parent, name } = node;
    if (is(parent, "ModuleBlock") || (is(parent, "SourceFile") && variables.isScript(parent))) return true;
    return variables.targetsNamed(variables.unitOf(node), name?.text ?? "").length > 0;
  }

  function functionAt(expression: ts.Expression): ts.FunctionLikeDeclaration | undefined {
    const isPrivate = is(expression, "PropertyAccessExpression") && is(expression.name, "PrivateIdentifier");
    const isOfModule = (node: ts.Expression): boolean => {
      const owner =
        syntax.isAccess(node) && is(node.expression, "Identifier")
          ? compiler.declarationOf(node.expression)
          : undefined;
      return owner !== undefined && is(owner, "SourceFile");
    };
    if (!isPrivate && !is(expression, "Identifier", "ArrowFunction", "FunctionExpression") && !isOfModule(expression))
      return undefined;
    const origin = origins.originOf(expression);
    if (is(origin, "ArrowFunction", "FunctionExpression")) return origin;
    const declaration =
      isPrivate || is(origin, "Identifier") || isOfModule(origin) ? compiler.declarationOf(origin) : undefined;
    if (!declaration) return undefined;
    if (is(declaration, "FunctionDeclaration"))
      return declaration.getSourceFile().isDeclarationFile || isReplaceable(declaration)
        ? undefined
        : implementationOf(declaration);
    return isPrivate && is(declaration, "MethodDeclaration") && !syntax.hasModifier(declaration, "Decorator")
      ? implementationOf(declaration)
      : undefined;
  }

  /** The function that an expression always means, if its source is in this program and outside `node_modules`. */
  const helperAt = memo((expression: ts.Expression): ts.FunctionLikeDeclaration | undefined => {
    const node = functionAt(syntax.unwrap(expression));
    if (!node || node.end - (node.body?.pos ?? 0) > maxHelperLength || !canInline(node)) return undefined;
    const file = node.getSourceFile();
    return !isInstalled(file.fileName) && compiler.program.sourceFile(file.fileName) === file ? node : undefined;
  });

  /** The name of a function of `anyvals/math`. */
  function mathName(callee: ts.Expression): string | undefined {
    const declaration = compiler.declarationOf(origins.originOf(callee));
    if (!declaration || !is(declaration, "FunctionDeclaration")) return undefined;
    const { fileName, text } = declaration.getSourceFile();
    return /\/types\/src\/math\/[\w-]+\.d\.ts$/.test(fileName) && text.includes("Computed<")
      ? declaration.name?.text
      : undefined;
  }

  /** What is called when this expression is. */
  const calleeOf = memo((expression: ts.Expression): Callee => {
    const callee = syntax.unwrap(expression);
    const type = compiler.typeAt(callee);
    const ours = types.calleeOf(type);
    if (ours) return { is: "companion", name: ours.is === "companion" ? "" : ours.is, target: ours.target };
    if (syntax.isAccess(callee)) {
      const name = syntax.accessKey(callee) ?? "";
      const owner = companionMembers.has(name) && types.calleeOf(compiler.typeAt(callee.expression));
      if (owner) return { is: "companion", name, target: owner.target };
    }
    const math = mathName(callee);
    return math ? { is: "math", name: math } : { ...bySignature(type), helper: helperAt(callee) };
  });

  /** The name of a global function, such as `console.log`, whether the standard library or Node declares it. */
  function platformName(expression: ts.Expression): string | undefined {
    const callee = syntax.unwrap(expression);
    const root = syntax.isAccess(callee) ? callee.expression : callee;
    const declaration = is(root, "Identifier") ? compiler.declarationOf(root) : undefined;
    const name = declaration && isOfPlatform(declaration) && variables.variableAt(root as ts.Identifier)?.name;
    if (!name || name === "window") return origins.globalName(callee)?.replace(/^window\./, "");
    return syntax.isAccess(callee) ? `${name}.${syntax.accessKey(callee)}` : name;
  }

  /** Whether the platform declares what is called. */
  function isPlatformCall({ expression }: ts.CallExpression | ts.NewExpression): boolean {
    const declaration = compiler.declarationOf(syntax.unwrap(expression));
    return declaration !== undefined && isOfPlatform(declaration);
  }

  /** Whether a function is only declared, or is the platform's: `log(…)` or `console.log(…)`, but no object's method. */
  function isOfLibrary(call: ts.CallExpression | ts.NewExpression): boolean {
    const callee = syntax.unwrap(call.expression);
    const declaration = is(callee, "Identifier") ? compiler.declarationOf(callee) : undefined;
    const isDeclared = declaration !== undefined && (declaration.flags & compiler.NodeFlags.Ambient) !== 0;
    return isDeclared || origins.globalName(callee) !== undefined;
  }

  return { calleeOf, helperAt, canInline, platformName, isPlatformCall, isOfLibrary, implementationOf };
}
