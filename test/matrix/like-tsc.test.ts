// `anyvals check` stands in for `tsc --noEmit`, and for `tsc -b`. Each project here gets both, and they must agree.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { errorLines, errorSites, everyCompiler, project, tsconfig } from "../support/project.js";

const lines = ["5.4", "6", "7"];
const wrong = "export const a: string = 1;";
const single = (source, options?, rest?) => ({ "tsconfig.json": tsconfig(options, rest), "main.ts": source });
const config = (text, source = "export {};") => ({ "tsconfig.json": text, "main.ts": source });
const small = '"lib": ["es5"], "types": [], "skipLibCheck": true';

/** The errors that a command prints, without our last line. */
const printed = ({ output }) => output.replace(/(Found \d+ errors?|No errors in).*\n$/, "");

// Each row: a name, the files, and the codes that both commands must give; `loosely`, among others that vary by version.
const projects = [
  [
    "type errors",
    single(`${wrong}\nexport const b: { c: { d: 1 } } = { c: {} } as { c: { d?: 1 } };`),
    [2322, 2322],
    { on: everyCompiler },
  ],
  ["a syntax error", single(`${wrong}\nconst = ;`), [1134], { on: everyCompiler, loosely: true }],
  ["a missing type library", single("export {};", { types: ["absent"] }), [2688], { on: everyCompiler }],
  // TypeScript 5.4 looks for declaration errors only as it emits.
  [
    "a declaration error",
    single("export const a = class { private b = 1 };", { declaration: true }),
    [4094],
    { on: everyCompiler, tsc: [] },
  ],
  [
    "names that only emitted code would clash with",
    single("export const require = 1, __esModule = 2;\nexport class A { #a = 1; b() { let WeakMap; } }\nlet WeakMap;", {
      target: "es2020",
      module: "commonjs",
    }),
    [],
  ],
  ["an output that would overwrite an input", { ...single("export {};", { allowJs: true }), "b.js": "" }, []],
  [
    "an error in a declaration file",
    { ...single("", { skipLibCheck: false, lib: ["es5"] }), "a.d.ts": "declare const a: B;" },
    [2304],
  ],
  [
    "a global type that is missed late",
    single(`${wrong}\nexport function* b() {}`, { lib: ["es5"] }),
    [2322],
    { loosely: true },
  ],
  ["no standard library", single(wrong, { lib: undefined, noLib: true }), [2318], { loosely: true }],
  ["options that conflict", single(wrong, { module: "commonjs", moduleResolution: "nodenext" }), [5110]],
  [
    "inherited options that conflict",
    {
      ...config({ extends: "./base.json" }),
      "base.json": tsconfig({ module: "commonjs", moduleResolution: "nodenext" }),
    },
    [5110],
  ],
  [
    "a tsconfig with comments and trailing commas",
    config(`{ "compilerOptions": { ${small}, "outDir": "a//}", }, /* } */ } // }`, wrong),
    [2322],
  ],
  ["a listed file that is missing", single(wrong, {}, { files: ["main.ts", "absent.ts"] }), [6053]],
  [
    "--skipLibCheck",
    { ...single("", { skipLibCheck: false }), "a.d.ts": "declare const a: B;" },
    [],
    { args: ["--skipLibCheck"] },
  ],
  [
    "options with values",
    single("export const a = (b) => [b].at(0);\nlet unused;"),
    [2550, 6133],
    { args: ["--strict", "false", "--lib", "es2019,es2020.bigint", "-t", "es2020", "--noUnusedLocals", "--noEmit"] },
  ],
  [
    "a path among the options",
    {
      "app/tsconfig.json": tsconfig({ types: ["b"] }),
      "app/main.ts": "export const a: string = b;",
      "t/b/index.d.ts": "declare const b: 1;",
    },
    [2322],
    { args: ["-p", "app", "--typeRoots", "t"] },
  ],
  ...[
    ["is cut short", `{ "compilerOptions": { ${small}`, [1005]],
    ["has an unknown option", `{\n "compilerOptions": {\n  "strickt": true, ${small} } }`, [5025]],
    ["extends a missing file", { ...tsconfig(), extends: "./absent.json" }, [5083]],
    ["matches no files", { include: ["absent"] }, [18003]],
    ["lists no files", { files: [], references: [] }, [18002]],
    ["references a missing project", { files: [], references: [{ path: "absent" }] }, [6053]],
  ].map(([name, text, codes]) => [`a tsconfig that ${name}`, config(text), codes, { on: everyCompiler, status: 2 }]),
  ["a bad option beside a type error", single(wrong, { newLine: "cr" }), [2322, 6046], { status: 2 }],
];

const part = (options = {}, ...references) =>
  tsconfig({ composite: true, outDir: "out", ...options }, { references: references.map((path) => ({ path })) });
const solution = (lib, app, files) => ({
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "lib/tsconfig.json": part(lib),
  "app/tsconfig.json": part(app, "../lib"),
  ...files,
});
const takes = (from) => `import { value } from "${from}";\nexport const text: string = value;`;

const solutions = [
  [
    "a library with a later standard library",
    solution(
      { lib: ["es2023"] },
      {},
      {
        "lib/a.ts": "export const value = [1].findLastIndex((n) => n > 0);",
        "app/main.ts": takes("../lib/a.js"),
      },
    ),
    [2322],
  ],
  [
    "a library with globals of its own",
    solution(
      {},
      {},
      {
        "lib/env.d.ts": "declare const LIMIT: number;",
        "lib/a.ts": "export const value = LIMIT;",
        "app/main.ts": takes("../lib/a.js"),
      },
    ),
    [2322],
  ],
  [
    "an application that is stricter than its library, which was built long ago",
    solution(
      { emitDeclarationOnly: true },
      { noUncheckedIndexedAccess: true },
      {
        "lib/a.ts": 'export const value = ["a"][0];',
        "lib/out/a.d.ts": "export declare const value: boolean;",
        "app/main.ts": takes("../lib/a.js"),
      },
    ),
    [],
  ],
  [
    "a library that is reached through another, and through a link in node_modules",
    solution(
      {},
      {},
      {
        "base/tsconfig.json": part({ lib: ["es2023"] }),
        "base/package.json": { name: "base", type: "module", exports: "./out/a.js" },
        "base/a.ts": "export const value = [1].findLast((n) => n > 0);",
        "lib/tsconfig.json": part({}, "../base"),
        "lib/a.ts": 'export * from "base";',
        "app/main.ts": takes("../lib/a.js"),
      },
    ),
    [2322],
  ],
  [
    "a library that extends its application's tsconfig",
    {
      "tsconfig.json": { ...part({}, "lib"), files: ["main.ts"] },
      "lib/tsconfig.json": { extends: "../tsconfig.json", compilerOptions: { outDir: "out" }, files: ["a.ts"] },
      "lib/a.ts": "export const value = 1;",
      "main.ts": takes("./lib/a.js"),
    },
    [2322],
  ],
  [
    "circular references",
    solution({}, {}, { "lib/tsconfig.json": part({}, "../app"), "lib/a.ts": "", "app/main.ts": "" }),
    [6202],
    { status: 2 },
  ],
];

const codesOf = ({ output }) => errorLines(output).map((line) => Number(line.match(/error TS(\d+)/)[1]));
const statusOf = (codes, status) => status ?? (codes.length ? 1 : 0);

describe.each(everyCompiler)("TypeScript %s", (compiler) => {
  const here = (rows, usual) =>
    rows.filter(([, , , { on = usual } = {}]) => on.includes(compiler)).map((row) => [...row, {}]);

  test.for(here(projects, ["6", "7"]))(
    "%s",
    async ([, files, codes, { args = [], tsc = ["--noEmit"], status, loosely }]) => {
      const folder = project(compiler, files);
      const ours = await folder.run("anyvals", "check", ...args);
      const theirs = await folder.run("tsc", ...tsc, ...args);
      expect(printed(ours)).toBe(theirs.output);
      expect(codesOf(theirs)).toEqual(loosely ? expect.arrayContaining(codes) : codes);
      expect(ours.status).toBe(statusOf(codes, status));
    },
  );

  if (!lines.includes(compiler)) return;

  test.for(here(solutions, lines))("%s", async ([, files, codes, { status }]) => {
    const folder = project(compiler, files);
    if (folder.has("base")) symlinkSync(folder.path("base"), folder.path("node_modules/base"), "junction");
    const ours = await folder.run("anyvals", "check");
    expect(["app/out", "out"].filter(folder.has)).toEqual([]);
    const theirs = await folder.run("tsc", "-b");
    expect(printed(ours)).toBe(theirs.output.replaceAll("\r", ""));
    expect(codesOf(theirs)).toEqual(codes);
    expect(ours.status).toBe(statusOf(codes, status));
  });

  test("-b takes projects, and finds what only a build would", async () => {
    const folder = project(compiler, {
      "one/tsconfig.json": tsconfig({ module: "commonjs" }),
      "one/main.ts": "export const require = 1;",
      "two/tsconfig.json": tsconfig(),
      "two/main.ts": wrong,
    });
    const args = ["-b", "one", "two/tsconfig.json", "--force"];
    const ours = await folder.run("anyvals", "check", ...args);
    expect(codesOf(ours)).toEqual([2441, 2322]);
    expect(printed(ours)).toBe((await folder.run("tsc", ...args)).output);
  });

  test("--pretty gives the same code frames", async () => {
    const folder = project(compiler, single(wrong));
    const ours = await folder.run("anyvals", "check", "--pretty");
    const frames = ({ output }) => output.split("Found 1 error")[0].trimEnd();
    expect(frames(ours)).toContain("~");
    expect(frames(ours)).toBe(frames(await folder.run("tsc", "--noEmit", "--pretty")));
  });

  test("a comment silences our rules just where it silences the compiler", async () => {
    const heads = [
      "// @ts-nocheck",
      "#!/usr/bin/env node\n/* a */ /// @ts-nocheck: old code",
      "/*\n// @ts-nocheck\n*/",
      "/* @ts-nocheck */",
      "// @ts-nocheck-later",
      "// @ts-nocheck\n// @ts-check",
      "// @ts-check\n// @ts-nocheck",
      '"use strict";\n// @ts-nocheck',
      "// @ts-ignore",
      "let a; // @ts-ignore\n\n// more",
      "/* a\n * @ts-ignore */",
      "/* @ts-ignore\n */",
      "// see // @ts-ignore",
      "/* // @ts-ignore */",
      'let a = "// @ts-ignore";',
      'let a = "/*"; // @ts-ignore',
      "let a = `\n// @ts-ignore`;",
      `let a = \`\${1}\n// @ts-ignore \${2}\`;`,
      "let a = /[// @ts-ignore]/u;",
      "let a = <a>// @ts-ignore</a>;",
      "let a = <a>{/* @ts-ignore */}</a>;",
      "function a() { /* @ts-ignore */ }",
    ];
    const last = 'export const b: string = 0 as import("anyvals").PosInt;';
    const files = Object.fromEntries(heads.map((head, index) => [`${index}.tsx`, `${head}\n${last}`]));
    const options = { jsx: "preserve", noImplicitAny: false };
    const folder = project(compiler, { ...files, "tsconfig.json": tsconfig(options) });
    const failing = ({ output }, code) =>
      errorSites(output)
        .filter((site) => site.endsWith(code))
        .map((site) => parseInt(site, 10));
    const theirs = failing(await folder.run("tsc", "--noEmit"), "TS2322");
    expect(theirs.length).toBeGreaterThan(10);
    expect(theirs.length).toBeLessThan(heads.length - 5);
    expect(failing(await folder.run("anyvals", "check"), "TS700004")).toEqual(theirs);
  });
});

test("--runExternalCode lets a content mapper run, and our errors keep their place in its files", async () => {
  const mapper = `let input = Buffer.alloc(0);
const prefix = "export const generated = 1;\\n\\n";
const answers = {
  initialize: () => ({ positionEncoding: "utf-16", diagnosticSource: "box" }),
  transform({ content }) {
    const start = content.indexOf("\\n") + 1;
    const code = content.slice(start);
    return { text: prefix + code, extension: ".ts", mappings: [[prefix.length, code.length, start, code.length, 0]] };
  },
};
process.stdin.on("data", (chunk) => {
  input = Buffer.concat([input, chunk]);
  for (let head; (head = /^Content-Length: (\\d+)\\r\\n\\r\\n/.exec(input)) && input.length >= head[0].length + +head[1]; ) {
    const { id, method, params } = JSON.parse(input.subarray(head[0].length, head[0].length + +head[1]));
    input = input.subarray(head[0].length + +head[1]);
    const body = JSON.stringify({ jsonrpc: "2.0", id, result: answers[method]?.(params) ?? {} });
    process.stdout.write("Content-Length: " + Buffer.byteLength(body) + "\\r\\n\\r\\n" + body);
  }
});`;
  const contentMapper = { exec: [process.execPath, "mapper.cjs"] };
  const folder = project("7", {
    "node_modules/box/package.json": { name: "box", version: "1.0.0", typescript: { contentMapper } },
    "node_modules/box/mapper.cjs": mapper,
    "tsconfig.json": tsconfig({}, { contentMappers: [{ package: "box", extensions: [".box"] }] }),
    "a.box": `<é>\nimport { PosInt } from "anyvals";\n${wrong}\nPosInt(0);`,
    "main.ts": 'import { a } from "./a.box";\nexport const b: number = a;',
  });
  const sites = async (...command) => errorSites((await folder.run(...command)).output);
  const [first, , last] = await sites("tsc", "--noEmit", "--runExternalCode");
  expect([first, last]).toEqual(["a.box(3,14) TS2322", "main.ts(2,14) TS2322"]);
  expect(await sites("anyvals", "check", "--runExternalCode")).toEqual([first, "a.box(4,8) TS700001", last]);
  expect(await sites("anyvals", "check")).toEqual(await sites("tsc", "--noEmit"));
});
