// Tests the check that every edit goes through, with unsafe edits that erasure and the fixes would never make.
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { classicCompiler } from "../../transformer/adapters/classic.js";
import { nativeCompiler } from "../../transformer/adapters/native.js";
import { addStatement, applyEdits, replaceNode } from "../../transformer/edits/edit.js";
import { safeEdits } from "../../transformer/edits/verify.js";
import { withSafeFixes } from "../../transformer/rules/fixes/linters.js";
import * as sync from "../compilers/ts7/node_modules/typescript/dist/api/sync/api.js";
import * as ast from "../compilers/ts7/node_modules/typescript/dist/ast/index.js";

const api = new sync.API({ cwd: process.cwd() });
afterAll(() => api.close());

const compilers = {
  6: {
    compiler: classicCompiler(ts, ts.createProgram([], { noLib: true, types: [] })),
    parse: (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true),
  },
  7: {
    compiler: nativeCompiler({ sync, ast, api }, {}),
    parse: (name, text) => api.createSourceFile(name, text).sourceFile,
  },
};

/** The innermost node with this text. */
const find = (node, text) =>
  node.forEachChild((child) => find(child, text)) ?? (node.getText() === text ? node : undefined);

// In a replacement, «…» is a node that is kept.
const careless = [
  ["a comment", "100/P(2)", "P(2)", "/** c */ («2»)", "a.js"],
  ["a generic call", "f(x < 0, x > P(5))", "P(5)", "(«5»)"],
  ["a split operand", "x *= a + 1 as T", "x *= a + 1 as T", "«x» = (x * «a + 1 as T»)"],
  ["a looser operator", "2 * P(a + 1)", "P(a + 1)", "«a + 1»"],
  ["a joined statement", "a = b\nP(1)", "P(1)", "(«1»)"],
  ["a split statement", "function f() { return P(\n1) }", "P(\n1)", "\n«1»"],
  ["a joined keyword", "typeof(1)", "(1)", "P(«1»)"],
  ["a joined operator", "-P(-a)", "P(-a)", "«-a»"],
  ["a longer type", "P(1) | b", "P(1)", "«1» as T"],
  ["a block", "f(() => P({ a }.a))", "P({ a }.a)", "«{ a }.a»"],
  ["a syntax error", "f(1)", "1", "(«1» as )"],
  ["a second argument", "f(1)", "1", "«1», 2"],
  ["an emptied branch", "if (c) P(1)", "P(1)", ";(«1»)"],
];

describe.each(Object.entries(compilers))("on TypeScript %s", (_, { compiler, parse }) => {
  const replacing = (file, old, template) =>
    replaceNode(
      find(file, old),
      template.split(/[«»]/).map((part, index) => (index % 2 ? find(find(file, old), part) : part)),
    );
  const edited = (file, ...changes) => applyEdits(file.text, safeEdits(compiler, file, changes).edits);

  test.each(careless)("an edit that makes %s is left out", (_, text, old, template, name = "a.ts") => {
    const file = parse(`/${name}`, `ok(7);\n${text}`);
    expect(edited(file, replacing(file, old, template), replacing(file, "7", "Q(«7»)"))).toBe(`ok(Q(7));\n${text}`);
  });

  test("replacements nest, and an edit that several changes share is made once", () => {
    const file = parse("/a.ts", "a + b");
    const header = () => addStatement(0, "H;");
    const changes = [
      [header(), ...replacing(file, "a", "A(«a»)")],
      [header(), ...replacing(file, "a + b", "[«a + b»]")],
      replacing(file, "b", "«b»!"),
    ];
    expect(edited(file, ...changes)).toBe("H;[A(a) + b!]");
  });

  test("a change is left out whole if it conflicts with an earlier one", () => {
    const file = parse("/a.ts", "f(a, g(b))");
    const [a, b] = [replacing(file, "a", "A"), replacing(file, "b", "B")];
    expect(edited(file, a, [...b, ...replacing(file, "a", "Z")])).toBe("f(A, g(b))");
    expect(edited(file, replacing(file, "g(b)", "G"), [...a, ...b])).toBe("f(a, G)");
    expect(edited(file, [addStatement(0, "X;")], [...a, addStatement(0, "Y;")])).toBe("X;f(a, g(b))");
  });

  test("an added statement must be one, at the top level", () => {
    const file = parse("/a.ts", "a // b");
    for (const at of [1, 6]) expect(edited(file, [addStatement(at, "(c);")])).toBe(file.text);
    expect(edited(file, [addStatement(6, "\nlet c;")])).toBe("a // b\nlet c;");
  });

  test("a linter gets a fix only if it is safe both alone and with the others", () => {
    const fixed = (text, ...fixes) => {
      const file = parse("/a.ts", text);
      const reports = fixes.map((fix) => ({ fix: replacing(file, ...fix) }));
      return withSafeFixes(compiler, file, reports).map(({ fix }) => fix && applyEdits(text, fix));
    };
    const last = ["P(5)", "(«5»)"];
    expect(fixed("f(x < 0, x > P(5))", ["0", "+«0»"], last)).toEqual(["f(x < +0, x > P(5))", undefined]);
    expect(fixed("f(x < +0, x > P(5))", ["+0", "«0»"], last)).toEqual(["f(x < 0, x > P(5))", undefined]);
  });
});
