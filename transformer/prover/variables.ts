import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { memo } from "../memo.js";
import type { KindName } from "../program/nodes.js";
import type { Syntax } from "../program/syntax.js";

export interface Variable {
  readonly name: string;
  readonly declaration: ts.Node;
  /** The unit that declares it. */
  readonly unit: ts.Node;
  /** Whether any code gives it another value after its declaration. */
  readonly isWritten: boolean;
  /** The names that do so. */
  readonly writes: readonly ts.Identifier[];
  /** Whether code outside its unit may do so. */
  readonly isShared: boolean;
  /** Whether `eval`, `with` or `arguments` may change it unseen. */
  readonly isExposed: boolean;
}

export const isFixed = ({ isWritten, isShared, isExposed }: Variable): boolean => !isWritten && !isShared && !isExposed;

/** Besides functions, the nodes whose code runs separately from the code around them. */
const unitKinds = new Set<KindName>([
  "ClassDeclaration",
  "ClassExpression",
  "ClassStaticBlockDeclaration",
  "EnumDeclaration",
  "ModuleDeclaration",
  "SourceFile",
]);

const resizers = new Set<string | undefined>(["push", "pop", "shift", "unshift", "splice"]);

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

  const isUpdate = (node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression =>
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
    return is(parent, "ArrayLiteralExpression") ? isTarget(parent) : isUpdate(parent);
  }

  /** The names that are written anywhere within a node, and those that open its variables to unseen writes. */
  const scan = memo((root: ts.Node) => {
    const targets = new Map<string, ts.Identifier[]>();
    const openings = new Set<string>();
    const properties = new Map<string, ts.AccessExpression[]>();
    const resized = new Set<string | undefined>();
    syntax.walk(root, (node, kind) => {
      if (syntax.isAccess(node) && isTarget(node)) {
        const name = syntax.accessKey(node) ?? "";
        if (!properties.get(name)?.push(node)) properties.set(name, [node]);
      }
      if (syntax.isAccess(node) && (isTarget(node) || resizers.has(syntax.accessKey(node))))
        resized.add(syntax.keyOf(node.expression));
      if (kind === SyntaxKind.WithStatement) openings.add("eval");
      if (kind !== SyntaxKind.Identifier) return;
      const { text, parent } = node as ts.Identifier;
      if (text === "arguments" || (text === "eval" && !is(parent, "PropertyAccessExpression"))) openings.add(text);
      if (isTarget(node) && !targets.get(text)?.push(node as ts.Identifier)) targets.set(text, [node as ts.Identifier]);
    });
    return { targets, openings, properties, resized };
  });

  const isScript = (file: ts.SourceFile): boolean =>
    !(file as { externalModuleIndicator?: unknown }).externalModuleIndicator;

  /** Whether code in other files may write the variables of a unit. */
  const isPublic = (unit: ts.Node): boolean =>
    is(unit, "ModuleDeclaration") || (is(unit, "SourceFile") && isScript(unit));

  const variableOf = memo((declaration: ts.Node): Variable => {
    const { name: written } = declaration as ts.NamedDeclaration;
    const name = (written && syntax.keyOf(written)) ?? "";
    const root = rootOf(declaration);
    const unit = declaration.parent ? unitOf(declaration) : declaration;
    const fixed = { name, declaration, unit, isWritten: false, writes: [], isShared: false, isExposed: false };
    if (!is(root, "VariableDeclaration", "Parameter")) return fixed;
    if (is(root, "VariableDeclaration") && root.parent.flags & NodeFlags.Constant) return fixed;

    const home = unit.getSourceFile();
    if (root.flags & NodeFlags.Ambient) return { ...fixed, isShared: true };
    const { targets, openings } = scan(unit);
    const writes = (targets.get(name) ?? []).filter((target) => compiler.declarationOf(target) === declaration);
    return {
      ...fixed,
      isWritten: writes.length > 0,
      writes,
      isShared: isPublic(unit) || writes.some((write) => unitOf(write) !== unit),
      isExposed: openings.has("eval") || (openings.has("arguments") && isScript(home)),
    };
  });

  const thisOf = memo(
    (unit: ts.Node): Variable => ({
      name: "this",
      declaration: unit,
      unit,
      isWritten: false,
      writes: [],
      isShared: false,
      isExposed: false,
    }),
  );

  /** The `this` that the code at a node sees, as a variable. */
  function thisAt(node: ts.Node): Variable {
    let owner = node.parent;
    while (is(owner, "ArrowFunction") || !(isUnit(owner) || is(owner, "PropertyDeclaration"))) owner = owner.parent;
    return thisOf(owner);
  }

  /** Where each name first appears within a node. */
  const namesIn = memo((root: ts.Node): ReadonlyMap<string, number> => {
    const names = new Map<string, number>();
    syntax.walk(root, (node) => {
      if (is(node, "Identifier")) names.set(node.text, Math.min(node.pos, names.get(node.text) ?? Infinity));
    });
    return names;
  });

  /** The units inside a unit, through callbacks that are written as arguments. */
  const innerUnits = memo((unit: ts.Node) => {
    const [callbacks, stored]: [ts.Node[], ts.Node[]] = [[], []];
    syntax.walk(unit, (node) => {
      if (node === unit || !isUnit(node)) return undefined;
      const isCallback = is(node, "ArrowFunction", "FunctionExpression") && is(node.parent, "CallExpression");
      (isCallback ? callbacks : stored).push(node);
      return isCallback ? undefined : "skip";
    });
    return { callbacks, stored };
  });

  /**
   * Whether other code may get at an object in a variable at any time. A callback that is written as an argument, after
   * a constant, does not count: the analysis sees where that callback goes.
   */
  const isCaptured = memo((variable: Variable): boolean => {
    const { name, unit, declaration } = variable;
    if (!syntax.isFunction(unit) || isVar(rootOf(declaration)) || scan(unit).openings.size) return true;
    const { callbacks, stored } = innerUnits(unit);
    const after = isFixed(variable) ? declaration.end : Infinity;
    return (
      stored.some((inner) => namesIn(inner).has(name)) ||
      callbacks.some((inner) => (namesIn(inner).get(name) ?? Infinity) < after)
    );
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
      // Otherwise the write is in an earlier statement of a block that no loop comes back to.
      let block: ts.Node = write;
      while (!isAround(block, closure)) block = block.parent;
      if (write.pos > closure.pos || !is(block, "Block", "SourceFile")) return false;
      for (; block !== unit; block = block.parent) if (/^(For|While|Do).*Statement$/.test(kindOf(block))) return false;
      return true;
    });
  }

  /** The variable that a name means. A class, an enum or a namespace counts as one. */
  function variableAt(name: ts.Identifier): Variable | undefined {
    const declaration = compiler.declarationOf(name);
    return declaration && variableOf(declaration);
  }

  /** Whether two expressions are the same variable, or the same property of it. */
  function isSamePlace(first: ts.Node, second: ts.Node): boolean {
    const [a, b] = [first, second].map((node) => syntax.unwrap(node as ts.Expression)) as [
      ts.Expression,
      ts.Expression,
    ];
    if (syntax.isAccess(a) && syntax.isAccess(b)) {
      const keyOf = (node: ts.AccessExpression): string =>
        syntax.accessKey(node) ?? (node as ts.ElementAccessExpression).argumentExpression.getText();
      return keyOf(a) === keyOf(b) && isSamePlace(a.expression, b.expression);
    }
    if (is(a, "Identifier") && is(b, "Identifier"))
      return a.text === b.text && compiler.declarationOf(a) === compiler.declarationOf(b);
    return kindOf(a) === "ThisKeyword" && a.kind === b.kind && thisAt(a) === thisAt(b);
  }

  return {
    isSamePlace,
    isUnit,
    unitOf,
    isAssignment,
    isUpdate,
    isTarget,
    rootOf,
    isVar,
    variableAt,
    thisAt,
    thisOf,
    isFixedIn,
    isCaptured,
    /** Whether a variable's declaration and its `writes` give it every value that it ever has. */
    hasKnownWrites: ({ declaration, unit, isExposed }: Variable): boolean =>
      !isExposed && !isVar(rootOf(declaration)) && !(declaration.flags & NodeFlags.Ambient) && !isPublic(unit),
    isScript,
    namesIn,
    /** Whether `eval`, `with` or `arguments` appears within a node. */
    hasOpenings: (node: ts.Node): boolean => scan(node).openings.size > 0,
    /** The names that are written within a node and have this spelling. */
    targetsNamed: (node: ts.Node, name: string): readonly ts.Identifier[] => scan(node).targets.get(name) ?? [],
    /** The properties that a file writes, on any object, by name. */
    writtenProperties: (file: ts.SourceFile): ReadonlyMap<string, readonly ts.AccessExpression[]> =>
      scan(file).properties,
    /** Whether the unit that declares a variable plainly changes the length of an array of that name. */
    isResized: ({ unit, name }: Variable): boolean => scan(unit).resized.has(name),
    targetsIn: (node: ts.Node) => [...scan(node).targets.values()].flat(),
  };
}
