// How a refined type, or its companion, is spelled at one place of a file.

import { createRequire } from "node:module";
import { posix } from "node:path";
import type ts from "typescript";
import type { Type } from "../../compiler.js";
import type { Change } from "../../edits/edit.js";
import { importsOf, isTypeOnly, moduleOf, namedImports } from "../../edits/imports.js";
import { isInstalled } from "../../program/lib.js";
import type { Refinement } from "../../program/refinement.js";
import type { Member } from "../../program/types.js";
import type { Context } from "../context.js";
import { extendImport, newImport } from "./imports.js";
import { isInitialized, mayRunBeforeImports } from "./loading.js";

export interface Spelling {
  readonly text: string;
  /** The edits that import what the text refers to. */
  readonly edits: Change;
}

const isBuiltIn = ({ facts }: Refinement): boolean => ![...facts].some((fact) => fact.includes("["));

function isExactly(members: readonly Member[], { facts }: Refinement): boolean {
  const [own, ...others] = members.filter((member) => !(member.is === "literal" && member.bare));
  if (own?.is !== "refined" || own.more || others.length) return false;
  return own.refinement.facts.size === facts.size && [...facts].every((fact) => own.refinement.facts.has(fact));
}

/** A cast to an implicit type gives no brand, so that type does not count. */
const isType = ({ types }: Context, type: Type | undefined, refinement: Refinement): boolean =>
  type !== undefined && isExactly(types.membersOf(type), refinement) && !types.property(type)("~anyvals.implicit");

function isCompanion({ types, compiler }: Context, at: ts.Node, name: string, refinement: Refinement): boolean {
  const type = compiler.lookUp(at, name, "Value");
  const callee = type && types.calleeOf(type);
  return callee?.is === "companion" && isExactly(callee.target, refinement);
}

const isFree = ({ compiler }: Context, at: ts.Node, name: string): boolean =>
  !compiler.lookUp(at, name, "Type") && !compiler.lookUp(at, name, "Value");

/** The type's own name, and those that the file imports it under. */
const localNames = (context: Context, file: ts.SourceFile, { name }: Refinement): string[] => [
  name,
  ...importsOf(context.syntax, file)
    .flatMap((declaration) => namedImports(context.syntax, declaration))
    .flatMap((element) => (element.propertyName?.text === name ? [element.name.text] : [])),
];

const isModule = (file: ts.SourceFile): boolean =>
  Boolean((file as { externalModuleIndicator?: unknown }).externalModuleIndicator);

/** A project can get the type from a library without depending on the package itself. */
function reachesPackage(context: Context, file: ts.SourceFile): boolean {
  if (importsOf(context.syntax, file).some((declaration) => moduleOf(declaration) === "anyvals")) return true;
  try {
    return Boolean(createRequire(file.fileName).resolve("anyvals/package.json"));
  } catch {
    return false;
  }
}

function throughNamespace(context: Context, at: ts.Node, name: string, asValue: boolean): Spelling | undefined {
  for (const declaration of importsOf(context.syntax, at.getSourceFile())) {
    const alias = (declaration.importClause?.namedBindings as ts.NamespaceImport | undefined)?.name?.text;
    if (!alias || moduleOf(declaration) !== "anyvals" || (asValue && isTypeOnly(declaration))) continue;
    const namespace = context.compiler.lookUp(at, alias, "Value");
    if (namespace && context.types.property(namespace)("defineRange")) return { text: `${alias}.${name}`, edits: [] };
  }
  return undefined;
}

function imported(context: Context, file: ts.SourceFile, module: string, name: string, asValue: boolean): Spelling {
  const existing = importsOf(context.syntax, file).find(
    (each) => moduleOf(each) === module && namedImports(context.syntax, each).length,
  );
  const edits = existing
    ? extendImport(context, existing, name, asValue)
    : [newImport(context, file, module, name, asValue)];
  return { text: name, edits };
}

/** The specifier of a module that exports a user's type. A module that the file already imports is preferred. */
function exportingModule(context: Context, file: ts.SourceFile, refinement: Refinement): string | undefined {
  const { compiler, syntax } = context;
  const imports = importsOf(context.syntax, file);
  const exporting = imports.find((each) =>
    isType(context, compiler.exportedType(each.moduleSpecifier, refinement.name), refinement),
  );
  if (exporting) return moduleOf(exporting);
  const declares = (statement: ts.Statement): boolean =>
    syntax.is(statement, "TypeAliasDeclaration") &&
    statement.name.text === refinement.name &&
    syntax.hasModifier(statement, "ExportKeyword") &&
    isType(context, compiler.typeAt(statement.type), refinement);
  const home = compiler.program
    .fileNames()
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name) && !isInstalled(name) && !file.fileName.endsWith(".cts"))
    .find((name) => compiler.program.sourceFile(name)?.statements.some(declares));
  if (!home) return undefined;
  const path = posix.relative(posix.dirname(file.fileName), home).replace(/^(?!\.\.\/)/, "./");
  const sibling =
    imports.map(moduleOf).find((module) => /^\.\.?\/.*(\.[jt]sx?|\/[^./]+)$|^\.\.?\/[^./]+$/.test(module)) ?? ".js";
  if (/["'\\]/.test(path)) return undefined;
  return /\.tsx?$/.test(sibling) ? path : path.replace(/\.tsx?$/, /\.jsx?$/.test(sibling) ? ".js" : "");
}

/** How to write a type at a node. `alias` is the name that the expected type was written with. */
export function spellType(context: Context, at: ts.Node, refinement: Refinement, alias?: string): Spelling | undefined {
  const file = at.getSourceFile();
  const { name } = refinement;
  const names = localNames(context, file, refinement);
  const inScope = [...names, ...(alias ? [alias] : [])].find((each) =>
    isType(context, context.compiler.lookUp(at, each, "Type"), refinement),
  );
  if (inScope) return { text: inScope, edits: [] };
  const canImport = isModule(file) && isFree(context, at, name);
  if (isBuiltIn(refinement)) {
    const own = throughNamespace(context, at, name, false);
    if (own || !reachesPackage(context, file)) return own;
    return canImport
      ? imported(context, file, "anyvals", name, false)
      : { text: `import("anyvals").${name}`, edits: [] };
  }
  const companion = names.find((each) => isCompanion(context, at, each, refinement));
  if (companion && reachesPackage(context, file))
    return { text: `import("anyvals").Infer<typeof ${companion}>`, edits: [] };
  const home = exportingModule(context, file, refinement);
  if (!home) return undefined;
  return canImport
    ? imported(context, file, home, name, false)
    : { text: `import(${JSON.stringify(home)}).${name}`, edits: [] };
}

/** How to write a companion at a node. It may import the package, but not a user's module, which may have side effects. */
export function spellCompanion(context: Context, at: ts.Node, refinement: Refinement): Spelling | undefined {
  const { syntax } = context;
  const file = at.getSourceFile();
  const imports = importsOf(context.syntax, file);
  const name = localNames(context, file, refinement).find((each) => isCompanion(context, at, each, refinement));
  const binds = (declaration: ts.ImportDeclaration) =>
    namedImports(context.syntax, declaration).find((each) => each.name.text === name);
  const source = imports.find(binds);
  const isValue = source && !isTypeOnly(source) && !binds(source)?.isTypeOnly;
  if (name && !(source && moduleOf(source) === "anyvals"))
    return isInitialized(context, at, name) ? { text: name, edits: [] } : undefined;
  const ofPackage = imports.filter((each) => moduleOf(each) === "anyvals");
  if (mayRunBeforeImports(context, at, ofPackage)) return undefined;
  if (name && isValue) return { text: name, edits: [] };
  if (!isBuiltIn(refinement)) return undefined;
  // A file that imports and exports only types may be CommonJS, and then cannot import a value this way.
  const isEsm =
    imports.some((each) => !isTypeOnly(each)) ||
    [...file.statements].some(
      (each) =>
        syntax.hasModifier(each, "ExportKeyword") && !syntax.is(each, "InterfaceDeclaration", "TypeAliasDeclaration"),
    );
  if (name && source) return isEsm ? { text: name, edits: extendImport(context, source, name, true) } : undefined;
  const canImport = isEsm && isFree(context, at, refinement.name) && reachesPackage(context, file);
  return (
    throughNamespace(context, at, refinement.name, true) ??
    (canImport ? imported(context, file, "anyvals", refinement.name, true) : undefined)
  );
}
