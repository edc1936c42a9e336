// Reads the public API from the built declarations, as the texts of names.txt and signatures.txt.
import { resolve, sep } from "node:path";
import ts from "typescript";
import { entryPoints } from "../test/support/entry-points.js";

const { SymbolFlags } = ts;
const files = entryPoints.map(({ types }) => types);
const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve("dist") + sep);
/** Members such as "~domain" pass data between entry points. The brand and Standard Schema are public. */
const isInternal = (name) => /^~(?!standard|anyvals)/.test(name);
const byName = (a, b) => a.name.localeCompare(b.name, "en");
const targetOf = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf({ name, types }) {
  const file = program.getSourceFile(types);
  if (!file) throw new Error(`${name} has no ${types}; run npm run build`);
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((symbol) => ({ name: symbol.name, symbol: targetOf(symbol) }))
    .sort(byName);
}

/** The members of a type, or of any case of a union, without those that JavaScript gives it. `()` is the call. */
function membersOf(type) {
  const names = (type.isUnion() ? type.types : [type]).flatMap((each) => [
    ...(each.getCallSignatures().length ? ["()"] : []),
    ...checker
      .getPropertiesOfType(each)
      .filter(({ name, declarations }) => !isInternal(name) && (!declarations?.length || declarations.some(isOurs)))
      .map(({ name }) => name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]")),
  ]);
  return [...new Set(names)].sort();
}

/** Gathers the names of the pairs that share a text: `[text, names][]`. */
function grouped(pairs) {
  const groups = new Map();
  for (const [name, text] of pairs) groups.set(text, [...(groups.get(text) ?? []), name]);
  return [...groups];
}

const wrapped = (prefix, words) =>
  (words.join(" ").match(/\S.{0,110}(?= |$)/g) ?? []).map((line) => `${prefix}${line}\n`).join("");

function namesOf(entry) {
  const meanings = [
    ["value", SymbolFlags.Value, (symbol) => checker.getTypeOfSymbol(symbol)],
    ["type", SymbolFlags.Type, (symbol) => checker.getDeclaredTypeOfSymbol(symbol)],
  ];
  const blocks = meanings.flatMap(([meaning, flag, typeOf]) =>
    grouped(
      exportsOf(entry)
        .filter(({ symbol }) => symbol.flags & flag)
        .map(({ name, symbol }) => [name, wrapped("  has ", membersOf(typeOf(symbol)))]),
    ).map(([members, names]) => wrapped(`${meaning} `, names) + members),
  );
  return [`entry ${entry.name}\n`, ...blocks].join("\n");
}

/** Every name and member in a text of names.txt, one string each: `anyvals: value PosInt.from`. */
export function listed(text) {
  let entry;
  return text.split(/\r?\n\r?\n/).flatMap((block) => {
    const lines = block.split(/\r?\n/).map((line) => line.trim().split(" "));
    const after = (keyword) => lines.flatMap(([first, ...words]) => (first === keyword ? words : []));
    entry = after("entry")[0] ?? entry;
    return ["value", "type"]
      .flatMap((meaning) => after(meaning).map((name) => `${entry}: ${meaning} ${name}`))
      .flatMap((owner) => [owner, ...after("has").map((member) => `${owner}.${member}`)]);
  });
}

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const declarationsOf = (symbol) =>
  (symbol.declarations ?? [])
    .map(statementOf)
    .filter((node) => isOurs(node) && node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent)));

/** Keeps short tuples and object types on one line. */
function tightened(node) {
  const isList = ts.isTupleTypeNode(node) || ts.isTypeLiteralNode(node) || ts.isMappedTypeNode(node);
  if (isList && node.getText().replace(/\s+/g, " ").length < 100) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  ts.forEachChild(node, (child) => void tightened(child));
  return node;
}

const print = (symbol) =>
  declarationsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, tightened(node), node.getSourceFile()))
    .join("\n")
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/\bimport\("\.[^"]*"\)\./g, "");

/** Declarations that differ only in their own name, as the 42 types do, are written once. */
function condensed(named) {
  const pairs = named.map(({ name, symbol }) => [name, print(symbol).replace(new RegExp(`\\b${name}\\b`, "g"), "…")]);
  return grouped(pairs)
    .map(([text, names]) =>
      names.length > 3
        ? `${wrapped("// … is each of ", names)}${text}\n`
        : names.map((name) => `${text.replaceAll("…", name)}\n`).join(""),
    )
    .join("");
}

/** The declarations that exported ones lead to, and that are not exported themselves. */
function supporting(exported) {
  const reached = new Set(exported);
  function visit(node) {
    if (ts.isPropertySignature(node) && isInternal(node.name.text)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && declarationsOf(targetOf(symbol)).length) reached.add(targetOf(symbol));
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);
  return [...reached]
    .filter((symbol) => !exported.includes(symbol))
    .sort(byName)
    .map((symbol) => `${print(symbol)}\n`)
    .join("");
}

const notice = "// Written by `npm run api`.";
const exported = entryPoints.flatMap(exportsOf).map(({ symbol }) => symbol);

export const record = {
  "api/names.txt": [
    `${notice} Each block is exports and the members that they all have. None may be removed.\n`,
    ...entryPoints.map(namesOf),
  ].join("\n"),
  "api/signatures.txt": [
    `${notice}\n`,
    ...entryPoints.map((entry) => `// ---- ${entry.name}\n\n${condensed(exportsOf(entry))}`),
    `// ---- Not exported, but part of the signatures above\n\n${supporting(exported)}`,
  ].join("\n"),
};

/** What an earlier text of names.txt lists and the package no longer has. */
export function removedSince(earlier) {
  const present = new Set(listed(record["api/names.txt"]));
  return listed(earlier).filter((name) => !present.has(name));
}
