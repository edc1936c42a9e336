// Files before and after `anyvals check --fix`. A file with no "after" must stay as it is.
import { expect } from "vitest";
import { errorSites, project, tsconfig } from "./project.js";

const lib = `import { defineRange, type Infer, Int, type PosInt, type PosZInt } from "anyvals";
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
export type Port = Infer<typeof Port>;
export const Bare = defineRange("Bare", Int, { min: 1, max: 9 });
export const pages = (size: PosInt) => size;
export const skip = (count?: PosZInt) => count;
export interface Config { port: Port; limits: { size: PosInt } }
export declare const one: PosInt;
export declare const some: PosZInt;
export declare const n: number;
`;
const api = `import type { Infer } from "anyvals";
import type { Bare, Port } from "./lib.js";
export const listen = (port: Port) => port;
export const dial = (digit: Infer<typeof Bare>) => digit;
`;
const uses = (names) => `import { ${names} } from "./lib.js";\n`;

/** Comments that must stay above a new import. */
const headers = [
  "#!/usr/bin/env node\n",
  "// Copyright 2020 the authors.\n// All rights reserved.\n",
  "/** @license MIT */\n",
  "/* eslint-disable no-console */\n",
  "// @vitest-environment jsdom\n",
  "/** @module sizes */\n",
];

const cases = {
  "new-import.ts": [
    `${uses("pages")}pages(20);\npages(30);`,
    `${uses("pages")}import { PosInt } from "anyvals";\npages(PosInt(20));\npages(PosInt(30));`,
  ],
  "type-import.ts": [
    `import type { Int, PosInt } from "anyvals";\nexport const a: PosInt = 5;\nexport declare const b: Int;`,
    `import { type Int, PosInt } from "anyvals";\nexport const a: PosInt = PosInt(5);\nexport declare const b: Int;`,
  ],
  "inline-type.ts": [
    `import { type PosInt as Size } from "anyvals";\nexport const a: Size = 5;`,
    `import { PosInt as Size } from "anyvals";\nexport const a: Size = Size(5);`,
  ],
  "both.ts": [
    `${uses("one, pages, skip")}skip(one - 1);\nskip(0);\npages(Math.min(one, 9));`,
    `${uses("one, pages, skip")}import { type PosInt, PosZInt } from "anyvals";\nskip((one - 1) as PosZInt);\nskip(PosZInt(0));\npages(Math.min(one, 9) as PosInt);`,
  ],
  "lines.ts": [
    `import {\r\n  Int,\r\n} from "anyvals";\r\n${uses("pages")}pages(1);\r\nInt(1);`,
    `import {\r\n  Int,\r\n  PosInt,\r\n} from "anyvals";\r\n${uses("pages")}pages(PosInt(1));\r\nInt(1);`,
  ],
  "namespace.ts": [
    `import * as av from "anyvals";\nexport const a: av.PosInt = 5, b: av.PosZInt = a - 1;`,
    `import * as av from "anyvals";\nexport const a: av.PosInt = av.PosInt(5), b: av.PosZInt = (a - 1) as av.PosZInt;`,
  ],
  "shadowed.ts": [
    `${uses("pages")}export const f = (PosInt: string) => [pages(2), PosInt];`,
    `${uses("pages")}export const f = (PosInt: string) => [pages(2 as import("anyvals").PosInt), PosInt];`,
  ],
  "header.ts": [
    `// Licence\n\n/** Doc */\nexport const a: import("anyvals").PosInt = 1;`,
    `// Licence\n\nimport { PosInt } from "anyvals";\n/** Doc */\nexport const a: import("anyvals").PosInt = PosInt(1);`,
  ],
  "own-loaded.ts": [
    `${uses("Port")}export const a: Port = 80, b = Port.MaxValue;`,
    `${uses("Port")}export const a: Port = Port(80), b = Port.MaxValue;`,
  ],
  // Loading a module of the user's could change what a program does, so these become claims.
  "own-unloaded.ts": [
    `import { listen } from "./api.js";\nlisten(80);`,
    `import { listen } from "./api.js";\nimport type { Port } from "./lib.js";\nlisten(80 as Port);`,
  ],
  "nested.ts": [
    `import { PosInt } from "anyvals";\n${uses("type Config, n")}const size = 3;\nexport const c: Config = { port: n > 0 ? 80 : 443, limits: { size } };\nexport const f = (): PosInt[] => [1, PosInt(2 * 3) , 2 ** 4];`,
    `import { PosInt } from "anyvals";\n${uses("type Config, n, type Port")}const size = 3;\nexport const c: Config = { port: n > 0 ? 80 as Port : 443 as Port, limits: { size: size as PosInt } };\nexport const f = (): PosInt[] => [PosInt(1), (2 * 3) as PosInt , (2 ** 4) as PosInt];`,
  ],
  "flow.ts": [
    `import { NonZeroInt, PosInt, PosZInt } from "anyvals";\nexport function f(a: PosZInt, b: PosZInt = 0): NonZeroInt { if (a >= b) a -= b; if (a === 0) return PosInt(1 + 1) * 2; return a; }`,
    `import { NonZeroInt, PosInt, PosZInt } from "anyvals";\nexport function f(a: PosZInt, b: PosZInt = PosZInt(0)): NonZeroInt { if (a >= b) a = (a - b) as PosZInt; if (a === 0) return (((1 + 1) as PosInt) * 2) as NonZeroInt; return a as NonZeroInt; }`,
  ],
  "branded.ts": [
    `${uses("pages")}export const f = (id: number & { id: true }) => id === 1 && pages(id);`,
    `${uses("pages")}import type { PosInt } from "anyvals";\nexport const f = (id: number & { id: true }) => id === 1 && pages(id as number as PosInt);`,
  ],
  // The function runs before its type's companion is defined.
  "hoisted.ts": [
    `import { defineRange, type Infer, Int } from "anyvals";\nexport const a = f(), Own = defineRange("Own", Int, { max: 9 });\ntype Own = Infer<typeof Own>;\nfunction f(): Own { return 1; }`,
    `import { defineRange, type Infer, Int } from "anyvals";\nexport const a = f(), Own = defineRange("Own", Int, { max: 9 });\ntype Own = Infer<typeof Own>;\nfunction f(): Own { return 1 as Own; }`,
  ],
  "late-import.ts": [
    `${uses("n, pages")}pages((String(), 20));\nimport "./api.js";\nexport { n };`,
    `${uses("n, pages")}import { PosInt } from "anyvals";\npages((String(), PosInt(20)));\nimport "./api.js";\nexport { n };`,
  ],
  "no-semicolons.ts": [
    "import { pages } from './lib.js'\npages(20)",
    "import { pages } from './lib.js'\nimport { PosInt } from 'anyvals'\npages(PosInt(20))",
  ],
  // The module is loaded for `pages`, so calling its companion changes nothing.
  "loaded.ts": [
    `${uses("one, pages, Port")}pages(one);\nexport const a: Port = 80;`,
    `${uses("one, pages, Port")}pages(one);\nexport const a: Port = Port(80);`,
  ],
  ...Object.fromEntries(
    headers.map((header, index) => {
      const code = (value) => `/** The size. */\nexport const a: import("anyvals").PosInt = ${value};`;
      return [
        `header${index}.ts`,
        [header + code(5), `${header}import { PosInt } from "anyvals";\n${code("PosInt(5)")}`],
      ];
    }),
  ),
  "script.js": [
    `// @ts-check\n${uses("pages")}pages(20);`,
    `// @ts-check\n${uses("pages")}import { PosInt } from "anyvals";\npages(PosInt(20));`,
  ],
};

/** These cannot be fixed: either the value is not proved, or its type cannot be named. */
const left = `import { dial } from "./api.js";\n${uses("n, pages, some")}pages(0);\npages(n);\npages(some);\npages(1.00000000000000001);\ndial(1);`;

export async function expectFixes(compiler) {
  const before = Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text]));
  const options = { noEmit: true, allowJs: true, verbatimModuleSyntax: true, noUnusedLocals: true };
  const folder = project(compiler, {
    ...before,
    "lib.ts": lib,
    "api.ts": api,
    "left.ts": left,
    "tsconfig.json": tsconfig(options),
  });
  const first = await folder.run("anyvals", "check", "--fix");
  const texts = () => Object.fromEntries([...Object.keys(cases), "left.ts"].map((name) => [name, folder.read(name)]));
  const after = Object.fromEntries(Object.entries(cases).map(([name, [, text]]) => [name, text]));
  expect(texts()).toEqual({ ...after, "left.ts": left });

  const linesOf = ({ output }) => errorSites(output).map((site) => site.replace(/,.*/, ""));
  const unfixed = [3, 4, 5, 6, 7].map((line) => `left.ts(${line}`);
  expect(linesOf(first), first.output).toEqual(unfixed);
  const stock = await folder.run("tsc");
  expect(linesOf(stock), stock.output).toEqual(unfixed);
  await folder.run("anyvals", "check", "--fix");
  expect(texts()).toEqual({ ...after, "left.ts": left });
}

/** The errors that remain beside ours, and the advice for a stale list of literals. */
export async function expectRewordings(compiler) {
  const main = `${uses("type Config, one")}declare const wrong: { port: string; limits: { size: number } };
declare const partial: { limits: { size: number } };
export const a: Config = wrong;
export const b: Config = partial;
export const c: Config["limits"][] = [{ size: 7 }, { size: 8 }, { size: one }];`;
  const list = 'export {};\ndeclare global { interface AnyvalsLiterals { "7": 7 } }';
  const files = {
    "main.ts": main,
    "lib.ts": lib,
    "anyvals-env.d.ts": list,
    "tsconfig.json": tsconfig({ noEmit: true }),
  };
  const { output } = await project(compiler, files).run("anyvals", "check");
  expect(errorSites(output).map((site) => site.replace(/,\d+\) TS(2\d+)/, ") compiler").replace(/,\d+/, ""))).toEqual([
    "main.ts(4) compiler",
    "main.ts(4) TS700009",
    "main.ts(5) compiler",
    "main.ts(6) TS700009",
  ]);
  expect(output).toContain("wrong.limits.size could not be proved to be a valid PosInt");
  expect(output).toContain("8 is a valid PosInt, but anyvals-env.d.ts does not list it; rerun anyvals literals");
}
