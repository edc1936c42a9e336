import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import type { KindName } from "../program/nodes.js";
import type { Syntax } from "../program/syntax.js";

export interface Variable {
  /** Its number among the variables that one file uses. */
  readonly slot: number;
  readonly name: string;
  readonly declaration: ts.Node;
  /** The unit that declares it. */
  readonly unit: ts.Node;
  /** Whether code in sight gives it another value after its declaration. */
  readonly isWritten: boolean;
  /** The names that do so. */
  readonly writes: readonly ts.Identifier[];
  /** Whether code outside its unit may do so. */
  readonly isShared: boolean;
  /** Whether `eval`, `with` or `arguments` may change it unseen. */
  readonly isExposed: boolean;
}

export const isFixed = ({ isWritten, isShared, isExposed }: Variable): boolean => !isWritten && !isShared && !isExposed;

/** Beside functions, what runs apart from the code around it. */
const unitKinds = new Set<KindName>([
  "ClassDeclaration",
  "ClassExpression",
  "ClassStaticBlockDeclaration",
  "EnumDeclaration",
  "ModuleDeclaration",
  "SourceFile",
]);

export type Variables = ReturnType<typeof variablesOf>;

/** Finds out who may write each variable. A unit is what the prover analyses at one time: a function, or a file. */
export function variablesOf(compiler: Compiler, syntax: Syntax) {
  const { is, kindOf } = syntax;
  const { SyntaxKind, NodeFlags } = compiler;

  const isUnit = (node: ts.Node): boolean => syntax.isFunction(node) || unitKinds.has(kindOf(node));

  /** The unit around a node. */
  function unitOf(node: ts.Node): ts.Node {
    let unit = node.parent;
    while (!isUnit(unit)) unit = unit.parent;
    return unit;
  }

  const isAssignment = ({ operatorToken: { kind } }: ts.BinaryExpression): boolean =>
    kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;

  const isStep = (node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression =>
    is(node, "PrefixUnaryExpression", "PostfixUnaryExpression") &&
    (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken);

  /** The declaration that a name in a pattern belongs to. */
  function rootOf(declaration: ts.Node): ts.Node {
    let root = declaration;
    while (is(root, "BindingElement")) root = root.parent.parent;
    return root;
  }

  const isVar = (node: ts.Node): boolean =>
    is(node.parent, "VariableDeclarationList") && !(node.parent.flags & NodeFlags.BlockScoped);

  /** Whether a value is stored here: by an operator, a pattern or a loop, or by a `var`, which may run twice. */
  function isTarget(name: ts.Node): boolean {
    const node = syntax.outermost(name);
    const { parent } = node;
    if (is(parent, "BinaryExpression")) return parent.left === node && isAssignment(parent);
    if (is(parent, "ForInStatement", "ForOfStatement")) return parent.initializer === node;
    if (is(parent, "VariableDeclaration", "BindingElement")) return parent.name === node && isVar(rootOf(parent));
    if (is(parent, "PropertyAssignment")) return parent.initializer === node && isTarget(parent.parent);
    if (is(parent, "ShorthandPropertyAssignment")) return parent.name === node && isTarget(parent.parent);
    if (is(parent, "SpreadAssignment", "SpreadElement")) return isTarget(parent.parent);
    return is(parent, "ArrayLiteralExpression") ? isTarget(parent) : isStep(parent);
  }

  /** The names that are written anywhere within a node, and those that open its variables to unseen writes. */
  const scan = memo((root: ts.Node) => {
    const targets = new Map<string, ts.Identifier[]>();
    const openings = new Set<string>();
    const properties = new Set<string>();
    syntax.walk(root, (node, kind) => {
      if (syntax.isAccess(node) && isTarget(node)) properties.add(syntax.accessKey(node) ?? "");
      if (kind === SyntaxKind.WithStatement) openings.add("eval");
      if (kind !== SyntaxKind.Identifier) return;
      const { text, parent } = node as ts.Identifier;
      if (text === "arguments" || (text === "eval" && !is(parent, "PropertyAccessExpression"))) openings.add(text);
      if (isTarget(node) && !targets.get(text)?.push(node as ts.Identifier)) targets.set(text, [node as ts.Identifier]);
    });
    return { targets, openings, properties };
  });

  const isScript = (file: ts.SourceFile): boolean =>
    !(file as { externalModuleIndicator?: unknown }).externalModuleIndicator;

  function writersOf(file: ts.SourceFile, declaration: ts.Node, name: string): Omit<Variable, "slot"> {
    const root = rootOf(declaration);
    const unit = declaration.parent ? unitOf(declaration) : declaration;
    const fixed = { name, declaration, unit, isWritten: false, writes: [], isShared: false, isExposed: false };
    if (!is(root, "VariableDeclaration", "Parameter")) return fixed;
    if (is(root, "VariableDeclaration") && root.parent.flags & NodeFlags.Constant) return fixed;

    const home = unit.getSourceFile();
    if (root.flags & NodeFlags.Ambient) return { ...fixed, isShared: true };
    const { targets, openings } = scan(unit);
    const writes = (targets.get(name) ?? []).filter((target) => compiler.declarationOf(target) === declaration);
    const isPublic = is(unit, "ModuleDeclaration") || (is(unit, "SourceFile") && isScript(unit));
    return {
      ...fixed,
      isWritten: writes.length > 0,
      writes,
      isShared: isPublic || home !== file || writes.some((write) => unitOf(write) !== unit),
      isExposed: openings.has("eval") || (openings.has("arguments") && isScript(home)),
    };
  }

  const variablesIn = memo((file: ts.SourceFile) => {
    let count = 0;
    return memo((declaration: ts.Node): Variable => {
      const { name } = declaration as ts.NamedDeclaration;
      return { ...writersOf(file, declaration, (name && syntax.keyOf(name)) ?? ""), slot: count++ };
    });
  });

  /** Whether a variable keeps its value from the moment that an inner unit is made. */
  function isFixedIn(inner: ts.Node, variable: Variable): boolean {
    const { unit, writes, declaration } = variable;
    if (!variable.isWritten || variable.isShared || variable.isExposed) return isFixed(variable);
    let closure = inner;
    while (closure.parent && unitOf(closure) !== unit) closure = unitOf(closure);
    if (!closure.parent || is(closure, "FunctionDeclaration")) return false;
    const root = rootOf(declaration);
    const isAround = (outer: ts.Node, node: ts.Node): boolean => outer.pos <= node.pos && node.end <= outer.end;
    // Each turn of a `for` has a copy of its own, and the head steps the next one.
    const head = is(root.parent.parent, "ForStatement") && !isVar(root) ? root.parent.parent : undefined;
    const steps = head && isAround(head.statement, closure) ? head.incrementor : undefined;
    return writes.every((write) => {
      if (steps && isAround(steps, write)) return true;
      // Else the write is in an earlier statement of a block that no loop comes back to.
      let block: ts.Node = write;
      while (!isAround(block, closure)) block = block.parent;
      if (write.pos > closure.pos || !is(block, "Block", "SourceFile")) return false;
      for (; block !== unit; block = block.parent) if (/^(For|While|Do).*Statement$/.test(kindOf(block))) return false;
      return true;
    });
  }

  /** The variable that a name in `file` means. A class, an enum or a namespace counts as one. */
  function variableAt(file: ts.SourceFile, name: ts.Identifier): Variable | undefined {
    const declaration = compiler.declarationOf(name);
    return declaration && variablesIn(file)(declaration);
  }

  return {
    isUnit,
    unitOf,
    isAssignment,
    isStep,
    isTarget,
    rootOf,
    isVar,
    variableAt,
    isFixedIn,
    /** Whether a file writes a property of this name, on any object. */
    writesProperty: (file: ts.SourceFile, name: string): boolean => scan(file).properties.has(name),
    targetsIn: (node: ts.Node) => [...scan(node).targets.values()].flat(),
  };
}
