// Projects on which `anyvals check` must agree with `tsc --noEmit`, and solutions on which it must with `tsc -b`.
import { everyCompiler, tsconfig } from "./project.js";

export const wrong = "export const a: string = 1;";
export const single = (source, options?, rest?) => ({ "tsconfig.json": tsconfig(options, rest), "main.ts": source });
const config = (text, source = "export {};") => ({ "tsconfig.json": text, "main.ts": source });
const small = '"lib": ["es5"], "types": [], "skipLibCheck": true';

// Each row: a name, the files, and the codes that both commands must give; `loosely`, among others that vary by version.
export const projects = [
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

export const solutions = [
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
